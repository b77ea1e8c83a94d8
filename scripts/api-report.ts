// npm run api: fails if docs/api.txt differs from the built declarations. With --write, updates it.
//
// The report holds each entry's export list and every declaration that those exports reach, so a
// change to a type that is not itself exported shows up too.
import { readFileSync, writeFileSync } from 'node:fs'
import ts from 'typescript'
import { entries } from './entries.ts'

const REPORT = 'docs/api.txt'

const declarationFile = (source: string): string =>
  source.replace(/src(?!.*[\\/]src[\\/])(.*)\.ts$/, 'dist/esm$1.d.ts')

const program = ts.createProgram(
  entries.map((entry) => declarationFile(entry.source)),
  { module: ts.ModuleKind.NodeNext, types: [] },
)
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
const reported = new Set<ts.Node>()

function targetOf(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

/** The package's own statements that declare `symbol` or that those refer to, each given once. */
function statementsFor(symbol: ts.Symbol): ts.Node[] {
  return (targetOf(symbol).declarations ?? []).flatMap((declaration) => {
    const statement = ts.findAncestor(
      declaration,
      (node) => !!node.parent && ts.isSourceFile(node.parent),
    )
    if (!statement || reported.has(statement)) return []
    const file = statement.getSourceFile()
    if (program.isSourceFileFromExternalLibrary(file) || program.isSourceFileDefaultLibrary(file))
      return []
    reported.add(statement)
    return [statement, ...statementsUsedIn(statement)]
  })
}

function statementsUsedIn(node: ts.Node): ts.Node[] {
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
  const found = symbol ? statementsFor(symbol) : []
  node.forEachChild((child) => void found.push(...statementsUsedIn(child)))
  return found
}

const sections = entries.map(({ name, source }) => {
  const file = program.getSourceFile(declarationFile(source))
  const module = file && checker.getSymbolAtLocation(file)
  if (!module) throw new Error(`${name} has no declarations. Run npm run build first.`)
  const exported = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1))
  const statements = exported
    .flatMap(statementsFor)
    .map((node) =>
      printer
        .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
        .replace(/^(export )?(declare )?/, ''),
    )
  const names = exported.map((symbol) => `//   ${symbol.name}`)
  return [`// ${name} exports:`, ...names, '', ...statements, ''].join('\n')
})
const report = sections.join('\n')

if (process.argv.includes('--write')) {
  writeFileSync(REPORT, report)
} else if (readFileSync(REPORT, 'utf8') !== report) {
  console.error(
    `The public API differs from ${REPORT}. Run "npm run api -- --write", and read the diff: released code must keep working.`,
  )
  process.exitCode = 1
}
