// npm run bench -- [suite…] [--runs 7] [--scene id] [--library name] [--profile]
// A whole suite rewrites its results and its part of the docs; a filtered run only prints.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import type { BrowserContext } from 'playwright-core'
import { launchChromium } from '../scripts/chromium.ts'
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
  const rows: Row[] = scene.metrics.map((metric) => ({
    ...metric,
    values: Object.fromEntries(libraries.map((name) => [name, []])),
  }))
  for (let run = 0; run < runs; run++) {
    // Rotated, so that no library always runs first.
    const turn = run % libraries.length
    for (const library of [...libraries.slice(turn), ...libraries.slice(0, turn)]) {
      const sample = await runOnce(context, url, library, scene)
      for (const row of rows) {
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

const allSuites = readdirSync('bench').filter((name) => existsSync(`bench/${name}/scenes.ts`))
const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info'])
const machine = `${cpus()[0]?.model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}; Chromium ${browser.version()}`

try {
  for (const suite of positionals.length > 0 ? positionals : allSuites) {
    const { scenes, packages } = (await import(`./${suite}/scenes.ts`)) as {
      scenes: Scene[]
      packages: string[]
    }
    const site = await serve(`bench/${suite}`, {
      preview: { headers: ISOLATED },
      build: { minify: !flags.profile },
    })
    const rows: Row[] = []
    try {
      for (const scene of scenes.filter(({ id }) => flags.scene?.includes(id) ?? true)) {
        console.log(`${suite}/${scene.id}`)
        // One window for all runs: opening another keeps the browser busy for over a second.
        const context = await browser.newContext()
        await context.newPage()
        rows.push(...(await runScene(context, site.url, scene)))
        await context.close()
      }
    } finally {
      await site.close()
    }
    console.log(formatTable(rows))
    if (!flags.scene && !flags.library && !flags.profile && runs >= 5) {
      await publish(suite, { machine, versions: Object.fromEntries(packages.map(versionOf)), rows })
    }
  }
} finally {
  await browser.close()
}
