import { useMemo, useState, type ReactNode } from 'react'
import { Canvas, type Painter } from '@renderer/plan/Canvas'
import { LegendKey, Legend } from '@renderer/plan/Legend'
import { paintMarks } from '@renderer/plan/paint'
import { Callout } from '@renderer/ui/Callout'
import { Choices } from '@renderer/ui/Choices'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import { buildingOf, hasAreaMismatch, lotArea, type Floor, type Lot } from '@shared/building/building'
import { areaOf, boxOf, distance, grownBox, outlineOf } from '@shared/building/geometry'
import { floorLabelOf } from '@shared/building/labels'
import type { LotPlan, Setup } from '@shared/building/setup'
import { lossesOf } from '@shared/drawing/losses'
import { withRole, type ImportedFloor } from '@shared/import/rooms/into-setup'
import { floorsFor } from '@shared/import/rooms/matching'
import type { CommonChange } from '@shared/import/rooms/revised-common'
import { revised, type FloorChanges, type LotChange } from '@shared/import/rooms/revision'
import { message, type Message, type Words } from '@shared/messages'
import { commonName, extentOf } from '@shared/plan/floor-marks'
import type { Mark, Paint } from '@shared/plan/marks'
import { DANGER } from '@shared/plan/palette'
import { workingDrawing } from '@shared/plan/working-drawing'
import { Losses } from '../setup/Losses'
import { ShaftKeys } from './ShaftKeys'

const PAINTS = {
  changed: { fill: '#f6cf7d' },
  came: { fill: '#8fd3bd' },
  gone: { fill: `${DANGER}22`, hatch: 'diagonal', stroke: DANGER },
} satisfies Record<string, Paint>

function describe({ before, after, partOf }: LotChange): Message[] {
  if (before && partOf) return [message('revision.absorbed', { lot: before.id, partOf })]
  if (!after) return [message('revision.gone', { lot: assertDefined(before).id, area: lotArea(assertDefined(before)) })]
  if (!before) return [message('revision.came', { lot: after.id, area: lotArea(after), wing: after.wing })]
  const windows = (lot: LotPlan): Length => sum(lot.windows, (window) => distance(...window))
  const texts = [
    before.id !== after.id && message('revision.renumbered', { was: before.id }),
    before.doors.length !== after.doors.length &&
      message('revision.doors', { was: before.doors.length, is: after.doors.length }),
    Math.abs(windows(before) - windows(after)) > 10 &&
      message('revision.windows', { was: windows(before), is: windows(after) }),
    before.shafts.some((id) => !after.shafts.includes(id)) &&
      message('revision.shafts', { shafts: before.shafts.filter((id) => !after.shafts.includes(id)) }),
    hasAreaMismatch(after) && message('revision.surveyedStays', { drawn: areaOf(after.outline) }),
  ]
  return [
    lotArea(before) === lotArea(after)
      ? message('revision.sameArea', { lot: after.id, is: lotArea(after) })
      : message('revision.changed', { lot: after.id, was: lotArea(before), is: lotArea(after) }),
    ...texts.filter((text) => text !== false),
  ]
}

function describeCommon({ before, after }: CommonChange): Message {
  const values = {
    name: commonName(assertDefined(after ?? before)),
    was: areaOf(before?.outline ?? []),
    is: areaOf(after?.outline ?? []),
  }
  if (!before || !after) return message(after ? 'revision.common.came' : 'revision.common.gone', values)
  return message(values.was === values.is ? 'revision.common.reshaped' : 'revision.common.changed', values)
}

const countOf = ({ changes, common }: FloorChanges): number => changes.length + common.length

function marksOf(setup: Setup, floor: Floor, { changes, common }: FloorChanges, words: Words): Mark[] {
  const { area, number } = words
  const changeOf = ({ plan }: Lot): LotChange | undefined => changes.find(({ after }) => after?.id === plan.id)
  const lotFill = (lot: Lot): string | undefined =>
    changeOf(lot) && PAINTS[changeOf(lot)?.before ? 'changed' : 'came'].fill
  const lotLines = (lot: Lot): string[] => {
    const before = changeOf(lot)?.before
    return [
      lot.id,
      before && lotArea(before) !== lot.area ? `${number(lotArea(before) / 100)} → ${area(lot.area)}` : area(lot.area),
    ]
  }
  return [
    ...workingDrawing(setup, floor, lotFill, lotLines, words),
    ...[...changes, ...common].flatMap(({ before, after }): Mark[] => {
      if (!before) return []
      return [
        {
          kind: 'area',
          rings: [before.outline],
          ...(after ? { stroke: DANGER, dashed: true, width: 1.5 } : PAINTS.gone),
        },
      ]
    }),
  ]
}

interface Props {
  readonly setup: Setup
  readonly storeys: readonly ImportedFloor[]
  /** The index of the floor that the editor shows. */
  readonly floor: number
  readonly done: (revised?: Setup) => void
}

/** What a new version of the architect's file changes, floor by floor. */
function Revision({ setup, storeys, floor: editorFloor, done }: Props): ReactNode {
  const words = useWords()
  const { t, say } = words
  const [targets, setTargets] = useState(() => floorsFor(setup, storeys, editorFloor))
  const result = useMemo(
    () => revised(setup, storeys, targets, (id) => t('draw.floorName', { id })),
    [setup, storeys, targets, t],
  )
  const [shownStorey, setShownStorey] = useState(() =>
    Math.max(
      0,
      result.floors.findIndex((each) => countOf(each) > 0),
    ),
  )
  const losses = useMemo(() => lossesOf(setup, result.setup), [setup, result])
  const shownChanges = assertDefined(result.floors[shownStorey])
  const { id, changes, common } = shownChanges
  const floor = assertDefined(buildingOf(result.setup).floors.find((each) => each.id === id))
  const paint = useMemo<Painter>(() => {
    const marks = marksOf(result.setup, floor, shownChanges, words)
    return (context, view) => paintMarks(context, view, marks)
  }, [result, floor, shownChanges, words])
  const extent = boxOf([...outlineOf(extentOf([floor])), ...changes.flatMap(({ before }) => before?.outline ?? [])])
  const allChanges = result.floors.flatMap((each) => [...each.changes, ...each.common])
  const figures = {
    changed: allChanges.filter(({ before, after }) => before && after).length,
    came: allChanges.filter(({ before }) => !before).length,
    gone: allChanges.filter(({ after }) => !after).length,
    was: buildingOf(setup).area,
    is: buildingOf(result.setup).area,
  }
  const addedCount = changes.filter(({ before }) => !before).length
  const isUnmatched =
    addedCount < floor.lots.length &&
    addedCount === withRole(assertDefined(storeys[shownStorey]).rooms, 'lot').length &&
    changes.length === addedCount &&
    addedCount > 0
  const untouched = setup.floors.filter((_, at) => !targets.includes(at)).map(floorLabelOf)
  // Only one storey can revise a floor, so the storey that revised this floor before becomes a new floor.
  const setTarget = (at: number | null): void =>
    setTargets(targets.map((other) => (other === at ? null : other)).with(shownStorey, at))
  return (
    <Dialog
      title={t('revision.title')}
      size="full"
      onClose={() => done()}
      action={{ text: t('revision.apply'), run: () => done(result.setup) }}
      footer={<strong role="status">{t('revision.summary', figures)}</strong>}
    >
      <Choices
        label={t('draw.floors')}
        value={shownStorey}
        options={storeys.map(({ name }, i) => [
          i,
          `${name ?? say(buildingOf(result.setup).labels.floor(assertDefined(result.floors[i]).id))} (${countOf(assertDefined(result.floors[i]))})`,
        ])}
        onChange={setShownStorey}
      />
      <div className="screen room-import">
        <div className="stack scrolls" tabIndex={0} role="group" aria-label={t('revision.title')}>
          <Field label={t('revision.target')}>
            <Select<number | null>
              value={targets[shownStorey] ?? null}
              options={[
                ...setup.floors.map((each, at) => [at, say(floorLabelOf(each))] as const),
                [null, t('revision.newFloor')],
              ]}
              onChange={setTarget}
            />
          </Field>
          {isUnmatched && <Callout tone="warning">{t('revision.unmatched')}</Callout>}
          <Losses losses={losses} />
          {countOf(shownChanges) === 0 && <p>{t('revision.nothing')}</p>}
          {changes.map((change, i) => (
            <p key={i}>{describe(change).map(say).join(' ')}</p>
          ))}
          {common.map((change, i) => (
            <p key={i}>{say(describeCommon(change))}</p>
          ))}
          <small>{t('revision.stays')}</small>
          {untouched.length > 0 && <small>{t('revision.untouched', { floors: untouched })}</small>}
        </div>
        <div className="column">
          <Canvas label={t('plan.label')} extent={grownBox(extent, 500)} subject={id} layers={[paint]} />
          <Legend>
            {(['changed', 'came', 'gone'] as const).map((kind) => (
              <LegendKey key={kind} paint={PAINTS[kind]} text={t(`revision.key.${kind}`)} />
            ))}
            <span>{t('revision.key.old')}</span>
            <ShaftKeys setup={result.setup} />
          </Legend>
        </div>
      </div>
    </Dialog>
  )
}

export function askRevision(
  setup: Setup,
  storeys: readonly ImportedFloor[],
  floor: number,
): Promise<Setup | undefined> {
  return showDialog<Setup>((done) => <Revision {...{ setup, storeys, floor, done }} />)
}
