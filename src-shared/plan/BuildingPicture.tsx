import type { ReactNode } from 'react'
import type { Building, Floor } from '../building/building'
import { shifted, type Point } from '../building/geometry'
import type { Words } from '../messages'
import type { Size } from './arrangement'
import { MarksDrawing, pathOf } from './MarksDrawing'
import { ACCENT, INK, ON_OFFER_FILL, SOFT_INK, WALL } from './palette'
import { readersPlan, type Overlay } from './readers-plan'
import { stackOf } from './stack'

interface Props extends Size {
  readonly building: Building
  readonly overlay?: Pick<Overlay, 'lotFill' | 'spaces'>
  readonly words: Words
  /** Without a size the floors have no names. */
  readonly textSize?: number
  readonly markedFloor?: Floor
}

/** For a picture from before anyone has won anything. */
export const ON_OFFER: Overlay = { lotFill: () => ON_OFFER_FILL }

/** The whole building, its floors stacked in a slanted view. */
export function BuildingPicture({
  building,
  overlay,
  words,
  width,
  height,
  textSize = 0,
  markedFloor,
}: Props): ReactNode {
  const floors = building.floors.filter(({ lots }) => lots.length > 0)
  if (floors.length === 0) return null
  const stack = stackOf(floors, { width, height }, textSize, ({ label }) => (textSize > 0 ? words.say(label) : ''))
  const spaces = overlay?.spaces?.map(({ space, paint }) => ({
    space,
    paint: { ...paint, width: Math.min(1.5, stack.slab) },
    lines: [],
  }))
  return (
    <svg
      className="floor-drawing building-picture"
      width={width}
      height={stack.height}
      role="img"
      aria-label={words.t('plan.building')}
    >
      {stack.levels.map(({ floor, place, name, nameAt }) => {
        const isMarked = floor === markedFloor
        const edge = isMarked ? ACCENT : WALL
        const below = (point: Point): Point => shifted(place(point), [0, stack.slab / 2])
        const rooms = [...floor.lots, ...(floor.plan.common ?? [])]
        return (
          <g key={floor.id}>
            <path
              d={rooms.map(({ outline }) => `${pathOf(outline.map(below))}Z`).join('')}
              fill={edge}
              stroke={edge}
              strokeWidth={stack.slab}
              strokeLinejoin="round"
            />
            <MarksDrawing
              marks={readersPlan(floor, { lotFill: overlay?.lotFill, spaces, isBare: true }, words)}
              labels={[]}
              place={place}
            />
            <text
              x={nameAt[0]}
              y={nameAt[1] + 0.35 * textSize}
              fontSize={textSize}
              fontWeight={isMarked ? 600 : 400}
              textAnchor="end"
              fill={isMarked ? INK : SOFT_INK}
            >
              {name}
            </text>
          </g>
        )
      })}
    </svg>
  )
}
