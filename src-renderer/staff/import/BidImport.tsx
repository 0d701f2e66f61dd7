import { useMemo, useState, type ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Check } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { currentRound } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import type { Verdict } from '@shared/bids/admission'
import { withInstructionsInWords } from '@shared/bids/describe'
import { changedInstructions } from '@shared/bids/instructions'
import type { InputWarning } from '@shared/bids/warnings'
import { entryOf, isSuspect, isWorthRecording, judgeFiles, withoutSuspects } from '@shared/import/tables/bid-rows'
import { bidColumnsOf, type BidField } from '@shared/import/tables/column-sets'
import { message, type Message } from '@shared/messages'
import { notify } from '../state/notices'
import { record, useAuction } from '../state/session'
import { Preview, useSources, type PreviewRow } from './Preview'
import { rowsOf, type ReadFiles } from './sources'

const WIDTHS = {
  bidder: '90px',
  lots: 'minmax(150px, 2fr)',
  rent: '90px',
  use: '90px',
  shaft: '56px',
  extras: '90px',
  preference: '76px',
  ceiling: '90px',
}

function remarkOn(verdict: Verdict, warnings: readonly InputWarning[]): { notes: Message[]; doubtful?: boolean } {
  if (verdict.outcome === 'refused') return { notes: [verdict.reason] }
  if (warnings.length > 0) return { notes: warnings.map(({ reason }) => reason), doubtful: true }
  const { bid, standing, outcome } = verdict
  if (outcome === 'unchanged') return { notes: [] }
  const rentNote = standing
    ? message('import.raised', { from: standing.rent, to: bid.rent })
    : message('import.new', { rent: bid.rent, area: bid.space.area })
  const note = outcome === 'changed' ? message('import.sameRent', { rent: bid.rent }) : rentNote
  return { notes: [withInstructionsInWords(note, changedInstructions(standing, bid))] }
}

export function BidImport({ read, done }: { read: ReadFiles<BidField>; done: () => void }): ReactNode {
  const { t, language } = useWords()
  const auction = useAuction()
  const round = assertDefined(currentRound(auction))
  const [sources, change] = useSources(read.sources)
  const judgedWithSuspects = useMemo(
    () =>
      judgeFiles(
        auction,
        sources.map((source) => ({ ...source, ...rowsOf(source, bidColumnsOf(auction.building.setup)) })),
      ),
    [auction, sources],
  )
  const [leavesSuspectsOut, setLeavesSuspectsOut] = useState(false)
  const judged = useMemo(
    () => (leavesSuspectsOut ? judgedWithSuspects.map(withoutSuspects) : judgedWithSuspects),
    [judgedWithSuspects, leavesSuspectsOut],
  )
  const rows = useMemo(
    () =>
      judged.flatMap(({ file, verdicts, warnings }, at) =>
        verdicts.map((verdict, i): PreviewRow<BidField> => ({
          source: assertDefined(sources[at]),
          row: assertDefined(file.rows[i]),
          outcome: verdict.outcome,
          ...remarkOn(verdict, warnings[i] ?? []),
        })),
      ),
    [judged, sources],
  )
  const suspects = useMemo(
    () => sum(judgedWithSuspects, ({ warnings }) => warnings.filter(isSuspect).length),
    [judgedWithSuspects],
  )
  // The confirmation holds only for the amounts that were there when staff ticked it.
  const [confirmed, setConfirmed] = useState<typeof judged>()

  const hasNewsBesidesBids = judged.some(({ unchanged, desks }) => unchanged.length + desks.length > 0)
  const save = async (): Promise<void> => {
    const events = judged.map((each) => entryOf(each, language)).filter(isWorthRecording)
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
      set={bidColumnsOf(auction.building.setup)}
      widths={WIDTHS}
      sources={sources}
      problems={read.problems}
      rows={rows}
      onChange={change}
      action={(count) => (count === 0 && hasNewsBesidesBids ? t('import.noteOnly') : t('import.recordBids', { count }))}
      onRecord={save}
      isWorthRecording={hasNewsBesidesBids}
      awaitsConfirmation={suspects > 0 && !leavesSuspectsOut && confirmed !== judgedWithSuspects}
      onClose={() => done()}
    >
      {judged.flatMap(
        ({ file }) =>
          file.codes &&
          file.warnings?.map(({ reason, code, row }) => (
            <Callout key={`${file.sha256} ${row} ${code}`} tone={code === 'other-record' ? 'warning' : 'info'}>
              {t('problem.at', { place: file.name, problem: reason })}
            </Callout>
          )),
      )}
      {suspects > 0 && (
        <Callout tone="warning">
          <div className="row wrap">
            <Check
              label={t('suspect.checked', { count: suspects })}
              value={confirmed === judgedWithSuspects && !leavesSuspectsOut}
              onChange={(isTicked) => {
                setConfirmed(isTicked ? judgedWithSuspects : undefined)
                setLeavesSuspectsOut(false)
              }}
            />
            <Check label={t('import.leaveSuspectsOut')} value={leavesSuspectsOut} onChange={setLeavesSuspectsOut} />
          </div>
        </Callout>
      )}
      {sources.map(({ name, sha256: fileHash }) => {
        const earlierRound = auction.rounds.findLast(({ files }) => files.some(({ sha256 }) => sha256 === fileHash))
        return (
          earlierRound && (
            <Callout key={fileHash} tone="info">
              {t('import.seenBefore', { name, round: earlierRound.number })}
            </Callout>
          )
        )
      })}
    </Preview>
  )
}
