import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { useDraft, useUnsaved } from './draft'
import { FILE_ACTIONS, type Action, type ActionId } from './actions'
import { useEditorState } from './editor-state'

export function ActionButton({ id, action }: { id: ActionId; action: Action }): ReactNode {
  const { t } = useWords()
  const { icon, keys, isNamed, enabled, isOn, run } = action
  // Whether an action is enabled depends on the draft too, so the button must render again when the draft changes.
  useDraft()
  const isEnabled = useEditorState(() => enabled?.() ?? true)
  const isPressed = useEditorState(() => isOn?.())
  return (
    <Button
      tone="quiet"
      icon={icon}
      label={`${t(`do.${id}`)} (${keys[0]})`}
      aria-pressed={isPressed || undefined}
      disabled={!isEnabled}
      onPress={run}
    >
      {isNamed && t(`do.${id}`)}
    </Button>
  )
}

export function FileActions(): ReactNode {
  const { t } = useWords()
  const unsaved = useUnsaved()
  return (
    <>
      <ActionButton id="undo" action={FILE_ACTIONS.undo} />
      <ActionButton id="redo" action={FILE_ACTIONS.redo} />
      <Button tone={unsaved ? 'primary' : undefined} disabled={!unsaved} onPress={FILE_ACTIONS.save.run}>
        {t(unsaved ? 'action.save' : 'draw.saved')}
      </Button>
    </>
  )
}
