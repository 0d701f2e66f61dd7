// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` need no step before them.
// With everything in place it needs no network.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

process.chdir(join(import.meta.dirname, '..'))

const filesIn = (path) =>
  statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : path

function refresh(stamp, inputs, announcement, command) {
  const hash = createHash('sha256')
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file))
  const digest = hash.digest('hex')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return
  console.error(announcement)
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
  writeFileSync(stamp, digest)
}

refresh(
  'node_modules/.installed',
  ['package-lock.json'],
  'Installing; this takes a minute, once.',
  'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error',
)
refresh(
  'out/.built',
  [
    'package-lock.json',
    'tsconfig.json',
    'electron.vite.config.ts',
    '.ci/licences.ts',
    '.ci/old-phones.ts',
    'docs/manual',
    'src-main',
    'src-renderer',
    'src-shared',
  ],
  'Building.',
  'npm run --silent build',
)
