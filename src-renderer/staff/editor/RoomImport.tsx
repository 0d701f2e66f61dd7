import { useMemo, useState, type ReactNode } from 'react'
import { Canvas, type Painter } from '@renderer/plan/Canvas'
import { paintMarks } from '@renderer/plan/paint'
import { Callout } from '@renderer/ui/Callout'
import { Choices } from '@renderer/ui/Choices'
import { Dialog } from '@renderer/ui/Dialog'
import { Check } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import { wallGapOf } from '@shared/building/building'
import { areaOf, boxOf, contains, type Point } from '@shared/building/geometry'
import { MAX_LOTS, type FloorPlan, type Setup, type TakenRoom } from '@shared/building/setup'
import { floorOf } from '@shared/drawing/lots'
import { neighbourPairs, strayDoorsWarning, suggestedWallGap, takenRooms } from '@shared/import/rooms/furnish'
import {
  commonFrom,
  lotFrom,
  withImportedBuilding,
  withImportedFloors,
  withRole,
} from '@shared/import/rooms/into-setup'
import { floorsFor } from '@shared/import/rooms/matching'
import type { Room, Storey } from '@shared/import/rooms/storey'
import { message, type Message, type Words } from '@shared/messages'
import { commonName, doorMark } from '@shared/plan/floor-marks'
import type { LabelMark, Mark } from '@shared/plan/marks'
import { ACCENT, COMMON_FILLS, INK, WALL, WINDOW } from '@shared/plan/palette'
import { spotIn } from '@shared/plan/spots'
import { edit } from '../setup/draft'
import { fitView, NOTHING_SELECTED, showFloor, useEditorState, usePicked } from '../setup/editor-state'
import { askNewBuilding } from './BuildingField'
import { underlayOf } from './pictures'
import { askRevision } from './Revision'
import type { RoomRole } from './room-roles'

interface Props {
  readonly title: string
  readonly storeys: readonly Storey[]
  readonly warnings: readonly Message[]
  readonly roleOf: (room: Room) => RoomRole
  readonly hint: string
  /** `room` is the one under the pointer, if there is one. */
  readonly onClick: (room: Room | undefined, at: Point, storey: number) => void
  /** Whether the file's other lines stay as an underlay. */
  readonly keepsUnderlay?: boolean
  readonly north?: number
  /** What staff say that the file is, where the building has lots already. */
  readonly mode: ImportMode | undefined
  readonly onMode: (mode: ImportMode | undefined) => void
  readonly done: () => void
  /** The options that only this kind of file has. */
  readonly children: ReactNode
}

const IMPORT_MODES = ['update', 'add', 'building'] as const
export type ImportMode = (typeof IMPORT_MODES)[number]

function marksOf({ lines }: Storey, rooms: readonly TakenRoom[], { area, say }: Words): Mark[] {
  const label = (room: Room, texts: string[]): LabelMark => ({
    kind: 'label',
    ...spotIn(room.outline),
    lines: texts.filter(Boolean),
    colour: INK,
  })
  const lots = withRole(rooms, 'lot')
  const common = withRole(rooms, 'common').map(commonFrom)
  return [
    ...lines.map((points): Mark => ({ kind: 'line', points, stroke: WALL, width: 0.8 })),
    ...withRole(rooms, 'none').map(({ outline }): Mark => ({
      kind: 'area',
      rings: [outline],
      stroke: WALL,
      dashed: true,
    })),
    ...common.map(({ outline, kind }): Mark => ({
      kind: 'area',
      rings: [outline],
      fill: `${COMMON_FILLS[kind]}cc`,
      stroke: WALL,
    })),
    ...lots.map(({ outline }): Mark => ({ kind: 'area', rings: [outline], fill: `${ACCENT}30`, stroke: ACCENT })),
    ...lots.flatMap(({ outline, doors, windows }) => [
      ...windows.map((points): Mark => ({ kind: 'line', points, stroke: WINDOW, width: 3.5 })),
      ...doors.map((door) => doorMark(outline, door)),
    ]),
    ...common.map((each) => ({ ...label({ ...each, area: 0 }, [say(commonName(each))]), faint: true })),
    ...lots.map((lot) => label(lot, [lot.id ?? '', area(lot.area)])),
  ]
}

/** The floors of an architect's file as they would become, before anything is changed. */
export function RoomImport({
  title,
  storeys,
  warnings,
  roleOf,
  hint,
  onClick,
  keepsUnderlay,
  north,
  mode: chosenMode,
  onMode,
  done,
  children,
}: Props): ReactNode {
  const words = useWords()
  const { t, say } = words
  const { setup, floor } = usePicked()
  const { minSharedWall } = setup.spaceRules
  const [wantedStorey, setWantedStorey] = useState(0)
  const [typedGap, setGap] = useState<number>()
  const [hasClicked, setHasClicked] = useState(false)
  const [keepsColumns, setKeepsColumns] = useState(false)
  const roomsByStorey = useMemo(() => storeys.map((storey) => takenRooms(storey, roleOf)), [storeys, roleOf])
  const imported = useMemo(
    () =>
      roomsByStorey.map(({ rooms }, i) => ({
        name: storeys[i]?.name,
        rooms: keepsColumns ? rooms.map((room) => ({ ...room, area: areaOf(room.outline) })) : rooms,
      })),
    [roomsByStorey, storeys, keepsColumns],
  )
  const floors = useMemo(() => imported.map(({ rooms }) => withRole(rooms, 'lot')), [imported])
  const suggestedGap = useMemo(() => suggestedWallGap(floors, minSharedWall), [floors, minSharedWall])
  const gap = typedGap ?? Math.max(suggestedGap, wallGapOf(setup))
  const pairs = useMemo(() => neighbourPairs(floors, gap, minSharedWall), [floors, gap, minSharedWall])
  const shownStorey = Math.min(wantedStorey, storeys.length - 1)
  const storey = assertDefined(storeys[shownStorey])
  const paint = useMemo<Painter>(() => {
    const marks = marksOf(storey, imported[shownStorey]?.rooms ?? [], words)
    return (context, view) => paintMarks(context, view, marks)
  }, [storey, imported, shownStorey, words])
  const extent = useMemo(() => boxOf([...storey.lines, ...storey.rooms.map(({ outline }) => outline)].flat()), [storey])

  const lots = floors.flat()
  const count = lots.length
  const hasLots = ({ lots: floorLots, lastImport }: FloorPlan): boolean =>
    floorLots.length > 0 || lastImport !== undefined
  // A drawing for a floor that is still empty needs no question.
  const mayRevise =
    storeys.length > 1
      ? setup.floors.some(hasLots)
      : floorsFor(setup, imported, floor).some((at) => hasLots(floorOf({ setup, floor: at ?? floor })))
  // A file that gives no lots yet can be taken as an underlay without an answer.
  const importMode = mayRevise && (count > 0 || chosenMode) ? chosenMode : 'add'
  const nameOf = (id: string): string => t('draw.floorName', { id })
  const resultOf = async (): Promise<Setup | undefined> => {
    const floorsToImport = imported
      .map((each, i) => ({
        ...each,
        underlay: keepsUnderlay && storeys[i]?.lines.length ? underlayOf(storeys[i]) : undefined,
      }))
      .filter((each) => withRole(each.rooms, 'lot').length > 0 || (each.underlay && importMode !== 'update'))
    const spaceRules = { ...setup.spaceRules, wallGap: gap }
    if (importMode === 'update') return askRevision({ ...setup, spaceRules }, floorsToImport, floor)
    if (importMode === 'add')
      return withImportedFloors(
        { ...setup, ...(north !== undefined && { north }), spaceRules },
        floor,
        floorsToImport,
        nameOf,
      )
    const newBuilding = await askNewBuilding({ ...setup, spaceRules })
    return newBuilding && withImportedBuilding(newBuilding.setup, newBuilding.name, floorsToImport, nameOf)
  }
  const showImported = (): void => {
    done()
    if (importMode === 'building') showFloor(setup.floors.length)
    else useEditorState.setState(NOTHING_SELECTED)
    fitView()
  }
  const importRooms = async (): Promise<void> => {
    const next = await resultOf()
    // A revision has shown its losses already.
    if (next) edit(next, showImported, importMode === 'update' ? [] : undefined)
  }
  const floorsWithLots = floors.filter(({ length }) => length > 0).length
  const oneFloorText = count > 0 || !keepsUnderlay ? t('dxf.take', { count }) : t('dxf.takeUnderlay')
  const actionText = floorsWithLots > 1 ? t('rooms.takeFloors', { count, floors: floorsWithLots }) : oneFloorText
  const lotsWithColumns = roomsByStorey
    .flatMap(({ rooms }) => withRole(rooms, 'lot'))
    .filter((room) => lotFrom(room, '', '').area !== undefined).length
  const notes = [
    ...(count > MAX_LOTS ? [message('setup.tooManyLots', { count, limit: MAX_LOTS })] : []),
    ...warnings,
    ...strayDoorsWarning(count > 0 ? sum(roomsByStorey, ({ strayDoors }) => strayDoors) : 0).map((each) => each.text),
  ]
  const summary = `${t('lots.total', { count, area: sum(lots, ({ area }) => area) })}. ${t('rooms.openings', { doors: sum(lots, ({ doors }) => doors.length), windows: sum(lots, ({ windows }) => windows.length) })}`
  return (
    <Dialog
      title={title}
      size="full"
      onClose={() => done()}
      action={{
        text: importMode === 'update' ? t('revision.show') : actionText,
        run: importRooms,
        disabled: !importMode || count > MAX_LOTS || (count === 0 && (!keepsUnderlay || importMode === 'update')),
      }}
      holdsWork={hasClicked}
      footer={count > 0 && <strong role="status">{summary}</strong>}
    >
      {mayRevise && (
        <Callout tone={importMode ? 'info' : 'warning'}>
          <div className="row wrap">
            {t('revision.which')}
            <Choices
              label={t('revision.which')}
              value={chosenMode}
              options={IMPORT_MODES.map((each) => [each, t(`revision.way.${each}`)])}
              onChange={onMode}
            />
          </div>
        </Callout>
      )}
      <div className="screen room-import">
        <div className="stack scrolls">
          {children}
          {lotsWithColumns > 0 && (
            <Check
              label={t('rooms.columns', { count: lotsWithColumns })}
              value={!keepsColumns}
              onChange={(isTicked) => setKeepsColumns(!isTicked)}
            />
          )}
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
                value={shownStorey}
                options={storeys.map(({ name }, i) => [i, name ?? t('draw.floorName', { id: i })])}
                onChange={setWantedStorey}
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
            onClick={({ at }) => {
              const room = storey.rooms.findLast(({ outline }) => contains(outline, at))
              setHasClicked(true)
              onClick(room, at, shownStorey)
            }}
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
