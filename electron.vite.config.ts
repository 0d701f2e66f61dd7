import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build, type Plugin } from 'vite'
import { licencesOf, notePackages } from './.ci/licences.ts'
import { holdToOldPhones, PHONE_TARGETS } from './.ci/old-phones.ts'
import tsconfig from './tsconfig.json' with { type: 'json' }

/** The rooms, by the names that tsconfig.json gives them. */
export const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [folder]]) => ({
  find: name.replace('/*', ''),
  replacement: resolve(folder.replace('/*', '')),
}))

const bundled = new Set<string>()

/** For the log's stacks alone, so no script names its map and no map holds the source. */
const MAPS = { sourcemap: 'hidden' } as const
const WITHOUT_SOURCES = { sourcemapExcludeSources: true }

/** The bidder's page is one script and one style sheet, which the main process puts into a single file. */
async function buildBidderPage(): Promise<void> {
  const own = new Set<string>()
  await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    plugins: [react(), notePackages(own), notePackages(bundled), holdToOldPhones],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir: 'out/bidder',
      target: PHONE_TARGETS,
      lib: {
        entry: 'src-renderer/bidder/main.tsx',
        formats: ['iife'],
        name: 'page',
        fileName: () => 'page.js',
        cssFileName: 'page',
      },
    },
  })
  const notices = licencesOf(own).map(({ name, version, text }) => `${name} ${version}\n\n${text}`)
  writeFileSync('out/bidder/licences.txt', notices.join('\n\n\n'))
}

/** One file, since it is all of ours that an installer keeps outside its archive, where no integrity check reaches. */
async function buildSolverWorker(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    plugins: [notePackages(bundled)],
    ssr: { noExternal: true, external: ['highs'] },
    build: {
      ssr: 'src-main/jobs/worker.ts',
      outDir: 'out/solver',
      ...MAPS,
      rollupOptions: { output: { ...WITHOUT_SOURCES, entryFileNames: 'worker.mjs', codeSplitting: false } },
    },
  })
}

/** fflate declares a `require` of its own, and electron-vite adds a second one to every chunk that has the word. */
const renameRequire: Plugin = {
  name: 'rename-require',
  transform: (code, id) =>
    id.includes('/fflate/')
      ? { code: code.replace(/(var |_a = )require\b/g, '$1requireInNode'), map: null }
      : undefined,
}

/** Runs after the window, which is built last. */
const remainingParts: Plugin = {
  name: 'remaining-parts',
  apply: 'build',
  closeBundle: async () => {
    await Promise.all([buildBidderPage(), buildSolverWorker()])
    writeFileSync(
      'out/licences.json',
      JSON.stringify(licencesOf([...bundled, 'node_modules/highs', 'node_modules/@resvg/resvg-wasm'])),
    )
  },
}

// Every devDependency that the source imports is bundled. The dependencies need their own files beside them.
export default defineConfig({
  main: {
    plugins: [notePackages(bundled), renameRequire],
    resolve: { alias },
    build: {
      ...MAPS,
      rollupOptions: {
        input: {
          electron: 'src-main/hosts/electron/main.ts',
          cli: 'src-main/cli/main.ts',
        },
        external: ['@sparticuz/chromium'],
        // Chunks stay beside the entries, so that all of them are equally far from the package's root.
        output: { ...WITHOUT_SOURCES, format: 'es', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      rollupOptions: {
        input: { preload: 'src-main/hosts/electron/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [react(), notePackages(bundled), remainingParts],
    worker: { format: 'es', plugins: () => [notePackages(bundled)], rollupOptions: { output: WITHOUT_SOURCES } },
    build: {
      outDir: 'out/renderer',
      ...MAPS,
      minify: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
      rollupOptions: {
        input: { index: resolve('src-renderer/index.html'), hall: resolve('src-renderer/hall.html') },
        output: WITHOUT_SOURCES,
      },
    },
  },
})
