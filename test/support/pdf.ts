import { readFileSync } from 'node:fs'
import { getDocument, OPS } from './pdfjs'

/** The text of each page, with every kind of space made one plain space. */
export async function readPdf(path) {
  const pdf = await getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 }).promise
  const pages = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent()
    pages.push(
      items
        .map(({ str, hasEOL }) => str + (hasEOL ? ' ' : ''))
        .join('')
        .replace(/\s+/g, ' '),
    )
  }
  const first = await pdf.getPage(1)
  const hasBitmap = (await first.getOperatorList()).fnArray.includes(OPS.paintImageXObject)
  const millimetres = first.view.slice(2).map((points) => Math.round((points / 72) * 25.4))
  await pdf.destroy()
  return { pages, text: pages.join(' '), hasBitmap, millimetres }
}

export const euros = (amount) => `€ ${amount.toLocaleString('en-GB', { minimumFractionDigits: 2 })}`

/** A page as a scanner or a camera would give it: a JPEG of 150 dots to the inch, a little askew. */
export async function photoOfPdf(path, number = 1) {
  const pdf = await getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 }).promise
  const page = await pdf.getPage(number)
  const viewport = page.getViewport({ scale: 150 / 72 })
  const { canvas, context } = pdf.canvasFactory.create(viewport.width, viewport.height)
  await page.render({ canvasContext: context, viewport, transform: [0.96, 0.04, -0.04, 0.96, 50, 0] }).promise
  await pdf.destroy()
  return canvas.toBuffer('image/jpeg')
}
