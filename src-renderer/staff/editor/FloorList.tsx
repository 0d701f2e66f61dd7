import { ArrowDown, ArrowUp, Copy, Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { labelOf } from '@shared/building/labels'
import { addFloor, moveFloor, removeFloor, topAbove } from '@shared/drawing/floors'
import { edit, useEditable } from '../setup/draft'
import { showFloor, usePicked } from '../setup/editor-state'

function FloorActions(): ReactNode {
  const { t } = useWords()
  const { setup, floor } = usePicked()
  const { floors } = setup
  const add = (copy: boolean): void =>
    edit(
      addFloor(setup, floor, copy, (id) => t('draw.floorName', { id })),
      () => showFloor(topAbove(setup, floor)),
    )
  const move = (to: number): void => edit(moveFloor(setup, floor, to), () => showFloor(to))
  return (
    <div className="padded stack tight">
      <Button icon={Plus} onPress={() => add(false)}>
        {t('draw.addFloor')}
      </Button>
      <div className="floor-actions">
        <Button tone="quiet" icon={Copy} label={t('draw.copyFloor')} onPress={() => add(true)} />
        <Button
          tone="quiet"
          icon={ArrowUp}
          label={t('draw.floorUp')}
          disabled={floor === floors.length - 1}
          onPress={() => move(floor + 1)}
        />
        <Button
          tone="quiet"
          icon={ArrowDown}
          label={t('draw.floorDown')}
          disabled={floor === 0}
          onPress={() => move(floor - 1)}
        />
        <Button
          tone="quiet"
          icon={Trash2}
          label={t('draw.removeFloor')}
          disabled={floors.length === 1}
          onPress={() => edit(removeFloor({ setup, floor }), () => showFloor(Math.max(0, floor - 1)))}
        />
      </div>
    </div>
  )
}

/** The floors as they are stacked, the highest on top. */
export function FloorList(): ReactNode {
  const { t, say } = useWords()
  const { setup, floor } = usePicked()
  const { floors } = setup
  return (
    <aside className="side floor-list" aria-label={t('draw.floors')}>
      {useEditable() && <FloorActions />}
      <div className="scrolls list">
        {floors
          .map(({ name, label, lots, building }, i) => (
            <button key={i} type="button" aria-pressed={i === floor} onClick={() => showFloor(i)}>
              <span className="clipped second-line">{say(labelOf('floor', name, label))}</span>
              <small className="clipped second-line">
                {[building, t('word.lots', { count: lots.length })].filter(Boolean).join(' · ')}
              </small>
            </button>
          ))
          .reverse()}
      </div>
    </aside>
  )
}
