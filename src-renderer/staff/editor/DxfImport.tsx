import { useMemo, useState, type ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Check, Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { boxOf, grownBox, isInBox, outlineOf, type Outline, type Point } from '@shared/building/geometry'
import type { Drawing } from '@shared/import/dxf/drawing'
import { floorsOn } from '@shared/import/dxf/floors'
import { guessedRoles, layersOf, type LayerContent, type Layer, type LayerRoles } from '@shared/import/dxf/layers'
import { backdropOf, pointsOf, sheetOf, type PlanSheet } from '@shared/import/dxf/sheet'
import {
  declaredUnit,
  extentAround,
  isPlausible,
  lengthOf,
  likelyUnit,
  sizeIn,
  sizesOf,
  UNIT_NAMES,
  type Unit,
} from '@shared/import/dxf/units'
import type { DxfShape } from '@shared/import/dxf/shapes'
import type { Room } from '@shared/import/rooms/storey'
import { message } from '@shared/messages'
import { NEXT_ROLE, useRoles } from './room-roles'
import { RoomImport, type ImportMode } from './RoomImport'
import { useWalledRooms } from './walled-rooms'

const ROLES = ['rooms', 'labels', 'doors', 'windows', 'walls'] as const
const NO_SHEET: PlanSheet = {
  rooms: [],
  doors: [],
  windows: [],
  lines: [],
  notes: [],
  labels: [],
  warnings: [],
  place: (point) => point,
}

function LayerRoleFields({
  layers,
  roles,
  onChange,
}: {
  layers: readonly Layer[]
  roles: Required<LayerRoles>
  onChange: (roles: Required<LayerRoles>) => void
}): ReactNode {
  const { t } = useWords()
  const box = ({ id, outlines, lines, texts }: Layer, role: keyof LayerRoles): ReactNode =>
    (role === 'labels' ? texts : outlines + lines) > 0 && (
      <input
        type="checkbox"
        aria-label={t('role.of', { role: t(`role.${role}`), layer: id })}
        checked={roles[role].includes(id)}
        onChange={({ target }) =>
          onChange({
            ...roles,
            [role]: [...roles[role].filter((other) => other !== id), ...(target.checked ? [id] : [])],
          })
        }
      />
    )
  return (
    <table className="layer-roles">
      <thead>
        <tr>
          <th>{t('role.layer')}</th>
          {ROLES.map((role) => (
            <th key={role}>{t(`role.${role}`)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {layers.map((layer) => (
          <tr key={layer.id}>
            <th title={layer.id}>
              {layer.id.replace(/^.*\$\d+\$/, '…')}{' '}
              <small>{layer.isHidden ? t('role.hidden') : layer.outlines + layer.lines + layer.texts}</small>
            </th>
            {ROLES.map((role) => (
              <td key={role}>{box(layer, role)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

export function DxfImport({ name, drawing, done }: { name: string; drawing: Drawing; done: () => void }): ReactNode {
  const { t } = useWords()
  const layers = useMemo(
    () => layersOf(drawing).filter(({ outlines, lines, texts }) => outlines + lines + texts > 0),
    [drawing],
  )
  const backdrop = useMemo(() => backdropOf(drawing), [drawing])
  const [roles, setRoles] = useState(() => guessedRoles(layers))
  const [chosenUnit, setUnit] = useState<Unit>()
  const [stacked, setStacked] = useState(true)
  const [keepsUnderlay, setKeepsUnderlay] = useState(true)
  const [mode, setMode] = useState<ImportMode>()
  const [roleOf, setRole] = useRoles()
  const shownLayers = useMemo(() => layers.filter(({ isHidden }) => !isHidden).map(({ id }) => id), [layers])

  const [points, extent] = useMemo(() => {
    const onLayers = (ids: Iterable<string>): Point[] =>
      [...ids].flatMap((id) => backdrop.layers.get(id) ?? []).flatMap(pointsOf)
    const planPoints = [roles.rooms, roles.walls, shownLayers].map(onLayers).find(({ length }) => length > 0) ?? []
    return [planPoints, extentAround(planPoints)] as const
  }, [backdrop, roles.rooms, roles.walls, shownLayers])
  const declared = declaredUnit(drawing)
  const sizes = useMemo(() => {
    const onLayers = (ids: readonly string[]): DxfShape[] => ids.flatMap((id) => backdrop.layers.get(id)?.shapes ?? [])
    // The swings of doors tell the unit best, also on a layer that has windows too.
    const openings = [...backdrop.layers.keys()].filter((id) => /opening/i.test(id))
    return sizesOf(onLayers(roles.rooms), onLayers(roles.doors.length > 0 ? roles.doors : openings), extent)
  }, [backdrop, roles.rooms, roles.doors, extent])
  const unit = chosenUnit ?? likelyUnit(sizes, declared)
  const parsedSheet = useMemo(() => sheetOf(drawing, roles, unit, points), [drawing, roles, unit, points])
  const [wholeSheet, walls] = useMemo(() => {
    const sheet = parsedSheet.ok ? parsedSheet.value : NO_SHEET
    // A title block or a stray mark far from the plan would shrink the underlay to nothing.
    const nearPlan = grownBox(extent, Math.max(extent.right - extent.left, extent.top - extent.bottom) * 0.3)
    const onLayers = (ids: Iterable<string>): LayerContent[] => [...ids].flatMap((id) => backdrop.layers.get(id) ?? [])
    const linesOn = (ids: Iterable<string>, within = nearPlan): Outline[] =>
      onLayers(ids)
        .flatMap(({ shapes }) => shapes)
        .filter((shape) => shape.points.every((point) => isInBox(within, point)))
        .map((shape) => [...shape.points, ...(shape.closed ? shape.points.slice(0, 1) : [])].map(sheet.place))
    // The walls may reach far beyond the rooms that have outlines.
    const wallPoints = onLayers(roles.walls).flatMap(pointsOf)
    const notes = onLayers(shownLayers)
      .flatMap((each) => each.notes)
      .filter(({ at }) => isInBox(nearPlan, at))
      .map((note) => ({ ...note, at: sheet.place(note.at), height: note.height * lengthOf(unit) }))
    return [
      { ...sheet, lines: linesOn(shownLayers), notes },
      roles.walls.length > 0
        ? linesOn([...roles.walls, ...roles.windows], boxOf([...outlineOf(nearPlan), ...wallPoints]))
        : linesOn(shownLayers.filter((id) => !roles.doors.includes(id))),
    ] as const
  }, [parsedSheet, backdrop, extent, unit, shownLayers, roles])
  const floorsOnSheet = useMemo(() => floorsOn(wholeSheet), [wholeSheet])
  const isStacked = stacked && floorsOnSheet.length > 1
  const drawnStoreys = useMemo(
    () => (isStacked || floorsOnSheet.length === 1 ? floorsOnSheet : [wholeSheet]),
    [isStacked, floorsOnSheet, wholeSheet],
  )
  const { storeys, search, addRoomAt, hasClickedRooms, forgetClicks } = useWalledRooms({
    drawnStoreys,
    walls,
    labels: wholeSheet.labels,
    isRevision: mode === 'update',
  })

  const click = (room: Room | undefined, at: Point, storey: number): void =>
    room ? setRole([room], NEXT_ROLE[roleOf(room)]) : addRoomAt(at, storey)
  const clickHint = t(roles.rooms.length === 0 && !hasClickedRooms ? 'dxf.noOutlines' : 'rooms.clickWalls')
  const commonByLayer = wholeSheet.rooms.filter((room) => room.kind && roleOf(room) === 'common').length
  const notShownWarnings =
    backdrop.tooLarge.length > 0 ? [message('dxf.warning.notShown', { names: backdrop.tooLarge.slice(0, 10) })] : []
  return (
    <RoomImport
      title={name}
      storeys={storeys}
      warnings={[
        ...(parsedSheet.ok ? parsedSheet.value.warnings.map(({ text }) => text) : parsedSheet.problems),
        ...notShownWarnings,
        ...(commonByLayer > 0 ? [message('dxf.commonByLayer', { count: commonByLayer })] : []),
      ]}
      roleOf={roleOf}
      hint={search.sought > 0 ? t('dxf.foundAgain', search) : clickHint}
      mode={mode}
      onMode={setMode}
      onClick={click}
      keepsUnderlay={keepsUnderlay}
      done={done}
    >
      <Field
        label={t('dxf.unit')}
        help={declared ? t('dxf.declares', { unit: t(`unit.${declared}`) }) : t('dxf.declaresNone')}
      >
        <Select
          value={unit}
          options={UNIT_NAMES.map((each) => [each, t(`unit.${each}`)])}
          onChange={(next) => {
            setUnit(next)
            forgetClicks()
          }}
        />
      </Field>
      <Callout tone={isPlausible(sizes, unit) && unit === declared ? 'info' : 'warning'}>
        {t(
          'dxf.size',
          isStacked
            ? sizeIn(boxOf(storeys.flatMap(({ rooms }) => rooms.flatMap(({ outline }) => outline))), 'mm')
            : sizeIn(extent, unit),
        )}
      </Callout>
      <LayerRoleFields
        layers={layers}
        roles={roles}
        onChange={(next) => {
          setRoles(next)
          setUnit(hasClickedRooms ? unit : chosenUnit)
        }}
      />
      {floorsOnSheet.length > 1 && (
        <Check
          label={t('dxf.split', { count: floorsOnSheet.length })}
          value={stacked}
          onChange={(next) => {
            setStacked(next)
            forgetClicks()
          }}
        />
      )}
      <Check label={t('dxf.asUnderlay')} value={keepsUnderlay} onChange={setKeepsUnderlay} />
    </RoomImport>
  )
}
