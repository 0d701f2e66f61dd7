import type { Length } from '@shared/basics/units'
import { shifted, type Point } from '@shared/building/geometry'
import { useEditorState } from '../setup/editor-state'
import { nudge } from './actions'
import { showHelp } from './HelpSheet'
import { currentTool } from './tools'

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }

/** How far an arrow key moves the selection. */
function nudgeLength({ shiftKey, altKey }: KeyboardEvent): Length {
  if (shiftKey) return 1000
  return altKey ? 10 : 100
}

/** Handles the keys of the current tool, and those that work only on the canvas. Returns whether it took the key. */
export function drawingKey(event: KeyboardEvent): boolean {
  const { key, target } = event
  const onCanvas = target instanceof Element && target.matches('.canvas-frame, body')
  const arrow = ARROWS[key]
  if (currentTool().onKey?.(key)) return true
  if (key === ' ' && onCanvas) useEditorState.setState({ spaceHeld: true })
  else if (key === '?') showHelp()
  else if (arrow && onCanvas) return nudge(shifted([0, 0], arrow, nudgeLength(event)))
  else return key === 'Alt'
  return true
}
