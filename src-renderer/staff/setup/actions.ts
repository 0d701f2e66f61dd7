import { Redo2, Save, Undo2, type LucideIcon } from 'lucide-react'
import { words } from '@renderer/ui/language'
import { setupText } from '@shared/building/setup'
import { redone, undone, type History } from '@shared/drawing/history'
import type { Message } from '@shared/messages'
import { saveAs } from '../parts/save'
import { currentSetup, saveDraft, stepHistory, useDraft } from './draft'
import { NO_GESTURE, NOTHING_SELECTED, useEditorState } from './editor-state'

/** Something that staff can do in the editor. The toolbar, the keys and the help sheet are all made from actions. */
export interface Action {
  readonly icon: LucideIcon
  /** The keyboard shortcuts. Only the first is shown. */
  readonly keys: readonly string[]
  /** Its button shows its name beside the icon. */
  readonly isNamed?: boolean
  readonly enabled?: () => boolean
  readonly isOn?: () => boolean
  readonly run: () => unknown
}

/** An action's name is the text `do.<id>`. */
export type ActionId = Message['key'] extends infer Key ? (Key extends `do.${infer Id}` ? Id : never) : never
export type Actions = Readonly<Partial<Record<ActionId, Action>>>

export function actionEntries(actions: Actions): [ActionId, Action][] {
  return Object.entries(actions) as [ActionId, Action][]
}

function historyAction(
  icon: LucideIcon,
  keys: string[],
  side: 'past' | 'future',
  go: <T>(history: History<T>) => History<T>,
): Action {
  const run = (): void => {
    stepHistory(go)
    useEditorState.setState({ ...NOTHING_SELECTED, ...NO_GESTURE })
  }
  return { icon, keys, enabled: () => Boolean(useDraft.getState().history?.[side].length), run }
}

/** The actions that the editor and the Rules screen share. */
export const FILE_ACTIONS = {
  undo: historyAction(Undo2, ['Ctrl+Z'], 'past', undone),
  redo: historyAction(Redo2, ['Ctrl+Y', 'Ctrl+Shift+Z'], 'future', redone),
  save: { icon: Save, keys: ['Ctrl+S'], run: saveDraft },
} satisfies Actions

export function exportSetup(): void {
  saveAs(words().t('draw.setup'), 'json', new Blob([setupText(currentSetup())], { type: 'application/json' }))
}
