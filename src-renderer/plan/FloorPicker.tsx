import { useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react'
import { assertDefined } from '@shared/basics/assert'
import type { Building, Floor, Lot } from '@shared/building/building'
import { spaceOf } from '@shared/building/space'
import type { Overlay } from '@shared/plan/floor-marks'
import { FloorDrawing } from '@shared/plan/FloorDrawing'
import type { Paint } from '@shared/plan/marks'
import { ACCENT } from '@shared/plan/palette'
import { useWords } from '../ui/language'
import './floor-picker.css'

interface Props {
  readonly building: Building
  readonly floor: Floor
  readonly overlay?: Partial<Overlay>
  readonly chosen?: readonly Lot[]
  /** Without this handler the lots cannot be picked. */
  readonly onLot?: (lot: Lot) => void
  readonly height?: number
  readonly zoom?: number
}

export const CHOSEN_PAINT: Paint = { fill: '#bcd3f5', stroke: ACCENT, width: 3.5 }

function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const frame = useRef<HTMLDivElement>(null)
  const [width, setWidth] = useState(0)
  useLayoutEffect(() => {
    const element = assertDefined(frame.current)
    const observer = new ResizeObserver(() => element.clientWidth > 0 && setWidth(element.clientWidth))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])
  return [frame, width]
}

/**
 * One floor, as wide as its container, whose lots can be tapped or reached by keys. A finger on the floor still scrolls
 * the page.
 */
export function FloorPicker({
  building,
  floor,
  overlay,
  chosen = [],
  onLot,
  height = 420,
  zoom = 1,
}: Props): ReactNode {
  const words = useWords()
  const { say, area } = words
  const [frame, width] = useWidth()
  const chosenOnFloor = chosen.filter((lot) => lot.floor === floor)
  const spaces = [
    ...(overlay?.spaces ?? []),
    ...(chosenOnFloor.length > 0 ? [{ space: spaceOf(building, chosenOnFloor), paint: CHOSEN_PAINT }] : []),
  ]
  return (
    <div ref={frame} className="floor-picker" role={onLot ? 'group' : 'img'} aria-label={say(floor.label)}>
      {width > 0 && (
        <FloorDrawing
          words={words}
          building={building}
          floor={floor}
          width={width * zoom}
          height={height * zoom}
          overlay={{ lotLines: (lot) => [lot.id, area(lot.area)], ...overlay, spaces }}
        >
          {(path) =>
            onLot &&
            floor.lots.map((lot) => (
              <path
                key={lot.id}
                d={path(lot.outline)}
                role="checkbox"
                tabIndex={0}
                aria-checked={chosen.includes(lot)}
                aria-label={`${lot.id}, ${area(lot.area)}`}
                onClick={() => onLot(lot)}
                onKeyDown={(event) => {
                  if (![' ', 'Enter'].includes(event.key)) return
                  event.preventDefault()
                  onLot(lot)
                }}
              />
            ))
          }
        </FloorDrawing>
      )}
    </div>
  )
}
