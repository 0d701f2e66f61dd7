import { joinIds } from '../basics/ids'
import type { Building } from '../building/building'
import { capsOn, highestRentOf } from '../building/caps'
import { placeableSpaces } from '../building/placeable-list'
import { reservePrice } from '../building/space'
import { numberOfSpace } from '../building/space-numbers'
import { CAP_COLUMNS } from '../import/tables/column-sets'
import { wordsFor, type Language } from '../messages'
import { headerOf, type Sheet } from './sheets'

/** A row for each space that can be let, or for each of its caps, to fill in and import again. */
export function capsSheet(building: Building, language: Language): Sheet {
  const { t, say } = wordsFor(language)
  return {
    header: [...headerOf(CAP_COLUMNS, language), ...(CAP_COLUMNS.shown ?? []).map((key) => say({ key }))],
    rows: placeableSpaces(building).flatMap((space) => {
      const caps = capsOn(building, space).filter(({ uses }) => uses?.length !== 0)
      const facts = [
        numberOfSpace(building, space) ?? t('word.none'),
        say(space.floor.label),
        { hundredths: space.area },
        { hundredths: reservePrice(building, space) },
      ]
      if (caps.length === 0) return [[space.key, '', '', ...facts]]
      return caps.map((cap) => [
        space.key,
        { hundredths: highestRentOf(cap) },
        joinIds((cap.uses ?? []).map((id) => say(building.labels.use(id)))),
        ...facts,
      ])
    }),
  }
}
