import type { ReactNode } from 'react'
import type { Building } from '@shared/building/building'
import { reservePrice, spaceFault, type Space } from '@shared/building/space'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'

/** Whether these lots are a valid space, and why not. */
export function SpaceVerdict({ building, space }: { building: Building; space: Space }): ReactNode {
  const { t, say } = useWords()
  const fault = spaceFault(building, space)
  return (
    <Callout tone={fault ? 'warning' : 'done'}>
      <p>{fault ? say(fault) : t('space.valid')}</p>
      <p className="soft">{t('space.figures', { area: space.area, reserve: reservePrice(building, space) })}</p>
    </Callout>
  )
}
