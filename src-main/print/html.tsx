import ranges from '@fontsource/source-serif-4/unicode.json'
import { renderToStaticMarkup } from 'react-dom/server'
import type { Part } from '@shared/documents/parts'
import style from './paper.css?raw'

const FONT_FILES = import.meta.glob<string>(
  '../../node_modules/@fontsource/source-serif-4/files/*-{400,600}-normal.woff2',
  { query: '?inline', import: 'default', eager: true },
)

const FONTS = Object.entries(FONT_FILES).map(([path, data]) => {
  const [, subset = '', weight = ''] = /serif-4-(.+)-(\d+)-normal/.exec(path) ?? []
  return `@font-face { font-family: Paper; font-weight: ${weight}; src: url(${data}); unicode-range: ${ranges[subset as keyof typeof ranges]} }`
})

/** Every character is escaped, so that no text can end the string or the style sheet. */
function cssString(text: string): string {
  return `"${[...text].map((char) => `\\${char.codePointAt(0)?.toString(16)} `).join('')}"`
}

/** A whole page that needs nothing from outside, and may run nothing. */
export function htmlOf({ title, words, body, footer, numbered, watermark }: Part): string {
  const numbers = `${cssString(`${words.t('paper.page')} `)} counter(page) ${cssString(` ${words.t('paper.of')} `)} counter(pages)`
  const margins = `@page { @bottom-left { content: ${cssString(footer)} } ${numbered ? `@bottom-right { content: ${numbers} }` : ''} }`
  return `<!doctype html>${renderToStaticMarkup(
    <html lang={words.language}>
      <head>
        <meta charSet="utf-8" />
        <meta
          httpEquiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
        />
        <title>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: [...FONTS, style, margins].join('\n') }} />
      </head>
      <body>
        {body}
        {watermark && <div className="watermark">{watermark}</div>}
      </body>
    </html>,
  )}`
}
