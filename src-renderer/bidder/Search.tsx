import { useMemo, useState, type ReactNode } from 'react'
import { boundsInWords } from '@shared/bids/rights'
import { digitsInNumbers, spaceOfNumber } from '@shared/building/space-numbers'
import { spacesMatching } from '@shared/building/space-search'
import { SpaceFilterFields } from '../plan/SpaceFilterFields'
import { Button } from '../ui/Button'
import { Field, TextInput } from '../ui/Field'
import { useWords } from '../ui/language'
import { useAffordable, useRights, useType } from './list'
import { usePageNavigation } from './navigation'
import { building } from './page'
import { SpaceList } from './SpaceList'

const PAGE_SIZE = 12

function Bounds(): ReactNode {
  const { say } = useWords()
  const bounds = boundsInWords(useRights())
  return bounds.length > 0 && <p>{bounds.map(say).join(' ')}</p>
}

/** Any space that has a number, also one that is not for this bidder: its sheet then says why. */
function ByNumber({ digits }: { digits: string }): ReactNode {
  const { t } = useWords()
  const space = spaceOfNumber(building, digits)
  const count = digitsInNumbers(building)
  if (space) return <SpaceList spaces={[space]} />
  return <p role="status">{digits.length === count ? t('page.noSuchNumber') : t('page.numberDigits', { count })}</p>
}

/** The spaces that match the bidder's wishes, the smallest first. */
function ByWishes(): ReactNode {
  const { t } = useWords()
  const type = useType()
  const filter = usePageNavigation((place) => place.filter)
  const [shownCount, setShownCount] = useState(PAGE_SIZE)
  const affordable = useAffordable()
  const matches = useMemo(
    () => spacesMatching(building, affordable, filter).sort((a, b) => a.area - b.area),
    [affordable, filter],
  )
  return (
    <>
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
      {type && <Bounds />}
      <h3 role="status">{t('finder.count', { count: matches.length })}</h3>
      {matches.length === 0 && <p>{t('page.nothingFound')}</p>}
      <SpaceList spaces={matches.slice(0, shownCount)} />
      {matches.length > shownCount && (
        <Button onPress={() => setShownCount(shownCount + 2 * PAGE_SIZE)}>{t('page.more')}</Button>
      )}
    </>
  )
}

export function Search(): ReactNode {
  const { t } = useWords()
  const number = usePageNavigation((place) => place.number)
  return (
    <section className="panel stack" aria-label={t('page.search')}>
      <h2>{t('page.search')}</h2>
      <Field label={t('column.number')}>
        <TextInput
          inputMode="numeric"
          maxLength={20}
          value={number}
          onChange={(typed) => usePageNavigation.setState({ number: typed })}
        />
      </Field>
      {number.trim() === '' ? <ByWishes /> : <ByNumber digits={number.replace(/\D/g, '')} />}
    </section>
  )
}
