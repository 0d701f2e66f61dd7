import { useMemo, useState, type ReactNode } from 'react'
import { Canvas, type Painter, type Pointer } from '@renderer/plan/Canvas'
import { NorthArrow } from '@renderer/plan/NorthArrow'
import { paintMarks } from '@renderer/plan/paint'
import { toScreen } from '@renderer/plan/view'
import { useWords } from '@renderer/ui/language'
import { boxOf, shifted } from '@shared/building/geometry'
import { floorOf, lotsOf } from '@shared/drawing/lots'
import { drawTool } from './draw-tools'
import { draftMarks, drawingMarks, faintMarks, gridMarks, selectionMarks } from './editor-marks'
import { useEditorState, usePicked } from './editor-state'
import { hitAt, type Hit } from './hit'
import { useFaultyLots } from './readiness'
import { selectTool } from './select-tool'
import { usePicture } from './underlay'
import { WaysToBegin } from './WaysToBegin'

const CURSORS: Record<Hit['kind'], string> = {
  lot: 'move',
  wall: 'all-scroll',
  corner: 'crosshair',
  shaft: 'pointer',
  doors: 'pointer',
  windows: 'pointer',
}
const MOST_MEASURED = 4

export function DrawingCanvas(): ReactNode {
  const words = useWords()
  const picked = usePicked()
  const { tool, part, points, cursor, typed, preview, spaceHeld, fits } = useEditorState()
  const [over, setOver] = useState<Hit['kind']>()
  const { setup, floor: index } = picked
  const shown = preview ?? setup
  const floor = floorOf(picked)
  const { underlay } = floor
  const below = setup.floors[index - 1]
  const picture = usePicture(underlay?.picture)

  const ground = useMemo<Painter>(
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
      paintMarks(context, view, [...gridMarks(view, size), ...faintMarks(below)])
    },
    [picture, underlay, below],
  )
  const faulty = useFaultyLots(index)
  const drawing = useMemo<Painter>(() => {
    const marks = drawingMarks(shown, index, faulty, words)
    return (context, view) => paintMarks(context, view, marks)
  }, [shown, index, faulty, words])
  const on = { ...picked, setup: shown }
  const changing = preview ? floorOf(on).lots.filter((lot, i) => lot.outline !== floor.lots[i]?.outline) : lotsOf(on)
  const measured = changing.length <= (preview ? MOST_MEASURED : 1) ? changing.map(({ outline }) => outline) : []
  const top: Painter = (context, view) =>
    paintMarks(context, view, [
      ...selectionMarks(on, part, measured, 1 / view.scale, words),
      ...draftMarks(tool, points, cursor, typed, 1 / view.scale, words),
    ])

  const extent = useMemo(() => {
    const lots = floor.lots.length > 0 ? floor.lots : (below?.lots ?? [])
    const corners =
      lots.length > 0 || !underlay
        ? lots.flatMap(({ outline }) => outline)
        : [underlay.at, shifted(underlay.at, [underlay.width, -underlay.height])]
    const { left, right, bottom, top } = boxOf(corners)
    const rim = Math.max(2000, (right - left) * 0.04)
    return { left: left - rim, right: right + rim, bottom: bottom - rim, top: top + rim }
  }, [floor, below, underlay])
  const panning = tool === 'pan' || spaceHeld
  const selecting = {
    ...selectTool,
    onMove: (pointer: Pointer): void => {
      selectTool.onMove?.(pointer)
      if (!useEditorState.getState().preview) setOver(hitAt(picked, pointer)?.kind)
    },
  }
  return (
    <Canvas
      label={words.t('plan.label')}
      extent={extent}
      subject={String(fits)}
      layers={[ground, drawing, top]}
      cursor={panning ? 'grab' : tool !== 'select' ? 'crosshair' : over && CURSORS[over]}
      {...(panning ? {} : tool === 'select' ? selecting : drawTool)}
    >
      <NorthArrow degrees={setup.north} />
      {tool === 'select' && setup.floors.every((each) => each.lots.length === 0 && !each.underlay) && <WaysToBegin />}
    </Canvas>
  )
}
