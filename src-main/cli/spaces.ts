import { fromHundredths } from '@shared/basics/units'
import { buildingOf } from '@shared/building/building'
import { lotIds } from '@shared/building/space'
import { validSpaces } from '@shared/building/valid-spaces'
import { formatsFor } from '@shared/messages'
import { loadSetup } from '../service/inputs'
import { answer, EXIT, language, must, t, tabulate } from './terminal'

export async function spaces(setupPath: string): Promise<number> {
  const found = must(validSpaces(buildingOf(must(loadSetup(setupPath)))))
  const json = found.map((space) => ({
    lots: lotIds(space),
    area: fromHundredths(space.area),
    shafts: space.shafts.map(({ id }) => id),
  }))
  await answer({ spaces: json }, () => [
    ...tabulate(
      found.map(({ area, key, shafts }) => [
        formatsFor(language).area(area),
        key,
        shafts.map(({ id }) => id).join(', '),
      ]),
      [0],
    ),
    t('cli.spaces', { count: found.length }),
  ])
  return EXIT.done
}
