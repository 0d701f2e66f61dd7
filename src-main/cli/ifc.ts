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
import { withPlace, readInput } from '../system/disk'
import { writeOutput } from './files'
import { lotJson, lotsInWords, namesIn, reportWarnings } from './lots'
import { answer, EXIT, must, showProgress, t } from './terminal'

/** Whether a room has this number, or this text in its name. */
function isCalled({ id = '', name = '' }: Room, wantedName: string): boolean {
  return (
    sameId(id, wantedName) ||
    (!sameId(id, name) && !/^\d+$/.test(wantedName) && idKey(name).includes(idKey(wantedName)))
  )
}

export async function ifc(path: string, flags: { common?: string; out?: string }): Promise<number> {
  const bytes = must(readInput(path, MAX_MODEL_BYTES))
  const model = must(
    withPlace(
      path,
      await readIfc(await import('web-ifc'), bytes, (done, total) =>
        showProgress(t('study.progress', { done, total })),
      ),
    ),
  )
  const commonNames = namesIn(flags.common)
  const storeys = model.storeys.map((storey) => ({
    name: storey.name,
    ...takenRooms(storey, (room) => (commonNames.some((name) => isCalled(room, name)) ? 'common' : 'lot')),
  }))
  const floors = storeys.filter(({ rooms }) => withRole(rooms, 'lot').length > 0)
  const unusedNames = commonNames.filter(
    (name) => !model.storeys.some(({ rooms }) => rooms.some((room) => isCalled(room, name))),
  )

  const emptySetup = startingSetup(parse(path).name.slice(0, 200), t('draw.groundFloor'))
  const wallGap = suggestedWallGap(
    floors.map(({ rooms }) => withRole(rooms, 'lot')),
    emptySetup.spaceRules.minSharedWall,
  )
  const setup = withImportedFloors(
    { ...emptySetup, north: model.north, spaceRules: { ...emptySetup.spaceRules, wallGap } },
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
  const warnings = reportWarnings([
    ...model.warnings,
    ...strayDoorsWarning(sum(storeys, ({ strayDoors }) => strayDoors)),
    ...(unusedNames.length > 0
      ? [
          {
            code: 'no-such-room',
            count: unusedNames.length,
            text: message('ifc.warning.noSuchRoom', { names: unusedNames }),
          },
        ]
      : []),
  ])
  const importedFloors = setup.floors
    .slice(0, floors.length)
    .map(({ id, name, lots }) => ({ id, name, lots: lots.map((lot) => ({ ...lot, area: lotArea(lot) })) }))
  await answer(
    {
      floors: importedFloors.map((floor) => ({ ...floor, lots: floor.lots.map(lotJson) })),
      north: model.north,
      wallGap,
      warnings,
    },
    () => importedFloors.flatMap(({ name, lots }) => [name, ...lotsInWords(lots), '']),
  )
  return EXIT.done
}
