import { SIZE_STEPS, sizeClassName, typeVerdict, type TypeSupply } from '@shared/building/allotment'
import { buildingOf } from '@shared/building/building'
import { say } from '@shared/messages'
import { formatsFor } from '@shared/messages/formats'
import { allotmentOf } from '../service/allotment'
import { takeSetup } from './take-bids'
import { answer, EXIT, language, must, t, tabulate } from './terminal'

export async function allotment(setupPath: string): Promise<number> {
  const { setup } = takeSetup(setupPath)
  const building = buildingOf(setup)
  const verdict = must(await allotmentOf(setup, {}))
  const { number } = formatsFor(language)
  const nameOf = ({ id }: TypeSupply): string => say(language, building.labels.type(id))
  const types = verdict.types.map(({ id, spaces, mostShare, bySize }) => ({ id, spaces, mostShare, bySize }))
  const { spaces, placeable, inseparable, rare, alike } = verdict
  await answer({ spaces, placeable, inseparable, types, rare, alike }, () => [
    t('cli.placeable', { count: spaces, placeable }),
    ...tabulate(
      [
        ['m²', ...verdict.types.map(nameOf)],
        ...[0, ...SIZE_STEPS].map((_, i) => [
          say(language, sizeClassName(i)),
          ...types.map(({ bySize }) => number(bySize[i] ?? 0)),
        ]),
      ],
      types.map((_, i) => i + 1),
    ),
    ...verdict.types.map(
      (type) =>
        `${nameOf(type)}: ${typeVerdict(building, type)
          .texts.map((text) => say(language, text))
          .join(' ')}`,
    ),
    ...inseparable.map((lots) => t('allotment.together', { lots })),
    ...(rare.length > 0 ? [t('allotment.rareLots', { lots: rare })] : []),
    ...alike.map((floors) => t('allotment.alikeFloors', { floors: floors.map(building.labels.floor) })),
  ])
  return EXIT.done
}
