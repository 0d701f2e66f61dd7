import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { SpaceVerdict } from '@renderer/plan/SpaceVerdict'
import { ReasonField } from '@renderer/ui/ask'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Check, Field, plainOptions, Select, TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { bidsOf, currentRound } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { joinIds, sameId, splitIds } from '@shared/basics/ids'
import { termsOf, type Bid } from '@shared/bids/bid'
import { suspicionOf, usualRate } from '@shared/bids/suspect-amounts'
import { usesOf, type Lot } from '@shared/building/building'
import { lotIds, spaceFault } from '@shared/building/space'
import { judgeTyped, spaceNamed, type TypedBid } from '@shared/import/tables/typed-bid'
import { message } from '@shared/messages'
import { ACCENT } from '@shared/plan/palette'
import { draftOf } from '../state/drafts'
import { notify } from '../state/notices'
import { record, useAuction, useLocked } from '../state/session'

const NO_TERMS = { use: '', shaft: '', extras: '' }
const BLANK: TypedBid = { bidder: '', lots: '', rent: '', ...NO_TERMS }
const draft = draftOf<TypedBid>('bid')

function toggled(list: string, id: string): string {
  const ids = splitIds(list)
  const others = ids.filter((other) => !sameId(other, id))
  return joinIds(others.length < ids.length ? others : [...ids, id])
}

function termsAsTyped({ use, shaft, extras }: Bid): Partial<TypedBid> {
  return { use: use.id, shaft: shaft?.id ?? '', extras: joinIds(extras) }
}

/** A paper bid, or the correction of a bid of this round. */
export function BidEntry({ correcting, onClose }: { correcting?: Bid; onClose: () => void }): ReactNode {
  const { t, say, amount } = useWords()
  const auction = useAuction()
  const locked = useLocked()
  const { building } = auction
  const round = assertDefined(currentRound(auction))
  const first = useRef<HTMLInputElement>(null)
  const [reason, setReason] = useState('')
  const [typed, setTyped] = useState(
    correcting
      ? {
          ...BLANK,
          ...termsAsTyped(correcting),
          bidder: correcting.bidder,
          lots: correcting.space.key,
          rent: amount(correcting.rent),
        }
      : BLANK,
  )
  useEffect(() => {
    if (!correcting) void draft.load().then((kept) => kept && setTyped((now) => (now === BLANK ? kept : now)))
  }, [correcting])

  const change = (changes: Partial<TypedBid>): void => {
    const next = { ...typed, ...changes }
    const standingFor = (bid: TypedBid): Bid | undefined => {
      const named = spaceNamed(building, bid.lots)
      return round.book.get(auction.bidders.find(bid.bidder)?.id ?? '')?.find(({ space }) => space === named)
    }
    // A raise keeps the standing bid's terms, so those are filled in, and go again when the bid becomes another.
    const [was, is] = [standingFor(typed), standingFor(next)]
    const left = !correcting && !is && (was !== undefined || 'bidder' in changes)
    const filled = { ...next, ...(is && is !== was && termsAsTyped(is)), ...(left && NO_TERMS) }
    setTyped(filled)
    if (!correcting) draft.keep(filled)
  }
  const bidder = auction.bidders.find(typed.bidder)
  const type = bidder && building.types.find(bidder.type)
  const uses = type ? usesOf(building, type) : building.uses.all
  const space = spaceNamed(building, typed.lots)
  const verdict = useMemo(
    () => (typed.bidder && typed.lots && typed.rent ? judgeTyped(auction, typed, correcting) : null),
    [auction, typed, correcting],
  )
  const usual = useMemo(() => usualRate(bidsOf(round)), [round])
  const admitted = verdict?.outcome === 'new' || verdict?.outcome === 'raised' ? verdict : null
  const suspicion = admitted && suspicionOf(admitted, usual)
  const ready = admitted && !locked && (!correcting || reason.trim() !== '')
  const overlay = useMemo(
    () => ({ lotFill: (lot: Lot) => (space?.lots.includes(lot) ? `${ACCENT}33` : undefined) }),
    [space],
  )
  const stray = splitIds(typed.lots).find((id) => !building.lots.find(id))

  const save = async (): Promise<void> => {
    if (!ready) return
    const bid = termsOf(admitted.bid)
    const done = await record(
      correcting
        ? { type: 'bid-corrected', bidder: correcting.bidder, lots: lotIds(correcting.space), bid, reason }
        : { type: 'bids-entered', bids: [bid] },
    )
    if (!done) return
    notify('done', message('history.typed', { bids: [message('history.bid', { ...bid, lots: joinIds(bid.lots) })] }))
    if (correcting) return onClose()
    draft.drop()
    setTyped({ ...BLANK, bidder: typed.bidder })
    first.current?.select()
  }

  return (
    <div className="screen">
      <BuildingPlan
        building={building}
        overlay={overlay}
        highlight={space && !spaceFault(building, space) ? space : null}
        onLot={(lot) => lot && change({ lots: toggled(typed.lots, lot.id) })}
      />
      <form
        className="side"
        onSubmit={(event) => (event.preventDefault(), void save())}
        onKeyDown={({ key }) => key === 'Escape' && onClose()}
      >
        <div className="padded stack scrolls grow">
          <h2>{t(correcting ? 'entry.correct' : 'entry.title')}</h2>
          <Field
            label={t('column.bidder')}
            help={bidder ? [bidder.name, bidder.type].filter(Boolean).join(' · ') : t('entry.bidderHelp')}
          >
            <TextInput
              ref={first}
              autoFocus
              list="bidder-ids"
              value={typed.bidder}
              onChange={(id) => change({ bidder: id })}
            />
          </Field>
          <datalist id="bidder-ids">
            {auction.bidders.all.slice(0, 3000).map(({ id, name }) => (
              <option key={id} value={id} label={name} />
            ))}
          </datalist>
          <Field label={t('column.lots')} help={stray ? t('bid.unknownLot', { lot: stray }) : t('entry.lotsHelp')}>
            <TextInput value={typed.lots} onChange={(lots) => change({ lots })} />
          </Field>
          {space && <SpaceVerdict building={building} space={space} />}
          <div className="entry-terms">
            <Field label={t('entry.rent')}>
              <TextInput inputMode="decimal" value={typed.rent} onChange={(rent) => change({ rent })} />
            </Field>
            <Field label={t('column.use')}>
              <Select
                value={typed.use || (uses.length === 1 ? uses[0]?.id : '')}
                options={plainOptions(uses)}
                onChange={(use) => change({ use })}
              />
            </Field>
            <Field label={t('column.shaft')}>
              <Select
                value={typed.shaft}
                options={[
                  ['', t('word.any')],
                  ...plainOptions(
                    building.shafts.all.filter((shaft) => space?.shafts.includes(shaft) || shaft.id === typed.shaft),
                  ),
                ]}
                onChange={(shaft) => change({ shaft })}
              />
            </Field>
          </div>
          <div className="row wrap" role="group" aria-label={t('column.extras')}>
            {building.utilities.all.length > 0 && <strong>{t('column.extras')}</strong>}
            {building.utilities.all.map(({ id }) => (
              <Check
                key={id}
                label={id}
                value={splitIds(typed.extras).includes(id)}
                onChange={() => change({ extras: toggled(typed.extras, id) })}
              />
            ))}
          </div>
          {correcting && <ReasonField value={reason} onChange={setReason} />}
          {verdict?.outcome === 'refused' && verdict.code !== 'invalid-space' && (
            <Callout tone="problem">{say(verdict.reason)}</Callout>
          )}
          {verdict?.outcome === 'unchanged' && <Callout tone="info">{t('entry.unchanged')}</Callout>}
          {suspicion && <Callout tone="warning">{say(suspicion)}</Callout>}
          {admitted?.standing && !suspicion && (
            <Callout tone="info">{t('import.raised', { from: admitted.standing.rent, to: admitted.bid.rent })}</Callout>
          )}
        </div>
        <div className="bar bottom">
          <span className="grow" />
          <Button onPress={onClose}>{t(correcting ? 'action.cancel' : 'action.close')}</Button>
          <Button type="submit" tone="primary" disabled={!ready}>
            {admitted ? t('entry.recordAmount', { rent: admitted.bid.rent }) : t('entry.record')}
          </Button>
        </div>
      </form>
    </div>
  )
}
