import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { LANGUAGES } from '@shared/messages'
import { catalogue } from '@shared/messages/catalogue'
import { rowAuction } from '../support/auctions'
import { ROOT, scratch } from '../support/files'
import { open } from '../support/open-app'

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(ROOT, folder, name))

test.each(LANGUAGES)('whatever the manual in %s has in bold is a text of the app', (language) => {
  const texts = new Set<string>(Object.values(catalogue).map((both) => both[LANGUAGES.indexOf(language)]))
  const bold = pagesIn(`docs/manual/${language}`).flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(/\*\*(.+?)\*\*/g)].map(([, text]) => text),
  )
  expect(bold.length).toBeGreaterThan(50)
  expect(bold.filter((text) => !texts.has(text))).toEqual([])
})

test('every link and picture in the docs leads to a file', () => {
  const targets = [join(ROOT, 'README.md'), ...pagesIn('docs')].flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(/\]\((?!http)([^)#]+)/g)].map(([, target]) => join(dirname(path), target)),
  )
  expect(targets.filter((target) => !existsSync(target))).toEqual([])
})

test('F1 opens the manual at the screen in view, in its language and with its pictures', async () => {
  const app = await open({ file: (await rowAuction()).file })
  await app.press('NL')
  await app.go('Rondes')
  await app.page.keyboard.press('F1')
  await app.sees('Eén ronde, in een uur')
  await expect
    .poll(() =>
      app.page
        .locator('.manual img')
        .first()
        .evaluate((image: HTMLImageElement) => image.naturalWidth),
    )
    .toBeGreaterThan(0)
  await app.look('manual')
  await app.press('leveren in bij de balies')
  await app.sees('Een tweede balie')
})

test('the check of each screen finds faint text and a button without a name', async () => {
  const html = '<html lang="en"><title>A</title><p style="color:#ccc">Faint</p><button></button>'
  const { look } = await open.page(scratch().write('faulty.html', html))
  await expect(look('faulty')).rejects.toThrow(/button-name[^]*color-contrast/)
})
