import type { LucideIcon } from 'lucide-react'
import type { PointerHandlers } from '@renderer/plan/Canvas'
import type { Length } from '@shared/basics/units'
import type { Words } from '@shared/messages'
import type { Mark } from '@shared/plan/marks'
import type { EditorState } from '../setup/editor-state'

/** All that the editor knows of a tool. Its texts are `do.<name>` and `how.<name>`. */
export interface Tool {
  /** The tool's button on the toolbar. A tool without one is chosen elsewhere, as from the inspector. */
  readonly button?: { readonly icon: LucideIcon; readonly keys: readonly string[]; readonly isNamed?: boolean }
  readonly keepsSelection?: boolean
  /** The shape of the pointer, as in CSS. */
  readonly cursor: (state: EditorState) => string | undefined
  readonly pointer: Omit<PointerHandlers, 'onCancel'>
  /** True where the key was taken. */
  readonly onKey?: (key: string) => boolean
  /** The marks for a gesture in progress. `pixel` is the length of one pixel, in millimetres. */
  readonly preview: (state: EditorState, pixel: Length, words: Words) => Mark[]
  /** Drops the gesture in progress, and changes nothing. */
  readonly cancel: () => void
}
