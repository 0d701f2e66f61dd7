import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import { base64 } from '@scure/base'
import { renderToStaticMarkup } from 'react-dom/server'
import { lazy } from '@shared/basics/lists'
import type { Building } from '@shared/building/building'
import { floorPictures } from '@shared/documents/before-sheets'
import type { Tenancy } from '@shared/documents/tenancy'
import { sheetPicture } from '@shared/listing/sheet-picture'
import { wordsFor } from '@shared/messages'
import { RIM } from '@shared/plan/layout'
import { PAPER } from '@shared/plan/palette'
import { PAGE_WIDTH } from '@shared/plan/PlanDrawing'
import { FONT_FILES } from './html'

export interface Picture {
  readonly png: Uint8Array
  /** In CSS pixels. */
  readonly width: number
  readonly height: number
  readonly title: string
}

/** Dots for each CSS pixel, which makes nearly 300 dots to the inch. */
const DOTS_PER_PIXEL = 3
const TITLE_HEIGHT = 24

const loadFonts = lazy(async () => {
  await initWasm(readFileSync(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')))
  // The first font that has a letter draws it, so the Latin ones come first.
  const files = Object.entries(FONT_FILES).filter(([path]) => path.includes('-400-'))
  files.sort(([a], [b]) => Number(b.includes('latin-400')) - Number(a.includes('latin-400')))
  return files.map(([, url]) => base64.decode(url.slice(url.indexOf(',') + 1)))
})

/** A PNG of the sheet of each space, for a program that takes no SVG. Drawing it needs no browser. */
export async function planPictures(
  building: Building,
  { placements, language, isBeforeSheets }: Tenancy,
): Promise<Picture[]> {
  const fontBuffers = await loadFonts()
  const words = wordsFor(language)
  const sheets = isBeforeSheets
    ? floorPictures(building, placements, words)
    : placements.map(({ space, shaft }) => sheetPicture(building, space, shaft, words))
  return sheets.map(({ title, ...sheet }) => {
    const height = TITLE_HEIGHT + Math.ceil(sheet.height)
    const svg = renderToStaticMarkup(
      <svg xmlns="http://www.w3.org/2000/svg" width={PAGE_WIDTH} height={height}>
        <text x={RIM} y={16} fontSize={15}>
          {title}
        </text>
        <g transform={`translate(0 ${TITLE_HEIGHT})`}>{sheet.drawing}</g>
      </svg>,
    )
    const drawing = new Resvg(svg.replace(/\p{Cc}/gu, ' '), {
      background: PAPER,
      fitTo: { mode: 'zoom', value: DOTS_PER_PIXEL },
      font: { fontBuffers },
    })
    const image = drawing.render()
    const png = image.asPng()
    image.free()
    drawing.free()
    return { png, width: PAGE_WIDTH, height, title }
  })
}
