import { Fragment } from 'react'
import { assertDefined } from '../basics/assert'
import { reservePrice, type Space } from '../building/space'
import { usesOpenTo } from '../building/suitability'
import { footerOf, Letterhead, Lines, lotsText, PlanKey, Table, type Part, type Source } from './parts'
import { Plan } from '../plan/FloorDrawing'
import { rulesInWords } from './rules-in-words'

/** A floor with more would fill a book. */
const MOST_SPACES_LISTED = 1500

/** What bidders get weeks ahead: the rules, the plans, the lots and the valid spaces. */
export function catalogue(source: Source, spaces: readonly Space[]): Part {
  const {
    auction: { building },
    words,
    entries,
  } = source
  const { t, say, area, money, metres } = words
  const openTo = (space: Space): string =>
    building.types.all
      .filter((type) => usesOpenTo(building, type, space).length > 0)
      .map(({ id }) => id)
      .join(', ')
  const body = (
    <>
      <Letterhead source={source} title={t('document.catalogue')} />
      <p className="lead">
        {t('catalogue.lead', { lots: building.lots.all.length, area: building.area, spaces: spaces.length })}
      </p>
      {rulesInWords(building).map(([heading, lines]) => (
        <Fragment key={heading.key}>
          <h2>{say(heading)}</h2>
          <Lines lines={lines.map(say)} />
        </Fragment>
      ))}
      {building.floors
        .filter(({ lots }) => lots.length > 0)
        .map((floor) => {
          const own = spaces.filter((space) => space.floor === floor && openTo(space) !== '')
          return (
            <section key={floor.id}>
              <div className="whole">
                <h2>{floor.plan.name}</h2>
                <Plan building={building} floor={floor} overlay={{ lotLines: (lot) => [lot.id, area(lot.area)] }} />
                <PlanKey words={words} />
              </div>
              <Table
                className="small"
                rows={floor.lots}
                columns={[
                  { title: t('lot.id'), cell: (lot) => lot.id },
                  { title: t('lot.wing'), cell: (lot) => lot.plan.wing },
                  {
                    title: t('section.shafts'),
                    cell: (lot) => lot.shafts.map(({ id, kind }) => `${id} (${kind})`).join(', '),
                  },
                  { title: t('catalogue.doors'), kind: 'number', cell: (lot) => lot.plan.doors.length },
                  { title: t('catalogue.windows'), kind: 'number', cell: (lot) => metres(lot.windowLength) },
                  { title: t('column.area'), kind: 'number', cell: (lot) => area(lot.area) },
                ]}
              />
              <h2>{t('catalogue.spaces', { floor: floor.plan.name })}</h2>
              {own.length > MOST_SPACES_LISTED ? (
                <p>{t('catalogue.tooMany', { count: own.length })}</p>
              ) : (
                <Table
                  className="small"
                  rows={own}
                  columns={[
                    { title: t('column.lots'), kind: 'lots', cell: lotsText },
                    { title: t('catalogue.openTo'), cell: openTo },
                    { title: t('column.area'), kind: 'number', cell: (space) => area(space.area) },
                    {
                      title: t('column.reserve'),
                      kind: 'number',
                      cell: (space) => money(reservePrice(building, space)),
                    },
                  ]}
                />
              )}
            </section>
          )
        })}
    </>
  )
  const saved = entries.findLast(({ event }) => event.type === 'setup-saved' || event.type === 'created')
  return { title: t('document.catalogue'), words, body, footer: footerOf(source, assertDefined(saved)), numbered: true }
}
