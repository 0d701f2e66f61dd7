import { useEffect, useState } from 'react'
import { words } from '@renderer/ui/language'
import { distance, pointAt, rounded, type Segment } from '@shared/building/geometry'
import { floorOf, withFloor } from '@shared/drawing/lots'
import { askNumber } from '../parts/ask-number'
import { edit, useDraft } from '../setup/draft'
import { useAuction } from '../state/session'
import { fitView, picked, takeTool } from './editor-state'

export function usePicture(id = ''): HTMLImageElement | undefined {
  const [drafted, { pictures }] = [useDraft((draft) => draft.pictures[id]), useAuction()]
  const data = drafted ?? pictures[id]
  const [loaded, setLoaded] = useState<{ data: string; image: HTMLImageElement }>()
  useEffect(() => {
    if (!data) return
    const image = Object.assign(new Image(), { src: data })
    image.onload = () => setLoaded({ data, image })
  }, [data])
  return loaded && loaded.data === data ? loaded.image : undefined
}

/** Asks how far apart two points of the underlay really are, and scales it about the first. */
export async function scaleUnderlay(span: Segment): Promise<void> {
  const { t } = words()
  const metres = await askNumber({
    title: t('underlay.scale'),
    label: t('underlay.distance'),
    unit: 'm',
    first: Math.round(distance(...span) / 10) / 100,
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
  takeTool('select')
  fitView()
}
