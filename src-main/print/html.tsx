import ranges from '@fontsource/source-serif-4/unicode.json'
import { Fragment, type ReactNode } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { assertDefined } from '@shared/basics/assert'
import type { PrintRun } from '@shared/documents/parts'
import figures from './figures.css?raw'
import listingStyle from './listing.css?raw'
import style from './paper.css?raw'
import sheetStyle from './sheets.css?raw'

export const FONT_FILES = import.meta.glob<string>(
  '../../node_modules/@fontsource/source-serif-4/files/*-{400,600}-normal.woff2',
  { query: '?inline', import: 'default', eager: true },
)

const FONT_FACES = Object.entries(FONT_FILES).map(([path, data]) => {
  const [, subset = '', weight = ''] = /serif-4-(.+)-(\d+)-normal/.exec(path) ?? []
  return `@font-face { font-family: Paper; font-weight: ${weight}; src: url(${data}); unicode-range: ${ranges[subset as keyof typeof ranges]} }`
})

/** Every character is escaped, so that no text can end the string or the style sheet. */
function cssString(text: string): string {
  return `"${[...text].map((char) => `\\${char.codePointAt(0)?.toString(16)} `).join('')}"`
}

/** In letters, beside the number of the page. */
const LONGEST_FOOTER_LINE = 110

function footerRules({ words, footer, numbered }: PrintRun, pageCounter: string, pageCount: string): string {
  const numbers = `${cssString(`${words.t('paper.page')} `)} counter(${pageCounter}) ${cssString(` ${words.t('paper.of')} `)} ${pageCount}`
  // A line could break at a hyphen of a seal or a fingerprint.
  const wrapping = footer.length <= LONGEST_FOOTER_LINE ? 'nowrap' : 'normal'
  const numbersBox = numbered ? `@bottom-right { content: ${numbers}; white-space: nowrap }` : ''
  return `@bottom-left { content: ${cssString(footer)}; white-space: ${wrapping} } ${numbersBox}`
}

/** A whole page that needs nothing from outside, and may run nothing. */
function pageOf({ title, words, watermark }: PrintRun, margins: string, body: ReactNode): string {
  return `<!doctype html>${renderToStaticMarkup(
    <html lang={words.language}>
      <head>
        <meta charSet="utf-8" />
        <meta
          httpEquiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
        />
        <title>{title}</title>
        <style
          dangerouslySetInnerHTML={{
            __html: [...FONT_FACES, style, sheetStyle, figures, listingStyle, margins].join('\n'),
          }}
        />
      </head>
      <body>
        {body}
        {watermark && <div className="watermark">{watermark}</div>}
      </body>
    </html>,
  )}`
}

export function htmlOf(part: PrintRun): string {
  const { body, sheets = [] } = part
  const margins = [
    `@page { ${footerRules(part, 'page', 'counter(pages)')} }`,
    ...sheets.map(({ owner }, i) => `@page sheet${i} { @bottom-right { content: ${cssString(owner)} } }`),
  ]
  const sheetBodies = sheets.map((sheet, i) => (
    <div key={i} style={{ page: `sheet${i}` }}>
      {sheet.body}
    </div>
  ))
  return pageOf(
    part,
    margins.join('\n'),
    <>
      {body}
      {sheetBodies}
    </>,
  )
}

/** Joins several parts into one print job. Each part numbers its own pages, up to its entry in `pageCounts`. */
export function joinedHtmlOf(parts: readonly PrintRun[], pageCounts: readonly number[]): string {
  const margins = parts.map(
    (part, i) =>
      `@page part${i} { counter-increment: part${i}; ${footerRules(part, `part${i}`, `"${pageCounts[i]}"`)} }`,
  )
  const bodies = parts.map(({ body, sheets, words }, i) => (
    <div key={i} lang={words.language} style={{ page: `part${i}` }}>
      {body}
      {sheets?.map((sheet, n) => (
        <Fragment key={n}>{sheet.body}</Fragment>
      ))}
    </div>
  ))
  return pageOf(assertDefined(parts[0]), margins.join('\n'), bodies)
}
