import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'
import { resolve } from 'node:path'
import { build, type Plugin } from 'vite'
import tsconfig from './tsconfig.json' with { type: 'json' }

/** The rooms, by the names that tsconfig.json gives them. */
export const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [folder]]) => ({
  find: name.replace('/*', ''),
  replacement: resolve(folder.replace('/*', '')),
}))

/** The bidder's page is one script and one style sheet, which the main process puts into a single file. */
const bidderPage: Plugin = {
  name: 'bidder-page',
  apply: 'build',
  closeBundle: async () =>
    void (await build({
      configFile: false,
      logLevel: 'warn',
      resolve: { alias },
      plugins: [react()],
      define: { 'process.env.NODE_ENV': '"production"' },
      build: {
        outDir: 'out/bidder',
        lib: { entry: 'src-renderer/bidder/main.tsx', formats: ['iife'], name: 'page', fileName: () => 'page.js', cssFileName: 'page' },
      },
    })),
}

// Every devDependency that the source imports is bundled. The dependencies need their own files beside them.
export default defineConfig({
  main: {
    plugins: [
      {
        // Outside an installer's archive, the worker's files have no other package.json to say that they are modules.
        name: 'declare-modules',
        generateBundle() {
          this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "module" }\n' })
        },
      },
    ],
    resolve: { alias },
    build: {
      rollupOptions: {
        input: {
          electron: 'src-main/hosts/electron/main.ts',
          cli: 'src-main/cli/main.ts',
          'solver-worker': 'src-main/jobs/worker.ts',
        },
        external: ['@sparticuz/chromium'],
        // Chunks stay beside the entries, so that all of them are equally far from the package's root.
        output: { format: 'es', chunkFileNames: '[name]-[hash].js' },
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
    plugins: [react(), bidderPage],
    worker: { format: 'es' },
    build: {
      outDir: 'out/renderer',
      minify: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
      rollupOptions: { input: { index: resolve('src-renderer/index.html'), hall: resolve('src-renderer/hall.html') } },
    },
  },
})
