import { useMemo, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { Table, type Column } from '@renderer/ui/Table'
import { bidsOf } from '@shared/auction/state'
import { compareText } from '@shared/basics/lists'
import { bidKey } from '@shared/bids/bid'
import { spaceByIds } from '@shared/building/space'
import { coalitionsOf, type Coalition } from '@shared/explanation/coalitions'
import type { BidLevels } from '@shared/explanation/explanation'
import { SpaceCell } from '../parts/SpaceCell'
import { StudyStatus } from '../parts/StudyStatus'
import { useStudy } from '../state/studies'
import type { ExplainedRound } from './explained-round'

export function Levels({ auction, round, version }: ExplainedRound): ReactNode {
  const { t, money } = useWords()
  const study = useStudy('levels', { round: round.number }, version, true)
  const unsortedLevels = study.answer ?? study.progress?.levels
  const levels = useMemo(
    () => unsortedLevels?.toSorted((a, b) => compareText(bidKey(a), bidKey(b))) ?? [],
    [unsortedLevels],
  )
  const coalitions = useMemo(() => coalitionsOf(auction, round, levels), [auction, round, levels])
  const coalitionCell = (level: BidLevels, text: (coalition: Coalition) => string): string => {
    const coalition = coalitions.get(bidKey(level))
    return coalition ? text(coalition) : '–'
  }
  const amountColumn = (title: string, cell: (level: BidLevels) => string): Column<BidLevels> => ({
    title,
    width: '130px',
    numeric: true,
    cell,
  })
  const total = bidsOf(round).length
  return (
    <>
      <div className="bar">
        <p className="grow soft">{t('levels.help')}</p>
        <StudyStatus study={study} />
        {!study.busy && levels.length > 0 && (
          <span className="soft">{t('study.progress', { done: levels.length, total })}</span>
        )}
        {!study.busy && levels.length < total && (
          <Button tone="primary" onPress={study.start}>
            {t('levels.start')}
          </Button>
        )}
      </div>
      <Table
        label={t('explain.tab.levels')}
        rows={levels}
        empty={study.busy ? t('study.working') : t('word.bids', { count: total })}
        columns={[
          { title: t('column.bidder'), width: '110px', cell: ({ bidder }) => bidder },
          {
            title: t('column.space'),
            width: '1fr',
            cell: ({ lots }) => <SpaceCell space={spaceByIds(auction.building, lots)} />,
          },
          amountColumn(t('column.rent'), ({ rent }) => money(rent)),
          ...(levels.some(({ deadnessLevel }) => deadnessLevel !== null)
            ? [
                amountColumn(t('levels.deadness'), ({ deadnessLevel }) =>
                  deadnessLevel === null ? '–' : money(deadnessLevel),
                ),
              ]
            : []),
          amountColumn(t('levels.winning'), ({ winningLevel, coalition }) => {
            if (winningLevel === null) return t('levels.never')
            return coalition.length === 0 ? t('status.winning') : money(winningLevel)
          }),
          {
            ...amountColumn(t('levels.coalition'), (level) =>
              coalitionCell(level, ({ size, raise }) => t('levels.together', { size, raise })),
            ),
            width: '290px',
          },
          amountColumn(t('levels.suggested'), (level) =>
            coalitionCell(level, ({ suggested }) => (suggested === null ? '–' : money(suggested))),
          ),
        ]}
      />
    </>
  )
}
