import { directoryOf, successorOf } from '../basics/ids'
import { withVersion, type Setup } from '../building/setup'
import { renamed } from './references'

/** A kept setup with the ids that its utilities, uses and shafts have got since. Its shafts are its own, so none goes. */
function withIdsOf(kept: Setup, present: Setup): Setup {
  let next = kept
  for (const list of ['utilities', 'uses', 'shafts'] as const) {
    for (const [i, { id }] of [...kept[list].entries()].reverse()) {
      const now = successorOf(id, kept[list], present[list]) ?? (list === 'shafts' ? id : null)
      if (now !== id) next = renamed(next, list, i, now)
    }
  }
  return next
}

/**
 * The present rules on the floors and shafts of a kept setup. What is let stays let, so the ready check names a lot of it
 * that the kept drawing lacks. A highest rent lapses with its lots.
 */
export function withDrawingOf(present: Setup, kept: Setup): Setup {
  const { floors, shafts, north, spaceRules } = withIdsOf(kept, present)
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
