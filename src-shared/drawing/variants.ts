import { directoryOf, successorOf } from '../basics/ids'
import { withVersion, type Setup } from '../building/setup'
import { withItemRenamed } from './references'

/**
 * A saved setup with the present ids of its utilities, uses and shafts. Shafts belong to the drawing, so none is
 * removed.
 */
function withIdsOf(saved: Setup, present: Setup): Setup {
  let next = saved
  for (const list of ['utilities', 'uses', 'shafts'] as const) {
    for (const [i, { id }] of [...saved[list].entries()].reverse()) {
      const presentId = successorOf(id, saved[list], present[list]) ?? (list === 'shafts' ? id : null)
      if (presentId !== id) next = withItemRenamed(next, list, i, presentId)
    }
  }
  return next
}

/**
 * The present rules on the floors and shafts of a saved setup. Occupied spaces stay, so the ready check reports any lot
 * of theirs that the saved drawing lacks. A cap lapses with its lots.
 */
export function withDrawingOf(present: Setup, saved: Setup): Setup {
  const { floors, shafts, north, spaceRules } = withIdsOf(saved, present)
  const lots = directoryOf(floors.flatMap((floor) => floor.lots))
  return withVersion({
    ...present,
    floors,
    shafts,
    north,
    spaceRules: { ...present.spaceRules, wallGap: spaceRules.wallGap },
    rentCaps: present.rentCaps?.filter((cap) => cap.lots.every((id) => lots.find(id))),
  })
}
