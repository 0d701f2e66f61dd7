import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { useDraft, useUnsaved } from '../setup/draft'
import { ACTIONS, type Action, type ActionId } from './actions'
import { useEditorState } from './editor-state'

export function ActionButton({ id, named }: { id: ActionId; named?: boolean }): ReactNode {
  const { t } = useWords()
  const { icon, keys, enabled, run }: Action = ACTIONS[id]
  // Whether it is enabled follows from the drawing and from what is selected.
  useDraft()
  const [usable, held] = [useEditorState(() => enabled?.() ?? true), useEditorState(({ tool }) => tool === id)]
  return (
    <Button
      tone="quiet"
      icon={icon}
      label={`${t(`do.${id}`)} (${keys[0]})`}
      aria-pressed={held || undefined}
      disabled={!usable}
      onPress={run}
    >
      {named && t(`do.${id}`)}
    </Button>
  )
}

export function FileActions(): ReactNode {
  const { t } = useWords()
  const unsaved = useUnsaved()
  return (
    <>
      <ActionButton id="undo" />
      <ActionButton id="redo" />
      <Button tone={unsaved ? 'primary' : undefined} disabled={!unsaved} onPress={ACTIONS.save.run}>
        {t(unsaved ? 'action.save' : 'draw.saved')}
      </Button>
    </>
  )
}
