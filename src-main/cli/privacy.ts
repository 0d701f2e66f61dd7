import { describeUnreachable, type CopyReport } from '@shared/api/copy-report'
import { erasable, hasAuctionEnded, losersIn, registrationsIn } from '@shared/auction/personal-details'
import { describePhase } from '@shared/auction/validation'
import { idKey, sameId, splitIds } from '@shared/basics/ids'
import { message, say } from '@shared/messages'
import type { AuctionFile } from '../record/auction-file'
import { erase, setPassword } from '../service/privacy'
import { openToChange, registeredId, type RecordFlags } from './files'
import { takeBidders } from './take-bids'
import { answer, EXIT, language, must, Refused, t, tell } from './terminal'

function idsToErase(file: AuctionFile, bidder: string | undefined): string[] {
  const auction = file.auction()
  const entries = file.entries()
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

export async function forget(
  path: string,
  flags: RecordFlags & { bidder?: string; losers?: boolean; reason: string },
): Promise<number> {
  if ((flags.bidder === undefined) === !flags.losers) throw new Refused([message('cli.bidderOrLosers')])
  const file = await openToChange(path, flags)
  const forgotten = idsToErase(file, flags.bidder)
  const copyReport = must(await erase(file, forgotten, flags.reason))
  return answerWithCopies({ forgotten }, copyReport, t('privacy.erased', { count: forgotten.length }))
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
  const bidders = (bidderList ? bidderList.bidders : []).flatMap(
    ({ id, name, address, email, representedBy, kept: keptColumns }) => {
      const registered = file.auction().bidders.find(id)
      if (!registered || registered.isErased) return []
      const filledDetails = Object.entries({ name, address, email, representedBy }).filter(([, text]) => text)
      return {
        ...registered,
        ...Object.fromEntries(filledDetails),
        kept: keptColumns ? { ...registered.kept, ...keptColumns } : registered.kept,
      }
    },
  )
  if (bidders.length > 0)
    must(file.append([{ type: 'bidders-registered', bidders, reason: t('privacy.importedAgain') }]))
  return answerWithCopies(
    { file: path, hasPassword: newPassword !== null },
    copyReport,
    t(newPassword === null ? 'privacy.noPassword' : 'privacy.hasPassword'),
  )
}
