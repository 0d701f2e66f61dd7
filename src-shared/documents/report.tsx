import type { ReactNode } from 'react'
import { rentDue, type Placement } from '../allocation/check'
import { describeStatus } from '../allocation/describe'
import { metersWorthShowing, type Meter } from '../allocation/limits'
import { checkedAllocationOf, describeFallback } from '../auction/designs/market'
import { entryOfRound } from '../auction/history'
import { isUnderWay, phaseOf } from '../auction/phase'
import { isDecided, type Round } from '../auction/state'
import { fingerprintAt, fingerprintOf } from '../auction/state/events'
import { changesSinceWithdrawn, courseOf } from '../auction/state/round-facts'
import { describePhase } from '../auction/validation'
import { assertDefined } from '../basics/assert'
import { sortedByFloorAndLots } from '../building/space'
import { Corrections, countBidders, LimitTable } from './account-parts'
import { bidderColumns, spaceColumns } from './columns'
import { Facts, footerOf, Letterhead, Lines, Table, type PrintRun, type DocumentSource } from './parts'
import { LettingAccount } from './report-letting'
import { LotteryAccount } from './report-lottery'

const isOfShaft = ({ limit }: Meter): boolean => limit.kind === 'shaft'

function ShaftAppendix({ source, rounds }: { source: DocumentSource; rounds: readonly Round[] }): ReactNode {
  const { t } = source.words
  const tables = rounds
    .map((round) => ({
      round: round.number,
      meters: metersWorthShowing(checkedAllocationOf(source.auction, round)?.meters.filter(isOfShaft) ?? []),
    }))
    .filter(({ meters }) => meters.length > 0)
  return (
    tables.length > 0 && (
      <section className="sheet">
        <h2>{t('report.appendix')}</h2>
        {tables.map(({ round, meters }) => (
          <LimitTable key={round} source={source} title={t('word.round', { round })} meters={meters} />
        ))}
      </section>
    )
  )
}

function RoundAccount({ source, round }: { source: DocumentSource; round: Round }): ReactNode {
  const { auction, words } = source
  const { t, say, money, area, dateTime } = words
  const outcome = assertDefined(round.outcome)
  const entry = entryOfRound(source, round)
  const fallback = describeFallback(auction, round)
  const checked = checkedAllocationOf(auction, round)
  return (
    <section className="sheet">
      <h2>{t('word.round', { round: round.number })}</h2>
      <Facts
        facts={[
          [t('summary.label'), [say(describeStatus(outcome)), fallback && say(fallback)].filter(Boolean).join('\n')],
          [t('report.totals'), checked ? t(round.queue ? 'report.figuresInQueue' : 'report.figures', checked) : '–'],
          ...(round.withdrawn
            ? [[t('changed.title'), changesSinceWithdrawn(round).map(say).join('\n') || t('changed.nobody')] as const]
            : []),
          [t('report.recorded'), `${dateTime(entry.at)}  ·  ${fingerprintAt(entry)}`],
        ]}
      />
      {checked && (
        <>
          <Table
            className="small"
            rows={sortedByFloorAndLots(auction.building, checked.placements)}
            columns={[
              ...bidderColumns<Placement>(source, ({ tenant }) => tenant?.bid.bidder),
              ...spaceColumns(source),
              { title: t('column.shaft'), kind: 'number', cell: ({ shaft }) => shaft.id },
              { title: t('column.area'), kind: 'number', cell: ({ space }) => area(space.area) },
              {
                title: t('column.rent'),
                kind: 'number',
                cell: (placement) => (placement.tenant ? money(rentDue(placement)) : '–'),
              },
            ]}
          />
          <LimitTable
            source={source}
            title={t('report.limits', { round: round.number })}
            meters={checked.meters.filter((meter) => !isOfShaft(meter))}
          />
        </>
      )}
    </section>
  )
}

/** The whole auction, for the board or a notary. It names bidders. */
export function report(source: DocumentSource): PrintRun {
  const { auction, entries, words } = source
  const { t, say, money, number } = words
  const last = assertDefined(entries.at(-1))
  const decided = auction.rounds.filter(isDecided)
  const body = (
    <>
      <Letterhead source={source} title={t('document.report')} date={last} />
      <p className="lead">{`${say(describePhase(auction))} ${t('report.lead', { bidders: countBidders(auction), lots: auction.building.lots.all.length, area: auction.building.area })}`}</p>
      <h2>{t('report.course')}</h2>
      <Table
        rows={courseOf(auction)}
        columns={[
          ...(['round', 'bids', 'winners', 'newWinners', 'index'] as const).map((key) => ({
            title: t(`course.${key}`),
            kind: 'number' as const,
            cell: (row: ReturnType<typeof courseOf>[number]) => number(row[key] ?? 0),
          })),
          { title: t('paper.monthlyRent'), kind: 'number', cell: ({ totalRent }) => money(totalRent) },
        ]}
      />
      <p className="note">{t('course.help')}</p>
      <Corrections source={source} reader="report" />
      <h2>{t('report.verify')}</h2>
      <Lines
        lines={[
          t('report.verifyHow'),
          t('report.verifyFingerprint', { entry: entries.length, fingerprint: fingerprintOf(last.hash) }),
        ]}
      />
      {decided.map((round) => (
        <RoundAccount key={round.number} source={source} round={round} />
      ))}
      {phaseOf(auction) === 'finished' && <LettingAccount source={source} />}
      <LotteryAccount source={source} />
      <ShaftAppendix source={source} rounds={decided} />
    </>
  )
  return {
    title: t('document.report'),
    words,
    body,
    footer: footerOf(source, last),
    numbered: true,
    watermark: isUnderWay(auction) ? t('paper.draft') : undefined,
  }
}
