import type { ReactNode } from 'react'
import type { Building, Floor } from '@shared/building/building'
import { BuildingPicture, ON_OFFER } from '@shared/plan/BuildingPicture'
import { FloorDrawing } from '@shared/plan/FloorDrawing'
import type { Overlay } from '@shared/plan/readers-plan'
import { useSize } from '../plan/use-size'
import { useWords } from '../ui/language'
import { hallTextSizes, smallestHallText } from './text-sizes'

interface Props {
  readonly building: Building
  readonly floor: Floor
  readonly overlay: Overlay
}

/** A floor that fills the screen. */
export function HallFloor({ building, floor, overlay }: Props): ReactNode {
  const words = useWords()
  const [ref, size] = useSize()
  const spaces = overlay.spaces?.map((each) => ({ ...each, paint: { ...each.paint, width: 4 } }))
  const frame = { ...size, textSizes: hallTextSizes(innerHeight), isFixed: true }
  return (
    <div ref={ref} className="hall-floor">
      {size.height > 0 && (
        <FloorDrawing
          building={building}
          floor={floor}
          overlay={{ ...overlay, spaces }}
          words={words}
          frame={frame}
          hasFoot={false}
        />
      )}
    </div>
  )
}

/** The whole building, with the floor that comes next marked. */
export function HallOverview({ building, floor, overlay }: Props): ReactNode {
  const words = useWords()
  const [ref, size] = useSize()
  return (
    <div ref={ref} className="hall-floor hall-overview">
      {size.height > 0 && (
        <BuildingPicture
          building={building}
          overlay={overlay.spaces?.length ? overlay : ON_OFFER}
          words={words}
          {...size}
          textSize={smallestHallText(innerHeight)}
          markedFloor={floor}
        />
      )}
    </div>
  )
}
