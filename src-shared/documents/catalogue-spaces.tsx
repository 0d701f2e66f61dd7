import { Fragment, type ReactNode } from 'react'
import { groupBy, sum } from '../basics/lists'
import { allowsUse, usesOf } from '../building/building'
import { capOf, highestRentOf } from '../building/caps'
import type { BidderType, Use } from '../building/setup'
import { reservePrice, type Space } from '../building/space'
import { numberOfSpace } from '../building/space-numbers'
import { usesOpenTo } from '../building/suitability'
import { windowsInBrief } from '../listing/facts'
import { SpaceCard } from '../listing/SpaceCard'
import type { Label } from '../messages'
import { contentsOf, hasFloorColumn } from './catalogue-contents'
import { LotList } from './LotList'
import { Table, type DocumentSource } from './parts'

interface Props {
  readonly source: DocumentSource
  readonly type: BidderType
  readonly spaces: readonly Space[]
}

/** In CSS pixels, for three cards side by side. */
const CARD_PLAN = { width: 200, height: 128 }

/** The uses that are left to this type, where the place rules some out, and the caps of the space itself. */
function Terms({ source: { auction, words }, type, space }: Omit<Props, 'spaces'> & { space: Space }): ReactNode {
  const { building } = auction
  const { t } = words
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

function SpaceTable({ source, type, spaces }: Props): ReactNode {
  const { auction, words } = source
  const { building } = auction
  const { t, say, area, money } = words
  const floorColumn = { title: t('plan.floor'), kind: 'floor', cell: (space: Space) => say(space.floor.label) } as const
  return (
    <Table
      className="small"
      rows={spaces}
      columns={[
        { title: t('column.space'), kind: 'id', cell: (space) => <strong>{numberOfSpace(building, space)}</strong> },
        ...(hasFloorColumn(building) ? [floorColumn] : []),
        {
          title: t('column.lots'),
          kind: 'lots',
          cell: (space) => (
            <>
              <LotList space={space} words={words} />
              <Terms source={source} type={type} space={space} />
            </>
          ),
        },
        { title: t('finder.facing'), cell: (space) => windowsInBrief(building, space, words) },
        { title: t('column.area'), kind: 'number', cell: (space) => area(space.area) },
        { title: t('page.least'), kind: 'number', cell: (space) => money(reservePrice(building, space)) },
      ]}
    />
  )
}

function SpaceTables({ source, type, spaces }: Props): ReactNode {
  if (hasFloorColumn(source.auction.building)) return <SpaceTable source={source} type={type} spaces={spaces} />
  return [...groupBy(spaces, ({ floor }) => floor)].map(([floor, floorSpaces]) => (
    <Fragment key={floor.id}>
      <h3>{source.words.say(floor.label)}</h3>
      <SpaceTable source={source} type={type} spaces={floorSpaces} />
    </Fragment>
  ))
}

function SpaceCards({ source, type, spaces }: Props): ReactNode {
  const { auction, words } = source
  return (
    <div className="space-cards">
      {spaces.map((space) => (
        <div key={space.key}>
          <SpaceCard building={auction.building} space={space} words={words} plan={CARD_PLAN}>
            <small>
              {words.t('column.lots')}: <LotList space={space} words={words} />
            </small>
            <Terms source={source} type={type} space={space} />
          </SpaceCard>
        </div>
      ))}
    </div>
  )
}

/** The spaces that a type can choose from: each with its plan where they are few, and else in tables. */
export function SpacesFor({ source, type }: Omit<Props, 'spaces'>): ReactNode {
  const { building } = source.auction
  const { t } = source.words
  const contents = contentsOf(building)
  const lists = contents.lists.filter((each) => each.type === type)
  const spaces = lists.flatMap(({ listed }) => listed)
  const count = sum(lists, (each) => each.count)
  const Spaces = contents.typesWithCards.includes(type) ? SpaceCards : SpaceTables
  return (
    <section className="sheet">
      <h2>{t('catalogue.spaces', { type: building.labels.type(type.id) })}</h2>
      {count === 0 && <p>{t('catalogue.none')}</p>}
      {spaces.length < count && <p className="box">{t('catalogue.selection', { count, listed: spaces.length })}</p>}
      {spaces.length > 0 && <Spaces source={source} type={type} spaces={spaces} />}
    </section>
  )
}
