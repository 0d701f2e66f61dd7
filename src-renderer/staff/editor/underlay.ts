import { useEffect, useState } from 'react'
import type { Pointer } from '@renderer/plan/Canvas'
import { words } from '@renderer/ui/language'
import { distance, pointAt, rounded, shifted, type Segment } from '@shared/building/geometry'
import { floorOf, withFloor } from '@shared/drawing/lots'
import type { Snap } from '@shared/drawing/snap'
import { askNumber } from '../parts/ask-number'
import { edit, useDraft } from '../setup/draft'
import { fitView, picked, putToolAway } from '../setup/editor-state'
import { useAuction } from '../state/session'
import { shapeTool, snapToLots } from './shape-tool'

export function usePicture(id = ''): HTMLImageElement | undefined {
  const draftPicture = useDraft((draft) => draft.pictures[id])
  const { pictures } = useAuction()
  const data = draftPicture ?? pictures[id]
  const [loaded, setLoaded] = useState<{ data: string; image: HTMLImageElement }>()
  useEffect(() => {
    if (!data) return
    const image = Object.assign(new Image(), { src: data })
    image.onload = () => setLoaded({ data, image })
  }, [data])
  return loaded && loaded.data === data ? loaded.image : undefined
}

/** Asks how far apart two points of the underlay really are, and scales it about the first. */
async function scaleUnderlay(span: Segment): Promise<void> {
  const { t } = words()
  const metres = await askNumber({
    title: t('underlay.scale'),
    label: t('underlay.distance'),
    unit: 'm',
    initial: Math.round(distance(...span) / 10) / 100,
    min: 0.01,
    max: 5000,
  })
  const { underlay } = floorOf(picked())
  if (!metres || !underlay) return
  const factor = (metres * 1000) / distance(...span)
  const at = rounded(pointAt([span[0], underlay.at], factor))
  edit(
    withFloor(picked(), {
      underlay: { ...underlay, at, width: underlay.width * factor, height: underlay.height * factor },
    }),
  )
  putToolAway()
  fitView()
}

/** Points on a picture have nothing to snap to. */
function onPicture(pointer: Pointer): Snap {
  return snapToLots({ ...pointer, alt: true })
}

export const scaleTool = shapeTool({ points: 2, snap: onPicture, finish: ({ line }) => void scaleUnderlay(line) })

/** Moves the underlay: the first point is on the picture, and the second is where that belongs in the drawing. */
export const alignTool = shapeTool({
  points: 2,
  snap: (pointer, points) => (points.length === 0 ? onPicture(pointer) : snapToLots(pointer)),
  finish: ({ line: [from, to] }) => {
    const { underlay } = floorOf(picked())
    if (underlay)
      edit(withFloor(picked(), { underlay: { ...underlay, at: shifted(underlay.at, shifted(to, from, -1)) } }))
  },
})
