import type { ReactNode } from 'react'
import { lotIds, type Space } from '@shared/building/space'

/** Lot ids that wrap after a plus. */
export function Lots({ space }: { space: Space }): ReactNode {
  return lotIds(space).map((id, i) => (
    <span key={id}>
      {i > 0 && (
        <>
          +<wbr />
        </>
      )}
      {id}
    </span>
  ))
}
