import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findHeadlessChromium } from '@main/hosts/browser/chromium'

export default async function setUp() {
  // Where Chromium must be unpacked first, two workers that do so at once start a half-written program.
  await findHeadlessChromium()
  const folder = mkdtempSync(join(tmpdir(), 'solids-'))
  process.env.SOLIDS_TEST_FOLDER = folder
  return () => rmSync(folder, { recursive: true, force: true })
}
