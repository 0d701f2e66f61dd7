import type { ReactNode } from 'react'
import { assertDefined } from '../basics/assert'
import { groupBy, minBy, sum } from '../basics/lists'
import type { Building, Floor } from '../building/building'
import { shifted, type Point } from '../building/geometry'
import { labelOf } from '../building/labels'
import type { Words } from '../messages'
import type { Size } from './arrangement'
import { MarksDrawing, pathOfRings } from './MarksDrawing'
import { ACCENT, INK, ON_OFFER_FILL, SOFT_INK, WALL } from './palette'
import { readersPlan, type Overlay } from './readers-plan'
import { shortened, stackOf, type Stack } from './stack'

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

/** The room for a building's name, in heights of the text. */
const CAPTION = 1.8

function StackDrawing({
  stack,
  overlay,
  words,
  textSize = 0,
  markedFloor,
}: Omit<Props, keyof Size | 'building'> & { stack: Stack }): ReactNode {
  const spaces = overlay?.spaces?.map(({ space, paint }) => ({
    space,
    paint: { ...paint, width: Math.min(1.5, stack.slab) },
    lines: [],
  }))
  return stack.levels.map(({ floor, place, name, nameAt }) => {
    const isMarked = floor === markedFloor
    const edge = isMarked ? ACCENT : WALL
    const below = (point: Point): Point => shifted(place(point), [0, stack.slab / 2])
    const rooms = [...floor.lots, ...(floor.plan.common ?? [])]
    return (
      <g key={floor.id}>
        <path
          d={pathOfRings(rooms.map(({ outline }) => outline.map(below)))}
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
  })
}

/** The floors stacked in a slanted view. Several buildings stand in a grid, each at its own scale and above its name. */
export function BuildingPicture({ building, width, height, ...props }: Props): ReactNode {
  const { words, textSize = 0 } = props
  const buildings = [
    ...groupBy(
      building.floors.filter(({ lots }) => lots.length > 0),
      ({ plan }) => plan.building ?? '',
    ),
  ]
  if (buildings.length === 0) return null
  const captionHeight = buildings.length > 1 ? CAPTION * textSize : 0
  const nameOf = ({ plan }: Floor): string => (textSize > 0 ? words.say(labelOf('floor', plan.name, plan.label)) : '')
  const grids = buildings.map((_, i) => {
    const columns = i + 1
    const cellHeight = height / Math.ceil(buildings.length / columns)
    const frame = { width: width / columns, height: Math.max(cellHeight / 2, cellHeight - captionHeight) }
    return { columns, stacks: buildings.map(([, floors]) => stackOf(floors, frame, textSize, nameOf)) }
  })
  const { columns, stacks } = assertDefined(
    minBy(grids, (grid) => -sum(grid.stacks, ({ floorArea }) => Math.log(floorArea))),
  )
  const rowHeight = Math.max(...stacks.map((stack) => stack.height)) + captionHeight
  return (
    <svg
      className="floor-drawing building-picture"
      width={width}
      height={rowHeight * Math.ceil(stacks.length / columns)}
      role="img"
      aria-label={words.t('plan.building')}
    >
      {stacks.map((stack, i) => (
        <g
          key={i}
          transform={`translate(${(i % columns) * stack.width} ${(Math.floor(i / columns) + 1) * rowHeight - captionHeight - stack.height})`}
        >
          <StackDrawing stack={stack} {...props} />
          {captionHeight > 0 && (
            <text
              x={stack.width / 2}
              y={stack.height + 1.1 * textSize}
              fontSize={textSize}
              fontWeight={600}
              textAnchor="middle"
              fill={INK}
            >
              {shortened(buildings[i]?.[0] ?? '', textSize, stack.width - textSize)}
            </text>
          )}
        </g>
      ))}
    </svg>
  )
}
