import { useState, type ReactNode } from 'react'
import { confirmAmounts } from '@renderer/desk/ConfirmAmounts'
import { ExtrasField } from '@renderer/desk/ExtrasField'
import { RentInput } from '@renderer/desk/RentInput'
import { ReasonField } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, optionsOf, Select, TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { admit } from '@shared/auction/admission'
import { returningBid, withoutLastStep } from '@shared/auction/corrections'
import { bidsOf, currentRound } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { changedAmong } from '@shared/bids/admission'
import { identityOf, termsOf, type Bid } from '@shared/bids/bid'
import { lotsOnLine } from '@shared/bids/desk-sheet'
import { changedInstructions, type Instructions } from '@shared/bids/instructions'
import { usualRate } from '@shared/bids/suspect-amounts'
import { asTypedWithInstructions, readTypedBid, type TypedBid } from '@shared/bids/typed-bid'
import { suspectsAmong, warningsAbout } from '@shared/bids/warnings'
import { instructionFieldsOf } from '@shared/import/tables/column-sets'
import { record, useAuction } from '../state/session'
import { describeUndoing } from './undoing'

/** Puts another bid in the place of one that came in during the open round. */
function BidCorrection({ bid, done }: { bid: Bid; done: () => void }): ReactNode {
  const words = useWords()
  const { t, say } = words
  const auction = useAuction()
  const { building } = auction
  const { preference, ceiling } = changedInstructions(returningBid(auction, bid), bid)
  // Only what the last step gave is typed again. An empty field leaves what stood before it.
  const givenInLastStep = { preference, ceiling }
  const instructionFields = instructionFieldsOf(building.setup).filter(
    (field) => field === 'preference' || ceiling !== undefined,
  )
  const [typed, setTyped] = useState(() => asTypedWithInstructions({ ...termsOf(bid), ...givenInLastStep }, words))
  const [reason, setReason] = useState('')
  const change = (changes: Partial<TypedBid>): void => setTyped({ ...typed, ...changes })
  const place = identityOf(bid)
  const auctionWithoutBid = withoutLastStep(auction, place)
  const verdicts = admit(auctionWithoutBid, [readTypedBid(building, { ...typed, lots: lotsOnLine(building, typed) })])
  const [verdict] = verdicts
  const [admitted = null] = changedAmong(verdicts)
  const movesBid = admitted !== null && (admitted.bid.bidder !== bid.bidder || admitted.bid.space !== bid.space)
  const medianRate = usualRate(bidsOf(assertDefined(currentRound(auctionWithoutBid))))
  const warnings = admitted ? warningsAbout(building, admitted, medianRate) : []
  const save = async (): Promise<void> => {
    if (!admitted) return
    if (
      (await confirmAmounts(building, suspectsAmong(building, [admitted], medianRate))) &&
      (await record({ type: 'bid-corrected', ...place, bid: termsOf(admitted.bid), reason }))
    )
      done()
  }
  const text = (field: 'bidder' | 'lots' | keyof Instructions): ReactNode => (
    <Field key={field} label={t(`column.${field}`)}>
      <TextInput value={typed[field] ?? ''} onChange={(value) => change({ [field]: value })} />
    </Field>
  )
  return (
    <Dialog
      title={t('entry.correct')}
      size="wide"
      onClose={() => done()}
      action={{
        text: admitted ? t('entry.recordAmount', { rent: admitted.bid.rent }) : t('entry.record'),
        run: save,
        disabled: !admitted || reason.trim() === '',
      }}
    >
      <div className="entry-terms">
        <Field label={t('entry.rent')}>
          <RentInput value={typed.rent} onChange={(rent) => change({ rent })} />
        </Field>
        {text('bidder')}
        {text('lots')}
        <Field label={t('column.use')}>
          <Select
            value={typed.use}
            options={optionsOf(building.uses.all, building.labels.use)}
            onChange={(use) => change({ use })}
          />
        </Field>
        <Field label={t('column.shaft')}>
          <Select
            value={typed.shaft}
            options={[['', t('page.anyShaft')], ...optionsOf(building.shafts.all)]}
            onChange={(shaft) => change({ shaft })}
          />
        </Field>
        {instructionFields.map(text)}
      </div>
      <ExtrasField building={building} value={typed.extras} onChange={(extras) => change({ extras })} />
      <ReasonField value={reason} onChange={setReason} />
      {movesBid && <Callout tone="info">{say(describeUndoing(auction, bid))}</Callout>}
      {verdict?.outcome === 'refused' && <Callout tone="problem">{say(verdict.reason)}</Callout>}
      {verdict?.outcome === 'unchanged' && <Callout tone="info">{t('entry.unchanged')}</Callout>}
      {warnings.map((warning) => (
        <Callout key={warning.code} tone="warning">
          {say(warning.reason)}
        </Callout>
      ))}
    </Dialog>
  )
}

export function correctBid(bid: Bid): void {
  void showDialog((done) => <BidCorrection bid={bid} done={done} />)
}
