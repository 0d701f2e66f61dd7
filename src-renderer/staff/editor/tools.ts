import { Hand } from 'lucide-react'
import type { Pointer } from '@renderer/plan/Canvas'
import { cancelGesture, NOTHING_SELECTED, picked, useEditorState, type ToolName } from '../setup/editor-state'
import { doorTool, shaftTool, windowTool } from './fitting-tools'
import { hitAt } from './hit'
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

function selectAt(pointer: Pointer): void {
  const hit = hitAt({ ...picked(), lots: [] }, pointer)
  if (hit && 'lot' in hit) useEditorState.setState({ lots: [hit.lot], element: null })
  else useEditorState.setState({ lots: [], element: hit })
}

/** Selects, and can change nothing. */
const lookTool: Tool = {
  cursor: () => 'pointer',
  pointer: { onClick: selectAt },
  preview: () => [],
  cancel: cancelGesture,
}

/** In the order of the toolbar. */
export const TOOLS: Readonly<Record<ToolName, Tool>> = {
  select: selectTool,
  look: lookTool,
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
