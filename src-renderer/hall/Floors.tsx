import { useEffect, useState, type ReactNode } from 'react'
import type { Building } from '@shared/building/building'
import type { Overlay } from '@shared/plan/floor-marks'
import { layoutOf } from '../plan/layout'
import { useWords } from '../ui/language'
import { HallFloor } from './HallFloor'

const FLOOR_MILLISECONDS = 10_000
const OVERVIEW_MILLISECONDS = 3_000
/** The width over the height of the room between the hall display's header and footer. */
const ASPECT = 2.3

/**
 * The number of the slide, which advances by itself: an even slide is the overview, and an odd one a floor. The arrow
 * keys go a floor on or back, and Space pauses.
 */
function useTurn(floors: number): { turn: number; held: boolean } {
  const [turn, setTurn] = useState(0)
  const [held, setHeld] = useState(false)
  useEffect(() => {
    const timer = held
      ? undefined
      : setTimeout(() => setTurn(turn + 1), turn % 2 ? FLOOR_MILLISECONDS : OVERVIEW_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [turn, held])
  useEffect(() => {
    const press = ({ key, target }: globalThis.KeyboardEvent): void => {
      if (key === 'ArrowRight') setTurn((now) => now + 1 + (now % 2))
      if (key === 'ArrowLeft') setTurn((now) => now - 1 - (now % 2) + 2 * floors)
      if (key === ' ' && target === document.body) setHeld((now) => !now)
    }
    addEventListener('keydown', press)
    return () => removeEventListener('keydown', press)
  }, [floors])
  return { turn, held }
}

/** Each floor in turn, large enough for the back row. In between, the whole building shows which comes next. */
export function Floors({ building, overlay }: { building: Building; overlay: Overlay }): ReactNode {
  const { t, say } = useWords()
  const floors = building.floors.filter(({ lots }) => lots.length > 0)
  const { turn, held } = useTurn(floors.length)
  const at = Math.floor(turn / 2) % floors.length
  const shown = floors[at]
  if (!shown) return <p className="hall-draw">{t('setup.noLots')}</p>
  if (turn % 2 || floors.length === 1)
    return (
      <section className="hall-slide" aria-label={say(shown.label)}>
        <h2>
          {say(shown.label)}{' '}
          {floors.length > 1 && (
            <span>{t(held ? 'hall.held' : 'study.progress', { done: at + 1, total: floors.length })}</span>
          )}
        </h2>
        <HallFloor floor={shown} overlay={overlay} rim={1.5} />
      </section>
    )
  const colours = { lotLines: () => [], spaces: overlay.spaces?.map(({ space, paint }) => ({ space, paint })) }
  const columns = new Set(layoutOf(floors, ASPECT).cells.map(({ offset }) => offset[0])).size
  return (
    <div className="hall-overview" style={{ gridTemplateColumns: `repeat(${columns}, 1fr)` }}>
      {floors.map((floor) => (
        <div key={floor.id} className={floor === shown ? 'next' : undefined}>
          <h3 className="clipped">{say(floor.label)}</h3>
          <HallFloor floor={floor} overlay={colours} rim={0.3} />
        </div>
      ))}
    </div>
  )
}
