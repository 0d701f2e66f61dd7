import type { ReactNode } from 'react'
import type { Building, Floor, Lot } from '@shared/building/building'
import { spaceOf } from '@shared/building/space'
import { arrangedRings } from '@shared/plan/arrangement'
import { layOutFloor } from '@shared/plan/FloorDrawing'
import type { PlanLayout } from '@shared/plan/layout'
import type { Paint } from '@shared/plan/marks'
import { pathOfRings } from '@shared/plan/MarksDrawing'
import { ACCENT } from '@shared/plan/palette'
import { drawnHeight, PlanDrawing } from '@shared/plan/PlanDrawing'
import type { Overlay } from '@shared/plan/readers-plan'
import { useWords } from '../ui/language'
import { usePinch } from './use-pinch'
import { useSize } from './use-size'
import './floor-picker.css'

interface Props {
  readonly building: Building
  readonly floor: Floor
  readonly overlay: Overlay
  readonly chosen?: readonly Lot[]
  /** Without this handler the lots cannot be picked. */
  readonly onLot?: (lot: Lot) => void
  readonly height?: number
  readonly zoom?: number
  /** With this handler the plan can be pinched. */
  readonly onZoom?: (zoom: number) => void
}

const CHOSEN_PAINT: Paint = { fill: '#bcd3f5', stroke: ACCENT, width: 3.5 }
const TEXT_SIZES = [
  { main: 13, minor: 11 },
  { main: 11, minor: 10 },
  { main: 9, minor: 9 },
]

function LotButton({
  lot,
  layout,
  isChosen,
  onPress,
}: {
  lot: Lot
  layout: PlanLayout
  isChosen: boolean
  onPress: () => void
}): ReactNode {
  const { area } = useWords()
  const rings = arrangedRings([lot.outline], layout.arrangement).flat()
  return (
    <path
      d={pathOfRings(rings.map((ring) => ring.map(layout.place)))}
      role="checkbox"
      tabIndex={0}
      aria-checked={isChosen}
      aria-label={`${lot.id}, ${area(lot.area)}`}
      onClick={onPress}
      onKeyDown={(event) => {
        if (![' ', 'Enter'].includes(event.key)) return
        event.preventDefault()
        onPress()
      }}
    />
  )
}

/** One floor, as wide as its container, whose lots can be tapped or reached by keys. */
export function FloorPicker({
  building,
  floor,
  overlay,
  chosen = [],
  onLot,
  height = 420,
  zoom = 1,
  onZoom,
}: Props): ReactNode {
  const words = useWords()
  const [frame, { width }] = useSize()
  const scroller = usePinch(zoom, onZoom)
  const chosenOnFloor = chosen.filter((lot) => lot.floor === floor)
  const spaces = [
    ...(overlay.spaces ?? []),
    ...(chosenOnFloor.length > 0 ? [{ space: spaceOf(building, chosenOnFloor), paint: CHOSEN_PAINT }] : []),
  ]
  const layoutAt = (times: number): PlanLayout =>
    layOutFloor(floor, { ...overlay, spaces }, words, {
      width,
      height,
      zoom: times,
      textSizes: TEXT_SIZES,
      canZoom: onZoom !== undefined,
    })
  const layout = width > 0 && layoutAt(zoom)
  // The frame keeps its height, so that the page does not move under the fingers that pinch.
  const maxHeight = layout && zoom > 1 ? drawnHeight(layoutAt(1), true) : undefined
  return (
    <div ref={frame} className="floor-picker" role={onLot ? 'group' : 'img'} aria-label={words.say(floor.label)}>
      <div ref={scroller} className={zoom > 1 ? 'zoomed' : undefined} style={{ maxHeight }}>
        {layout && (
          <PlanDrawing building={building} layout={layout} hasFoot={onLot !== undefined}>
            <g className="lots">
              {onLot &&
                floor.lots.map((lot) => (
                  <LotButton
                    key={lot.id}
                    lot={lot}
                    layout={layout}
                    isChosen={chosen.includes(lot)}
                    onPress={() => onLot(lot)}
                  />
                ))}
            </g>
          </PlanDrawing>
        )}
      </div>
    </div>
  )
}
