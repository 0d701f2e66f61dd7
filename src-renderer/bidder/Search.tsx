import { useMemo, useState, type ReactNode } from 'react'
import { boundsInWords } from '@shared/bids/rights'
import type { BidderType } from '@shared/building/setup'
import { matching } from '@shared/building/space-search'
import { SpaceFilterFields } from '../plan/SpaceFilterFields'
import { Button } from '../ui/Button'
import { useWords } from '../ui/language'
import { useAffordable, useRights } from './list'
import { usePlace } from './navigation'
import { building } from './page'
import { SpaceList } from './SpaceList'

const PAGE_SIZE = 12

/** Lists the spaces that match the bidder's filter, the smallest first. */
export function Search({ type }: { type: BidderType }): ReactNode {
  const { t, say } = useWords()
  const bounds = boundsInWords(useRights())
  const filter = usePlace((place) => place.filter)
  const [shown, setShown] = useState(PAGE_SIZE)
  const affordable = useAffordable(type)
  const found = useMemo(
    () => matching(building, affordable, filter).sort((a, b) => a.area - b.area),
    [affordable, filter],
  )
  return (
    <section className="panel stack" aria-label={t('page.search')}>
      <h2>{t('page.search')}</h2>
      <div className="search-fields">
        <SpaceFilterFields
          building={building}
          filter={filter}
          onChange={(next) => {
            usePlace.setState({ filter: next })
            setShown(PAGE_SIZE)
          }}
        />
      </div>
      {bounds.length > 0 && <p>{bounds.map(say).join(' ')}</p>}
      <h3 role="status">{t('finder.count', { count: found.length })}</h3>
      {found.length === 0 && <p>{t('page.nothingFound')}</p>}
      <SpaceList spaces={found.slice(0, shown)} />
      {found.length > shown && <Button onPress={() => setShown(shown + 2 * PAGE_SIZE)}>{t('page.more')}</Button>}
    </section>
  )
}
