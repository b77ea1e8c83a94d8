import { readFileSync } from 'node:fs'
import commonjs from '@rollup/plugin-commonjs'
import resolve from '@rollup/plugin-node-resolve'
import replace from '@rollup/plugin-replace'

const page = {
  name: 'page',
  generateBundle() {
    const source = readFileSync('index.html', 'utf8').replace('./src/', './')
    this.emitFile({ type: 'asset', fileName: 'index.html', source })
  },
}

export default {
  input: 'src/index.js',
  output: { dir: 'build', sourcemap: true },
  plugins: [
    replace({ preventAssignment: true, 'process.env.NODE_ENV': '"production"' }),
    resolve({ browser: true }),
    commonjs(),
    page,
  ],
}
