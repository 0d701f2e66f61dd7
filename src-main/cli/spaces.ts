import { fromHundredths } from '@shared/basics/units'
import { buildingOf } from '@shared/building/building'
import { isPlaceable, placeableSpaces } from '@shared/building/placeable'
import { lotIds } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { validSpaces } from '@shared/building/valid-spaces'
import { formatsFor } from '@shared/messages'
import { loadSetup } from '../service/inputs'
import { answer, EXIT, language, must, t, tabulate } from './terminal'

export async function spaces(setupPath: string): Promise<number> {
  const building = buildingOf(must(loadSetup(setupPath)))
  const found = must(validSpaces(building))
  const json = found.map((space) => ({
    lots: lotIds(space),
    area: fromHundredths(space.area),
    shafts: space.shafts.map(({ id }) => id),
    placeable: isPlaceable(building, space),
    number: Number(numberOfSpace(building, space)) || null,
  }))
  await answer({ spaces: json }, () => [
    ...tabulate(
      found.map((space) => [
        numberOfSpace(building, space)?.replace(/^/, '#') ?? '–',
        formatsFor(language).area(space.area),
        space.key,
        space.shafts.map(({ id }) => id).join(', '),
      ]),
      [1],
    ),
    t('cli.placeable', { count: found.length, placeable: placeableSpaces(building).length }),
  ])
  return EXIT.done
}
