import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import { base64 } from '@scure/base'
import { renderToStaticMarkup } from 'react-dom/server'
import { groupBy, lazy } from '@shared/basics/lists'
import type { Building } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import { TenancyPlan } from '@shared/documents/tenancy-plan'
import type { Words } from '@shared/messages'
import { PAGE_WIDTH } from '@shared/plan/FloorDrawing'
import { PAPER } from '@shared/plan/palette'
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
const TITLE_HEIGHT = 18

const loadFonts = lazy(async () => {
  await initWasm(readFileSync(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')))
  // The first font that has a letter draws it, so the Latin ones come first.
  const files = Object.entries(FONT_FILES).filter(([path]) => path.includes('-400-'))
  files.sort(([a], [b]) => Number(b.includes('latin-400')) - Number(a.includes('latin-400')))
  return files.map(([, url]) => base64.decode(url.slice(url.indexOf(',') + 1)))
})

/** A PNG of each floor that these spaces are on, for a program that takes no SVG. Drawing it needs no browser. */
export async function planPictures(building: Building, spaces: readonly Space[], words: Words): Promise<Picture[]> {
  const fontBuffers = await loadFonts()
  return [...groupBy(spaces, ({ floor }) => floor)].map(([floor, floorSpaces]) => {
    const title = words.say(floor.label)
    const plan = <TenancyPlan building={building} words={words} spaces={floorSpaces} />
    const height = TITLE_HEIGHT + Math.ceil(Number(/ height="([\d.]+)"/.exec(renderToStaticMarkup(plan))?.[1]))
    const svg = renderToStaticMarkup(
      <svg xmlns="http://www.w3.org/2000/svg" width={PAGE_WIDTH} height={height}>
        <text x={8} y={14} fontSize={13}>
          {title}
        </text>
        <g transform={`translate(0 ${TITLE_HEIGHT})`}>{plan}</g>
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
