import type { ReactNode } from 'react'
import type { Building } from '@shared/building/building'
import { remarksOnSpace } from '@shared/building/place-rules'
import { placeableFault } from '@shared/building/placeable-list'
import { reservePrice, type Space } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'

/** Whether these lots are a valid space, and why not. */
export function SpaceVerdict({ building, space }: { building: Building; space: Space }): ReactNode {
  const { t, say } = useWords()
  const fault = placeableFault(building, space)
  const number = fault ? undefined : numberOfSpace(building, space)
  const validText = number ? t('space.validNumber', { number }) : t('space.valid')
  return (
    <Callout tone={fault ? 'warning' : 'done'}>
      <p>{fault ? say(fault) : validText}</p>
      <p className="soft">{t('space.figures', { area: space.area, reserve: reservePrice(building, space) })}</p>
      {remarksOnSpace(building, space).map((note, i) => (
        <p key={i}>{say(note)}</p>
      ))}
    </Callout>
  )
}
