import { useState, type ReactNode } from 'react'
import { confirmAmounts } from '@renderer/desk/ConfirmAmounts'
import { RentInput } from '@renderer/desk/RentInput'
import { ReasonField } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Check, Field } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { amendmentWarnings, suspectAmendment } from '@shared/auction/amending'
import { validateEvent } from '@shared/auction/validation'
import { readAmount } from '@shared/bids/amount'
import { placeOf, type StandingBid } from '@shared/bids/bid'
import { spaceName } from '@shared/bids/describe'
import { ok } from '@shared/messages/result'
import { record, useAuction } from '../state/session'

/** Mends a clerk's error in a bid of an earlier round. */
function BidAmendment({ bid, done }: { bid: StandingBid; done: () => void }): ReactNode {
  const { t, say } = useWords()
  const auction = useAuction()
  const [typed, setTyped] = useState('')
  const [strikes, setStrikes] = useState(false)
  const [reason, setReason] = useState('')
  const rent = strikes ? ok(null) : typed.trim() === '' ? undefined : readAmount(typed, null)
  const event = rent?.ok ? ({ type: 'bid-amended', ...placeOf(bid), rent: rent.value, reason } as const) : undefined
  const [problem] = rent?.ok === false ? rent.problems : event ? validateEvent(auction, event) : []
  const save = async (): Promise<void> => {
    if (!event) return
    const suspicion = suspectAmendment(auction, bid, event.rent)
    const suspects = suspicion ? [{ bid: { ...bid, rent: event.rent ?? 0 }, reason: suspicion }] : []
    if ((await confirmAmounts(auction.building, suspects)) && (await record(event))) done()
  }
  return (
    <Dialog
      title={t('amend.title')}
      onClose={() => done()}
      action={{
        text: t(strikes ? 'strike.action' : 'amend.action'),
        run: save,
        danger: strikes,
        disabled: !event || problem !== undefined || reason.trim() === '',
      }}
    >
      <p>{t('amend.text', { bidder: bid.bidder, space: spaceName(auction.building, bid.space), rent: bid.rent })}</p>
      {amendmentWarnings(auction, bid, strikes ? null : (event?.rent ?? 0)).map((warning) => (
        <Callout key={warning.key} tone="warning">
          {say(warning)}
        </Callout>
      ))}
      <Field label={t('amend.rent')} problem={problem && say(problem)}>
        <RentInput disabled={strikes} value={typed} onChange={setTyped} />
      </Field>
      <Check label={t('amend.strike')} value={strikes} onChange={setStrikes} />
      <ReasonField value={reason} onChange={setReason} />
    </Dialog>
  )
}

export function amendBid(bid: StandingBid): void {
  void showDialog((done) => <BidAmendment bid={bid} done={done} />)
}
