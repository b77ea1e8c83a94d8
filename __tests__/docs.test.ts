import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { entries } from '../scripts/entries'

const read = (path) => readFileSync(path, 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file))

test('every export has a doc comment with an example', () => {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  }
  const program = ts.createProgram(
    entries.map((entry) => entry.source),
    options,
  )
  const checker = program.getTypeChecker()
  const withExports = entries.filter(({ name }) => name !== 'truth-store/react/17')
  const bare = withExports.flatMap(({ name, source }) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(source)),
    )
    expect(exported.length).toBeGreaterThan(0)
    return exported
      .filter((symbol) => {
        const target =
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
        // Zustand's own `useStore`.
        if (target.declarations[0].getSourceFile().fileName.includes('node_modules')) return false
        const hasExample = target.getJsDocTags().some((tag) => tag.name === 'example')
        return !hasExample || target.getDocumentationComment(checker).length === 0
      })
      .map((symbol) => `${name}: ${symbol.name}`)
  })
  expect(bare).toEqual([])
})

test('the errors page lists exactly the codes that the source uses', () => {
  const found = (text, pattern) =>
    [...new Set([...text.matchAll(pattern)].map(([, code]) => code))].sort()
  const source = filesIn('src', '.ts').map(read).join('\n')
  // The codes, without the Redux DevTools' own names.
  const used = found(source, /(?<!type: )'([A-Z]+(?:_[A-Z]+)+)'/g)
  expect(found(read('docs/errors.md'), /^\| `([A-Z_]+)`/gm)).toEqual(used)
})

test('links between the pages lead somewhere', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  const broken = ['README.md', ...filesIn('docs', '.md')].flatMap((page) =>
    [
      ...read(page)
        .replace(/```[^]*?```|`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page
        if (!existsSync(target)) return true
        return (
          anchor &&
          ![...read(target).matchAll(/^#+ (.*)/gm)].some(([, title]) => slug(title) === anchor)
        )
      })
      .map(([link]) => `${page} ${link}`),
  )
  expect(broken).toEqual([])
})
