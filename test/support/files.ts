import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'

export const ROOT = join(import.meta.dirname, '..', '..')
export const sample = (name) => join(ROOT, 'resources', 'sample', name)
export const fixture = (name) => join(ROOT, 'test', 'fixtures', name)
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

const parent = process.env.SOLIDS_TEST_FOLDER ?? mkdtempSync(join(tmpdir(), 'solids-'))
if (!process.env.SOLIDS_TEST_FOLDER)
  process.once('exit', () => rmSync(parent, { recursive: true, force: true, maxRetries: 10 }))

/** A fresh folder, and a way to put files in it. */
export function scratch() {
  const folder = mkdtempSync(join(parent, 'test-'))
  const path = (name) => join(folder, name)
  const write = (name, content) => {
    writeFileSync(
      path(name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    )
    return path(name)
  }
  return { folder, path, write }
}

/** Keeps a copy of a document where `SOLIDS_SHOTS` names a folder. */
export function keepForReview(path) {
  if (process.env.SOLIDS_SHOTS) cpSync(path, join(process.env.SOLIDS_SHOTS, basename(path)))
}
