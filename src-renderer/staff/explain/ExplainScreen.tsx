import type { ReactNode } from 'react'
import { Choices } from '@renderer/ui/Choices'
import { Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { entryOfRound } from '@shared/auction/history'
import { isDecided } from '@shared/auction/state'
import { useShowsResearch } from '../state/research'
import { useOpenAuction } from '../state/session'
import { Levels } from './Levels'
import { Prices } from './Prices'
import { useExplainView } from '../state/explain-view'
import { WhatIf } from './WhatIf'
import { Why } from './Why'
import './explain.css'

const VIEWS = { why: Why, levels: Levels, prices: Prices, whatIf: WhatIf }
const TABS = ['why', 'levels', 'prices', 'whatIf'] as const

export function ExplainScreen(): ReactNode {
  const { t } = useWords()
  const { auction, entries } = useOpenAuction()
  const { tab: wantedTab, round: wantedRound } = useExplainView()
  const showsResearch = useShowsResearch(auction.building.setup)
  const tabs = TABS.filter((each) => each !== 'prices' || showsResearch)
  const tab = tabs.includes(wantedTab) ? wantedTab : 'why'
  const decided = auction.rounds.filter(isDecided)
  const round = decided.find(({ number }) => number === wantedRound) ?? decided.at(-1)
  if (!round) return <p className="empty">{t('explain.empty')}</p>
  const View = VIEWS[tab]
  const version = entryOfRound({ entries }, { ...round, published: false }).hash
  return (
    <>
      <div className="bar">
        <Choices
          label={t('screen.explain')}
          value={tab}
          options={tabs.map((each) => [each, t(`explain.tab.${each}`)])}
          onChange={(next) => useExplainView.setState({ tab: next })}
        />
        <small className="grow clipped">{t('explain.staffOnly')}</small>
        <Select
          className="explained-round"
          aria-label={t('column.round')}
          value={round.number}
          options={decided.map(({ number }) => [number, t('word.round', { round: number })])}
          onChange={(next) => useExplainView.setState({ round: next })}
        />
      </div>
      <View auction={auction} round={round} version={version} />
    </>
  )
}
