import { ZoomIn, ZoomOut } from 'lucide-react'
import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { withItemToggled } from '@shared/basics/lists'
import type { Floor, Lot } from '@shared/building/building'
import { spaceOf } from '@shared/building/space'
import { WALL } from '@shared/plan/palette'
import { PlanKey } from '@shared/plan/PlanKey'
import type { Overlay } from '@shared/plan/readers-plan'
import { FloorPicker } from '../plan/FloorPicker'
import { Button } from '../ui/Button'
import { Select } from '../ui/Field'
import { useWords } from '../ui/language'
import { ChosenSpace } from './ChosenSpace'
import { useAffordable } from './list'
import { usePageNavigation } from './navigation'
import { building, floors } from './page'
import { Search } from './Search'

const UNUSABLE_FILL = '#e3e6ea'
const BUTTON_ZOOM = 2.4
/** The plan takes at most this part of the screen's height, so that a finger finds room beside it to scroll. */
const PLAN_PART = 0.66

/** The step in which a bidder finds a space, by tapping lots on the plan or by searching. */
export function Find(): ReactNode {
  const words = useWords()
  const { t, say } = words
  const { chosen, floor } = usePageNavigation()
  const [zoom, setZoom] = useState(1)
  // A phone's window changes height as its address bar comes and goes, and the plan must not jump with it.
  const [planHeight] = useState(Math.max(300, PLAN_PART * innerHeight))
  const isZoomed = zoom > 1
  const affordable = useAffordable()
  const usableLots = useMemo(() => new Set(affordable.flatMap(({ lots }) => lots)), [affordable])
  useEffect(() => {
    const hasUsable = ({ lots }: Floor): boolean => lots.some((lot) => usableLots.has(lot))
    const { floor: shownFloor, chosen: tapped } = usePageNavigation.getState()
    if (tapped.length === 0 && !hasUsable(shownFloor))
      usePageNavigation.setState({ floor: floors.find(hasUsable) ?? shownFloor })
  }, [usableLots])
  const overlay: Overlay = {
    lotFill: (lot) => (usableLots.has(lot) ? undefined : UNUSABLE_FILL),
    lotLines: (lot) => [lot.id, words.area(lot.area)],
  }
  const tap = (lot: Lot): void =>
    usePageNavigation.setState({ chosen: withItemToggled(chosen, lot), isFromCard: false })
  return (
    <div className="two-columns with-plan">
      <section className="panel stack" aria-label={t('page.plan')}>
        <div className="row">
          <Select
            className="grow"
            aria-label={t('plan.floor')}
            value={floor}
            options={floors.map((each) => [each, say(each.label)])}
            onChange={(next) => usePageNavigation.setState({ floor: next, chosen: [] })}
          />
          <Button icon={isZoomed ? ZoomOut : ZoomIn} onPress={() => setZoom(isZoomed ? 1 : BUTTON_ZOOM)}>
            {t(isZoomed ? 'page.smaller' : 'page.larger')}
          </Button>
        </div>
        <div>
          <FloorPicker
            building={building}
            floor={floor}
            chosen={chosen}
            onLot={tap}
            height={planHeight}
            zoom={zoom}
            onZoom={setZoom}
            overlay={overlay}
          />
          <PlanKey floors={[floor]} words={words}>
            {floor.freeLots.some((lot) => !usableLots.has(lot)) && (
              <span>
                <i style={{ background: UNUSABLE_FILL, width: 14, height: 12, outline: `1px solid ${WALL}` }} />
                {t('page.notForYou')}
              </span>
            )}
          </PlanKey>
        </div>
        {chosen.length > 0 ? <ChosenSpace space={spaceOf(building, chosen)} /> : <p>{t('page.tap')}</p>}
      </section>
      <Search />
    </div>
  )
}
