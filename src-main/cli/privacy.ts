import type { Reach } from '@shared/api'
import { erasable, hasEnded, losersIn, registrationsIn } from '@shared/auction/personal-details'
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
    if (!hasEnded(auction)) throw new Refused([message('privacy.notEnded', { phase: describePhase(auction) })])
    return losersIn(auction, entries).map(({ id }) => id)
  }
  const wanted = registrationsIn(entries).has(idKey(bidder)) ? bidder : registeredId(auction, bidder)
  return erasable(auction, entries)
    .map(({ id }) => id)
    .filter((id) => sameId(id, wanted))
}

async function report(result: object, { copies, beyond }: Reach, text: string): Promise<number> {
  tell(...beyond)
  await answer({ ...result, copies, warnings: beyond.map((each) => say(language, each)) }, () => [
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
  const reach = must(await erase(file, forgotten, flags.reason))
  return report({ forgotten }, reach, t('privacy.erased', { count: forgotten.length }))
}

export async function password(
  path: string,
  flags: RecordFlags & { remove?: boolean; lost?: boolean; bidders?: string; keep?: string },
): Promise<number> {
  const next = flags.remove ? null : process.env.SOLIDS_NEW_PASSWORD
  if (next === undefined) throw new Refused([message('cli.newPassword')])
  const file = await openToChange(path, flags)
  const list =
    flags.bidders && (await takeBidders(flags.bidders, file.auction().building.setup, splitIds(flags.keep ?? '')))
  const reach = must(await setPassword(file, next, flags.lost === true))
  // Only the details come from the list: what the result follows from stays as it is recorded.
  const bidders = (list ? list.bidders : []).flatMap(({ id, name, address, email, representedBy, kept }) => {
    const known = file.auction().bidders.find(id)
    if (!known || known.isErased) return []
    const given = Object.entries({ name, address, email, representedBy }).filter(([, text]) => text)
    return { ...known, ...Object.fromEntries(given), kept: kept ? { ...known.kept, ...kept } : known.kept }
  })
  if (bidders.length > 0)
    must(file.append([{ type: 'bidders-registered', bidders, reason: t('privacy.importedAgain') }]))
  return report(
    { file: path, hasPassword: next !== null },
    reach,
    t(next === null ? 'privacy.noPassword' : 'privacy.hasPassword'),
  )
}
