import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { build, preview, type InlineConfig } from 'vite'
import { sourceAliases } from './entries.ts'

export interface Site {
  url: string
  close(): Promise<void>
}

/** Builds the HTML pages in `root` for production, and serves them on a free local port. */
export async function serve(root: string, options: InlineConfig = {}): Promise<Site> {
  mkdirSync('.cache', { recursive: true })
  const outDir = resolve(mkdtempSync('.cache/site-'))
  const pages = readdirSync(root).filter((file) => file.endsWith('.html'))
  const config: InlineConfig = {
    root,
    configFile: false,
    appType: 'mpa',
    logLevel: 'warn',
    resolve: { alias: sourceAliases },
    ...options,
    build: {
      outDir,
      emptyOutDir: true,
      rolldownOptions: {
        input: pages.map((page) => resolve(root, page)),
        checks: { moduleLevelDirective: false },
      },
      ...options.build,
    },
    preview: { host: '127.0.0.1', port: 0, ...options.preview },
  }
  await build(config)
  const server = await preview(config)
  return {
    url: server.resolvedUrls?.local[0] ?? '',
    async close() {
      await server.close()
      rmSync(outDir, { recursive: true })
    },
  }
}
