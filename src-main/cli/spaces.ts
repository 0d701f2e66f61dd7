import { fromHundredths } from '@shared/basics/units'
import { buildingOf } from '@shared/building/building'
import { countPlaceable, countUndecided } from '@shared/building/placeable-list'
import { lotIds } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { validSpaces } from '@shared/building/valid-spaces'
import { formatsFor } from '@shared/messages'
import { takeSetup } from './take-bids'
import { answer, EXIT, language, must, t, tabulate, tell } from './terminal'

export async function spaces(setupPath: string): Promise<number> {
  const building = buildingOf(takeSetup(setupPath).setup)
  const allSpaces = must(validSpaces(building))
  const undecidedCount = countUndecided(building)
  if (undecidedCount > 0) tell(t('cli.undecided', { count: undecidedCount }))
  const json = allSpaces.map((space) => {
    const number = numberOfSpace(building, space)
    return {
      lots: lotIds(space),
      area: fromHundredths(space.area),
      shafts: space.shafts.map(({ id }) => id),
      placeable: number !== undefined,
      number: Number(number) || null,
    }
  })
  await answer({ spaces: json }, () => [
    ...tabulate(
      allSpaces.map((space) => [
        numberOfSpace(building, space)?.replace(/^/, '#') ?? '–',
        formatsFor(language).area(space.area),
        space.key,
        space.shafts.map(({ id }) => id).join(', '),
      ]),
      [1],
    ),
    t('cli.placeable', { count: allSpaces.length, placeable: countPlaceable(building) }),
  ])
  return EXIT.done
}
