// For a computer that has Electron's binary and a display: start, and run the start screen's own check.
import assert from 'node:assert/strict'
import { _electron } from 'playwright-core'
import { ROOT, scratch } from '../support/files'

const { folder, path } = scratch()
const electron = await _electron.launch({
  args: [ROOT, '--lang=en-GB', `--user-data-dir=${path('profile')}`],
  env: { ...process.env, SOLIDS_DATA: folder },
})
try {
  const page = await electron.firstWindow()
  page.setDefaultTimeout(120_000)
  for (const name of ['EN', 'Check this laptop', 'Start the check'])
    await page.getByRole('button', { name, exact: true }).click()
  await page.getByText(/This laptop is (not )?ready/).waitFor()
  const found = await page.getByRole('dialog').innerText()
  assert.match(found, /This laptop is ready/)
  console.log(found)
} finally {
  await electron.close()
}
