import {
  BoxSelect,
  ChevronLeft,
  ChevronRight,
  Combine,
  Copy,
  FlipHorizontal2,
  FlipVertical2,
  Maximize,
  Trash2,
  X,
} from 'lucide-react'
import { assertDefined } from '@shared/basics/assert'
import { shifted, type Point } from '@shared/building/geometry'
import { changeCommon } from '@shared/drawing/common'
import { changeLots, duplicateLots, floorOf, mirrorLots, transformLots } from '@shared/drawing/lots'
import { renamed } from '@shared/drawing/references'
import { moveShaft } from '@shared/drawing/shafts'
import { mergeLots } from '@shared/drawing/split-merge'
import { changeCorners } from '@shared/drawing/walls'
import { ok } from '@shared/messages/result'
import { FILE_ACTIONS, type Actions } from '../setup/actions'
import { edit } from '../setup/draft'
import {
  editAndSelect,
  fitView,
  NOTHING_SELECTED,
  picked,
  putToolAway,
  useEditorState,
  type ToolName,
} from '../setup/editor-state'
import { heldTool, takeTool, TOOLS } from './tools'

const selected = (least: number) => (): boolean => picked().lots.length >= least

function remove(): void {
  const on = picked()
  const { part } = useEditorState.getState()
  if (!part) edit(changeLots(on, () => []))
  else if (part.kind === 'shaft') edit(renamed(on.setup, 'shafts', part.index, null))
  else if (part.kind === 'common') edit(changeCommon(on, part.index, null))
  else if (part.kind === 'corner') edit(changeCorners(on, { lot: part.lot, corner: part.index }, null) ?? on.setup)
  else
    edit(
      changeLots({ ...on, lots: [part.lot] }, (lot) => ({
        ...lot,
        [part.kind]: lot[part.kind as 'doors'].toSpliced(part.index, 1),
      })),
    )
  useEditorState.setState(NOTHING_SELECTED)
}

function escape(): void {
  const { points, preview } = useEditorState.getState()
  const tool = heldTool()
  tool.cancel()
  if (points.length > 0 || preview) return
  if (tool === TOOLS.select) useEditorState.setState(NOTHING_SELECTED)
  else putToolAway()
}

function selectNext(by: number): void {
  const on = picked()
  const count = floorOf(on).lots.length
  if (count > 0) useEditorState.setState({ part: null, lots: [((on.lots.at(-1) ?? -1) + by + count) % count] })
}

/** Moves the selected lots or shaft. Returns false where nothing moved. */
export function nudge(by: Point): boolean {
  const on = picked()
  const { part } = useEditorState.getState()
  if (part?.kind === 'shaft')
    return edit(moveShaft(on.setup, part.index, shifted(assertDefined(on.setup.shafts[part.index]).at, by)))
  return on.lots.length > 0 && edit(transformLots(on, (point) => shifted(point, by)))
}

/** The tools that have a place on the toolbar. */
export const TOOL_ACTIONS = Object.fromEntries(
  (Object.keys(TOOLS) as ToolName[]).flatMap((name) => {
    const { button } = TOOLS[name]
    const isOn = (): boolean => heldTool() === TOOLS[name]
    return button ? [[name, { ...button, isOn, run: () => takeTool(name) }]] : []
  }),
) as Actions

export const LOT_ACTIONS = {
  merge: { icon: Combine, keys: ['M'], enabled: selected(2), run: () => editAndSelect(mergeLots(picked())) },
  duplicate: {
    icon: Copy,
    keys: ['Ctrl+D'],
    enabled: selected(1),
    run: () => editAndSelect(ok(duplicateLots(picked()))),
  },
  mirror: {
    icon: FlipHorizontal2,
    keys: ['Shift+H'],
    enabled: selected(1),
    run: () => edit(mirrorLots(picked(), 'sideways')),
  },
  flip: {
    icon: FlipVertical2,
    keys: ['Shift+V'],
    enabled: selected(1),
    run: () => edit(mirrorLots(picked(), 'upsideDown')),
  },
  delete: {
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    enabled: () => selected(1)() || useEditorState.getState().part !== null,
    run: remove,
  },
} satisfies Actions

export const ACTIONS = {
  ...TOOL_ACTIONS,
  ...LOT_ACTIONS,
  ...FILE_ACTIONS,
  selectAll: {
    icon: BoxSelect,
    keys: ['Ctrl+A'],
    run: () => useEditorState.setState({ part: null, lots: [...floorOf(picked()).lots.keys()] }),
  },
  nextLot: { icon: ChevronRight, keys: ['N'], run: () => selectNext(1) },
  previousLot: { icon: ChevronLeft, keys: ['Shift+N'], run: () => selectNext(-1) },
  fit: { icon: Maximize, keys: ['Shift+1'], run: fitView },
  escape: { icon: X, keys: ['Escape'], run: escape },
} satisfies Actions
