import { Fragment, type ReactNode } from 'react'
import { editionIssuedEvents } from '../auction/issues'
import { assertDefined } from '../basics/assert'
import { groupBy, sum } from '../basics/lists'
import { isWholeFloor } from '../bids/describe'
import { allowsUse, usesOf, type Floor } from '../building/building'
import { capOf, highestRentOf } from '../building/caps'
import { editionOf } from '../building/edition'
import { lotRulesInWords } from '../building/place-rules'
import type { BidderType, Use } from '../building/setup'
import { lotsText, notesOn, reservePrice, type Space } from '../building/space'
import { numberOfSpace } from '../building/space-numbers'
import { directionsOf } from '../building/space-search'
import { usesOpenTo } from '../building/suitability'
import { countSpaces } from '../building/valid-spaces'
import type { Label } from '../messages'
import type { Result } from '../messages/result'
import { FloorDrawing, PlanKey } from '../plan/FloorDrawing'
import { contentsOf, hasFloorColumn } from './catalogue-contents'
import { Cover, TypeSections } from './catalogue-front'
import { single, type ComposedDocument, type PagesInput } from './pages'
import { footerOf, Lines, Table, type PrintRun, type DocumentSource } from './parts'
import { rulesInWords } from './rules-in-words'
import { WorkedExamples } from './worked-examples'

function FloorPage({
  source: {
    auction: { building },
    words,
  },
  floor,
}: {
  source: DocumentSource
  floor: Floor
}): ReactNode {
  const { t, say, area, metres } = words
  const { planHeight, hasLotTables } = contentsOf(building)
  const remarks = [...lotRulesInWords(building, floor.lots), ...notesOn(floor)]
  return (
    <section>
      <div className="whole">
        <h2>{say(floor.label)}</h2>
        <FloorDrawing
          words={words}
          building={building}
          floor={floor}
          height={planHeight(floor)}
          overlay={{ lotLines: (lot) => [lot.id, area(lot.area)] }}
        />
        <PlanKey building={building} words={words} />
      </div>
      {remarks.length > 0 && <Lines lines={remarks.map(say)} />}
      {hasLotTables && (
        <Table
          className="small"
          rows={floor.lots}
          columns={[
            { title: t('lot.id'), cell: (lot) => lot.id },
            { title: t('lot.wing'), cell: (lot) => lot.plan.wing },
            {
              title: t('section.shafts'),
              cell: (lot) => lot.shafts.map(({ id, kind }) => `${id} (${say(building.labels.kind(kind))})`).join(', '),
            },
            { title: t('catalogue.doors'), kind: 'number', cell: (lot) => lot.plan.doors.length },
            { title: t('catalogue.windows'), kind: 'number', cell: (lot) => metres(lot.windowLength) },
            { title: t('column.area'), kind: 'number', cell: (lot) => area(lot.area) },
          ]}
        />
      )}
    </section>
  )
}

function SpaceTable({
  source: { auction, words },
  type,
  spaces,
}: {
  source: DocumentSource
  type: BidderType
  spaces: readonly Space[]
}): ReactNode {
  const { building } = auction
  const { t, say, area, money, list } = words
  const floorColumn = { title: t('plan.floor'), kind: 'floor', cell: (space: Space) => say(space.floor.label) } as const
  /** The uses that are left to this type, where the place rules some out, and the caps of the space itself. */
  const termsOf = (space: Space): ReactNode => {
    const openUses = usesOpenTo(building, type, space)
    const byCap = [...groupBy(openUses, (use) => capOf(building, type, space, use))]
    const names = (uses: readonly Use[]): Label[] => uses.map(({ id }) => building.labels.use(id))
    const isNarrowed = usesOf(building, type).some((use) => !allowsUse(space, use))
    const caps = byCap
      .filter(([cap]) => cap < highestRentOf(type))
      .map(([cap, uses]) => t(byCap.length > 1 ? 'catalogue.capFor' : 'catalogue.cap', { cap, uses: names(uses) }))
    const terms = [...(isNarrowed ? [t('catalogue.only', { uses: names(openUses) })] : []), ...caps]
    return terms.length > 0 && <small>{terms.join(' ')}</small>
  }
  return (
    <Table
      className="small"
      rows={spaces}
      columns={[
        { title: t('column.number'), cell: (space) => <strong>{numberOfSpace(building, space)}</strong> },
        ...(hasFloorColumn(building) ? [floorColumn] : []),
        {
          title: t('column.lots'),
          kind: 'lots',
          cell: (space) => (
            <>
              {isWholeFloor(space) ? t('space.wholeFloor') : lotsText(space)}
              {termsOf(space)}
            </>
          ),
        },
        {
          title: t('finder.facing'),
          cell: (space) => list(directionsOf(building, space).map((side) => t(`compass.${side}`))),
        },
        { title: t('column.area'), kind: 'number', cell: (space) => area(space.area) },
        { title: t('page.least'), kind: 'number', cell: (space) => money(reservePrice(building, space)) },
      ]}
    />
  )
}

function SpacesFor({ source, type }: { source: DocumentSource; type: BidderType }): ReactNode {
  const { building } = source.auction
  const { t, say } = source.words
  const lists = contentsOf(building).lists.filter((each) => each.type === type)
  const spaces = lists.flatMap(({ listed }) => listed)
  const count = sum(lists, (each) => each.count)
  return (
    <section className="sheet">
      <h2>{t('catalogue.spaces', { type: building.labels.type(type.id) })}</h2>
      {count === 0 && <p>{t('catalogue.none')}</p>}
      {spaces.length < count && <p className="box">{t('catalogue.selection', { count, listed: spaces.length })}</p>}
      {hasFloorColumn(building)
        ? spaces.length > 0 && <SpaceTable source={source} type={type} spaces={spaces} />
        : [...groupBy(spaces, ({ floor }) => floor)].map(([floor, floorSpaces]) => (
            <Fragment key={floor.id}>
              <h3>{say(floor.label)}</h3>
              <SpaceTable source={source} type={type} spaces={floorSpaces} />
            </Fragment>
          ))}
    </section>
  )
}

/** What bidders get weeks ahead: the rules, how to hand in, the plans, and each type's spaces by number. */
function catalogue(source: DocumentSource): PrintRun {
  const { auction, words, entries } = source
  const { building, stationery } = auction
  const { t, say } = words
  const edition = editionOf(building.setup)
  const body = (
    <>
      <Cover source={source} edition={edition} />
      {rulesInWords(building).map(([heading, lines]) => (
        <Fragment key={heading.key}>
          <h2>{say(heading)}</h2>
          <Lines lines={lines.map(say)} />
        </Fragment>
      ))}
      <WorkedExamples setup={building.setup} words={words} />
      <TypeSections source={source} />
      <h2>{t('catalogue.handIn')}</h2>
      <Lines
        lines={[
          t('catalogue.byForm'),
          t('catalogue.byPage') +
            (stationery.pageAddress ? ` ${t('catalogue.pageAt', { address: stationery.pageAddress })}` : ''),
          t('catalogue.receipt'),
          t('catalogue.edition', { edition }),
        ]}
      />
      {building.floors.map(
        (floor) => floor.lots.length > 0 && <FloorPage key={floor.id} source={source} floor={floor} />,
      )}
      {building.types.all.map((type) => (
        <SpacesFor key={type.id} source={source} type={type} />
      ))}
    </>
  )
  const saved = entries.findLast(({ event }) => event.type === 'setup-saved' || event.type === 'created')
  const footer = `${t('paper.edition', { edition })}  ·  ${footerOf(source, assertDefined(saved))}`
  return { title: t('document.catalogue'), words, body, footer, numbered: true }
}

export function cataloguePages({ source }: PagesInput): Result<ComposedDocument> {
  const spaces = countSpaces(source.auction.building)
  if (!spaces.ok) return spaces
  return single(catalogue(source), editionIssuedEvents(source.auction, 'catalogue'))
}
