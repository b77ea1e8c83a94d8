import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import react from '@vitejs/plugin-react'
import { defineConfig, type UserConfig } from 'vite'
import { entries, manifest, sourceAliases } from './scripts/entries.ts'
import { pageFrame } from './scripts/page-frame.ts'

const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

/** One output file per source file: entries share the core, and bundlers drop unused files. */
function library(format: 'esm' | 'cjs'): UserConfig {
  return {
    logLevel: 'warn',
    build: {
      outDir: `dist/${format}`,
      target: 'es2022',
      minify: false,
      lib: { entry: entries.map((entry) => entry.source) },
      rolldownOptions: {
        external: packages.map((name) => new RegExp(`^${name}(/|$)`)),
        // Files are not merged, so each keeps its "use client"; the package tests check that.
        checks: { moduleLevelDirective: false },
        // Inlining a constant leaves an empty import of its file, of which bundlers warn.
        optimization: { inlineConst: false },
        output: [
          {
            format,
            preserveModules: true,
            preserveModulesRoot: 'src',
            // The small helpers in `values` ship as part of the core, which all entries share.
            entryFileNames: ({ name }) =>
              `${name.replace(/^values(?=\/[^/]+$)/, 'core/values')}.js`,
            exports: 'named',
            esModule: true,
            strict: format === 'cjs',
          },
        ],
      },
    },
  }
}

function playground(): UserConfig {
  const pages = readdirSync('playground').filter((file) => file.endsWith('.html'))
  return {
    root: 'playground',
    appType: 'mpa',
    plugins: [react(), pageFrame],
    resolve: { alias: sourceAliases },
    build: {
      outDir: '../.cache/playground',
      emptyOutDir: true,
      rolldownOptions: {
        input: pages.map((page) => resolve('playground', page)),
        checks: { moduleLevelDirective: false },
      },
    },
  }
}

export default defineConfig(({ mode }) =>
  mode === 'esm' || mode === 'cjs' ? library(mode) : playground(),
)
