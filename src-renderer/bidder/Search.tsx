import { useMemo, useState, type ReactNode } from 'react'
import { boundsInWords } from '@shared/bids/rights'
import type { BidderType } from '@shared/building/setup'
import { spacesMatching } from '@shared/building/space-search'
import { SpaceFilterFields } from '../plan/SpaceFilterFields'
import { Button } from '../ui/Button'
import { useWords } from '../ui/language'
import { useAffordable, useRights } from './list'
import { usePageNavigation } from './navigation'
import { building } from './page'
import { SpaceList } from './SpaceList'

const PAGE_SIZE = 12

/** Lists the spaces that match the bidder's filter, the smallest first. */
export function Search({ type }: { type: BidderType }): ReactNode {
  const { t, say } = useWords()
  const bounds = boundsInWords(useRights())
  const filter = usePageNavigation((place) => place.filter)
  const [shownCount, setShownCount] = useState(PAGE_SIZE)
  const affordable = useAffordable(type)
  const matches = useMemo(
    () => spacesMatching(building, affordable, filter).sort((a, b) => a.area - b.area),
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
            usePageNavigation.setState({ filter: next })
            setShownCount(PAGE_SIZE)
          }}
        />
      </div>
      {bounds.length > 0 && <p>{bounds.map(say).join(' ')}</p>}
      <h3 role="status">{t('finder.count', { count: matches.length })}</h3>
      {matches.length === 0 && <p>{t('page.nothingFound')}</p>}
      <SpaceList spaces={matches.slice(0, shownCount)} />
      {matches.length > shownCount && (
        <Button onPress={() => setShownCount(shownCount + 2 * PAGE_SIZE)}>{t('page.more')}</Button>
      )}
    </section>
  )
}
