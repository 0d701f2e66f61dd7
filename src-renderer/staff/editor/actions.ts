import {
  Blinds,
  BoxSelect,
  Cable,
  ChevronLeft,
  ChevronRight,
  Combine,
  Copy,
  DoorOpen,
  FlipHorizontal2,
  FlipVertical2,
  Hand,
  Maximize,
  MousePointer2,
  Pentagon,
  Redo2,
  Save,
  Scissors,
  Square,
  Trash2,
  Undo2,
  X,
  type LucideIcon,
} from 'lucide-react'
import { assertDefined } from '@shared/basics/assert'
import { shifted, type Point } from '@shared/building/geometry'
import { redone, undone, type History } from '@shared/drawing/history'
import { changeLots, duplicateLots, floorOf, mirrorLots, transformLots } from '@shared/drawing/lots'
import { renamed } from '@shared/drawing/references'
import { moveShaft } from '@shared/drawing/shafts'
import { mergeLots } from '@shared/drawing/split-merge'
import { changeCorners } from '@shared/drawing/walls'
import { ok } from '@shared/messages/result'
import { edit, saveDraft, travel, useDraft } from '../setup/draft'
import {
  AT_REST,
  editAndSelect,
  fitView,
  NOTHING_SELECTED,
  picked,
  takeTool,
  useEditorState,
  type Tool,
} from './editor-state'
import { dropDrag } from './select-tool'

/** The toolbar, the keys and the help sheet all come from these. Its name is the text `do.<id>`. */
export interface Action {
  readonly icon: LucideIcon
  /** The first is the one that is shown. */
  readonly keys: readonly string[]
  readonly enabled?: () => boolean
  readonly run: () => unknown
}

const selected = (least: number) => (): boolean => picked().lots.length >= least

function tool(name: Tool, icon: LucideIcon, key: string): Action {
  return { icon, keys: [key], run: () => takeTool(name) }
}

function step(
  icon: LucideIcon,
  keys: string[],
  side: 'past' | 'future',
  go: <T>(history: History<T>) => History<T>,
): Action {
  const run = (): void => (travel(go), dropDrag(), useEditorState.setState({ ...NOTHING_SELECTED, ...AT_REST }))
  return { icon, keys, enabled: () => Boolean(useDraft.getState().history?.[side].length), run }
}

function remove(): void {
  const on = picked()
  const { part } = useEditorState.getState()
  if (!part) edit(changeLots(on, () => []))
  else if (part.kind === 'shaft') edit(renamed(on.setup, 'shafts', part.index, null))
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
  const { points, preview, tool: held } = useEditorState.getState()
  dropDrag()
  if (points.length > 0 || preview) useEditorState.setState(AT_REST)
  else if (held !== 'select') takeTool('select')
  else useEditorState.setState(NOTHING_SELECTED)
}

function selectNext(by: number): void {
  const on = picked()
  const count = floorOf(on).lots.length
  if (count > 0) useEditorState.setState({ part: null, lots: [((on.lots.at(-1) ?? -1) + by + count) % count] })
}

/** Moves what is selected. False where that is nothing. */
export function nudge(by: Point): boolean {
  const on = picked()
  const { part } = useEditorState.getState()
  if (part?.kind === 'shaft')
    return edit(moveShaft(on.setup, part.index, shifted(assertDefined(on.setup.shafts[part.index]).at, by)))
  return on.lots.length > 0 && edit(transformLots(on, (point) => shifted(point, by)))
}

export const TOOLS = {
  select: tool('select', MousePointer2, 'V'),
  pan: tool('pan', Hand, 'H'),
  rectangle: tool('rectangle', Square, 'R'),
  polygon: tool('polygon', Pentagon, 'P'),
  split: tool('split', Scissors, 'X'),
  door: tool('door', DoorOpen, 'D'),
  window: tool('window', Blinds, 'W'),
  shaft: tool('shaft', Cable, 'S'),
}

/** These work on the Rules screen too. */
export const FILE_ACTIONS = {
  undo: step(Undo2, ['Ctrl+Z'], 'past', undone),
  redo: step(Redo2, ['Ctrl+Y', 'Ctrl+Shift+Z'], 'future', redone),
  save: { icon: Save, keys: ['Ctrl+S'], run: saveDraft },
} satisfies Record<string, Action>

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
} satisfies Record<string, Action>

export const ACTIONS = {
  ...TOOLS,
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
} satisfies Record<string, Action>

export type ActionId = keyof typeof ACTIONS
