import { useCallback, useState, type ReactNode, type Ref } from 'react'
import type { Floor } from '@shared/building/building'
import type { Point } from '@shared/building/geometry'
import { extentOf, floorMarks, type Overlay } from '@shared/plan/floor-marks'
import { MarksDrawing } from '@shared/plan/MarksDrawing'
import { INK } from '@shared/plan/palette'
import type { Size } from '../plan/view'
import { useWords } from '../ui/language'

/** No text in the hall is smaller than this fraction of the screen's height. */
const SMALLEST_TEXT_FRACTION = 1 / 40

function useSize(): [Ref<HTMLDivElement>, Size] {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 })
  const ref = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])
  return [ref, size]
}

/** A floor that fills its frame. `rim` is the room round it for labels with a leader line, in heights of the text. */
export function HallFloor({ floor, overlay, rim }: { floor: Floor; overlay: Overlay; rim: number }): ReactNode {
  const words = useWords()
  const [ref, { width, height }] = useSize()
  const smallest = Math.ceil(innerHeight * SMALLEST_TEXT_FRACTION)
  const { left, right, bottom, top } = extentOf([floor])
  const scale = Math.min((width - 2 * rim * smallest) / (right - left), (height - 2 * rim * smallest) / (top - bottom))
  const place = ([x, y]: Point): Point => [
    width / 2 + (x - (left + right) / 2) * scale,
    height / 2 - (y - (bottom + top) / 2) * scale,
  ]
  const spaces = overlay.spaces?.map((each) => ({
    ...each,
    paint: { ...each.paint, stroke: INK, width: Math.max(2, 300 * scale) },
  }))
  const bounds = { left: 0, bottom: 0, right: width, top: height }
  return (
    <div ref={ref} className="hall-floor">
      {scale > 0 && (
        <svg width={width} height={height}>
          <MarksDrawing
            marks={floorMarks(floor, { ...overlay, spaces, bare: true }, words)}
            projection={{ scale, place, smallest, bounds }}
            largest={1.7 * smallest}
          />
        </svg>
      )}
    </div>
  )
}
