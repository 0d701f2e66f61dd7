import { Fragment, type ReactNode } from 'react'
import { isWholeFloor } from '../bids/describe'
import type { Space } from '../building/space'
import type { Words } from '../messages'

/** A space's lots. A line breaks between two ids, and not at a hyphen in one. */
export function LotList({ space, words }: { space: Space; words: Words }): ReactNode {
  if (isWholeFloor(space)) return words.t('space.wholeFloor')
  return space.lots.map(({ id }, i) => (
    <Fragment key={id}>
      {i > 0 && ' + '}
      <span className="unbroken">{id}</span>
    </Fragment>
  ))
}
