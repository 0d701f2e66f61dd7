// The tabs of the allotment's panel that rest on simulated bidders.
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { describeLimit, describeObstacle } from '@shared/allocation/describe'
import { keyOfLimit, type Limit } from '@shared/allocation/limits'
import { describeCrowd } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { nearestCents } from '@shared/basics/cents'
import { sameId } from '@shared/basics/ids'
import { buildingOf, type Building, type Lot } from '@shared/building/building'
import { describeChange, withChange, type SmallChange } from '@shared/drawing/small-changes'
import type { Forecast, Trial } from '@shared/explanation/simulation'
import { message } from '@shared/messages'
import { ok } from '@shared/messages/result'
import { StudyStatus } from '../parts/StudyStatus'
import { useSetup } from '../setup/draft'
import { cancelGesture, editAndSelect, picked, useEditorState } from '../setup/editor-state'
import { startStudyWithCrowd, useCrowd } from '../state/crowd'
import { notify } from '../state/notices'
import { useStudy, type Study } from '../state/studies'
import { showLots, useLotFigures } from './lot-figures'

function StudyStart({
  study,
  trial,
  help,
  action,
}: {
  study: Study<unknown>
  trial: Trial
  help: string
  action: string
}): ReactNode {
  const { t, say } = useWords()
  const giveUp = useEffectEvent(() => {
    void study.stop()
    notify('done', message('study.overtaken'))
  })
  useEffect(() => {
    if (study.isBusyWithOther) giveUp()
  }, [study.isBusyWithOther])
  return (
    <>
      {!study.answer && <p>{help}</p>}
      <small>{`${say(describeCrowd(trial.crowd))} ${t('forecast.whereCrowd')}`}</small>
      <StudyStatus study={study} />
      {!study.busy && !study.answer && (
        <Button tone="primary" onPress={() => startStudyWithCrowd(trial.crowd, study)}>
          {action}
        </Button>
      )}
    </>
  )
}

function useTrial(): Trial {
  const setup = useSetup()
  return { setup, crowd: useCrowd(setup) }
}

/** The lots that a limit on a wing or a shaft is about. */
function lotsUnder({ lots }: Building, limit: Limit): string[] {
  const isUnder = ({ floor, plan, shafts }: Lot): boolean =>
    (limit.kind === 'rescue' && floor.id === limit.floor && sameId(plan.wing, limit.wing)) ||
    (limit.kind === 'shaft' && shafts.some(({ id }) => id === limit.shaft))
  return lots.all.filter(isUnder).map(({ id }) => id)
}

const FIGURES = ['vacancy', 'rent', 'rescue', 'shaft'] as const

function ForecastFigures({ building, forecast }: { building: Building; forecast: Forecast }): ReactNode {
  const { t, say, money, percent } = useWords()
  const [figure, setFigure] = useState<(typeof FIGURES)[number]>('vacancy')
  const { lots, costs, runs, cancelled, obstacles } = forecast
  const values = useMemo(() => {
    if (figure === 'vacancy' || figure === 'rent') return lots.map((lot) => [lot.id, lot[figure]] as const)
    const costsOfKind = costs
      .filter(({ limit }) => limit.kind === figure)
      .map(({ limit, cost }) => ({ cost, under: new Set(lotsUnder(building, limit)) }))
    return lots.map(
      ({ id }) =>
        [id, Math.max(0, ...costsOfKind.filter(({ under }) => under.has(id)).map(({ cost }) => cost))] as const,
    )
  }, [building, lots, costs, figure])
  useLotFigures(t('forecast.onPlan', { figure: t(`forecast.${figure}`) }), values, (value) =>
    figure === 'vacancy' ? percent(Math.round(value)) : money(nearestCents(value)),
  )
  return (
    <>
      {cancelled > 0 && (
        <Callout tone="warning">
          {[
            t('forecast.cancelled', { cancelled, runs }),
            ...obstacles.map((obstacle) => say(describeObstacle(building, obstacle))),
          ].join(' ')}
        </Callout>
      )}
      {cancelled < runs && (
        <>
          <Field label={t('forecast.show')} help={t('forecast.mean', { runs: runs - cancelled })}>
            <Select
              value={figure}
              options={FIGURES.map((each) => [each, t(`forecast.${each}`)])}
              onChange={setFigure}
            />
          </Field>
          <h3>{t('costs.title')}</h3>
          <small>{t(costs.length === 0 ? 'costs.none' : 'costs.help')}</small>
        </>
      )}
      {costs.map(({ limit, cost }) => (
        <p key={keyOfLimit(limit)} className="row">
          {lotsUnder(building, limit).length > 0 ? (
            <button type="button" className="link grow" onClick={() => showLots(lotsUnder(building, limit))}>
              {say(describeLimit(building, limit))}
            </button>
          ) : (
            <span className="grow">{say(describeLimit(building, limit))}</span>
          )}
          <strong className="numeric">{money(cost)}</strong>
        </p>
      ))}
    </>
  )
}

export function ForecastTab(): ReactNode {
  const { t } = useWords()
  const trial = useTrial()
  const study = useStudy('forecast', trial, null)
  return (
    <>
      <StudyStart study={study} trial={trial} help={t('forecast.help')} action={t('forecast.start')} />
      {study.answer && <ForecastFigures building={buildingOf(trial.setup)} forecast={study.answer} />}
    </>
  )
}

export function SuggestionsTab(): ReactNode {
  const { t, say } = useWords()
  const trial = useTrial()
  const building = buildingOf(trial.setup)
  const study = useStudy('suggestions', trial, null)
  const { found = [], tried = 0, runs = 0 } = study.answer ?? {}
  useEffect(() => cancelGesture, [trial.setup])
  const show = (change: SmallChange): void => {
    showLots(change.kind === 'shaft' ? lotsUnder(building, { ...change, side: 'max', amount: 0 }) : change.lots)
  }
  /** While the pointer or the focus is on a suggestion, the plan is drawn as it would be. */
  const preview = (change: SmallChange): void => {
    show(change)
    useEditorState.setState({
      preview: withChange(trial.setup, change),
      lots: change.kind === 'door' || change.kind === 'shaft' ? picked().lots : [],
    })
  }
  const applyChange = (change: SmallChange): void => {
    show(change)
    editAndSelect(ok(assertDefined(withChange(trial.setup, change))))
    notify('done', message('suggest.taken'))
  }
  const noneFound = tried > 0 ? t('suggest.none', { tried }) : t('suggest.nothingToTry')
  const euros = (cents: number): number => Math.round(cents / 100)
  return (
    <>
      <StudyStart study={study} trial={trial} help={t('suggest.help')} action={t('suggest.start')} />
      {study.answer && <p>{found.length > 0 ? t('suggest.found', { tried, runs }) : noneFound}</p>}
      {found.map(({ change, gain }, i) => (
        <div
          key={i}
          className="suggestion stack tight"
          onPointerOver={() => preview(change)}
          onFocus={() => preview(change)}
          onPointerLeave={cancelGesture}
          onBlur={cancelGesture}
        >
          <p>{say(describeChange(building, change))}</p>
          <div className="row">
            <p className="grow">
              <strong className="second-line">{t('suggest.gain', { gain: euros(gain.mean) })}</strong>
              <small>{t('suggest.margin', { margin: euros(gain.margin) })}</small>
            </p>
            <Button onPress={() => applyChange(change)}>{t('suggest.take')}</Button>
          </div>
        </div>
      ))}
    </>
  )
}
