import { request } from 'node:http'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { serve } from '../../support/cli'
import { scratch } from '../../support/files'

let host
let origin
let cookie

function ask(path, headers = {}, body = undefined) {
  const { hostname, port } = new URL(origin)
  return new Promise((resolve, reject) => {
    const method = body ? 'POST' : 'GET'
    request({ hostname, port, path, method, headers }, (response) => resolve(response.resume()))
      .on('error', reject)
      .end(body)
  })
}
const statusOf = async (...args) => (await ask(...args)).statusCode
const call = (method = 'session') => JSON.stringify({ method, args: [''] })

beforeAll(async () => {
  host = await serve(['serve', '--port', '0'])
  const url = new URL(host.address)
  origin = url.origin
  cookie = (await ask(url.pathname + url.search)).headers['set-cookie'][0].split(';')[0]
})
afterAll(() => host.stop())

test('answers its own page', async () => {
  expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:/)
  expect((await ask('/', { cookie })).headers['content-security-policy']).toContain("default-src 'self'")
  expect(await statusOf('/call', { cookie, origin }, call())).toBe(200)
})

test('refuses a request without its secret', async () => {
  expect([
    await statusOf('/'),
    await statusOf('/?secret=guess'),
    await statusOf('/pushes'),
    await statusOf('/call', { origin }, call()),
  ]).toEqual([403, 403, 403, 403])
})

test('refuses another origin or host name, even with the secret', async () => {
  expect(await statusOf('/call', { cookie, origin: 'http://127.0.0.1:1' }, call())).toBe(403)
  expect(await statusOf('/call', { cookie }, call())).toBe(403)
  expect(await statusOf('/', { cookie, host: 'other.test' })).toBe(403)
  expect(await statusOf('/pushes', { cookie, 'sec-fetch-site': 'same-site' })).toBe(403)
})

test.each(['/../main/cli.js', '/%2e%2e/main/cli.js', '/assets/..%2f..%2fmain/cli.js', '/..\\main\\cli.js'])(
  'has no file at %s',
  async (path) => {
    expect(await statusOf(path, { cookie })).toBe(404)
  },
)

test('calls nothing but the API', async () => {
  expect(await statusOf('/call', { cookie, origin }, call('constructor'))).toBe(500)
})

test('without Electron, the app says so in one line and starts a browser', async () => {
  const { folder, write } = scratch()
  const env = { DISPLAY: ':99', ELECTRON_OVERRIDE_DIST_PATH: folder, SOLIDS_BROWSER: write('broken-browser', '') }
  const app = await serve([], env)
  const { stderr } = await app.stop()
  expect(stderr.split('\n').filter((line) => line.includes('Electron'))).toHaveLength(1)
  expect(stderr).toContain('No browser could be started')
  expect(app.address).toContain('?secret=')
})

test('where Electron is slow to arrive and then blocked, the app says both and goes on without it', async () => {
  const app = await serve([], { DISPLAY: ':99', BLOCKED: 'yes' }, 'failing-programs.mjs')
  const { stderr } = await app.stop()
  expect(stderr).toMatch(/Downloading Electron[^]*Electron is not available/)
  expect(app.address).toContain('?secret=')
})
