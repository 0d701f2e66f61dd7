// How an offer, a contract and a lease showed their spaces before there were sheets. What was issued then stays as it was.
import type { ReactNode } from 'react'
import { rentDue, type Placement } from '../allocation/check'
import { assertDefined } from '../basics/assert'
import { groupBy } from '../basics/lists'
import { spaceName, termsInWords } from '../bids/describe'
import type { Building, Floor } from '../building/building'
import { lotsText } from '../building/space'
import type { SheetPicture } from '../listing/sheet-picture'
import type { Words } from '../messages'
import { layOutFloor } from '../plan/FloorDrawing'
import type { Frame, PlanLayout } from '../plan/layout'
import { OWN_PAINT } from '../plan/palette'
import { drawnHeight, PlanDrawing } from '../plan/PlanDrawing'
import { PlanKey, Swatch } from '../plan/PlanKey'
import { Facts, type DocumentSource } from './parts'
import { connectionsOf } from './tenancy'

interface Props {
  readonly source: DocumentSource
  readonly placements: readonly Placement[]
}

function planOf(floor: Floor, placements: readonly Placement[], words: Words, frame?: Partial<Frame>): PlanLayout {
  const spaces = placements.map(({ space }) => ({ space, paint: OWN_PAINT }))
  return layOutFloor(floor, { lotLines: ({ id }) => [id], spaces, hasShafts: true }, words, frame)
}

const byFloor = (placements: readonly Placement[]): [Floor, Placement[]][] => [
  ...groupBy(placements, ({ space }) => space.floor),
]

export function FloorsInOffer({ source: { auction, words }, placements }: Props): ReactNode {
  const { building } = auction
  return placements.map((placement) => (
    <section key={placement.space.key} className="whole">
      <h2>{words.say(spaceName(building, placement.space))}</h2>
      <p>{termsInWords(building, assertDefined(placement.tenant).bid, words)}</p>
      <PlanDrawing building={building} layout={planOf(placement.space.floor, [placement], words, { height: 240 })} />
    </section>
  ))
}

export function FloorsInAnnex({ source: { auction, words }, placements }: Props): ReactNode {
  const { building } = auction
  const { labels } = building
  const { t, money, area, say } = words
  return (
    <section className="sheet">
      <h2>{t('contract.annex')}</h2>
      {byFloor(placements).map(([floor, onFloor]) => (
        <section key={floor.id}>
          <div className="whole">
            <h3>{say(floor.label)}</h3>
            <PlanDrawing building={building} layout={planOf(floor, onFloor, words)} />
            <PlanKey floors={[floor]} words={words} hasShafts>
              <span>
                <Swatch paint={OWN_PAINT} />
                {t('contract.spaceLet')}
              </span>
            </PlanKey>
          </div>
          {onFloor.map((placement, i) => (
            <Facts
              key={i}
              facts={[
                [t('column.lots'), lotsText(placement.space)],
                [t('column.area'), area(placement.space.area)],
                [t('column.use'), say(labels.use(assertDefined(placement.tenant).bid.use.id))],
                [t('column.shaft'), `${placement.shaft.id} (${say(labels.kind(placement.shaft.kind))})`],
                [t('contract.connections'), connectionsOf(building, placement, words)],
                ...(placements.length > 1 ? [[t('column.rent'), money(rentDue(placement))] as const] : []),
              ]}
            />
          ))}
        </section>
      ))}
    </section>
  )
}

/** For a Word file. */
export function floorPictures(building: Building, placements: readonly Placement[], words: Words): SheetPicture[] {
  return byFloor(placements).map(([floor, onFloor]) => {
    const layout = planOf(floor, onFloor, words)
    return {
      title: words.say(floor.label),
      height: drawnHeight(layout, true),
      drawing: <PlanDrawing building={building} layout={layout} />,
    }
  })
}
