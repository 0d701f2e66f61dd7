import { useMemo, useState, type ReactNode } from 'react'
import { Canvas, type Painter } from '@renderer/plan/Canvas'
import { paintMarks } from '@renderer/plan/paint'
import { Callout } from '@renderer/ui/Callout'
import { Choices } from '@renderer/ui/Choices'
import { Dialog } from '@renderer/ui/Dialog'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import { wallGapOf } from '@shared/building/building'
import { boxOf, contains, type Point } from '@shared/building/geometry'
import { MAX_LOTS } from '@shared/building/setup'
import {
  furnished,
  neighbourPairs,
  strayDoorsWarning,
  suggestedWallGap,
  type ImportedLot,
} from '@shared/import/rooms/furnish'
import { withImportedFloors } from '@shared/import/rooms/into-setup'
import type { Room, Storey } from '@shared/import/rooms/storey'
import { message, type Message, type Words } from '@shared/messages'
import { doorMark } from '@shared/plan/floor-marks'
import type { Mark } from '@shared/plan/marks'
import { ACCENT, INK, WALL, WINDOW } from '@shared/plan/palette'
import { spotIn } from '@shared/plan/spots'
import { edit } from '../setup/draft'
import { fitView, usePicked } from './editor-state'
import { underlayOf } from './pictures'

interface Props {
  readonly title: string
  readonly storeys: readonly Storey[]
  readonly warnings: readonly Message[]
  readonly isLot: (room: Room) => boolean
  readonly hint: string
  /** `room` is the one under the pointer, if there is one. */
  readonly onClick: (room: Room | undefined, at: Point, storey: number) => void
  /** Whether what else is drawn stays as an underlay. */
  readonly traced?: boolean
  readonly north?: number
  readonly done: () => void
  /** What there is to choose about this kind of file. */
  readonly children: ReactNode
}

function marksOf(storey: Storey, lots: readonly ImportedLot[], isLot: Props['isLot'], { area }: Words): Mark[] {
  const label = (room: Room, lines: string[]): Mark => ({
    kind: 'label',
    ...spotIn(room.outline),
    lines: lines.filter(Boolean),
    colour: INK,
  })
  const common = storey.rooms.filter((room) => !isLot(room))
  return [
    ...storey.lines.map((points): Mark => ({ kind: 'line', points, stroke: WALL, width: 0.8 })),
    ...common.map(({ outline }): Mark => ({ kind: 'area', rings: [outline], fill: '#00000010', stroke: WALL })),
    ...lots.map(({ outline }): Mark => ({ kind: 'area', rings: [outline], fill: `${ACCENT}30`, stroke: ACCENT })),
    ...lots.flatMap(({ outline, doors, windows }) => [
      ...windows.map((points): Mark => ({ kind: 'line', points, stroke: WINDOW, width: 3.5 })),
      ...doors.map((door) => doorMark(outline, door)),
    ]),
    ...common.map((room) => ({ ...label(room, [room.name ?? '']), faint: true })),
    ...lots.map((lot) => label(lot, [lot.id ?? '', area(lot.area)])),
  ]
}

/** The floors of an architect's file as they would become, before anything is changed. */
export function RoomImport({
  title,
  storeys,
  warnings,
  isLot,
  hint,
  onClick,
  traced,
  north,
  done,
  children,
}: Props): ReactNode {
  const words = useWords()
  const { t, say } = words
  const { setup, floor } = usePicked()
  const { minSharedWall } = setup.spaceRules
  const [wanted, setShown] = useState(0)
  const [typedGap, setGap] = useState<number>()
  const found = useMemo(() => storeys.map((storey) => furnished(storey, isLot)), [storeys, isLot])
  const floors = useMemo(() => found.map(({ lots }) => lots), [found])
  const suggested = useMemo(() => suggestedWallGap(floors, minSharedWall), [floors, minSharedWall])
  const gap = typedGap ?? Math.max(suggested, wallGapOf(setup))
  const pairs = useMemo(() => neighbourPairs(floors, gap, minSharedWall), [floors, gap, minSharedWall])
  const shown = Math.min(wanted, storeys.length - 1)
  const storey = assertDefined(storeys[shown])
  const paint = useMemo<Painter>(() => {
    const marks = marksOf(storey, floors[shown] ?? [], isLot, words)
    return (context, view) => paintMarks(context, view, marks)
  }, [storey, floors, shown, isLot, words])
  const extent = useMemo(() => boxOf([...storey.lines, ...storey.rooms.map(({ outline }) => outline)].flat()), [storey])

  const lots = floors.flat()
  const take = (): void => {
    const all = storeys.map((each, i) => ({
      name: each.name,
      lots: floors[i] ?? [],
      underlay: traced && each.lines.length > 0 ? underlayOf(each) : undefined,
    }))
    const prepared = {
      ...setup,
      ...(north !== undefined && { north }),
      spaceRules: { ...setup.spaceRules, wallGap: gap },
    }
    if (
      !edit(
        withImportedFloors(
          prepared,
          floor,
          all.filter((each) => each.lots.length > 0 || each.underlay),
          (id) => t('draw.floorName', { id }),
        ),
      )
    )
      return
    done()
    fitView()
  }
  const [count, filled] = [lots.length, floors.filter(({ length }) => length > 0).length]
  const text =
    filled > 1
      ? t('rooms.takeFloors', { count, floors: filled })
      : count > 0 || !traced
        ? t('dxf.take', { count })
        : t('dxf.takeUnderlay')
  const notes = [
    ...(count > MAX_LOTS ? [message('setup.tooManyLots', { count, limit: MAX_LOTS })] : []),
    ...warnings,
    ...strayDoorsWarning(count > 0 ? sum(found, ({ strayDoors }) => strayDoors) : 0).map((each) => each.text),
  ]
  const summary = `${t('lots.total', { count, area: sum(lots, ({ area }) => area) })}. ${t('rooms.openings', { doors: sum(lots, ({ doors }) => doors.length), windows: sum(lots, ({ windows }) => windows.length) })}`
  return (
    <Dialog
      title={title}
      size="full"
      onClose={() => done()}
      action={{ text, run: take, disabled: count > MAX_LOTS || (count === 0 && !traced) }}
      footer={count > 0 && <strong role="status">{summary}</strong>}
    >
      <div className="screen room-import">
        <div className="stack scrolls">
          {children}
          {count > 0 && (
            <NumberField
              label={t('rule.wallGap')}
              unit="mm"
              help={t('dxf.pairs', { pairs })}
              max={10_000}
              value={gap}
              onChange={setGap}
            />
          )}
        </div>
        <div className="column">
          <div className="row wrap">
            {storeys.length > 1 && (
              <Choices
                label={t('draw.floors')}
                value={shown}
                options={storeys.map(({ name }, i) => [i, name ?? t('draw.floorName', { id: i })])}
                onChange={setShown}
              />
            )}
            <small>{hint}</small>
          </div>
          <Canvas
            label={t('plan.label')}
            extent={extent}
            subject={JSON.stringify(extent)}
            layers={[paint]}
            cursor="pointer"
            onClick={({ at }) =>
              onClick(
                storey.rooms.findLast(({ outline }) => contains(outline, at)),
                at,
                shown,
              )
            }
          />
          {notes.length > 0 && (
            <Callout tone="warning">
              {notes.map((note, i) => (
                <p key={i}>{say(note)}</p>
              ))}
            </Callout>
          )}
        </div>
      </div>
    </Dialog>
  )
}
