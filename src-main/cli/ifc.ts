import { parse } from 'node:path'
import { idKey, sameId } from '@shared/basics/ids'
import { sum } from '@shared/basics/lists'
import { lotArea } from '@shared/building/building'
import { SETUP_FORMAT, setupText, withVersion } from '@shared/building/setup'
import { startingSetup } from '@shared/building/starting-setup'
import { readIfc } from '@shared/import/ifc/model'
import { MAX_MODEL_BYTES } from '@shared/import/ifc/unpack'
import { strayDoorsWarning, suggestedWallGap, takenRooms } from '@shared/import/rooms/furnish'
import { withImportedFloors, withRole } from '@shared/import/rooms/into-setup'
import type { Room } from '@shared/import/rooms/storey'
import { message } from '@shared/messages'
import { about, readInput } from '../system/disk'
import { writeOutput } from './files'
import { lotResult, lotsInWords, namesIn, warningResults } from './lots'
import { answer, EXIT, must, showProgress, t } from './terminal'

/** By its number, or by its name or a part of that. */
function isCalled({ id = '', name = '' }: Room, wanted: string): boolean {
  return sameId(id, wanted) || (!sameId(id, name) && !/^\d+$/.test(wanted) && idKey(name).includes(idKey(wanted)))
}

export async function ifc(path: string, flags: { common?: string; out?: string }): Promise<number> {
  const bytes = must(readInput(path, MAX_MODEL_BYTES))
  const model = must(
    about(
      path,
      await readIfc(await import('web-ifc'), bytes, (done, total) =>
        showProgress(t('study.progress', { done, total })),
      ),
    ),
  )
  const common = namesIn(flags.common)
  const found = model.storeys.map((storey) => ({
    name: storey.name,
    ...takenRooms(storey, (room) => (common.some((name) => isCalled(room, name)) ? 'common' : 'lot')),
  }))
  const floors = found.filter(({ rooms }) => withRole(rooms, 'lot').length > 0)
  const unused = common.filter((name) => !model.storeys.some(({ rooms }) => rooms.some((room) => isCalled(room, name))))

  const empty = startingSetup(parse(path).name.slice(0, 200), t('draw.groundFloor'))
  const wallGap = suggestedWallGap(
    floors.map(({ rooms }) => withRole(rooms, 'lot')),
    empty.spaceRules.minSharedWall,
  )
  const setup = withImportedFloors(
    { ...empty, north: model.north, spaceRules: { ...empty.spaceRules, wallGap } },
    0,
    floors,
    (id) => t('draw.floorName', { id }),
  )
  if (flags.out)
    writeOutput(
      flags.out,
      setupText(withVersion(setup)),
      (old) => old.includes(`"${SETUP_FORMAT}"`) && !old.includes('"solids-auction"'),
    )
  const warnings = warningResults([
    ...model.warnings,
    ...strayDoorsWarning(sum(found, ({ strayDoors }) => strayDoors)),
    ...(unused.length > 0
      ? [{ code: 'no-such-room', count: unused.length, text: message('ifc.warning.noSuchRoom', { names: unused }) }]
      : []),
  ])
  const results = setup.floors
    .slice(0, floors.length)
    .map(({ id, name, lots }) => ({ id, name, lots: lots.map((lot) => ({ ...lot, area: lotArea(lot) })) }))
  await answer(
    {
      floors: results.map((floor) => ({ ...floor, lots: floor.lots.map(lotResult) })),
      north: model.north,
      wallGap,
      warnings,
    },
    () => results.flatMap(({ name, lots }) => [name, ...lotsInWords(lots), '']),
  )
  return EXIT.done
}
