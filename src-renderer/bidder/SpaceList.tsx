import type { ReactNode } from 'react'
import { spaceName } from '@shared/bids/describe'
import { reservePrice, type Space } from '@shared/building/space'
import { directionsOf } from '@shared/building/space-search'
import { useWords } from '../ui/language'
import { showSpace } from './navigation'
import { building } from './page'

/** Spaces to pick from. Picking one shows it on the plan. */
export function SpaceList({ spaces }: { spaces: readonly Space[] }): ReactNode {
  const { t, say, area, list } = useWords()
  return (
    <ul className="space-list">
      {spaces.map((space) => (
        <li key={space.key}>
          <button type="button" onClick={() => showSpace(space)}>
            <span className="grow">
              <strong className="second-line">{say(spaceName(building, space))}</strong>
              <small>
                {t('page.facing', {
                  sides: list(directionsOf(building, space).map((side) => t(`compass.${side}`))) || t('word.none'),
                })}
              </small>
            </span>
            <span className="numeric">
              {area(space.area)}
              <small className="second-line">{t('page.from', { rent: reservePrice(building, space) })}</small>
            </span>
          </button>
        </li>
      ))}
    </ul>
  )
}
