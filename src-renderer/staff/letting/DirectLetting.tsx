import { UserPlus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { confirmAmounts } from '@renderer/desk/ConfirmAmounts'
import { ExtrasField } from '@renderer/desk/ExtrasField'
import { RentInput } from '@renderer/desk/RentInput'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Field, LateInput, optionsOf, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { afterStep, holderOf, lettingOf } from '@shared/auction/letting/letting'
import { vacancyKeptForQuota } from '@shared/auction/letting/limits'
import { admitDirectly, buildingWithHoldings, refuseStranding } from '@shared/auction/letting/markets'
import type { Auction } from '@shared/auction/state'
import type { OfferDates } from '@shared/auction/state/lease-terms'
import { ZERO_CENTS } from '@shared/basics/cents'
import { termsOf, typeOf, type Bid } from '@shared/bids/bid'
import { numberOrLots } from '@shared/bids/describe'
import { BLANK_LINE } from '@shared/bids/desk-sheet'
import { lotsIn } from '@shared/bids/id-lists'
import { isRefusal, type Refusal } from '@shared/bids/refusal'
import { suspicionOf, usualRate } from '@shared/bids/suspect-amounts'
import { readTypedBid, spaceNamed, type TypedBid } from '@shared/bids/typed-bid'
import { unknownLot } from '@shared/bids/unknown-ids'
import { usesOf, type Lot } from '@shared/building/building'
import { reservePrice, spaceByIds, spaceFault } from '@shared/building/space'
import { askBidder } from '../bids/BidderForm'
import { StudyStatus } from '../parts/StudyStatus'
import { dismissProblems, notify } from '../state/notices'
import { attempt, headHash, useLocked } from '../state/session'
import { useStudy } from '../state/studies'
import { Shortfalls } from './Shortfalls'
import { DatesFields } from '../parts/DatesFields'
import { areOfferDatesValid, finishOffers } from './TermsDialog'

interface Props {
  readonly auction: Auction
  readonly lots: readonly Lot[]
  readonly onLots: (lots: readonly Lot[]) => void
  readonly onClose: () => void
}

function KeptVacant({ auction, onLots }: Pick<Props, 'auction' | 'onLots'>): ReactNode {
  const { t, area } = useWords()
  const keptSpaces = vacancyKeptForQuota(auction, lettingOf(auction))
  return (
    keptSpaces && (
      <section className="stack tight">
        <h3>{t('letting.keptTitle', { type: auction.building.labels.type(keptSpaces.type.id) })}</h3>
        <small>{t('letting.kept', { area: keptSpaces.lacking })}</small>
        {keptSpaces.spaces.map(({ space, isNeeded }) => (
          <div key={space.key} className="row">
            <button
              type="button"
              className="link grow"
              onClick={() => onLots(space.lots)}
            >{`${numberOrLots(auction.building, space)} · ${area(space.area)}`}</button>
            {isNeeded && <span className="badge warning">{t('letting.needed')}</span>}
          </div>
        ))}
      </section>
    )
  )
}

/** Lets the lots that are picked on the plan to one tenant. */
export function DirectLetting({ auction, lots, onLots, onClose }: Props): ReactNode {
  const { t, say, amount } = useWords()
  const locked = useLocked()
  const { building } = auction
  const remainingBuilding = buildingWithHoldings(auction)
  const [typed, setTyped] = useState<TypedBid>({ ...BLANK_LINE, bidder: '' })
  const [dates, setDates] = useState<OfferDates>({ startDate: auction.stationery.startDate })
  const change = (changes: Partial<TypedBid>): void => setTyped((now) => ({ ...now, ...changes }))
  const { holdings, declined } = lettingOf(auction)
  const holders = new Set(holdings.map(holderOf))
  const candidates = auction.bidders.all.filter(
    ({ id, isErased }) => !isErased && !holders.has(id) && !declined.has(id) && !auction.excluded.has(id),
  )
  const bidder = auction.bidders.find(typed.bidder)
  const uses = bidder ? usesOf(building, typeOf(building, bidder)) : []
  const space =
    lots.length > 0
      ? spaceByIds(
          remainingBuilding,
          lots.map(({ id }) => id),
        )
      : undefined
  const spaceProblem =
    space && (spaceFault(remainingBuilding, space) ?? refuseStranding(remainingBuilding, space)?.reason)

  // The limits do not depend on the rent, so they are checked before it is typed, and not again at each digit.
  const judgeAt = (rent: string): Bid | Refusal | undefined =>
    space && !spaceProblem && bidder
      ? admitDirectly(auction, readTypedBid(building, { ...typed, lots: space.key, rent }))
      : undefined
  const atReserve = judgeAt(amount(space ? reservePrice(remainingBuilding, space) : ZERO_CENTS))
  const atAgreedRent = typed.rent.trim() === '' ? undefined : judgeAt(typed.rent)
  const study = useStudy(
    'directLetting',
    atReserve && !isRefusal(atReserve) ? termsOf(atReserve) : null,
    headHash(),
    true,
  )
  const problem =
    spaceProblem ??
    [atAgreedRent ?? atReserve, study.answer].find((each): each is Refusal => each !== undefined && isRefusal(each))
      ?.reason
  const step = study.answer && !isRefusal(study.answer) ? study.answer : undefined

  const save = async (): Promise<void> => {
    if (!atAgreedRent || isRefusal(atAgreedRent) || !areOfferDatesValid(auction, dates)) return
    const reason = suspicionOf(building, atAgreedRent, undefined, usualRate(holdings.map(({ tenant }) => tenant.bid)))
    const suspects = reason ? [{ space: atAgreedRent.space, amount: atAgreedRent.rent, reason }] : []
    if (
      !(await confirmAmounts(building, suspects)) ||
      !(await attempt(api.letDirectly(headHash(), termsOf(atAgreedRent), dates.startDate ?? null)))
    )
      return
    await finishOffers([atAgreedRent.bidder], dates.answerBy ? dates : {})
    onClose()
  }
  const typeLots = (text: string): void => {
    const unknownId = lotsIn(text, building).find((id) => !building.lots.find(id))
    dismissProblems()
    if (unknownId === undefined) onLots(spaceNamed(building, text)?.lots ?? [])
    else notify('problem', unknownLot(building, unknownId))
  }
  const addTenant = async (): Promise<void> => {
    const id = await askBidder()
    if (id) change({ bidder: id, use: '' })
  }
  const needs = [
    ['letting.pick', space],
    ['letting.needsTenant', bidder],
    ['letting.needsRent', typed.rent.trim()],
  ] as const
  const missingHint = needs.find(([, value]) => !value)?.[0]
  return (
    <form
      className="column"
      onSubmit={(event) => {
        event.preventDefault()
        void save()
      }}
    >
      <div className="padded stack scrolls grow">
        <h2>{t('letting.direct')}</h2>
        <Field
          label={t('column.lots')}
          help={
            space
              ? t('space.figures', { area: space.area, reserve: reservePrice(remainingBuilding, space) })
              : t('letting.pick')
          }
        >
          <LateInput value={space?.key ?? ''} onChange={typeLots} />
        </Field>
        <div className="row end">
          <div className="grow">
            <Field label={t('column.tenant')}>
              <Select
                value={typed.bidder}
                options={candidates.map(({ id, name, type }) => [
                  id,
                  [id, name, say(building.labels.type(type))].filter(Boolean).join(' · '),
                ])}
                onChange={(id) => change({ bidder: id, use: '' })}
              />
            </Field>
          </div>
          <Button icon={UserPlus} onPress={addTenant}>
            {t('letting.newTenant')}
          </Button>
        </div>
        <div className="pair">
          <Field label={t('entry.rent')}>
            <RentInput value={typed.rent} onChange={(rent) => change({ rent })} />
          </Field>
          {uses.length > 1 && (
            <Field label={t('column.use')}>
              <Select
                value={typed.use}
                options={optionsOf(uses, building.labels.use)}
                onChange={(use) => change({ use })}
              />
            </Field>
          )}
        </div>
        <DatesFields dates={dates} onChange={setDates} />
        <ExtrasField building={building} value={typed.extras} onChange={(extras) => change({ extras })} />
        {problem ? <Callout tone="problem">{say(problem)}</Callout> : <StudyStatus study={study} />}
        {!problem && step && (
          <Shortfalls auction={auction} letting={afterStep(auction, lettingOf(auction), step)} confirmsNone />
        )}
        <KeptVacant auction={auction} onLots={onLots} />
      </div>
      <div className="bar bottom">
        <small className="grow">{missingHint && t(missingHint)}</small>
        <Button onPress={onClose}>{t('action.cancel')}</Button>
        <Button
          type="submit"
          tone="primary"
          disabled={locked || !step || !atAgreedRent || problem !== undefined || !areOfferDatesValid(auction, dates)}
        >
          {t('letting.let')}
        </Button>
      </div>
    </form>
  )
}
