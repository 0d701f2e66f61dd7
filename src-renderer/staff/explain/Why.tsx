import { Download } from 'lucide-react'
import { useMemo, useState, type ReactNode } from 'react'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { TypeKeys } from '@renderer/plan/Legend'
import { Button } from '@renderer/ui/Button'
import { Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { checkAllocation } from '@shared/allocation/check'
import { checkedAllocationOf, marketOf } from '@shared/auction/designs/market'
import { bidsOf } from '@shared/auction/state'
import { wins } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { identityOf } from '@shared/bids/bid'
import type { Space } from '@shared/building/space'
import { adviceFor } from '@shared/explanation/advice'
import { reasonsFor } from '@shared/explanation/reasons'
import { BidBadge } from '../bids/BidBadge'
import { savePdf } from '../parts/output'
import { allocationOverlay } from '../parts/overlays'
import { PrintButton } from '../parts/PrintButton'
import { SpaceCell } from '../parts/SpaceCell'
import { StudyStatus } from '../parts/StudyStatus'
import { explainBidder, useNavigation } from '../state/navigation'
import { useStudy } from '../state/studies'
import { SideBySide } from './SideBySide'
import type { ExplainedRound } from './explained-round'

export function Why({ auction, round, version }: ExplainedRound): ReactNode {
  const words = useWords()
  const { t, say, money, language } = words
  const { building } = auction
  const bidder = useNavigation((state) => state.bidder)
  const [space, setSpace] = useState<Space>()
  const bids = useMemo(() => bidsOf(round).filter((each) => each.bidder === bidder), [round, bidder])
  const bid = bids.find((each) => each.space === space) ?? bids.find((each) => !wins(round, each)) ?? bids[0]
  const study = useStudy('why', bid ? { round: round.number, ...identityOf(bid) } : null, version, true)
  const { answer } = study
  const outcome = assertDefined(round.outcome)
  const market = useMemo(() => marketOf(auction, round), [auction, round])
  const reasons = answer && reasonsFor(market, outcome, answer)
  const actual = useMemo(() => checkedAllocationOf(auction, round), [auction, round])
  const forced = useMemo(
    () => answer?.forced && !answer.won && checkAllocation(market, answer.forced, outcome.fallback),
    [answer, market, outcome],
  )
  const overlay = useMemo(() => allocationOverlay(building, actual?.placements ?? [], words), [building, actual, words])
  const bidders = auction.bidders.all.filter(({ id }) => round.closed?.has(id) && !round.excluded.has(id))
  const letter = { kind: 'letter', round: round.number, bidder: bid?.bidder, language } as const

  return (
    <div className="screen">
      <aside className="side explaining">
        <div className="bar">
          <Select<string | null>
            className="grow"
            aria-label={t('column.bidder')}
            value={bid?.bidder ?? null}
            options={[
              [null, t('explain.chooseBidder')],
              ...bidders.map(({ id, name }) => [id, `${id} ${name}`] as const),
            ]}
            onChange={(id) => explainBidder(id ?? '')}
          />
        </div>
        <Table
          label={t('tab.bids')}
          rows={bids}
          empty={t('explain.chooseBid')}
          selected={bid}
          onSelect={(each) => setSpace(each.space)}
          columns={[
            { title: t('column.space'), width: '1fr', cell: (each) => <SpaceCell space={each.space} /> },
            { title: t('column.rent'), width: '86px', numeric: true, cell: (each) => money(each.rent) },
            {
              title: t('column.status'),
              width: '80px',
              cell: (each) => <BidBadge auction={auction} round={round} bid={each} />,
            },
          ]}
        />
        {bid && (
          <div className="bar bottom">
            <Button icon={Download} onPress={() => savePdf(`${t('document.letter')} ${bid.bidder}`, letter)}>
              {t('explain.saveLetter')}
            </Button>
            <PrintButton order={letter} tone="primary" text={t('explain.printLetter')} />
          </div>
        )}
      </aside>
      <div className="column">
        {bid && (
          <div className="padded verdict" role="status">
            <StudyStatus study={study} />
            {answer && reasons && (
              <>
                <p>
                  <strong>{reasons.cause.map(say).join(' ')}</strong>{' '}
                  {adviceFor(auction, round, answer).map(say).join(' ')}
                </p>
                <small>{reasons.details.map(say).join(' ')}</small>
              </>
            )}
          </div>
        )}
        {actual && forced ? (
          <SideBySide
            building={building}
            actual={actual}
            other={forced}
            title={t('explain.forced')}
            highlight={bid?.space}
          />
        ) : (
          <BuildingPlan
            building={building}
            overlay={overlay}
            highlight={bid?.space}
            legend={<TypeKeys building={building} />}
          />
        )}
      </div>
    </div>
  )
}
