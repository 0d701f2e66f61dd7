import type { ReactNode } from 'react'
import type { Building } from '../building/building'
import type { Shaft } from '../building/setup'
import type { Space } from '../building/space'
import type { Words } from '../messages'
import { BuildingPicture } from '../plan/BuildingPicture'
import { PlanDrawing } from '../plan/PlanDrawing'
import { PlanKey } from '../plan/PlanKey'
import { placeFacts, type Fact } from './facts'
import { largePlanOf, overlayMarking, placePlanOf } from './sheet-plans'

interface Props {
  readonly building: Building
  readonly space: Space
  readonly words: Words
  /** In CSS pixels. */
  readonly width: number
  readonly planHeight: number
  /** What the space is offered or let for. */
  readonly terms: readonly Fact[]
  /** By default every shaft that the space reaches. */
  readonly shafts?: readonly Shaft[]
}

const PLACE_HEIGHT = 150
/** The part of the width that the picture of the building takes, beside the floor. */
const BUILDING_PART = 0.42

export function FactList({ facts }: { facts: readonly Fact[] }): ReactNode {
  if (facts.length === 0) return null
  return (
    <dl className="fact-list">
      {facts.map(([name, lines]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            {lines.map((line, i) => (
              <p key={i}>{line}</p>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  )
}

/** One space as an estate agent shows it. It is the same on the phone, on paper, in an offer and with a contract. */
export function SpaceSheet({
  building,
  space,
  words,
  width,
  planHeight,
  terms,
  shafts = space.shafts,
}: Props): ReactNode {
  const { t } = words
  const plan = largePlanOf(space, shafts, width, planHeight, words)
  const hasShafts = plan.marks.some((mark) => mark.kind === 'name' && mark.rank === 'shaft')
  const buildingWidth = building.floors.length > 1 ? BUILDING_PART * width : 0
  return (
    <div className="space-sheet">
      <figure role="img" aria-label={t('sheet.plan')}>
        <PlanDrawing building={building} layout={plan} />
      </figure>
      <PlanKey floors={[]} words={words} hasShafts={hasShafts} />
      <FactList facts={[...terms, ...placeFacts(building, space, words)]} />
      <figure className="place">
        <figcaption>{t('sheet.place')}</figcaption>
        <div>
          <PlanDrawing
            building={building}
            layout={placePlanOf(space, width - buildingWidth, PLACE_HEIGHT, words)}
            hasFoot={false}
          />
          {buildingWidth > 0 && (
            <BuildingPicture
              building={building}
              overlay={overlayMarking(space)}
              words={words}
              width={buildingWidth}
              height={PLACE_HEIGHT}
              markedFloor={space.floor}
            />
          )}
        </div>
      </figure>
    </div>
  )
}
