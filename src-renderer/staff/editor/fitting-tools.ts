import { Blinds, Cable, DoorOpen } from 'lucide-react'
import type { Pointer } from '@renderer/plan/Canvas'
import { assertDefined } from '@shared/basics/assert'
import { pointAt, samePoint, shifted, type Segment } from '@shared/building/geometry'
import type { LotPlan } from '@shared/building/setup'
import { changeLots, floorOf, withFloor } from '@shared/drawing/lots'
import { doorNear, windowNear } from '@shared/drawing/openings'
import { withDoorsAlong, withWindowsAlong } from '@shared/drawing/outside-walls'
import { addShaft } from '@shared/drawing/shafts'
import { message } from '@shared/messages'
import { edit } from '../setup/draft'
import { picked, useEditorState } from '../setup/editor-state'
import { notify } from '../state/notices'
import { lotWithWallAt } from './hit'
import { shapeTool } from './shape-tool'

function editLotAtWall(pointer: Pick<Pointer, 'at' | 'pixel'>, change: (lot: LotPlan) => LotPlan | null): void {
  const selection = picked()
  const index = lotWithWallAt(selection, pointer)
  const changed = index === undefined ? null : change(assertDefined(floorOf(selection).lots[index]))
  if (changed) edit(changeLots({ ...selection, lots: [assertDefined(index)] }, () => changed))
  else notify('problem', message('draw.notOnWall'))
}

/** Changes every lot along a line, provided that at least `fewest` lots change. Returns whether it did. */
function editLotsAlong(
  change: (lots: readonly LotPlan[], line: Segment) => LotPlan[],
  line: Segment,
  fewest: number,
): boolean {
  const selection = picked()
  const { lots } = floorOf(selection)
  const changed = change(lots, line)
  if (changed.filter((lot, i) => lot !== lots[i]).length < fewest) return false
  edit(withFloor(selection, { lots: changed }))
  return true
}

export const doorTool = shapeTool({
  button: { icon: DoorOpen, keys: ['D'] },
  points: 2,
  endsOnClick: true,
  finish: ({ line, from }) => {
    if (samePoint(...line)) editLotAtWall(from, (lot) => ({ ...lot, doors: [...lot.doors, doorNear(lot, line[0])] }))
    else if (!editLotsAlong(withDoorsAlong, line, 1)) notify('problem', message('draw.noneAlong'))
  },
})

export const windowTool = shapeTool({
  button: { icon: Blinds, keys: ['W'] },
  points: 2,
  finish: ({ line, from }) => {
    if (editLotsAlong(withWindowsAlong, line, 2)) return
    const at = shifted(pointAt(line, 0.5), shifted(from.at, line[0], -1), 0.1)
    editLotAtWall({ ...from, at }, (lot) => {
      const window = windowNear(lot, line)
      return window && { ...lot, windows: [...lot.windows, window] }
    })
  },
})

export const shaftTool = shapeTool({
  button: { icon: Cable, keys: ['S'] },
  points: 1,
  finish: ({ line: [at] }) => {
    const { setup, floor } = picked()
    const element = { kind: 'shaft', index: setup.shafts.length } as const
    edit(addShaft(setup, at, floor), () => useEditorState.setState({ lots: [], element }))
  },
})
