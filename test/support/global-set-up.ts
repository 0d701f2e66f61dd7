import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findHeadlessChromium } from '@main/hosts/browser/chromium'

export default async function setUp() {
  // Where Chromium must be unpacked first, two workers that do so at once start a half-written program.
  await findHeadlessChromium()
  // The program names files by their real paths. The temporary folder is a link on macOS, and may have a short name on Windows.
  const folder = mkdtempSync(join(realpathSync.native(tmpdir()), 'solids-'))
  process.env.SOLIDS_TEST_FOLDER = folder
  process.env.SOLIDS_DATA = join(folder, 'data')
  // A browser that ends with its worker leaves its profile behind.
  for (const name of ['TMPDIR', 'TEMP']) process.env[name] = folder
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
}
