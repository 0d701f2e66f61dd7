import { Printer } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { withReason } from '@renderer/ui/ask'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { Lots } from '@renderer/ui/Lots'
import { Menu } from '@renderer/ui/Menu'
import { Table } from '@renderer/ui/Table'
import { rentDue, type Placement } from '@shared/allocation/check'
import { withdrawalFault } from '@shared/auction/letting/faults'
import { holdingsOf, lettingOf } from '@shared/auction/letting/letting'
import type { Auction } from '@shared/auction/state'
import { bidderLine, bidderOf, shownName } from '@shared/bids/bidder'
import { byPlace, type Space } from '@shared/building/space'
import { printDocument } from '../parts/output'
import { record, useLocked } from '../state/session'
import { stateOf } from './overlay'

const TONES = { signed: 'done', offered: 'warning', vacant: '', declined: 'problem' }

interface Row {
  readonly placement?: Placement
  readonly bidder?: string
  readonly state: keyof typeof TONES
}

function Answer({ auction, bidder, state }: { auction: Auction; bidder: string; state: Row['state'] }): ReactNode {
  const { t, say, language } = useWords()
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
  const hasWon = holdingsOf(auction, bidder)[0]?.by === 'auction'
  const due = hasWon ? (['contracts'] as const) : (['offers', 'contracts'] as const)
  const papers = state === 'declined' ? [] : due
  return (
    <fieldset className="bar bottom wrap" disabled={locked}>
      {papers.length > 0 && (
        <Menu
          icon={Printer}
          text={t('documents.print')}
          items={papers.map((kind) => ({
            text: t(`letting.print.${kind}`),
            run: () => printDocument({ kind, bidder, language }),
          }))}
        />
      )}
      <small className="grow">{fault && say(fault)}</small>
      {state === 'offered' ? (
        <>
          <Button onPress={() => ask('offer-declined', 'decline')}>{`${t('decline.action')}…`}</Button>
          <Button tone="primary" onPress={() => record({ type: 'offer-signed', bidder })}>
            {t('letting.sign')}
          </Button>
        </>
      ) : (
        !fault && <Button onPress={() => ask('answer-withdrawn', 'withdraw')}>{`${t('withdraw.action')}…`}</Button>
      )}
    </fieldset>
  )
}

/** Every space with its holder, and then those who declined. `selected` is a space, or the id of one of those. */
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
  const rows = useMemo((): Row[] => {
    const letting = lettingOf(auction)
    return [
      ...byPlace(auction.building, [...letting.holdings, ...letting.vacant]).map((placement) => ({
        placement,
        bidder: placement.tenant?.bid.bidder,
        state: stateOf(letting, placement),
      })),
      ...[...letting.declined].map((bidder) => ({ bidder, state: 'declined' as const })),
    ]
  }, [auction])
  const keyOf = ({ placement, bidder }: Row): Space | string | undefined => placement?.space ?? bidder
  const row = rows.find((each) => keyOf(each) === selected)
  return (
    <>
      <Table
        label={t('screen.spaces')}
        rows={rows}
        empty=""
        selected={row}
        onSelect={(each) => onSelect(keyOf(each))}
        columns={[
          {
            title: t('column.tenant'),
            width: '88px',
            cell: ({ bidder }) =>
              bidder && (
                <>
                  {bidder}
                  <small className="second-line clipped">{shownName(bidderOf(auction, bidder), { t })}</small>
                </>
              ),
          },
          {
            title: t('column.space'),
            width: '1fr',
            cell: ({ placement }) =>
              placement && (
                <>
                  <Lots space={placement.space} />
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
            cell: ({ state }) => <span className={`badge ${TONES[state]}`}>{t(`letting.${state}`)}</span>,
          },
        ]}
      />
      {row?.bidder ? (
        <Answer auction={auction} bidder={row.bidder} state={row.state} />
      ) : (
        <small className="bar bottom">{t('letting.select')}</small>
      )}
    </>
  )
}
