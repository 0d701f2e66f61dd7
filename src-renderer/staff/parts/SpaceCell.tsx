import type { ReactNode } from 'react'
import { Lots } from '@renderer/ui/Lots'
import type { Space } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { useAuction } from '../state/session'

/** A space in a table: the number that bidders know it by, and then its lots. */
export function SpaceCell({ space }: { space: Space }): ReactNode {
  const number = numberOfSpace(useAuction().building, space)
  if (!number) return <Lots space={space} />
  return (
    <span>
      {number}{' '}
      <small>
        <Lots space={space} />
      </small>
    </span>
  )
}
