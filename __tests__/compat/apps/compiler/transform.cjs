const { appendFileSync } = require('node:fs')
const { relative } = require('node:path')
const babel = require('@babel/core')
const ts = require('typescript')

/** The React Compiler, then TypeScript. Each compiled function adds its file to compiled.txt. */
exports.process = (source, filename) => {
  const options = {
    // The compiler takes a component to be at the top of its module, and would move its callbacks
    // there, away from the variables of the test that holds it.
    environment: { enableFunctionOutlining: false },
    logger: {
      logEvent(_, { kind }) {
        if (kind === 'CompileSuccess')
          appendFileSync('compiled.txt', `${relative('.', filename)}\n`)
      },
    },
  }
  const { code } = babel.transformSync(source, {
    filename,
    retainLines: true,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    plugins: [['babel-plugin-react-compiler', options]],
  })
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' }
  return { code: ts.transpileModule(code, { fileName: filename, compilerOptions }).outputText }
}
