import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { fillWordFile } from '@main/word/fill'
import { readTemplate } from '@main/word/template'
import { openWordFile, packWordFile } from '@main/word/word-file'
import { leaseTermsOf } from '@shared/auction/letting/lease-terms'
import { PLACEHOLDER_NAMES, placeholderIn, PLAN } from '@shared/documents/placeholders'
import { rentRoll } from '@shared/export/sheets'
import { LANGUAGES } from '@shared/messages'
import { must, problemsOf } from '../../support/auctions'
import { solids } from '../../support/cli'
import { keepForReview } from '../../support/files'
import { leasesOf } from '../../support/papers'
import { append, copyOf, letSchool, SCHOOL_STATIONERY } from '../../support/school'
import { paragraph, readWord, run, unzip, wordFile } from '../../support/word'
import { zipOf } from '../../support/zip'

let school
beforeAll(async () => (school = (await letSchool()).file))

const plain = (text) => wordFile(paragraph(run(text)))
const termsIn = (file, bidder) => leaseTermsOf(must(readRecord(file)).auction, bidder)

test('each holder gets the Word file of his use, filled in his language, and the rest of it stays as it was', async () => {
  const { file, write, path } = copyOf(school)
  const bold = '<w:b/>'
  const shop = await wordFile(
    paragraph(
      run('Huurder: {hu', bold),
      '<w:proofErr w:type="spellStart"/>',
      `<w:hyperlink>${run('ur')}</w:hyperlink>`,
      run('der}, {KvK-nummer}.'),
    ) +
      `<w:tbl><w:tr><w:tc>${paragraph(run('{huur} + {servicekosten} + {'), run('btw'), run('} = {totaal}; {waarborgsom}'))}</w:tc></w:tr></w:tbl>` +
      paragraph(run('Zie {plan} hier')),
    {
      header1: paragraph(run('{verhuurder}')),
      footer1: paragraph(run('Geen veld')),
      footnotes: paragraph(run('{ingangsdatum}')),
    },
  )
  const { status, json } = await solids(
    'leases',
    file,
    '--template',
    `Winkel=${write('winkel.docx', shop)}`,
    write('a=b.docx', await plain('{tenant_address}: {rent}')),
    '--out',
    path('uit'),
  )
  expect([status, json]).toEqual([
    0,
    { files: ['H1', 'H2', 'K1', 'W1'].map((id) => join(path('uit'), `${id}.docx`)), warnings: [] },
  ])
  const [h1, h2, , w1] = await Promise.all(json.files.map(readWord))
  expect([h1.text, h2.text]).toEqual([
    'Kinkerstraat 12-3\n1053 DV Amsterdam: € 700,00',
    'Overtoom 301, Amsterdam: € 1,450.50',
  ])
  expect(w1.text.split('\n')).toEqual([
    'Huurder: Bakkerij {huur} & Zn <w:b/> $&, 01234567.',
    '€ 2.000,00 + € 110,40 + € 443,18 = € 2.553,58; € 6.000,00',
    'Zie  hier',
  ])
  expect([w1.textOf('header1'), w1.textOf('footnotes')]).toEqual([SCHOOL_STATIONERY.landlord, '1 maart 2027'])
  const xml = String(w1.parts['word/document.xml'])
  expect(xml).toMatch(/<w:b\/><\/w:rPr><w:t[^>]*>Huurder: Bakkerij.*<w:proofErr/)
  const [, id] = /Zie <\/w:t><w:drawing.*r:embed="(\w+)"/.exec(xml)
  const [, target] = new RegExp(`Id="${id}"[^>]*Target="([^"]+)"`).exec(
    String(w1.parts['word/_rels/document.xml.rels']),
  )
  expect(w1.parts[`word/${target}`].toString('latin1', 1, 4)).toBe('PNG')
  const given = await unzip(shop)
  for (const part of ['word/styles.xml', 'word/footer1.xml']) expect(w1.parts[part]).toEqual(given[part])

  const before = readFileSync(file)
  const again = await solids('leases', file, '--out', path('nogmaals'))
  expect(again.json.files.map((each) => readFileSync(each))).toEqual(json.files.map((each) => readFileSync(each)))
  expect(readFileSync(file)).toEqual(before)
  expect((await solids('verify', file)).json.ok).toBe(true)
})

test('a placeholder is filled wherever Word cut it', async () => {
  const text = '{tenant}{rent} a {{ Huur }}, é😀 {tenant}'
  const letters = [...text]
  const cuts = fc.subarray(letters.map((_, i) => i))
  const check = fc.asyncProperty(cuts, async (at) => {
    const runs = [0, ...at].map((from, i) => run(letters.slice(from, at[i]).join('')))
    const template = must(
      await openWordFile(
        await wordFile(paragraph(...runs.map((each, i) => (i % 3 ? each : `<w:ins>${each}</w:ins>`)))),
      ),
    )
    const made = await packWordFile(fillWordFile(template, (name) => `<${name.trim()}\u0001>`, []))
    expect((await readWord(made)).text).toBe('<tenant><rent> a <Huur>, é😀 <tenant>')
  })
  await fc.assert(check, { seed: 30, numRuns: 100 })
})

test('what is no sound Word file is refused with its cause and place, and nothing is written or recorded', async () => {
  const { file, write, path } = copyOf(school)
  const mistyped = await wordFile(paragraph(run('De huur is {hu'), run('r}')), {
    footer1: paragraph(run('{tenant adress} en {huurder')),
  })
  const refused = await solids('leases', file, '--template', write('fout.docx', mistyped), '--out', path('uit'))
  expect([refused.status, existsSync(path('uit')), readFileSync(file)]).toEqual([2, false, readFileSync(school)])
  expect(refused.json.problems).toEqual([
    expect.stringMatching(/fout.docx: At “De huur is {hur}”: .* {hur}. The nearest is {huur}/),
    expect.stringMatching(/In a footer.*{tenant adress}. The nearest is {tenant_address}/),
    expect.stringMatching(/{huurder. The nearest is {huurder}/),
  ])
  const { auction } = must(readRecord(file))
  const problemOf = async (bytes) => problemsOf(await readTemplate(auction, 'x.docx', bytes))
  expect(await problemOf(Buffer.from([0xd0, 0xcf, 0x11, 0xe0]))).toContain('old Word file')
  expect(await problemOf(Buffer.alloc(5_000_001))).toContain('5 MB')
  expect(await problemOf(await plain('x'.repeat(41e6)))).toContain('40 MB')
  for (const bytes of [
    Buffer.from(''),
    mistyped.slice(0, 300),
    await wordFile('<w:p>'),
    await zipOf({ mimetype: 'odt' }),
  ])
    expect(await problemOf(bytes)).toContain('not a Word file')
  expect((await solids('leases', file, '--template', 'wnkl=x.docx', '--out', path('uit'))).stderr).toContain(
    'no use “wnkl”',
  )
})

test('a use without a file is named, and another file is a new version on the same dates', async () => {
  const { file, write, path } = copyOf(school)
  const leases = async (text) =>
    (
      await solids(
        'leases',
        file,
        '--template',
        `shop=${write('t.dotx', await wordFile(paragraph(run(text)), {}, 'template.main'))}`,
        '--out',
        path('uit'),
      )
    ).json
  const first = await leases('Oud {start_date} {version}')
  expect(first.warnings).toEqual([
    expect.stringMatching(/use home.*H1 and H2/),
    expect.stringMatching(/use office.*K1/),
  ])
  expect(String((await readWord(first.files[0])).parts['[Content_Types].xml'])).toContain('document.main')
  append(file, {
    type: 'stationery-saved',
    stationery: { ...must(readRecord(file)).auction.stationery, startDate: '2027-09-01' },
  })
  const second = await leases('Nieuw {start_date} {version}')
  expect(second.warnings[0]).toMatch(/new version: W1/)
  expect((await readWord(second.files[0])).text).toBe('Nieuw 1 maart 2027 2')
  expect(termsIn(file, 'W1')).toMatchObject({ version: 2, reason: 'Another Word file was given.' })
  const old = await leasesOf(must(readRecord(file)), { bidder: 'W1', version: 1, language: 'en' })
  expect([(await readWord(old.files[0].bytes)).text, old.issued]).toEqual(['Oud 1 maart 2027 1', []])
})

test.each(LANGUAGES)('the example in %s has every placeholder, and fills', async (language) => {
  const { file, path } = copyOf(school)
  await solids('leases', file, '--example', path('example.docx'), '--lang', language)
  const example = await readWord(path('example.docx'))
  const text = example.text + example.textOf('footer')
  const all = [...PLACEHOLDER_NAMES.map((name) => placeholderIn(language, name)), `{${PLAN[language]}}`, '{KvK-nummer}']
  expect(all.filter((each) => !text.includes(each))).toEqual([])
  const { json } = await solids(
    'leases',
    file,
    '--template',
    path('example.docx'),
    '--out',
    path('uit'),
    '--bidder',
    'k1',
  )
  expect((await readWord(json.files[0])).text).toMatch(/^[^{}]*Kleine Kapitein[^{}]*76543210[^{}]*$/)
  keepForReview(json.files[0])
})

test('who has signed keeps the lease and its date on the roll, until he signs a new version', async () => {
  const { file, write, path } = copyOf(school)
  const leases = async (text, ...flags) => {
    const { json } = await solids(
      'leases',
      file,
      '--bidder',
      'H1',
      '--template',
      write('t.docx', await plain(text)),
      '--out',
      path('uit'),
      ...flags,
    )
    return (await readWord(json.files[0])).text
  }
  await leases('Oud')
  append(file, { type: 'offer-signed', bidder: 'H1' })
  expect([await leases('Nieuw'), await leases('Nieuw', '--reason', 'Afgesproken')]).toEqual(['Oud', 'Nieuw'])
  append(file, { type: 'terms-set', bidder: 'H1', startDate: '2027-09-01', reason: 'Later' })
  const onRoll = () => rentRoll(must(readRecord(file)).auction, 'en').rows.find(([id]) => id === 'H1')[12].date
  expect(onRoll()).toBe('2027-03-01')
  expect([(await solids('sign', file, '--bidder', 'H1')).status, onRoll()]).toEqual([0, '2027-09-01'])
  expect((await solids('sign', file, '--bidder', 'H1')).status).toBe(2)
})

test('a plan is no wider than its cell', async () => {
  const cell = (width, text) =>
    `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/></w:tcPr>${paragraph(run(text))}</w:tc>`
  const template = must(
    await openWordFile(await wordFile(`<w:tbl><w:tr>${cell(6000, 'Zie')}${cell(3000, '{plan}')}</w:tr></w:tbl>`)),
  )
  const filled = fillWordFile(template, String, [{ png: Buffer.from('png'), width: 600, height: 300, title: '"<' }])
  // 3,000 twips less the padding, at 635 EMU each.
  expect(String(filled.get('word/document.xml'))).toContain('<wp:extent cx="1752600" cy="876300"/>')
})
