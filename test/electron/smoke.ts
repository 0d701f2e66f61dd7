// For a computer that has Electron's binary and a display: start, solve the sample's first round, write a PDF.
import assert from 'node:assert/strict'
import { _electron } from 'playwright-core'
import { ROOT, scratch } from '../support/files'
import { readPdf } from '../support/pdf'

const { folder, path } = scratch()
const electron = await _electron.launch({
  args: [ROOT, '--lang=en-GB', `--user-data-dir=${path('profile')}`],
  env: { ...process.env, SOLIDS_DATA: folder },
})
try {
  const page = await electron.firstWindow()
  page.setDefaultTimeout(120_000)
  const press = (name) =>
    page
      .getByRole('button', { name, exact: typeof name === 'string' })
      .last()
      .click()
  await press('EN')
  for (const name of [/Try the sample/, 'Load the sample’s bids', /^Record \d+ bids/, 'Close and solve'])
    await press(name)
  // Staff are asked first where a bidder has not bid.
  const [dialog, publish] = [page.getByRole('dialog'), page.getByRole('button', { name: 'Publish round 1' })]
  await dialog.or(publish).waitFor()
  if (await dialog.isVisible()) await press('Close and solve')
  await publish.click()
  await page.getByText('54,348.56').first().waitFor()

  const made = await page.evaluate("solids.call('documents', [{ kind: 'handout', language: 'en' }])")
  assert.ok(made.ok, JSON.stringify(made))
  const pdf = await readPdf(scratch().write('handout.pdf', Buffer.from(made.value.files[0].base64, 'base64')))
  assert.match(pdf.text, /54,348\.56/)
  assert.deepEqual(pdf.millimetres, [210, 297])
  console.log('Electron started, solved the sample and wrote its handout.')
} finally {
  await electron.close()
}
