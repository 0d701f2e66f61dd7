// Opens the app, in whichever host can run here, with the window served from its source and reloaded as that changes.
// Arguments go to the command line, such as `serve --port 0`.
import { resolveConfig } from 'electron-vite'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer as createHttpServer } from 'node:http'
import { createServer } from 'vite'

const host = '127.0.0.1'
const http = createHttpServer().listen(0, host)
await once(http, 'listening')
const { port } = http.address()

const { renderer } = (await resolveConfig({ logLevel: 'warn' }, 'serve', 'development')).config
const vite = await createServer({
  ...renderer,
  logLevel: 'warn',
  server: { middlewareMode: true, hmr: { server: http, protocol: 'ws', host, clientPort: port } },
})
http.on('request', vite.middlewares)

const app = spawn(process.execPath, ['out/main/cli.js', ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, SOLIDS_DEV_PORT: String(port) },
})
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => app.kill(signal))
const [status] = await once(app, 'exit')
await vite.close()
process.exit(status ?? 0)
