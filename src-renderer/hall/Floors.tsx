import { useEffect, useState, type ReactNode } from 'react'
import type { Building } from '@shared/building/building'
import { CommonSwatches } from '@shared/plan/PlanKey'
import type { Overlay } from '@shared/plan/readers-plan'
import { useWords } from '../ui/language'
import { HallFloor, HallOverview } from './HallFloor'

const FLOOR_MILLISECONDS = 10_000
const OVERVIEW_MILLISECONDS = 3_000

/**
 * The number of the slide, which advances by itself: an even slide is the overview, and an odd one a floor. The arrow
 * keys go a floor on or back, and Space pauses.
 */
function useSlide(floors: number): { slide: number; isPaused: boolean } {
  const [slide, setSlide] = useState(0)
  const [isPaused, setPaused] = useState(false)
  useEffect(() => {
    const timer = isPaused
      ? undefined
      : setTimeout(() => setSlide(slide + 1), slide % 2 ? FLOOR_MILLISECONDS : OVERVIEW_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [slide, isPaused])
  useEffect(() => {
    const press = ({ key, target }: globalThis.KeyboardEvent): void => {
      if (key === 'ArrowRight') setSlide((current) => current + 1 + (current % 2))
      if (key === 'ArrowLeft') setSlide((current) => current - 1 - (current % 2) + 2 * floors)
      if (key === ' ' && target === document.body) setPaused((current) => !current)
    }
    addEventListener('keydown', press)
    return () => removeEventListener('keydown', press)
  }, [floors])
  return { slide, isPaused }
}

/** Each floor in turn, large enough for the back row. In between, the whole building shows which comes next. */
export function Floors({ building, overlay }: { building: Building; overlay: Overlay }): ReactNode {
  const words = useWords()
  const { t, say } = words
  const floors = building.floors.filter(({ lots }) => lots.length > 0)
  const { slide, isPaused } = useSlide(floors.length)
  const floorIndex = Math.floor(slide / 2) % floors.length
  const shownFloor = floors[floorIndex]
  if (!shownFloor) return <p className="hall-draw">{t('setup.noLots')}</p>
  if (slide % 2 || floors.length === 1)
    return (
      <section className="hall-slide" aria-label={say(shownFloor.label)}>
        <header>
          <h2>
            {say(shownFloor.label)}{' '}
            {floors.length > 1 && (
              <span>
                {t(isPaused ? 'hall.held' : 'study.progress', { done: floorIndex + 1, total: floors.length })}
              </span>
            )}
          </h2>
          <div className="legend">
            <CommonSwatches floors={[shownFloor]} words={words} />
          </div>
        </header>
        <HallFloor building={building} floor={shownFloor} overlay={overlay} />
      </section>
    )
  return <HallOverview building={building} floor={shownFloor} overlay={overlay} />
}
