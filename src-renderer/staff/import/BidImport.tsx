import { useMemo, type ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Choices } from '@renderer/ui/Choices'
import { useWords } from '@renderer/ui/language'
import { bidsOf, currentRound } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import type { Verdict } from '@shared/bids/admission'
import { suspicionOf, usualRate } from '@shared/bids/suspect-amounts'
import { isAmbiguous, type DecimalSign } from '@shared/bids/amount'
import { entryOf, judgeFiles, signOfRows } from '@shared/import/tables/bid-rows'
import { BID_COLUMNS, type BidField } from '@shared/import/tables/columns'
import { textOf } from '@shared/import/tables/table'
import { message, type Message } from '@shared/messages'
import { notify } from '../state/notices'
import { record, useAuction } from '../state/session'
import { Preview, useSources, type PreviewRow } from './Preview'
import { rowsOf, type Read } from './sources'

const WIDTHS = { bidder: '90px', lots: 'minmax(150px, 2fr)', rent: '90px', use: '90px', shaft: '56px', extras: '90px' }

function remarkOn(verdict: Verdict, usual: Cents | null): { note: Message | null; doubtful?: boolean } {
  if (verdict.outcome === 'refused') return { note: verdict.reason }
  const suspicion = suspicionOf(verdict, usual)
  if (suspicion) return { note: suspicion, doubtful: true }
  const { bid, standing, outcome } = verdict
  if (outcome === 'unchanged') return { note: null }
  return {
    note: standing
      ? message('import.raised', { from: standing.rent, to: bid.rent })
      : message('import.new', { rent: bid.rent, area: bid.space.area }),
  }
}

export function BidImport({ read, done }: { read: Read<BidField>; done: () => void }): ReactNode {
  const { t, language } = useWords()
  const auction = useAuction()
  const round = assertDefined(currentRound(auction))
  const [sources, change] = useSources(read.sources)
  const judged = useMemo(
    () =>
      judgeFiles(
        auction,
        sources.map((source) => ({ ...source, rows: rowsOf(source, BID_COLUMNS) })),
      ),
    [auction, sources],
  )
  const rows = useMemo(() => {
    const admitted = judged.flatMap(({ verdicts }) =>
      verdicts.flatMap((verdict) => (verdict.outcome === 'new' ? verdict.bid : [])),
    )
    const usual = usualRate([...bidsOf(round), ...admitted])
    return judged.flatMap(({ file, verdicts }, at) =>
      verdicts.map((verdict, i): PreviewRow<BidField> => ({
        source: assertDefined(sources[at]),
        row: assertDefined(file.rows[i]),
        outcome: verdict.outcome,
        ...remarkOn(verdict, usual),
      })),
    )
  }, [judged, sources, round])
  const unsettled = useMemo(
    () =>
      judged.map(({ file }) => {
        const example = file.rows.find(({ cells }) => isAmbiguous(cells.rent))
        return example && !signOfRows(file.rows) ? textOf(example.cells.rent) : null
      }),
    [judged],
  )

  const save = async (): Promise<void> => {
    const events = judged.map((each) => entryOf(each, language)).filter(({ bids }) => bids.length > 0)
    if (!(await record(...events))) return
    done()
    notify('done', message('import.recorded', { count: sum(events, ({ bids }) => bids.length) }))
  }
  return (
    <Preview
      title={t('import.bidsTitle', {
        round: round.number,
        files:
          sources
            .map(({ name }) => name)
            .slice(0, 3)
            .join(', ') + (sources.length > 3 ? ', …' : ''),
      })}
      set={BID_COLUMNS}
      widths={WIDTHS}
      sources={sources}
      problems={read.problems}
      rows={rows}
      onChange={change}
      action={(count) => t('import.recordBids', { count })}
      onRecord={save}
      onClose={() => done()}
    >
      {sources.map((source, i) => {
        const [earlier, example] = [
          auction.rounds.findLast(({ files }) => files.some(({ sha256 }) => sha256 === source.sha256)),
          unsettled[i],
        ]
        return [
          earlier && (
            <Callout key="earlier" tone="info">
              {t('import.seenBefore', { name: source.name, round: earlier.number })}
            </Callout>
          ),
          example && (
            <Callout key="sign" tone="warning">
              <div className="row wrap">
                {t('import.whichSign', { name: source.name, example })}
                <Choices<DecimalSign | null>
                  look="chips"
                  label={t('import.numberStyle')}
                  value={source.sign}
                  options={[
                    [',', t('import.dutchStyle')],
                    ['.', t('import.englishStyle')],
                  ]}
                  onChange={(sign) => change(source, { sign })}
                />
              </div>
            </Callout>
          ),
        ]
      })}
    </Preview>
  )
}
