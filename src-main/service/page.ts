import { deskDataOf, newDeskCopy } from '@shared/auction/desks'
import { editionIssuedEvents } from '@shared/auction/issues'
import { pageDataOf } from '@shared/auction/page'
import type { EventOf } from '@shared/auction/state/events'
import { missingTypeFaults, validateEvent } from '@shared/auction/validation'
import type { DeskData, PageData } from '@shared/bids/page-data'
import { faultsOf } from '@shared/building/setup-faults'
import { countSpaces } from '@shared/building/valid-spaces'
import { fail, ok, type Result } from '@shared/messages/result'
import { bidderPageOf } from '../print/bidder-page'
import type { AuctionFile } from '../record/auction-file'
import type { Keyring } from '../record/keyring'
import { sealForPage, type PublicKey } from '../record/sealing'
import { issue, type Paper, type PaperSource } from './issue'

/** Takes the names out of a desk copy of a record with a password. They go along sealed only if that password is known. */
function withNamesSealed(desk: DeskData, key: PublicKey | undefined, keyring: Keyring): DeskData {
  if (!key) return desk
  const bidders = desk.bidders.map((bidder) => ({ ...bidder, name: '', representedBy: undefined }))
  const secret = keyring.secretOf(key)
  return { ...desk, bidders, sealed: secret && sealForPage(key, secret, JSON.stringify(desk.bidders)) }
}

export interface Page extends Paper {
  readonly data: PageData
}

/** The bidder's page, or with `forDesk` its private copy for a clerk on another laptop. */
export function pageSource(forDesk: boolean, key: PublicKey | undefined, keyring: Keyring): PaperSource<Page> {
  let deskCopy: EventOf<'desk-copy-saved'> | undefined
  return {
    changes: (auction) => (forDesk ? [(deskCopy = newDeskCopy(auction))] : []),
    compose: (auction) => {
      const [fault] = faultsOf(auction.building.setup)
      if (fault) return fail(fault.text)
      const spaces = countSpaces(auction.building)
      if (!spaces.ok) return spaces
      const deskFaults = deskCopy ? [...validateEvent(auction, deskCopy), ...missingTypeFaults(auction)] : []
      if (deskFaults.length > 0) return fail(...deskFaults)
      const desk = deskCopy && { desk: withNamesSealed(deskDataOf(auction, deskCopy), key, keyring) }
      return ok({
        data: { ...pageDataOf(auction), ...desk },
        warnings: [],
        issued: editionIssuedEvents(auction, 'page'),
      })
    },
    withoutRecord: (page) => ok(page),
  }
}

export function pageForWindow(file: AuctionFile, forDesk: boolean): Result<string> {
  // A desk that the record does not know of would be forgotten when the round closes.
  if (forDesk && file.viewOnly) return fail(file.viewOnly)
  const page = issue(file, pageSource(forDesk, file.header().key, file.keyring))
  if (!page.ok) return page
  return ok(bidderPageOf(page.value.data))
}
