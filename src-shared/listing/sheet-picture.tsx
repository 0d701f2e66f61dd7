import type { ReactNode } from 'react'
import { spaceName } from '../bids/describe'
import type { Building } from '../building/building'
import type { Shaft } from '../building/setup'
import type { Space } from '../building/space'
import type { Words } from '../messages'
import { textWidth } from '../plan/labels'
import { RIM } from '../plan/layout'
import { drawnHeight, PAGE_WIDTH, PlanDrawing } from '../plan/PlanDrawing'
import { placeFacts } from './facts'
import { largePlanOf, placePlanOf } from './sheet-plans'

/** SVG elements as wide as a page, to go below a title. */
export interface SheetPicture {
  readonly title: string
  readonly height: number
  readonly drawing: ReactNode
}

/** All in CSS pixels. */
const PLAN_HEIGHT = 340
const PLACE_HEIGHT = 140
const TEXT = { size: 12, line: 17, indent: 150 }

function wrapped(text: string, width: number): string[] {
  return text.split(' ').reduce<string[]>((lines, word) => {
    const longer = `${lines.at(-1)} ${word}`
    return lines.length > 0 && textWidth(longer, TEXT.size) <= width ? lines.with(-1, longer) : [...lines, word]
  }, [])
}

/** The sheet of a space as one drawing, for a Word file. That file states the rent and the charges in its own words. */
export function sheetPicture(building: Building, space: Space, shaft: Shaft, words: Words): SheetPicture {
  const width = PAGE_WIDTH
  const title = words.say(spaceName(building, space))
  const plan = largePlanOf(space, [shaft], width, PLAN_HEIGHT, words)
  const place = placePlanOf(space, width - TEXT.indent, PLACE_HEIGHT, words)
  const facts = placeFacts(building, space, words).flatMap(([name, lines]) =>
    lines.flatMap((line) => wrapped(line, width - TEXT.indent)).map((line, i) => [i === 0 ? name : '', line]),
  )
  const rows = [...facts, [words.t('sheet.placeInBrief'), '']]
  const textTop = drawnHeight(plan, true) + TEXT.line
  const placeTop = textTop + (rows.length - 1.6) * TEXT.line
  const drawing = (
    <g fontSize={TEXT.size}>
      <PlanDrawing building={building} layout={plan} />
      {rows.map(([name, line], i) => (
        <g key={i} transform={`translate(0 ${textTop + i * TEXT.line})`}>
          <text x={RIM}>{name}</text>
          <text x={TEXT.indent}>{line}</text>
        </g>
      ))}
      <g transform={`translate(${TEXT.indent - RIM} ${placeTop})`}>
        <PlanDrawing building={building} layout={place} hasFoot={false} />
      </g>
    </g>
  )
  return { title, height: placeTop + place.height, drawing }
}
