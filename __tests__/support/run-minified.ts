import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'

/** Bundles `program` with the built package as an app would, runs it, and gives the lines that it prints. */
export function runMinified(program, mode) {
  const { outputFiles } = buildSync({
    stdin: { contents: program, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
    tsconfigRaw: '{}',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  })
  const output = execFileSync(process.execPath, { input: outputFiles[0].text, encoding: 'utf8' })
  return output.trim().split('\n')
}
