import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { describeCrowd, doubtsAboutCrowd } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { describeChange, lotsChangedBy, withChange, type SmallChange } from '@shared/drawing/small-changes'
import { describeGain } from '@shared/explanation/estimates'
import { message } from '@shared/messages'
import { ok } from '@shared/messages/result'
import { StudyStatus } from '../parts/StudyStatus'
import { useSetup } from '../setup/draft'
import { cancelGesture, editAndSelect, showFloor, useEditorState } from '../setup/editor-state'
import { startWithCrowd, useCrowd } from '../state/crowd'
import { notify } from '../state/notices'
import { useStudy } from '../state/studies'
import { showLots } from './lot-figures'

/** While the pointer or the focus is on a suggestion, the plan is drawn as it would be, with the changed lots marked. */
function preview(setup: Setup, change: SmallChange): void {
  const marked = lotsChangedBy(setup, change)
  if (change.kind === 'shaft') showLots(marked)
  else showFloor(change.floor)
  useEditorState.setState({ preview: withChange(setup, change), marked })
}

function take(setup: Setup, change: SmallChange): void {
  editAndSelect(ok(assertDefined(withChange(setup, change))))
  showLots(lotsChangedBy(setup, change))
  notify('done', message('suggest.taken'))
}

export function SuggestionsTab(): ReactNode {
  const { t, say } = useWords()
  const setup = useSetup()
  const crowd = useCrowd(setup)
  const study = useStudy('suggestions', { setup, crowd }, null)
  const { found = [], tried = 0, runs = 0 } = study.answer ?? {}
  useEffect(() => cancelGesture, [setup])
  const giveUp = useEffectEvent(() => {
    void study.stop()
    notify('done', message('study.overtaken'))
  })
  useEffect(() => {
    if (study.isBusyWithOther) giveUp()
  }, [study.isBusyWithOther])
  const noneFound = tried > 0 ? t('suggest.none', { tried }) : t('suggest.nothingToTry')
  return (
    <>
      {!study.answer && <p>{t('suggest.help')}</p>}
      <small>
        {[describeCrowd(crowd), ...doubtsAboutCrowd(buildingOf(setup), crowd), message('suggest.whereCrowd')]
          .map(say)
          .join(' ')}
      </small>
      <StudyStatus study={study} />
      {!study.busy && !study.answer && (
        <Button tone="primary" onPress={() => startWithCrowd(crowd, study.start)}>
          {t('suggest.start')}
        </Button>
      )}
      {study.answer && <p>{found.length > 0 ? t('suggest.found', { tried, runs }) : noneFound}</p>}
      {found.map(({ change, gain }, i) => (
        <div
          key={i}
          className="suggestion stack tight"
          onPointerOver={() => preview(setup, change)}
          onFocus={() => preview(setup, change)}
          onPointerLeave={cancelGesture}
          onBlur={cancelGesture}
        >
          <p>{say(describeChange(buildingOf(setup), change))}</p>
          <div className="row">
            <strong className="grow">{t('suggest.gain', { gain: describeGain(gain) })}</strong>
            <Button onPress={() => take(setup, change)}>{t('suggest.take')}</Button>
          </div>
        </div>
      ))}
    </>
  )
}
