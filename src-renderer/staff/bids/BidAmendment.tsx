import { useState, type ReactNode } from 'react'
import { confirmAmounts } from '@renderer/desk/ConfirmAmounts'
import { RentInput } from '@renderer/desk/RentInput'
import { ReasonField } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Check, Field } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { rentToReach } from '@shared/auction/activity'
import { rentBeforeRaise } from '@shared/auction/amending'
import { amendmentWarnings, holdsAfterRaiseAnew } from '@shared/auction/amendment-warnings'
import { raiseAnew, stepsInOpenRound } from '@shared/auction/corrections'
import { currentRound } from '@shared/auction/state'
import { amountsOf } from '@shared/auction/state/amendments'
import { validateEvent } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { ZERO_CENTS } from '@shared/basics/cents'
import { readAmount } from '@shared/bids/amount'
import { identityOf, type StandingBid } from '@shared/bids/bid'
import { spaceName } from '@shared/bids/describe'
import { ok } from '@shared/messages/result'
import { record, useAuction } from '../state/session'

type AmendmentKind = 'amount' | 'undo' | 'strike' | 'unfreeze'

const ACTIONS = {
  amount: 'amend.action',
  undo: 'amend.undoAction',
  strike: 'strike.action',
  unfreeze: 'amend.unfreezeAction',
} as const

/** Mends a clerk's error in a bid of an earlier round. */
function BidAmendment({ bid, done }: { bid: StandingBid; done: () => void }): ReactNode {
  const { t, say } = useWords()
  const auction = useAuction()
  const [amendmentKind, setAmendmentKind] = useState<AmendmentKind>('amount')
  const [typed, setTyped] = useState('')
  const [reason, setReason] = useState('')
  const [wantsAnew, setWantsAnew] = useState<boolean>()
  const previousRent = rentBeforeRaise(auction, bid)
  const amount = typed.trim() === '' ? undefined : readAmount(typed, null)
  // A null rent strikes the bid, and undefined means that no amount is typed yet.
  const rent = { amount, undo: ok(previousRent ?? null), strike: ok(null), unfreeze: undefined }[amendmentKind]
  const amendment = rent?.ok
    ? ({
        type: 'bid-amended',
        ...identityOf(bid),
        rent: rent.value,
        reason,
        was: bid.rent,
        undoesRaise: amendmentKind === 'undo' || undefined,
      } as const)
    : undefined
  const event =
    amendmentKind === 'unfreeze' ? ({ type: 'bid-unfrozen', ...identityOf(bid), reason } as const) : amendment
  const faults = event ? validateEvent(auction, event) : []
  const [problem] = rent?.ok === false ? rent.problems : faults
  const anew = amendment && !problem ? raiseAnew(auction, bid, amendment) : null
  const raisedRent = stepsInOpenRound(auction, identityOf(bid)).at(-1)?.rent
  // A raise by exactly the least step was made on the wrong amount. Any other may be the bidder's own figure.
  const makesAnew =
    anew !== null && (wantsAnew ?? raisedRent === rentToReach(auction, assertDefined(currentRound(auction)), bid))
  const allWarnings = event && !problem ? amendmentWarnings(auction, bid, event) : []
  const warnings = makesAnew ? allWarnings.filter(holdsAfterRaiseAnew) : allWarnings
  const save = async (): Promise<void> => {
    if (!event) return
    const suspects = warnings
      .filter(({ code }) => code === 'unusual-rent')
      .map((warning) => ({ space: bid.space, amount: amendment?.rent ?? ZERO_CENTS, reason: warning.reason }))
    if ((await confirmAmounts(auction.building, suspects)) && (await record(...(makesAnew ? anew.events : [event]))))
      done()
  }
  const option = (each: AmendmentKind, text: string): ReactNode => (
    <label className="check">
      <input type="radio" name="way" checked={amendmentKind === each} onChange={() => setAmendmentKind(each)} />
      {text}
    </label>
  )
  return (
    <Dialog
      title={t('amend.title')}
      onClose={() => done()}
      action={{
        text: t(ACTIONS[amendmentKind]),
        run: save,
        danger: amendmentKind === 'strike',
        disabled: !event || problem !== undefined || reason.trim() === '',
      }}
    >
      <p>{t('amend.text', { bidder: bid.bidder, space: spaceName(auction.building, bid.space), rent: bid.rent })}</p>
      <p className="row wrap">
        {amountsOf(auction, bid).map((each) => (
          <span key={each.rent} className="badge">
            {t('amend.inRound', { ...each })}
          </span>
        ))}
      </p>
      <fieldset className="stack tight">
        <legend>{t('amend.what')}</legend>
        {option('amount', t('amend.amount'))}
        {previousRent !== undefined && option('undo', t('amend.undo', { rent: previousRent }))}
        {option('strike', t('amend.strike'))}
        {bid.frozen && option('unfreeze', t('amend.unfreeze'))}
      </fieldset>
      {amendmentKind === 'amount' && (
        <Field label={t('amend.rent')} problem={problem && say(problem)}>
          <RentInput autoFocus value={typed} onChange={setTyped} />
        </Field>
      )}
      {amendmentKind !== 'amount' && problem && <Callout tone="problem">{say(problem)}</Callout>}
      {anew && raisedRent !== undefined && (
        <Check
          label={t('amend.anew', { rent: anew.rent, was: raisedRent })}
          value={makesAnew}
          onChange={setWantsAnew}
        />
      )}
      {warnings.map(({ code, reason: text }) => (
        <Callout key={code} tone="warning">
          {say(text)}
        </Callout>
      ))}
      <ReasonField value={reason} onChange={setReason} />
      <small>{t('amend.newSlip')}</small>
    </Dialog>
  )
}

export function amendBid(bid: StandingBid): void {
  void showDialog((done) => <BidAmendment bid={bid} done={done} />)
}
