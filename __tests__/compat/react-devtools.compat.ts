import { buildSync } from 'esbuild'
import { withBrowser } from '../support/browser'
import { createProject } from './project'

let folder
beforeAll(() => {
  const install = ['react-devtools-inline@8.0.0', 'react@19.3.1', 'react-dom@19.3.1']
  folder = createProject('react-devtools', { install })
})

const open = withBrowser()

test.each(['development', 'production'])(
  'in %s, React DevTools inspects components that rendered before and after the first Provider',
  async (mode) => {
    const { outputFiles } = buildSync({
      absWorkingDir: folder,
      entryPoints: ['main.js'],
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      // The inspector reads stack traces, and needs a file name and its own functions' names in them.
      keepNames: true,
      footer: { js: '//# sourceURL=app.js' },
      bundle: true,
      write: false,
    })
    const page = await open('about:blank')
    await page.addScriptTag({ content: outputFiles[0].text })
    expect(await page.evaluate('inspectAll()')).toEqual(['Ada', 'dark', 'Bo'])
  },
)
