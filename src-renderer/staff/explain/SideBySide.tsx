import { useMemo, type ReactNode } from 'react'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { LegendKey, Legend, TypeKeys } from '@renderer/plan/Legend'
import { useWords } from '@renderer/ui/language'
import { rentDue, type CheckedAllocation, type Placement } from '@shared/allocation/check'
import { sum } from '@shared/basics/lists'
import type { Building } from '@shared/building/building'
import { lotIds, spaceByIds, type Space } from '@shared/building/space'
import { WALL } from '@shared/plan/palette'
import { allocationOverlay } from '../parts/overlays'

const UNCHANGED = { fill: '#d5dae0', stroke: WALL }
const keyOf = ({ space, tenant }: Placement): string => `${space.key}\n${tenant?.bid.bidder ?? ''}`

interface Props {
  readonly building: Building
  readonly actual: CheckedAllocation
  readonly other: CheckedAllocation
  readonly title: string
  readonly highlight?: Space
}

function Half({ building, actual, other, title, highlight }: Props): ReactNode {
  const words = useWords()
  const [shownBuilding, overlay] = useMemo(() => {
    const otherKeys = new Set(other.placements.map(keyOf))
    const placements = actual.placements.map((placement) => ({
      ...placement,
      space: spaceByIds(building, lotIds(placement.space)),
    }))
    const changed = placements.filter((placement) => !otherKeys.has(keyOf(placement)))
    const fullOverlay = allocationOverlay(building, placements, words)
    const floors = building.floors.filter(
      (floor) => floor === highlight?.floor || changed.some(({ space }) => space.floor === floor),
    )
    const spaces = fullOverlay.spaces?.map((each) =>
      changed.some(({ space }) => space === each.space) ? each : { ...each, paint: UNCHANGED },
    )
    return [floors.length > 0 ? { ...building, floors } : building, { ...fullOverlay, spaces }]
  }, [building, actual, other, highlight, words])
  return (
    <section className="column" aria-label={title}>
      <h3>{`${title}: ${words.money(sum(actual.placements, rentDue))}`}</h3>
      <BuildingPlan building={shownBuilding} overlay={overlay} highlight={highlight} legend={false} />
    </section>
  )
}

/** Two allocations on the floors where they differ, with the spaces that differ in colour. */
export function SideBySide(props: Props): ReactNode {
  const { t } = useWords()
  return (
    <div className="column plan">
      <div className="side-by-side">
        <Half {...props} title={t('explain.actual')} />
        <Half {...props} actual={props.other} other={props.actual} />
      </div>
      <Legend>
        <TypeKeys building={props.building} />
        <LegendKey paint={UNCHANGED} text={t('explain.unchanged')} />
      </Legend>
    </div>
  )
}
