// Packs the app as the installers do, round an empty file in place of Electron's binary. Nothing here starts Electron.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, posix } from 'node:path'
import { Worker } from 'node:worker_threads'
import { listPackage } from '@electron/asar'
import { validateConfiguration } from 'app-builder-lib/out/util/config/config'
import { Arch, build, Platform } from 'electron-builder'
import { beforeAll, expect, test } from 'vitest'
import { readJson, ROOT, scratch } from '../../support/files'

const config = readJson(join(ROOT, 'electron-builder.json'))
let packed
let unpacked

beforeAll(async () => {
  const { path, write } = scratch()
  mkdirSync(path('electron/resources'), { recursive: true })
  write('electron/electron', '')
  await build({
    projectDir: ROOT,
    targets: Platform.LINUX.createTarget('dir', Arch.x64),
    config: write('config.json', {
      ...config,
      electronDist: path('electron'),
      electronFuses: null,
      electronLanguages: [],
      directories: { ...config.directories, output: path('dist') },
    }),
  })
  const archive = path('dist/linux-unpacked/resources/app.asar')
  packed = listPackage(archive, { isPack: false }).map((name) => name.replaceAll('\\', '/').slice(1))
  unpacked = `${archive}.unpacked`
})

test('the configuration is valid for electron-builder, and names an icon that exists', async () => {
  await validateConfiguration(config, { isEnabled: false })
  expect(readFileSync(join(ROOT, config.icon)).readUInt32BE(16)).toBeGreaterThanOrEqual(512)
})

test('a signed Mac build may use the camera, also in the helpers that draw the window', () => {
  for (const file of [config.mac.entitlements, config.mac.entitlementsInherit])
    expect(readFileSync(join(ROOT, file), 'utf8')).toMatch(/device\.camera<\/key>\s*<true\/>/)
})

test('everything that the main process loads is packed', () => {
  const needed = new Set([readJson(join(ROOT, 'package.json')).main, 'out/solver/worker.mjs'])
  const packages = new Set()
  for (const file of needed) {
    // A library's comments may name the types that it imports.
    const code = readFileSync(join(ROOT, file), 'utf8').replace(/^\s*(\/\*)?\*.*$/gm, '')
    for (const [, name] of code.matchAll(/(?:^import |^(?:import|export) [^"\n]* from |\bimport\()"([^"\n]+)"/gm)) {
      if (name.startsWith('.')) needed.add(posix.join(posix.dirname(file), name))
      else if (!isBuiltin(name)) packages.add(name)
    }
  }
  expect([...packages].sort()).toEqual(['@resvg/resvg-wasm', 'electron', 'highs'])
  expect(needed.size).toBeGreaterThan(4)
  const inFolder = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`)
  const others = [
    'out/preload/preload.cjs',
    'out/licences.json',
    'node_modules/@resvg/resvg-wasm/index_bg.wasm',
    ...['out/bidder', 'out/renderer', 'out/renderer/assets', 'resources/sample'].flatMap(inFolder),
  ]
  expect([...needed, ...others].filter((file) => !packed.includes(file))).toEqual([])
  expect(packed.filter((file) => /^(src-|test|node_modules\/(?!highs|@resvg))/.test(file))).toEqual([])
})

test('the solver runs from the files outside the archive alone', async () => {
  expect(readdirSync(join(unpacked, 'out'), { recursive: true })).toEqual(['solver', join('solver', 'worker.mjs')])
  const input = [
    { id: 1, price: 5, goods: [0, 1] },
    { id: 2, price: 6, goods: [1] },
  ]
  const order = { name: 'cats', input, seconds: 60, cancelled: new Int32Array(1) }
  const worker = new Worker(join(unpacked, 'out/solver/worker.mjs'))
  worker.postMessage(order)
  const output = await new Promise((resolve, reject) =>
    worker.on('message', (report) => report.output && resolve(report.output)).on('error', reject),
  )
  await worker.terminate()
  expect(output).toMatchObject({ status: 'optimal', objective: 6 })
})
