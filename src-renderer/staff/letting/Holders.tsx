import { useMemo, useState, type ReactNode } from 'react'
import { withReason } from '@renderer/ui/ask'
import { Button } from '@renderer/ui/Button'
import { TextInput } from '@renderer/ui/Field'
import { useWords, words } from '@renderer/ui/language'
import { Menu, type MenuItem } from '@renderer/ui/Menu'
import { Table } from '@renderer/ui/Table'
import { rentDue, type Placement } from '@shared/allocation/check'
import { withdrawalFault } from '@shared/auction/letting/faults'
import { datesOf, leaseTermsOf, mustSignAgain, versionsOf } from '@shared/auction/letting/lease-terms'
import { holdingsOf, lettingOf } from '@shared/auction/letting/letting'
import type { Auction } from '@shared/auction/state'
import { isFoundIn } from '@shared/basics/ids'
import { bidderLine, bidderOf, isBidderFound, shownName } from '@shared/bids/bidder'
import { numberOrLots } from '@shared/bids/describe'
import { sortedByFloorAndLots, type Space } from '@shared/building/space'
import { templateFor, usesIn } from '@shared/documents/tenancy'
import { saveLeases } from '../parts/output'
import { printDocument } from '../parts/print'
import { SpaceCell } from '../parts/SpaceCell'
import { record, useLocked } from '../state/session'
import { stateOf } from './overlay'
import { askTerms } from './TermsDialog'

const TONES = { signed: 'done', offered: 'info', vacant: '', declined: 'problem' }

interface HolderRow {
  readonly placement?: Placement
  readonly bidder?: string
  readonly state: keyof typeof TONES
}

function papersFor(auction: Auction, bidder: string): (MenuItem | null)[] {
  const { t, language } = words()
  const placements = holdingsOf(auction, bidder)
  const presentTerms = leaseTermsOf(auction, bidder)
  const contract = (text: string, version?: number): MenuItem => ({
    text,
    run: () => printDocument({ kind: 'contracts', bidder, language, version }),
  })
  const lease = (text: string, version: number): MenuItem => ({
    text,
    run: () => saveLeases(`${bidder} ${t('terms.version', { version })}`, { bidder, language, version }),
  })
  const earlierVersions = versionsOf(auction, bidder)
    .slice(0, -1)
    .flatMap((terms) => [
      ...(terms.contract ? [contract(t('terms.oldContract', terms), terms.version)] : []),
      ...(terms.lease ? [lease(t('terms.oldLease', terms), terms.version)] : []),
    ])
  const hasLease = presentTerms.lease ?? templateFor(auction.stationery, usesIn({ placements })[0])
  return [
    ...(placements[0]?.by === 'auction'
      ? []
      : [{ text: t('letting.print.offers'), run: () => printDocument({ kind: 'offers', bidder, language }) }]),
    hasLease ? lease(t('letting.saveLease'), presentTerms.version) : contract(t('letting.print.contracts')),
    ...(hasLease && presentTerms.contract ? [contract(t('letting.print.contracts'))] : []),
    ...earlierVersions,
    null,
    { text: t('terms.change'), run: () => askTerms(bidder) },
  ]
}

function HolderActions({
  auction,
  bidder,
  state,
}: {
  auction: Auction
  bidder: string
  state: HolderRow['state']
}): ReactNode {
  const { t, say, day } = useWords()
  const locked = useLocked()
  const name = bidderLine(bidderOf(auction, bidder))
  const ask = (type: 'offer-declined' | 'answer-withdrawn', key: 'decline' | 'withdraw'): void =>
    withReason(
      {
        title: t(`${key}.title`, { bidder: name }),
        text: t(`${key}.text`),
        action: t(`${key}.action`),
        danger: key === 'decline',
      },
      (reason) => record({ type, bidder, reason }),
    )
  const fault = state === 'offered' ? null : withdrawalFault(auction, bidder)
  const terms = leaseTermsOf(auction, bidder)
  const { startDate, answerBy } = datesOf(auction, terms)
  const needsNewSignature = mustSignAgain(auction, bidder)
  const facts = [
    startDate && t('terms.starts', { date: day(startDate) }),
    answerBy && state === 'offered' && t('terms.answers', { date: day(answerBy) }),
    terms.version > 1 && t(needsNewSignature ? 'terms.unsigned' : 'terms.version', terms),
  ]
  return (
    <fieldset className="bar bottom wrap" disabled={locked}>
      <small className="holder-facts">
        {fault ? say(fault) : state !== 'declined' && facts.filter(Boolean).join(' · ')}
      </small>
      {state !== 'declined' && <Menu text={t('screen.documents')} items={papersFor(auction, bidder)} />}
      <span className="grow" />
      {state === 'offered' ? (
        <Button onPress={() => ask('offer-declined', 'decline')}>{`${t('decline.action')}…`}</Button>
      ) : (
        !fault && <Button onPress={() => ask('answer-withdrawn', 'withdraw')}>{`${t('withdraw.action')}…`}</Button>
      )}
      {(state === 'offered' || needsNewSignature) && (
        <Button tone="primary" onPress={() => record({ type: 'offer-signed', bidder })}>
          {t('letting.sign')}
        </Button>
      )}
    </fieldset>
  )
}

/** Every space with its holder, and then the bidders who declined. `selected` is a space, or such a bidder's id. */
export function Holders({
  auction,
  selected,
  onSelect,
}: {
  auction: Auction
  selected?: Space | string
  onSelect: (key?: Space | string) => void
}): ReactNode {
  const { t, money, area } = useWords()
  const [search, setSearch] = useState('')
  const allRows = useMemo((): HolderRow[] => {
    const letting = lettingOf(auction)
    return [
      ...sortedByFloorAndLots(auction.building, [...letting.holdings, ...letting.vacant]).map((placement) => ({
        placement,
        bidder: placement.tenant?.bid.bidder,
        state: stateOf(letting, placement),
      })),
      ...[...letting.declined].map((bidder) => ({ bidder, state: 'declined' as const })),
    ]
  }, [auction])
  const rows = allRows.filter(
    ({ bidder, placement }) =>
      (bidder && isBidderFound(bidderOf(auction, bidder), search)) ||
      (placement && isFoundIn(`${numberOrLots(auction.building, placement.space)} ${placement.space.key}`, search)) ||
      (placement && placement.space === selected),
  )
  const keyOf = ({ placement, bidder }: HolderRow): Space | string | undefined => placement?.space ?? bidder
  const row = rows.find((each) => keyOf(each) === selected)
  return (
    <>
      <div className="bar">
        <TextInput
          type="search"
          className="grow"
          aria-label={t('letting.search')}
          placeholder={t('letting.search')}
          value={search}
          onChange={(text) => {
            setSearch(text)
            onSelect()
          }}
        />
      </div>
      <Table
        label={t('screen.spaces')}
        rows={rows}
        empty={t('letting.notFound')}
        selected={row}
        onSelect={(each) => onSelect(keyOf(each))}
        columns={[
          {
            title: t('column.tenant'),
            width: '3fr',
            cell: ({ bidder }) =>
              bidder && (
                <>
                  {bidder}
                  <small className="tenant-name" title={bidderOf(auction, bidder).name}>
                    {shownName(bidderOf(auction, bidder), { t })}
                  </small>
                </>
              ),
          },
          {
            title: t('column.space'),
            width: '2fr',
            cell: ({ placement }) =>
              placement && (
                <>
                  <SpaceCell space={placement.space} />
                  <small className="second-line">{area(placement.space.area)}</small>
                </>
              ),
          },
          {
            title: t('column.rent'),
            width: '84px',
            numeric: true,
            cell: ({ placement }) => placement?.tenant && money(rentDue(placement)),
          },
          {
            title: t('column.status'),
            width: '88px',
            cell: ({ state, bidder = '' }) => (
              <>
                <span className={`badge ${TONES[state]}`}>{t(`letting.${state}`)}</span>
                {mustSignAgain(auction, bidder) && <small className="second-line">{t('terms.again')}</small>}
              </>
            ),
          },
        ]}
      />
      {row?.bidder ? (
        <HolderActions auction={auction} bidder={row.bidder} state={row.state} />
      ) : (
        <small className="bar bottom">{t('letting.select')}</small>
      )}
    </>
  )
}
