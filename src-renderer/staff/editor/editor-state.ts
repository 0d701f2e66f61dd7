import { create } from 'zustand'
import type { Point } from '@shared/building/geometry'
import type { Setup } from '@shared/building/setup'
import { floorOf, type Picked } from '@shared/drawing/lots'
import type { Snap } from '@shared/drawing/snap'
import type { Result } from '@shared/messages/result'
import { currentSetup, edit, useSetup } from '../setup/draft'
import { valueOrNotify } from '../state/notices'

export type Tool =
  'select' | 'pan' | 'rectangle' | 'polygon' | 'split' | 'door' | 'window' | 'shaft' | 'scale' | 'align'

/** One thing that is selected in place of whole lots, by position. */
export type Part =
  | { readonly kind: 'shaft'; readonly index: number }
  | { readonly kind: 'doors' | 'windows' | 'corner'; readonly lot: number; readonly index: number }

/** What the editor is doing, apart from the drawing itself. */
interface EditorState {
  readonly floor: number
  readonly tool: Tool
  readonly lots: readonly number[]
  readonly part: Part | null
  /** The points of the shape that is being drawn. */
  readonly points: readonly Point[]
  readonly cursor: Snap | null
  /** A size that is being typed. */
  readonly typed: string
  /** The drawing as a drag in progress would leave it. */
  readonly preview: Setup | null
  readonly spaceHeld: boolean
  /** Counts the requests to fit the view. */
  readonly fits: number
}

export const AT_REST = { points: [], cursor: null, typed: '', preview: null } as const
export const NOTHING_SELECTED = { lots: [], part: null } as const

export const useEditorState = create<EditorState>(() => ({
  floor: 0,
  tool: 'select',
  spaceHeld: false,
  fits: 0,
  ...NOTHING_SELECTED,
  ...AT_REST,
}))

function pickedIn(setup: Setup, wanted: number, lots: readonly number[]): Picked {
  const floor = Math.max(0, Math.min(wanted, setup.floors.length - 1))
  return { setup, floor, lots: lots.filter((at) => setup.floors[floor]?.lots[at]) }
}

export function picked(): Picked {
  const { floor, lots } = useEditorState.getState()
  return pickedIn(currentSetup(), floor, lots)
}

export function usePicked(): Picked {
  return pickedIn(
    useSetup(),
    useEditorState((state) => state.floor),
    useEditorState((state) => state.lots),
  )
}

export function takeTool(tool: Tool): void {
  useEditorState.setState({ tool, ...AT_REST, ...(tool !== 'select' && tool !== 'pan' && NOTHING_SELECTED) })
}

export function showFloor(floor: number, lots: readonly number[] = []): void {
  useEditorState.setState({ floor, lots, part: null, ...AT_REST })
}

export function fitView(): void {
  useEditorState.setState(({ fits }) => ({ fits: fits + 1 }))
}

/** Makes a change, and selects the lots that came of it. */
export function editAndSelect(result: Result<Setup>): void {
  const before = picked()
  const setup = valueOrNotify(result)
  if (!setup || !edit(setup)) return
  const old = new Set(floorOf(before).lots)
  useEditorState.setState({
    part: null,
    lots: floorOf({ ...before, setup }).lots.flatMap((lot, at) => (old.has(lot) ? [] : at)),
  })
}
