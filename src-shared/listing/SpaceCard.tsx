import type { ReactNode } from 'react'
import { numberOrLots } from '../bids/describe'
import type { Building } from '../building/building'
import { outerWindowsOf } from '../building/orientation'
import { reservePrice, type Space } from '../building/space'
import type { Words } from '../messages'
import type { Size } from '../plan/arrangement'
import { PlanDrawing } from '../plan/PlanDrawing'
import { windowsInBrief } from './facts'
import { smallPlanOf } from './sheet-plans'

/** The inside of a card: a small plan of a space, beside the little that it takes to choose. */
export function SpaceCard({
  building,
  space,
  words,
  plan: { width, height },
  children,
}: {
  building: Building
  space: Space
  words: Words
  plan: Size
  children?: ReactNode
}): ReactNode {
  const { t, say, area } = words
  const windows = windowsInBrief(building, space, words)
  const hasWindows = outerWindowsOf(space).length > 0
  return (
    <>
      <span className="card-plan" style={{ width, height }} aria-hidden>
        <PlanDrawing building={building} layout={smallPlanOf(space, width, height, words)} hasFoot={false} />
      </span>
      <span className="card-text">
        <strong>{t('sheet.title', { name: numberOrLots(building, space) })}</strong>
        <span className="card-figures">
          <span>{area(space.area)}</span> <span>{t('page.from', { rent: reservePrice(building, space) })}</span>
        </span>
        <small>{say(space.floor.label)}</small>
        <small>{hasWindows ? t('page.facing', { sides: windows }) : windows}</small>
        {children}
      </span>
    </>
  )
}
