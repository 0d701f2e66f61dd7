import { groupBy } from '@shared/basics/lists'
import type { Building } from '@shared/building/building'
import { divide } from '@shared/building/divisions'
import { floorLayouts } from '@shared/building/layout'
import type { Space } from '@shared/building/space'

/** A floor whose divisions take more tries than this to list costs more as a graph than it saves. */
const MAX_TRIES = 300_000

/** Every way to divide some floors, as the paths from node 0 to the last node. Each step is a space. */
export interface DivisionGraph {
  readonly nodes: number
  /** By step. The steps into a node come before those out of it. */
  readonly from: Int32Array
  readonly to: Int32Array
  readonly space: Int32Array
  /** By space: 1 where its floor is in the graph. */
  readonly isInGraph: Uint8Array
}

/** The graph of those floors that the spaces can divide in few enough ways. */
export function graphOf(building: Building, spaces: readonly Space[]): DivisionGraph {
  const parts = spaces.map(({ floor, lots }, number) => ({ floor, lots, number }))
  const isInGraph = new Uint8Array(spaces.length)
  const steps: { from: number; to: number; space: number }[] = []
  let lastNode = 0
  for (const [floor, floorParts] of groupBy(parts, (part) => part.floor)) {
    const divisions = divide(floorLayouts(building).get(floor)!.lots, floorParts, MAX_TRIES)
    if (!divisions) continue
    // A floor's divisions lead from its last set to its set 0, and are walked backward here: from nothing to all its lots.
    for (const { from, to, part } of divisions.steps)
      steps.push({ from: lastNode + to, to: lastNode + from, space: part.number })
    for (const { number } of floorParts) isInGraph[number] = 1
    lastNode += divisions.sets - 1
  }
  return {
    nodes: lastNode + 1,
    from: Int32Array.from(steps, ({ from }) => from),
    to: Int32Array.from(steps, ({ to }) => to),
    space: Int32Array.from(steps, ({ space }) => space),
    isInGraph,
  }
}
