import { useMemo, useState, type ReactNode } from 'react'
import type { BidderType } from '@shared/building/setup'
import { matching, type SpaceFilter } from '@shared/building/space-search'
import { SpaceFilterFields } from '../plan/SpaceFilterFields'
import { Button } from '../ui/Button'
import { useWords } from '../ui/language'
import { building, spacesFor } from './page'
import { SpaceList } from './SpaceList'

const PAGE_SIZE = 12

/** Finds spaces by what he wants of them, the smallest first. */
export function Search({ type }: { type: BidderType }): ReactNode {
  const { t } = useWords()
  const [filter, setFilter] = useState<SpaceFilter>({})
  const [shown, setShown] = useState(PAGE_SIZE)
  const found = useMemo(
    () => matching(building, spacesFor(type), filter).sort((a, b) => a.area - b.area),
    [type, filter],
  )
  return (
    <section className="panel stack" aria-label={t('page.search')}>
      <h2>{t('page.search')}</h2>
      <div className="search-fields">
        <SpaceFilterFields
          building={building}
          filter={filter}
          onChange={(next) => (setFilter(next), setShown(PAGE_SIZE))}
        />
      </div>
      <h3 role="status">{t('finder.count', { count: found.length })}</h3>
      {found.length === 0 && <p>{t('page.nothingFound')}</p>}
      <SpaceList spaces={found.slice(0, shown)} />
      {found.length > shown && <Button onPress={() => setShown(shown + 2 * PAGE_SIZE)}>{t('page.more')}</Button>}
    </section>
  )
}
