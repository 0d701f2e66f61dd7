import type { ReactNode } from 'react'
import { assertDefined } from '../basics/assert'
import type { Building } from '../building/building'
import type { Space } from '../building/space'
import type { Words } from '../messages'
import { FloorDrawing } from '../plan/FloorDrawing'
import { OWN_PAINT } from '../plan/palette'

/** A tenant's spaces on one floor, marked on its plan. */
export function TenancyPlan({
  building,
  words,
  spaces,
  height,
}: {
  building: Building
  words: Words
  spaces: readonly Space[]
  height?: number
}): ReactNode {
  return (
    <FloorDrawing
      words={words}
      building={building}
      floor={assertDefined(spaces[0]).floor}
      height={height}
      overlay={{ lotLines: (lot) => [lot.id], spaces: spaces.map((space) => ({ space, paint: OWN_PAINT })) }}
    />
  )
}
