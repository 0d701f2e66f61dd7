import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import type { Letting } from '@shared/auction/letting/letting'
import { describeShortfall, shortfallsOf } from '@shared/auction/letting/limits'
import type { Auction } from '@shared/auction/state'

/** The limits that a letting breaks. With `confirmsNone`, it also says so where the letting breaks none. */
export function Shortfalls({
  auction,
  letting,
  confirmsNone,
}: {
  auction: Auction
  letting: Letting
  confirmsNone?: boolean
}): ReactNode {
  const { t } = useWords()
  const shortfalls = shortfallsOf(auction, letting)
  if (shortfalls.length === 0) return confirmsNone && <Callout tone="done">{t('letting.allKept')}</Callout>
  return (
    <Callout tone="warning">
      {shortfalls.map((meter, i) => (
        <p key={i}>{t('letting.shortfall', { shortfall: describeShortfall(auction.building, meter) })}</p>
      ))}
    </Callout>
  )
}
