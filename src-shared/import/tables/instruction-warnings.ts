// A clerk has the bidder before him. A file does not say when it was made, or what its bidder had in view.
import type { Round } from '@shared/auction/state'
import { ZERO_CENTS } from '@shared/basics/cents'
import { groupBy } from '@shared/basics/lists'
import type { AdmittedBid, Verdict } from '@shared/bids/admission'
import { identityOf, instructionKeys, type Bid } from '@shared/bids/bid'
import { instructionsInWords } from '@shared/bids/describe'
import { changedInstructions, hasInstructions, instructionsOf } from '@shared/bids/instructions'
import type { InputWarning } from '@shared/bids/warnings'
import { message } from '@shared/messages'

/** The row undoes what the bidder said in this round, which may have been later. Staff must confirm it. */
function undoingWarning({ instructed }: Round, { bid, standing }: AdmittedBid): InputWarning[] {
  const changed = changedInstructions(standing, bid)
  if (!standing || !instructionKeys({ ...identityOf(bid), ...changed }).some((key) => instructed.has(key))) return []
  const given = instructionsOf({
    preference: changed.preference && standing.preference,
    ceiling: changed.ceiling === undefined ? undefined : (standing.ceiling ?? ZERO_CENTS),
  })
  return [{ code: 'unusual-rent', reason: message('import.undoesInstructions', { given: instructionsInWords(given) }) }]
}

/** The row takes a preference that a standing bid keeps, because the file gives that bid none. */
function sharingWarning({ book }: Round, { bid, standing }: AdmittedBid, numberedBids: readonly Bid[]): InputWarning[] {
  const { preference } = changedInstructions(standing, bid)
  const keepsIt = (other: Bid): boolean =>
    other.preference === preference && !numberedBids.some(({ space }) => space === other.space)
  if (!preference || !book.get(bid.bidder)?.some(keepsIt)) return []
  return [{ code: 'same-preference', reason: message('preference.shared', { preference }) }]
}

/** For each row of a file, the warnings about its preference and ceiling. `round` is as the file finds it. */
export function instructionWarnings(round: Round, verdicts: readonly Verdict[]): InputWarning[][] {
  const numberedBids = groupBy(
    verdicts.flatMap((verdict) => (verdict.outcome !== 'refused' && verdict.bid.preference ? verdict.bid : [])),
    ({ bidder }) => bidder,
  )
  return verdicts.map((verdict) => {
    if (verdict.outcome === 'refused' || !hasInstructions(verdict.bid)) return []
    const bidderRows = numberedBids.get(verdict.bid.bidder) ?? []
    return [...undoingWarning(round, verdict), ...sharingWarning(round, verdict, bidderRows)]
  })
}
