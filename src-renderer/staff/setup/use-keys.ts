import { useEffect } from 'react'
import { isDialogOpen } from '@renderer/ui/Dialog'
import { holdsRefusedValue } from '@renderer/ui/refused-value'
import type { Actions } from './actions'
import { useEditorState } from './editor-state'

function nameOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const keyName = key.length === 1 ? key.toUpperCase() : key
  const mainKey = code === 'Digit1' ? '1' : keyName
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${shiftKey ? 'Shift+' : ''}${mainKey}`
}

/**
 * Runs the actions by their keys, unless the focus is in a field, a menu or a dialog. `intercept` sees each key before
 * the actions do, and returns true to take it.
 */
export function useKeys(actions: Actions, intercept?: (event: KeyboardEvent) => boolean): void {
  useEffect(() => {
    const down = (event: KeyboardEvent): void => {
      const name = nameOf(event)
      const field =
        event.target instanceof HTMLElement &&
        event.target.matches('input:not([type=checkbox]), select, textarea, [role^=menu]')
          ? event.target
          : null
      if (isDialogOpen() || (field && name !== 'Ctrl+S')) return
      if (field && holdsRefusedValue()) return event.preventDefault()
      if (intercept?.(event)) return event.preventDefault()
      const action = Object.values(actions).find(({ keys }) => keys.includes(name))
      if (!action) return
      event.preventDefault()
      if (action.enabled?.() ?? true) action.run()
    }
    const release = (): void => useEditorState.setState({ spaceHeld: false })
    const listening = new AbortController()
    window.addEventListener('keydown', down, { capture: true, signal: listening.signal })
    window.addEventListener('keyup', ({ key }) => key === ' ' && release(), listening)
    window.addEventListener('blur', release, listening)
    return () => listening.abort()
  }, [actions, intercept])
}
