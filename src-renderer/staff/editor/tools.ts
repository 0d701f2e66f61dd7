import { Hand } from 'lucide-react'
import { cancelGesture, NOTHING_SELECTED, useEditorState, type ToolName } from '../setup/editor-state'
import { doorTool, shaftTool, windowTool } from './fitting-tools'
import { commonTool, polygonTool, rectangleTool, splitTool } from './lot-tools'
import { selectTool } from './select-tool'
import type { Tool } from './tool'
import { alignTool, scaleTool } from './underlay'

/** The canvas pans by itself where a tool takes no press. */
const panTool: Tool = {
  button: { icon: Hand, keys: ['H'] },
  keepsSelection: true,
  cursor: () => 'grab',
  pointer: {},
  preview: () => [],
  cancel: cancelGesture,
}

/** In the order of the toolbar. */
export const TOOLS: Readonly<Record<ToolName, Tool>> = {
  select: selectTool,
  pan: panTool,
  rectangle: rectangleTool,
  polygon: polygonTool,
  split: splitTool,
  door: doorTool,
  window: windowTool,
  shaft: shaftTool,
  common: commonTool,
  scale: scaleTool,
  align: alignTool,
}

export function currentTool(): Tool {
  return TOOLS[useEditorState.getState().tool]
}

export function chooseTool(name: ToolName): void {
  currentTool().cancel()
  useEditorState.setState({ tool: name, ...(!TOOLS[name].keepsSelection && NOTHING_SELECTED) })
}
