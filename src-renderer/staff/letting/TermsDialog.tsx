import { useState, type ReactNode } from 'react'
import { ReasonField, withReason } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { useWords, words } from '@renderer/ui/language'
import { datesFault } from '@shared/auction/letting/dates'
import { datesOf, areTermsFixed, leaseTermsOf } from '@shared/auction/letting/lease-terms'
import { holderOf, lettingOf } from '@shared/auction/letting/letting'
import type { Auction } from '@shared/auction/state'
import type { OfferDates } from '@shared/auction/state/lease-terms'
import { unique } from '@shared/basics/lists'
import { bidderLine, bidderOf } from '@shared/bids/bidder'
import { isOutdated } from '@shared/documents/tenancy'
import { message } from '@shared/messages'
import { DatesFields } from '../parts/DatesFields'
import { notify } from '../state/notices'
import { record, useAuction } from '../state/session'

/** Whether these dates can be recorded for an offer that is about to be made. An empty start is the letterhead's. */
export function areOfferDatesValid({ stationery }: Auction, { startDate, answerBy }: OfferDates): boolean {
  return datesFault({ startDate: startDate ?? stationery.startDate, answerBy }) === null
}

/** Records the dates of the offers that these bidders were just made, and says that they were. */
export async function finishOffers(bidders: readonly string[], dates: OfferDates): Promise<void> {
  const events = unique(bidders).map((bidder) => ({ type: 'terms-set' as const, bidder, ...dates }))
  const hasDates = (dates.startDate ?? dates.answerBy) !== undefined
  if (!hasDates || (await record(...events))) notify('done', message('letting.offersMade'))
}

function TermsDialog({ bidder, done }: { bidder: string; done: () => void }): ReactNode {
  const { t } = useWords()
  const auction = useAuction()
  const terms = leaseTermsOf(auction, bidder)
  const [dates, setDates] = useState(datesOf(auction, terms))
  const [reason, setReason] = useState('')
  const makesNewVersion = areTermsFixed(auction, bidder)
  const save = async (): Promise<void> => {
    if (await record({ type: 'terms-set', bidder, ...dates, reason: makesNewVersion ? reason.trim() : undefined }))
      done()
  }
  return (
    <Dialog
      title={t('terms.title', { bidder: bidderLine(bidderOf(auction, bidder)) })}
      onClose={() => done()}
      action={{
        text: t(makesNewVersion ? 'terms.makeVersion' : 'action.save'),
        run: save,
        disabled: datesFault(dates) !== null || (makesNewVersion && reason.trim() === ''),
      }}
    >
      <p>
        {makesNewVersion ? t('terms.isIssued', { version: terms.version, next: terms.version + 1 }) : t('terms.isOpen')}
      </p>
      {lettingOf(auction).signed.has(bidder) && <Callout tone="warning">{t('terms.isSigned')}</Callout>}
      <DatesFields dates={dates} onChange={setDates} />
      {makesNewVersion && <ReasonField value={reason} onChange={setReason} />}
    </Dialog>
  )
}

export function askTerms(bidder: string): void {
  void showDialog((done) => <TermsDialog bidder={bidder} done={done} />)
}

/** The ids of the holders who have not signed, and whose terms have changed since they were issued. */
export function biddersWithOutdatedTerms(auction: Auction): string[] {
  const { holdings, signed } = lettingOf(auction)
  return unique(holdings.map(holderOf)).filter((id) => !signed.has(id) && isOutdated(auction, bidderOf(auction, id)))
}

export function askNewVersions(auction: Auction): void {
  const { t } = words()
  const bidders = biddersWithOutdatedTerms(auction)
  const question = {
    title: t('terms.allTitle', { count: bidders.length }),
    text: t('terms.allText'),
    action: t('terms.makeVersion'),
  }
  withReason(question, (reason) =>
    record(
      ...bidders.map((bidder) => ({
        type: 'terms-set' as const,
        bidder,
        ...leaseTermsOf(auction, bidder).holderDates,
        reason,
      })),
    ),
  )
}
