import { useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { revenueOf } from '@shared/allocation/outcome'
import { afterStep, lettingOf } from '@shared/auction/letting/letting'
import { erasedAmong } from '@shared/auction/personal-details'
import type { Auction } from '@shared/auction/state'
import type { EventOf } from '@shared/auction/state/events'
import type { OfferDates } from '@shared/auction/state/lease-terms'
import { bidderOf, shownName } from '@shared/bids/bidder'
import { spaceByIds } from '@shared/building/space'
import { SpaceCell } from '../parts/SpaceCell'
import { StudyStatus } from '../parts/StudyStatus'
import { attempt, headHash, useLocked } from '../state/session'
import type { Study } from '../state/studies'
import { Shortfalls } from './Shortfalls'
import { DatesFields } from '../parts/DatesFields'
import { areOfferDatesValid, finishOffers } from './TermsDialog'

/** Further offers, before they are made. */
export function Proposal({
  auction,
  study,
  onClose,
}: {
  auction: Auction
  study: Study<EventOf<'offers-made'>>
  onClose: () => void
}): ReactNode {
  const { t, say, money } = useWords()
  const locked = useLocked()
  const step = study.answer
  const [dates, setDates] = useState<OfferDates>({ startDate: auction.stationery.startDate })
  const make = async (): Promise<void> => {
    if (!(await attempt(api.makeOffers(headHash())))) return
    await finishOffers(step?.winners.map(({ bidder }) => bidder) ?? [], dates)
    onClose()
  }
  return (
    <>
      <div className="padded stack summary">
        <h2>{t('letting.offers')}</h2>
        <StudyStatus study={study} />
        {step && (
          <p>
            {step.winners.length > 0
              ? t('letting.proposal', { count: step.winners.length, rent: revenueOf(step) })
              : t('letting.noOffers')}
          </p>
        )}
        {erasedAmong(auction, step?.winners ?? []).map((text) => (
          <Callout key={text.key} tone="warning">
            {say(text)}
          </Callout>
        ))}
        {step && <Shortfalls auction={auction} letting={afterStep(auction, lettingOf(auction), step)} confirmsNone />}
        {step && step.winners.length > 0 && <DatesFields dates={dates} onChange={setDates} />}
      </div>
      <Table
        label={t('letting.offers')}
        rows={step?.winners ?? []}
        empty=""
        columns={[
          {
            title: t('column.bidder'),
            width: '1fr',
            cell: ({ bidder }) => (
              <>
                {bidder}
                <small className="second-line clipped">{shownName(bidderOf(auction, bidder), { t })}</small>
              </>
            ),
          },
          {
            title: t('column.space'),
            width: '2fr',
            cell: ({ lots }) => <SpaceCell space={spaceByIds(auction.building, lots)} />,
          },
          { title: t('column.rent'), width: '90px', numeric: true, cell: ({ rent }) => money(rent) },
        ]}
      />
      <div className="bar bottom">
        <small className="grow">{t('import.nothingYet')}</small>
        <Button onPress={onClose}>{t('action.cancel')}</Button>
        {step && step.winners.length > 0 && (
          <Button tone="primary" disabled={locked || !areOfferDatesValid(auction, dates)} onPress={make}>
            {t('letting.makeOffers')}
          </Button>
        )}
      </div>
    </>
  )
}
