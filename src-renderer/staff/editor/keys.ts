import { useEffect } from 'react'
import { isDialogOpen } from '@renderer/ui/Dialog'
import { shifted, type Point } from '@shared/building/geometry'
import { nudge, type Action } from './actions'
import { enterTyped, finishShape } from './draw-tools'
import { useEditorState } from './editor-state'
import { showHelp } from './HelpSheet'

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }

function nameOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const main = code === 'Digit1' ? '1' : key.length === 1 ? key.toUpperCase() : key
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${shiftKey ? 'Shift+' : ''}${main}`
}

/** The keys that mean something while a shape is being drawn, or on the canvas alone. True where the key was taken. */
export function drawingKey(event: KeyboardEvent): boolean {
  const { key, shiftKey, altKey, target } = event
  const { points, typed, tool } = useEditorState.getState()
  const onCanvas = target instanceof Element && target.matches('.canvas-frame, body')
  const drawing = points.length > 0 && tool !== 'select'
  const arrow = ARROWS[key]
  if (drawing && /^[\d.,x*]$/.test(key) && (typed !== '' || /[\d.,]/.test(key)))
    useEditorState.setState({ typed: typed + key })
  else if (drawing && key === 'Backspace')
    useEditorState.setState(typed ? { typed: typed.slice(0, -1) } : { points: points.slice(0, -1) })
  else if (drawing && key === 'Enter') (typed ? enterTyped : finishShape)()
  else if (key === ' ' && onCanvas) useEditorState.setState({ spaceHeld: true })
  else if (key === '?') showHelp()
  else if (arrow && onCanvas) return nudge(shifted([0, 0], arrow, shiftKey ? 1000 : altKey ? 10 : 100))
  else return key === 'Alt'
  return true
}

/** Runs the actions by their keys, wherever the focus is but in a field, a menu or a dialog. */
export function useKeys(actions: Readonly<Record<string, Action>>, first?: (event: KeyboardEvent) => boolean): void {
  useEffect(() => {
    const down = (event: KeyboardEvent): void => {
      const name = nameOf(event)
      const field =
        event.target instanceof HTMLElement &&
        event.target.matches('input:not([type=checkbox]), select, textarea, [role^=menu]')
          ? event.target
          : null
      if (isDialogOpen() || (field && name !== 'Ctrl+S')) return
      field?.blur()
      if (first?.(event)) return event.preventDefault()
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
  }, [actions, first])
}
