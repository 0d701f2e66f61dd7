import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export default function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'solids-'))
  process.env.SOLIDS_TEST_FOLDER = folder
  return () => rmSync(folder, { recursive: true, force: true })
}
