import { describeUnreachable, type CopyReport } from '@shared/api/copy-report'
import { cutsIn, withErasedNamesCut } from '@shared/auction/erasure'
import { erasable, hasAuctionEnded, losersIn, registrationsIn, whyWithheld } from '@shared/auction/personal-details'
import type { Auction } from '@shared/auction/state'
import type { Entry } from '@shared/auction/state/events'
import { detailsOf, withDetails } from '@shared/auction/state/personal-fields'
import { describePhase } from '@shared/auction/validation'
import { idKey, sameId, splitIds } from '@shared/basics/ids'
import { message, say } from '@shared/messages'
import { erase, setPassword } from '../service/privacy'
import { openToChange, readToShow, registeredId, type RecordFlags } from './files'
import { takeBidders } from './take-bids'
import { answer, EXIT, language, must, Refused, t, tell } from './terminal'

function idsToErase(auction: Auction, entries: readonly Entry[], bidder: string | undefined): string[] {
  if (bidder === undefined) {
    if (!hasAuctionEnded(auction)) throw new Refused([message('privacy.notEnded', { phase: describePhase(auction) })])
    return losersIn(auction, entries).map(({ id }) => id)
  }
  const wantedId = registrationsIn(entries).has(idKey(bidder)) ? bidder : registeredId(auction, bidder)
  return erasable(auction, entries)
    .map(({ id }) => id)
    .filter((id) => sameId(id, wantedId))
}

async function answerWithCopies(
  result: object,
  { copies, unreachableCopies }: CopyReport,
  text: string,
): Promise<number> {
  const warnings = unreachableCopies.map(describeUnreachable)
  tell(...warnings)
  await answer({ ...result, copies, warnings: warnings.map((each) => say(language, each)) }, () => [
    text,
    ...copies.map((file) => t('cli.rewritten', { file })),
  ])
  return EXIT.done
}

/** Tells what the erasure takes from texts that stay. The names themselves are not repeated. */
function announceCuts(entries: readonly Entry[], ids: readonly string[]): object[] {
  const cuts = cutsIn(entries, ids).map(({ bidder, place, after }) => ({
    bidder,
    place: typeof place === 'string' ? place : say(language, place),
    text: after,
  }))
  for (const { bidder, place: field, text } of cuts) {
    const place = [bidder, field].filter(Boolean).join(', ')
    tell(text === null ? `${place}: ${t('privacy.stays')}` : t('cli.cut', { place, text }))
  }
  return cuts
}

async function showErasure(path: string, bidder: string | undefined): Promise<number> {
  const { auction, entries } = await readToShow(path)
  const withheld = whyWithheld(entries)
  if (withheld) throw new Refused([withheld])
  const ids = idsToErase(auction, entries, bidder)
  await answer({ forgotten: ids, copies: [], cuts: announceCuts(entries, ids) }, () => [
    t('cli.wouldErase', { count: ids.length }),
  ])
  return EXIT.done
}

export async function forget(
  path: string,
  flags: RecordFlags & { bidder?: string; losers?: boolean; dryRun?: boolean; reason?: string },
): Promise<number> {
  if ((flags.bidder === undefined) === !flags.losers) throw new Refused([message('cli.bidderOrLosers')])
  if (flags.dryRun) return showErasure(path, flags.bidder)
  if (flags.reason === undefined) throw new Refused([message('cli.forgetReason')])
  const file = await openToChange(path, flags)
  const forgotten = idsToErase(file.auction(), file.entries(), flags.bidder)
  const cuts = whyWithheld(file.entries()) ? [] : announceCuts(file.entries(), forgotten)
  const copyReport = must(await erase(file, forgotten, flags.reason))
  return answerWithCopies({ forgotten, cuts }, copyReport, t('privacy.erased', { count: forgotten.length }))
}

export async function password(
  path: string,
  flags: RecordFlags & { remove?: boolean; lost?: boolean; bidders?: string; keep?: string },
): Promise<number> {
  const newPassword = flags.remove ? null : process.env.SOLIDS_NEW_PASSWORD
  if (newPassword === undefined) throw new Refused([message('cli.newPassword')])
  const file = await openToChange(path, flags)
  const bidderList =
    flags.bidders && (await takeBidders(flags.bidders, file.auction().building.setup, splitIds(flags.keep ?? '')))
  const copyReport = must(await setPassword(file, newPassword, flags.lost === true))
  // Only the details come from the list: what the result follows from stays as it is recorded.
  const bidders = withErasedNamesCut(bidderList ? bidderList.bidders : [], file.auction().erased).flatMap((listed) => {
    const registered = file.auction().bidders.find(listed.id)
    return registered && !registered.isErased ? withDetails(registered, detailsOf(listed)) : []
  })
  if (bidders.length > 0)
    must(file.append([{ type: 'bidders-registered', bidders, reason: t('privacy.importedAgain') }]))
  return answerWithCopies(
    { file: path, hasPassword: newPassword !== null },
    copyReport,
    t(newPassword === null ? 'privacy.noPassword' : 'privacy.hasPassword'),
  )
}
