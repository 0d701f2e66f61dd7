import type { Pointer } from '@renderer/plan/Canvas'
import type { Point } from '@shared/building/geometry'
import type { Setup } from '@shared/building/setup'
import { floorOf, type PickedLots } from '@shared/drawing/lots'
import type { Snap } from '@shared/drawing/snap'
import type { Result } from '@shared/messages/result'
import type { LotRule } from '@shared/plan/rule-colours'
import { currentSetup, edit, useSetup } from './draft'
import { createAuctionStore } from '../state/auction-store'
import { valueOrNotify } from '../state/notices'

export type ToolName =
  | 'select'
  | 'look'
  | 'pan'
  | 'rectangle'
  | 'polygon'
  | 'split'
  | 'door'
  | 'window'
  | 'shaft'
  | 'common'
  | 'scale'
  | 'align'

/**
 * A shaft, common area, door, window or corner, which can be selected in place of whole lots. Numbers are list indices.
 */
export type PlanElement =
  | { readonly kind: 'shaft'; readonly index: number }
  | { readonly kind: 'common'; readonly index: number }
  | { readonly kind: 'doors' | 'windows' | 'corner'; readonly lot: number; readonly index: number }

/** Gives the drawing as it is when dragged to this pointer. Null keeps the last drawing that was possible. */
export type Drag = (pointer: Pointer) => Setup | null

/** A shape that is being drawn, or a drag. */
interface Gesture {
  /** The press that began the gesture, before snapping. It tells which side of a wall is meant. */
  readonly from: Pointer
  readonly drag?: Drag
  readonly hasMoved?: boolean
}

export interface LotFigures {
  readonly title: string
  readonly low: string
  readonly high: string
  /** `heat` runs from 0 to 1. */
  readonly lots: ReadonlyMap<string, { readonly text: string; readonly heat: number }>
}

/** What the editor is doing, apart from the drawing itself. */
export interface EditorState {
  readonly floor: number
  readonly tool: ToolName
  readonly lots: readonly number[]
  readonly element: PlanElement | null
  readonly gesture: Gesture | null
  /** The kind of thing that the pointer is over. */
  readonly hoveredKind: PlanElement['kind'] | 'wall' | 'lot' | null
  /** The points of the shape that is being drawn. */
  readonly points: readonly Point[]
  readonly cursor: Snap | null
  /** A size that is being typed. */
  readonly typed: string
  /** The drawing as a drag in progress would leave it. */
  readonly preview: Setup | null
  /** The ids of the lots that a suggestion would change. */
  readonly marked: readonly string[]
  readonly spaceHeld: boolean
  /** The rule that the lots are coloured by. Without one, each lot has the tint of its wing. */
  readonly colouredBy?: LotRule
  /** The panel beside the drawing judges the allotment, in place of showing the selection. */
  readonly isJudging?: boolean
  /** The figures that the allotment's panel has put on the lots of the plan. */
  readonly figures?: LotFigures
  /** Counts the requests to fit the view. */
  readonly fitRequests: number
}

export const NO_GESTURE = { gesture: null, points: [], cursor: null, typed: '', preview: null, marked: [] } as const
export const NOTHING_SELECTED = { lots: [], element: null } as const

export const useEditorState = createAuctionStore<EditorState>({
  floor: 0,
  tool: 'select',
  hoveredKind: null,
  spaceHeld: false,
  fitRequests: 0,
  ...NOTHING_SELECTED,
  ...NO_GESTURE,
})

function pickedIn(setup: Setup, wantedFloor: number, lots: readonly number[]): PickedLots {
  const floor = Math.max(0, Math.min(wantedFloor, setup.floors.length - 1))
  return { setup, floor, lots: lots.filter((at) => setup.floors[floor]?.lots[at]) }
}

/** The draft, with the floor that is shown and the lots that are selected on it. */
export function picked(): PickedLots {
  const { floor, lots } = useEditorState.getState()
  return pickedIn(currentSetup(), floor, lots)
}

export function usePicked(): PickedLots {
  return pickedIn(
    useSetup(),
    useEditorState((state) => state.floor),
    useEditorState((state) => state.lots),
  )
}

/** Drops the shape or the drag in progress. */
export function cancelGesture(): void {
  useEditorState.setState(NO_GESTURE)
}

export function putToolAway(): void {
  useEditorState.setState({ tool: 'select', ...NO_GESTURE })
}

export function showFloor(floor: number, lots: readonly number[] = []): void {
  useEditorState.setState({ floor, lots, element: null, ...NO_GESTURE })
}

export function selectLastCommon(): void {
  const index = (floorOf(picked()).common?.length ?? 0) - 1
  useEditorState.setState({ lots: [], element: { kind: 'common', index } })
}

export function fitView(): void {
  useEditorState.setState(({ fitRequests }) => ({ fitRequests: fitRequests + 1 }))
}

/** Changes the draft, and selects the lots that are new or have another outline. */
export function editAndSelect(result: Result<Setup>): void {
  const before = picked()
  const setup = valueOrNotify(result)
  if (!setup) return
  const oldOutlines = new Set(floorOf(before).lots.map(({ outline }) => outline))
  const lots = floorOf({ ...before, setup }).lots.flatMap(({ outline }, at) => (oldOutlines.has(outline) ? [] : at))
  edit(setup, () => useEditorState.setState({ element: null, lots }))
}
