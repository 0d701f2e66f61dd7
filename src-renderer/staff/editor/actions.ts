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
import type { Setup } from '@shared/building/setup'
import { changeCommon } from '@shared/drawing/common'
import { changeLots, duplicateLots, floorOf, mirrorLots, transformLots } from '@shared/drawing/lots'
import { withItemRenamed } from '@shared/drawing/references'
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
import { currentTool, chooseTool, TOOLS } from './tools'

const hasSelectedLots = (least: number) => (): boolean => picked().lots.length >= least

function withoutSelection(): Setup {
  const selection = picked()
  const { element } = useEditorState.getState()
  if (!element) return changeLots(selection, () => [])
  if (element.kind === 'shaft') return withItemRenamed(selection.setup, 'shafts', element.index, null)
  if (element.kind === 'common') return changeCommon(selection, element.index, null)
  if (element.kind === 'corner')
    return changeCorners(selection, { lot: element.lot, corner: element.index }, null) ?? selection.setup
  return changeLots({ ...selection, lots: [element.lot] }, (lot) => ({
    ...lot,
    [element.kind]: lot[element.kind as 'doors'].toSpliced(element.index, 1),
  }))
}

function escape(): void {
  const { points, preview } = useEditorState.getState()
  const tool = currentTool()
  tool.cancel()
  if (points.length > 0 || preview) return
  if (tool === TOOLS.select) useEditorState.setState(NOTHING_SELECTED)
  else putToolAway()
}

function selectNext(by: number): void {
  const selection = picked()
  const count = floorOf(selection).lots.length
  if (count > 0)
    useEditorState.setState({ element: null, lots: [((selection.lots.at(-1) ?? -1) + by + count) % count] })
}

/** Moves the selected lots or shaft. Returns false where nothing moved. */
export function nudge(by: Point): boolean {
  const selection = picked()
  const { element } = useEditorState.getState()
  const { setup, lots } = selection
  if (element?.kind === 'shaft')
    edit(moveShaft(setup, element.index, shifted(assertDefined(setup.shafts[element.index]).at, by)))
  else if (lots.length > 0) edit(transformLots(selection, (point) => shifted(point, by)))
  return element?.kind === 'shaft' || lots.length > 0
}

/** The tools that have a place on the toolbar. */
export const TOOL_ACTIONS = Object.fromEntries(
  (Object.keys(TOOLS) as ToolName[]).flatMap((name) => {
    const { button } = TOOLS[name]
    const isOn = (): boolean => currentTool() === TOOLS[name]
    return button ? [[name, { ...button, isOn, run: () => chooseTool(name) }]] : []
  }),
) as Actions

export const LOT_ACTIONS = {
  merge: { icon: Combine, keys: ['M'], enabled: hasSelectedLots(2), run: () => editAndSelect(mergeLots(picked())) },
  duplicate: {
    icon: Copy,
    keys: ['Ctrl+D'],
    enabled: hasSelectedLots(1),
    run: () => editAndSelect(ok(duplicateLots(picked()))),
  },
  mirror: {
    icon: FlipHorizontal2,
    keys: ['Shift+H'],
    enabled: hasSelectedLots(1),
    run: () => edit(mirrorLots(picked(), 'sideways')),
  },
  flip: {
    icon: FlipVertical2,
    keys: ['Shift+V'],
    enabled: hasSelectedLots(1),
    run: () => edit(mirrorLots(picked(), 'upsideDown')),
  },
  delete: {
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    enabled: () => hasSelectedLots(1)() || useEditorState.getState().element !== null,
    run: () => edit(withoutSelection(), () => useEditorState.setState(NOTHING_SELECTED)),
  },
} satisfies Actions

export const ACTIONS = {
  ...TOOL_ACTIONS,
  ...LOT_ACTIONS,
  ...FILE_ACTIONS,
  selectAll: {
    icon: BoxSelect,
    keys: ['Ctrl+A'],
    run: () => useEditorState.setState({ element: null, lots: [...floorOf(picked()).lots.keys()] }),
  },
  nextLot: { icon: ChevronRight, keys: ['N'], run: () => selectNext(1) },
  previousLot: { icon: ChevronLeft, keys: ['Shift+N'], run: () => selectNext(-1) },
  fit: { icon: Maximize, keys: ['Shift+1'], run: fitView },
  escape: { icon: X, keys: ['Escape'], run: escape },
} satisfies Actions
