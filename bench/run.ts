// npm run bench -- [suite…] [--runs 7] [--scene id] [--library name] [--profile]
// A whole suite rewrites its results and its part of the docs; a filtered run only prints.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { cpus, tmpdir, totalmem } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import type { BrowserContext } from 'playwright-core'
import { launchProfile } from '../scripts/chromium.ts'
import { builtAliases } from '../scripts/entries.ts'
import { serve } from '../scripts/serve.ts'
import { profile } from './profile.ts'
import { formatTable, publish } from './report.ts'
import type { Row, RunScene, Sample, Scene } from './suite.ts'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '7' },
    scene: { type: 'string', multiple: true },
    library: { type: 'string', multiple: true },
    profile: { type: 'boolean', default: false },
  },
})
const runs = Number(flags.runs)

/** Cross-origin isolation gives `performance.now()` its finest resolution. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

async function runOnce(
  context: BrowserContext,
  url: string,
  library: string,
  scene: Scene,
): Promise<Sample> {
  const page = await context.newPage()
  try {
    const session = await context.newCDPSession(page)
    await session.send('Storage.clearDataForOrigin', {
      origin: new URL(url).origin,
      storageTypes: 'all',
    })
    await session.detach()
    await page.goto(url)
    // A new page keeps the browser's other processes busy for a moment.
    await page.waitForTimeout(300)
    const measure = (): Promise<Sample> =>
      page.evaluate(
        ([name, options]) =>
          (window as unknown as { runScene: RunScene<object> }).runScene(name, options),
        [library, scene.options] as const,
      )
    return await (flags.profile ? profile(page, measure) : measure())
  } finally {
    await page.close()
  }
}

async function runScene(context: BrowserContext, url: string, scene: Scene): Promise<Row[]> {
  const libraries = scene.libraries.filter((name) => flags.library?.includes(name) ?? true)
  const rows: Row[] = scene.metrics.map(({ libraries: only = libraries, ...metric }) => ({
    ...metric,
    values: Object.fromEntries(
      libraries.filter((name) => only.includes(name)).map((name) => [name, []]),
    ),
  }))
  for (let run = 0; run < runs; run++) {
    // Rotated, so that no library always runs first.
    const turn = run % libraries.length
    for (const library of [...libraries.slice(turn), ...libraries.slice(0, turn)]) {
      const sample = await runOnce(context, url, library, scene)
      for (const row of rows.filter(({ values }) => library in values)) {
        const value = sample[row.key]
        if (value === undefined) throw new Error(`${scene.id}: ${library} gave no ${row.key}.`)
        row.values[library]?.push(Number(value.toPrecision(4)))
      }
    }
  }
  return rows
}

function versionOf(name: string): [string, string] {
  const text = readFileSync(`node_modules/${name}/package.json`, 'utf8')
  return [name, (JSON.parse(text) as { version: string }).version]
}

/** Runs `task` in a browser of its own, on a new profile on disk. */
async function inBrowser<R>(task: (context: BrowserContext) => Promise<R>): Promise<R> {
  const folder = mkdtempSync(join(tmpdir(), 'truth-store-bench-'))
  const args = ['--js-flags=--expose-gc', '--enable-precise-memory-info']
  const context = await launchProfile(folder, args)
  try {
    return await task(context)
  } finally {
    await context.close()
    rmSync(folder, { recursive: true })
  }
}

const FIRST_SUITE = 'visit'
const suites = readdirSync('bench').filter((name) => existsSync(`bench/${name}/scenes.ts`))
const version = await inBrowser((context) => Promise.resolve(context.browser()?.version()))
const machine = `${cpus()[0]?.model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}; Chromium ${version}`

for (const suite of new Set(positionals.length > 0 ? positionals : [FIRST_SUITE, ...suites])) {
  const { scenes, packages } = (await import(`./${suite}/scenes.ts`)) as {
    scenes: Scene[]
    packages: string[]
  }
  const site = await serve(`bench/${suite}`, {
    resolve: { alias: builtAliases },
    preview: { headers: ISOLATED },
    build: { minify: !flags.profile },
  })
  const rows: Row[] = []
  try {
    for (const scene of scenes.filter(({ id }) => flags.scene?.includes(id) ?? true)) {
      console.log(`${suite}/${scene.id}`)
      // One browser for all runs: opening another keeps the machine busy for over a second.
      rows.push(...(await inBrowser((context) => runScene(context, site.url, scene))))
    }
  } finally {
    await site.close()
  }
  console.log(formatTable(rows))
  if (!flags.scene && !flags.library && !flags.profile && runs >= 5) {
    await publish(suite, { machine, versions: Object.fromEntries(packages.map(versionOf)), rows })
  }
}
