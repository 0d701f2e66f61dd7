import { escapeUTF8 } from 'entities'
import { sameId } from '@shared/basics/ids'
import { defaultClauses } from '@shared/documents/clauses'
import { placeholderIn, PLAN, type Placeholder } from '@shared/documents/placeholders'
import { articlesOf } from '@shared/listing/articles'
import { LANGUAGES, translator, type Language } from '@shared/messages'
import { bytesOf, CONTENT_TYPES, type WordFile } from './word-file'

const EVERY_CHARGE = { serviceChargesPerM2: 1, vatPercent: 1, depositMonths: 1 }
const WORD_NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
const OFFICE_RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const CONTENT_TYPE_PREFIX = 'application/vnd.openxmlformats-officedocument.wordprocessingml'

function paragraph(text: string, style = 'Normal'): string {
  return `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr><w:r><w:t xml:space="preserve">${escapeUTF8(text)}</w:t></w:r></w:p>`
}

/** Widths are in twentieths of a point. */
function table(widths: readonly number[], rows: readonly (readonly string[])[]): string {
  const cell = (text: string, i: number): string =>
    `<w:tc><w:tcPr><w:tcW w:w="${widths[i]}" w:type="dxa"/></w:tcPr>${text
      .split('\n')
      .map((line) => paragraph(line, 'Cell'))
      .join('')}</w:tc>`
  const borders = ['bottom', 'insideH'].map((side) => `<w:${side} w:val="single" w:sz="4" w:color="BBBBBB"/>`).join('')
  const grid = widths.map((width) => `<w:gridCol w:w="${width}"/>`).join('')
  const body = rows.map((row) => `<w:tr><w:trPr><w:cantSplit/></w:trPr>${row.map(cell).join('')}</w:tr>`).join('')
  return `<w:tbl><w:tblPr><w:tblBorders>${borders}</w:tblBorders><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>${grid}</w:tblGrid>${body}</w:tbl>`
}

function styles(language: Language): string {
  const style = (id: string, name: string, layout: string, halfPoints: number, bold = ''): string =>
    `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/>${id === 'Normal' ? '' : '<w:basedOn w:val="Normal"/>'}<w:qFormat/><w:pPr>${layout}</w:pPr><w:rPr>${bold}<w:sz w:val="${halfPoints}"/></w:rPr></w:style>`
  const spacing = (before: number, after: number): string => `<w:spacing w:before="${before}" w:after="${after}"/>`
  const font = `<w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:lang w:val="${language === 'nl' ? 'nl-NL' : 'en-GB'}"/>`
  return `<w:styles ${WORD_NAMESPACE}><w:docDefaults><w:rPrDefault><w:rPr>${font}</w:rPr></w:rPrDefault></w:docDefaults>${[
    style('Normal', 'Normal', spacing(0, 120), 21),
    style('Title', 'Title', spacing(0, 240), 40, '<w:b/>'),
    style('Heading1', 'heading 1', `<w:keepNext/><w:pageBreakBefore/>${spacing(0, 160)}`, 30, '<w:b/>'),
    style('Heading2', 'heading 2', `<w:keepNext/>${spacing(220, 40)}`, 22, '<w:b/>'),
    style('Closing', 'Closing', `<w:keepNext/><w:keepLines/>${spacing(0, 240)}`, 21),
    style('Cell', 'Table text', spacing(30, 30), 21),
    style('Footer', 'footer', spacing(0, 0), 16),
  ].join('')}</w:styles>`
}

function relationships(targets: Record<string, string>): string {
  const elements = Object.entries(targets).map(
    ([kind, part]) => `<Relationship Id="${kind}" Type="${OFFICE_RELATIONSHIPS}/${kind}" Target="${part}"/>`,
  )
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${elements.join('')}</Relationships>`
}

/**
 * A lease for staff to start from. It has every placeholder, and one for each of the bidders' extra columns in
 * `headers`.
 */
export function exampleLease(language: Language, headers: readonly string[]): WordFile {
  const t = translator(language)
  const placeholder = (name: Placeholder): string => placeholderIn(language, name)
  const isNumberTaken = headers.some((header) =>
    LANGUAGES.some((each) => sameId(`{${header}}`, placeholderIn(each, 'space_number'))),
  )
  const space = isNumberTaken ? placeholder('lots') : t('sheet.title', { name: placeholder('space_number') })
  const facts = [
    [t('contract.landlord'), `${placeholder('landlord')}\n${placeholder('landlord_address')}`],
    [t('contract.tenant'), `${placeholder('tenant')}\n${placeholder('tenant_address')}`],
    ...headers.filter((header) => !/[{}\n]/.test(header)).map((header) => [header, `{${header}}`]),
    [t('contract.spaceLet'), `${placeholder('building')}, ${placeholder('floor')}\n${space} (${placeholder('area')})`],
    [t('column.use'), placeholder('use')],
    [t('paper.monthlyRent'), placeholder('rent')],
    [t('column.serviceCharges'), placeholder('service_charges')],
    [t('column.vat'), placeholder('vat')],
    [t('column.total'), placeholder('total')],
    [t('column.deposit'), placeholder('deposit')],
    [t('contract.startDate'), placeholder('start_date')],
    [t('terms.answerBy'), placeholder('answer_by')],
  ]
  const signature = (party: 'landlord' | 'tenant'): string =>
    [
      t(`contract.${party}`),
      placeholder(party),
      '',
      `${t('contract.placeAndDate')}:`,
      '',
      `${t('contract.signature')}:`,
      '',
      '',
    ].join('\n')
  const body = [
    paragraph(t('contract.title'), 'Title'),
    table([2400, 6600], facts),
    ...articlesOf(defaultClauses(language, EVERY_CHARGE)).flatMap(({ heading, body: text }, i, articles) => [
      paragraph(`${t('contract.article', { number: i + 1 })} ${heading}`, 'Heading2'),
      // The signatures never stand on a page alone.
      paragraph(text, i === articles.length - 1 ? 'Closing' : 'Normal'),
    ]),
    table([4500, 4500], [[signature('landlord'), signature('tenant')]]),
    paragraph(t('contract.annex'), 'Heading1'),
    paragraph(`{${PLAN[language]}}`),
    table(
      [2400, 6600],
      [
        [t('column.shaft'), placeholder('shaft')],
        [t('contract.connections'), placeholder('connections')],
      ],
    ),
  ]
  const margins = 'w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="708" w:footer="708" w:gutter="0"'
  const page = `<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/><w:pgMar ${margins}/></w:sectPr>`
  const types = Object.entries({ document: 'document.main', styles: 'styles', footer: 'footer' }).map(
    ([part, type]) => `<Override PartName="/word/${part}.xml" ContentType="${CONTENT_TYPE_PREFIX}.${type}+xml"/>`,
  )
  const footer = `${placeholder('building')} · ${placeholder('tenant')} · ${t('terms.version', { version: placeholder('version') })}`
  const parts = {
    [CONTENT_TYPES]: `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationships({ officeDocument: 'word/document.xml' }),
    'word/_rels/document.xml.rels': relationships({ styles: 'styles.xml', footer: 'footer.xml' }),
    'word/document.xml': `<w:document ${WORD_NAMESPACE} xmlns:r="${OFFICE_RELATIONSHIPS}"><w:body>${body.join('')}${page}</w:body></w:document>`,
    'word/styles.xml': styles(language),
    'word/footer.xml': `<w:ftr ${WORD_NAMESPACE}>${paragraph(footer, 'Footer')}</w:ftr>`,
  }
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
  return new Map(Object.entries(parts).map(([name, xml]) => [name, bytesOf(declaration + xml)]))
}
