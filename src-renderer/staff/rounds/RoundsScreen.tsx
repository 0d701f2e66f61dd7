import { useMemo, useState, type ReactNode } from 'react'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { HeatKey, TypeKeys } from '@renderer/plan/Legend'
import { Choices } from '@renderer/ui/Choices'
import { Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { checkAllocation } from '@shared/allocation/check'
import { designOf } from '@shared/auction/designs'
import { checkedAllocationOf, marketOf } from '@shared/auction/designs/market'
import { phaseOf } from '@shared/auction/phase'
import { isDecided, roundBefore, type Auction, type Round } from '@shared/auction/state'
import { demandIn } from '@shared/auction/state/round-facts'
import type { Lot } from '@shared/building/building'
import { hasQueue } from '@shared/building/setup'
import type { Space } from '@shared/building/space'
import { Meters } from '../parts/Meters'
import { allocationOverlay, heatOverlay, priceOverlay } from '../parts/overlays'
import { useAuction, useSession } from '../state/session'
import { BidList } from './BidList'
import { Course } from './Course'
import { HandedInList } from './HandedInList'
import { DESK_BUTTON, NextStep } from './NextStep'
import { QueueList } from './QueueList'
import { StaffDesk } from './StaffDesk'
import { Summary } from './Summary'
import { Winners } from './Winners'
import './rounds.css'

const TABS = ['winners', 'limits', 'bids', 'handedIn', 'queue', 'course'] as const

function tabsOf({ building }: Auction, round: Round): (typeof TABS)[number][] {
  const needsResult = ['winners', 'limits']
  return TABS.filter((tab) => (tab === 'queue' ? hasQueue(building.setup) : round.closed || !needsResult.includes(tab)))
}

/** State that returns to undefined when `moment` changes, so that a choice lapses when the auction moves on. */
function useLapsingState<T>(moment: string): [T | undefined, (value: T | undefined) => void] {
  const [choice, setChoice] = useState<{ moment: string; value: T | undefined }>()
  return [choice?.moment === moment ? choice.value : undefined, (value) => setChoice({ moment, value })]
}

export function RoundsScreen(): ReactNode {
  const words = useWords()
  const { t, number, money } = words
  const auction = useAuction()
  const { building, rounds } = auction
  const progress = useSession(({ work }) => (work?.kind === 'solving' ? work.progress : null))
  const moment = `${rounds.length}:${phaseOf(auction)}`
  const [wantedRound, setRound] = useLapsingState<number>(moment)
  const [wantedTab, setTab] = useLapsingState<(typeof TABS)[number]>(moment)
  const [wantedView, setView] = useLapsingState<'allocation' | 'demand' | 'prices'>(moment)
  const [isAtDesk, setAtDesk] = useLapsingState<true>(moment)
  const [selected, setSelected] = useLapsingState<Space>(moment)

  const round = rounds[(wantedRound ?? rounds.length) - 1]
  const liveProgress = round === rounds.at(-1) && progress?.best ? progress : null
  const checked = useMemo(() => {
    if (!round) return null
    return liveProgress?.best
      ? checkAllocation(marketOf(auction, round), liveProgress.best, liveProgress.fallback)
      : checkedAllocationOf(auction, round)
  }, [auction, round, liveProgress])
  const prices = round && designOf(auction).prices?.(auction, isDecided(round) ? round : roundBefore(auction, round))
  const views = [
    ...(checked ? (['allocation'] as const) : []),
    ...(prices ? (['prices'] as const) : []),
    'demand',
  ] as const
  const view = views.find((each) => each === wantedView) ?? views[0]
  const pricesOverlay = useMemo(() => prices && priceOverlay(building, prices, words), [building, prices, words])
  const tab = wantedTab ?? (checked ? 'winners' : 'bids')
  const demand = useMemo(
    () => (round && demandIn(round).size > 0 ? heatOverlay(demandIn(round), number) : undefined),
    [round, number],
  )
  const overlay = useMemo(() => {
    if (checked && view === 'allocation') return allocationOverlay(building, checked.placements, words)
    return view === 'prices' ? pricesOverlay : demand
  }, [building, checked, view, demand, pricesOverlay, words])
  const placementOf = (lot: Lot | undefined): NonNullable<typeof checked>['placements'][number] | undefined =>
    checked?.placements.find(({ space }) => lot && space.lots.includes(lot))
  const describe = (lot: Lot): string | undefined => {
    const bid = placementOf(lot)?.tenant?.bid
    const bids = round && t('word.bids', { count: demandIn(round).get(lot) ?? 0 })
    return bid ? `${bids} · ${bid.bidder}, ${money(bid.rent)}` : bids
  }

  const tools = (
    <>
      {views.length > 1 && (
        <Choices
          label={t('plan.shows')}
          value={view}
          options={views.map((each) => [each, t(`plan.${each}`)])}
          onChange={setView}
        />
      )}
      {rounds.length > 1 && (
        <Select
          aria-label={t('column.round')}
          value={round?.number}
          options={rounds.map(({ number: n }) => [n, t('word.round', { round: n })])}
          onChange={(next) => {
            setRound(next)
            setTab(undefined)
          }}
        />
      )}
    </>
  )
  const heatKey =
    view === 'prices' && pricesOverlay ? (
      <HeatKey
        text={t('prices.perM2')}
        low={words.amount(pricesOverlay.least)}
        high={words.amount(pricesOverlay.most)}
      />
    ) : (
      demand && <HeatKey text={t('plan.demand')} low="0" high={number(demand.most)} />
    )
  const legend = view === 'allocation' ? <TypeKeys building={building} /> : heatKey
  return (
    <>
      <NextStep isAtDesk={isAtDesk === true} onEnter={() => setAtDesk(true)} />
      {isAtDesk ? (
        <StaffDesk
          onLeave={() => {
            setAtDesk(undefined)
            return document.getElementById(DESK_BUTTON)?.focus()
          }}
        />
      ) : (
        <div className="screen">
          <BuildingPlan
            building={building}
            overlay={overlay}
            highlight={selected}
            onLot={checked ? (lot) => setSelected(placementOf(lot)?.space) : undefined}
            describe={describe}
            tools={tools}
            legend={legend}
          />
          <aside className="side">
            <Summary auction={auction} round={round} checked={checked} live={liveProgress !== null} />
            {round && (
              <Choices
                look="tabs"
                label={t('tab.label')}
                value={tab}
                options={tabsOf(auction, round).map((each) => [each, t(`tab.${each}`)])}
                onChange={setTab}
              />
            )}
            {round && tab === 'winners' && (
              <Winners
                auction={auction}
                placements={checked?.placements ?? []}
                selected={selected}
                onSelect={setSelected}
              />
            )}
            {round && tab === 'limits' && <Meters building={building} meters={checked?.meters ?? []} />}
            {round && tab === 'bids' && (
              <BidList key={round.number} auction={auction} round={round} onSelect={setSelected} />
            )}
            {round && tab === 'handedIn' && <HandedInList auction={auction} round={round} />}
            {round && tab === 'queue' && <QueueList auction={auction} round={round} />}
            {round && tab === 'course' && <Course auction={auction} />}
          </aside>
        </div>
      )}
    </>
  )
}
