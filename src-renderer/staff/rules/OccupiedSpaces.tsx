import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { joinIds } from '@shared/basics/ids'
import { spaceNamed } from '@shared/bids/typed-bid'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { setValue } from '../setup/draft'
import { Fold, Section } from './parts'

/** The spaces that are let already, each of which can be freed when its tenant has left. */
export function OccupiedSpaces({ setup }: { setup: Setup }): ReactNode {
  const { t, say, area } = useWords()
  const building = buildingOf(setup)
  const { occupied = [] } = setup
  if (occupied.length === 0) return null
  const rows = occupied.map(({ lots, type, use }, i) => {
    const space = spaceNamed(building, joinIds(lots))
    const facts = [
      space && say(space.floor.label),
      space && area(space.area),
      say(building.labels.type(type)),
      say(building.labels.use(use)),
    ]
    return (
      <section key={i} className="row" aria-label={joinIds(lots)}>
        <div className="grow">
          <h3>{lots.join(' + ')}</h3>
          <small>{facts.filter(Boolean).join(' · ')}</small>
        </div>
        <Button onPress={() => setValue({ ...setup, occupied: occupied.toSpliced(i, 1) })}>{t('occupied.free')}</Button>
      </section>
    )
  })
  return (
    <Section name="occupied" title={t('section.occupied')}>
      <Fold name="occupied" says={t('says.occupied', { count: occupied.length })}>
        {rows}
      </Fold>
    </Section>
  )
}
