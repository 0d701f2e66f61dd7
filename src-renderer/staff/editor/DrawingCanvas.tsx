import { useMemo, type ReactNode } from 'react'
import { Canvas, type Painter } from '@renderer/plan/Canvas'
import { NorthArrow } from '@renderer/plan/NorthArrow'
import { paintMarks } from '@renderer/plan/paint'
import { toScreen } from '@renderer/plan/view'
import { useWords } from '@renderer/ui/language'
import { boxOf, shifted } from '@shared/building/geometry'
import { floorBelow } from '@shared/drawing/floors'
import { floorOf, lotsOf } from '@shared/drawing/lots'
import { useEditorState, usePicked, type ToolName } from '../setup/editor-state'
import { useFaultyLots } from '../setup/readiness'
import { changeMarks, drawingMarks, floorBelowMarks, gridMarks, selectionMarks } from './editor-marks'
import { TOOLS } from './tools'
import { usePicture } from './underlay'
import { WaysToBegin } from './WaysToBegin'

const MOST_MEASURED = 4

export function DrawingCanvas({ toolName }: { toolName: ToolName }): ReactNode {
  const words = useWords()
  const picked = usePicked()
  const state = useEditorState()
  const { element, preview, marked, spaceHeld, fitRequests, colouredBy, figures } = state
  const tool = TOOLS[spaceHeld ? 'pan' : toolName]
  const { setup, floor: index } = picked
  const shownSetup = preview ?? setup
  const floor = floorOf(picked)
  const { underlay } = floor
  const lowerFloor = floorBelow(picked)
  const picture = usePicture(underlay?.picture)

  const groundLayer = useMemo<Painter>(
    () => (context, view, size) => {
      if (picture && underlay) {
        context.globalAlpha = 0.6
        context.drawImage(
          picture,
          ...toScreen(view, underlay.at),
          underlay.width * view.scale,
          underlay.height * view.scale,
        )
        context.globalAlpha = 1
      }
      paintMarks(context, view, [...gridMarks(view, size), ...floorBelowMarks(lowerFloor)])
    },
    [picture, underlay, lowerFloor],
  )
  const faultyLots = useFaultyLots(index)
  const drawingLayer = useMemo<Painter>(() => {
    const marks = drawingMarks(shownSetup, index, faultyLots, words, { colouredBy, figures })
    return (context, view) => paintMarks(context, view, marks)
  }, [shownSetup, index, faultyLots, words, colouredBy, figures])
  const shownSelection = { ...picked, setup: shownSetup }
  const changingLots = preview
    ? floorOf(shownSelection).lots.filter((lot, i) => lot.outline !== floor.lots[i]?.outline)
    : lotsOf(shownSelection)
  const measured =
    changingLots.length <= (preview ? MOST_MEASURED : 1) ? changingLots.map(({ outline }) => outline) : []
  const top: Painter = (context, view) =>
    paintMarks(context, view, [
      ...changeMarks(floorOf(shownSelection), marked),
      ...selectionMarks(shownSelection, element, measured, 1 / view.scale, words),
      ...TOOLS[toolName].preview(state, 1 / view.scale, words),
    ])

  const extent = useMemo(() => {
    const lots = floor.lots.length > 0 ? floor.lots : (lowerFloor?.lots ?? [])
    const corners =
      lots.length > 0 || !underlay
        ? [...lots, ...(floor.common ?? [])].flatMap(({ outline }) => outline)
        : [underlay.at, shifted(underlay.at, [underlay.width, -underlay.height])]
    const { left, right, bottom, top } = boxOf(corners)
    const rim = Math.max(2000, (right - left) * 0.04)
    return { left: left - rim, right: right + rim, bottom: bottom - rim, top: top + rim }
  }, [floor, lowerFloor, underlay])
  return (
    <Canvas
      label={words.t('plan.label')}
      extent={extent}
      subject={String(fitRequests)}
      layers={[groundLayer, drawingLayer, top]}
      cursor={tool.cursor(state)}
      {...tool.pointer}
      onCancel={tool.cancel}
    >
      <NorthArrow degrees={setup.north} />
      {TOOLS[toolName] === TOOLS.select && setup.floors.every((each) => each.lots.length === 0 && !each.underlay) && (
        <WaysToBegin />
      )}
    </Canvas>
  )
}
