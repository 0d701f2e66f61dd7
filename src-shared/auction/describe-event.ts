import { describeStatus, describeTotals } from '../allocation/describe'
import { digestOf } from '../basics/digest'
import { joinIds } from '../basics/ids'
import type { BidTerms } from '../bids/bid'
import { withInstructionsInWords } from '../bids/describe'
import { message, type Label, type Message } from '../messages'
import { formatsFor } from '../messages/formats'
import type { AuctionEvent } from './state/events'

function dayInWords(date: string | undefined): Label | string {
  return date ? { en: formatsFor('en').day(date), nl: formatsFor('nl').day(date) } : '–'
}

function describeBid(bid: BidTerms): Message {
  const { bidder, lots, rent } = bid
  return withInstructionsInWords(message('history.bid', { bidder, lots: joinIds(lots), rent }), bid)
}

/** An event as one line of the auction's history. */
export function describeEvent(event: AuctionEvent): Message {
  switch (event.type) {
    case 'created':
    case 'setup-saved':
      return message(`history.${event.type}`, { lots: event.setup.floors.flatMap(({ lots }) => lots).length })
    case 'variant-saved':
      return message('history.variant-saved', { name: event.name })
    case 'crowd-saved':
      return message('history.crowd')
    case 'comparison-saved':
      return message('history.comparison-saved')
    case 'picture-added':
      return message('history.picture')
    case 'stationery-saved':
      return message('history.stationery')
    case 'contracts-issued':
      return message('history.issued', {
        texts: event.texts.map(({ language, clauses, bidders }) =>
          message('history.text', {
            count: bidders.length,
            language: message(`language.${language}`),
            digest: digestOf(clauses).slice(0, 8),
          }),
        ),
      })
    case 'template-added':
      return message('history.template', { name: event.name, digest: event.id.slice(0, 8) })
    case 'offer-letters-issued':
      return message('history.offer-letters-issued', { bidders: event.bidders })
    case 'leases-issued':
      return message('history.leases', { bidders: event.leases.map(({ bidder }) => bidder) })
    case 'terms-set': {
      const { bidder, startDate, answerBy, reason } = event
      const dates = { bidder, startDate: dayInWords(startDate), answerBy: dayInWords(answerBy) }
      return reason ? message('history.newVersion', { ...dates, reason }) : message('history.terms', dates)
    }
    case 'backup-folder-set':
      return event.folder === null ? message('history.noBackup') : message('history.backup', { folder: event.folder })
    case 'bidders-registered': {
      const [only, second] = event.bidders
      return only && !second
        ? message('history.bidder', { bidder: only.id })
        : message('history.bidders', { count: event.bidders.length })
    }
    case 'checked-in':
      return message(event.isUndone ? 'history.checkInUndone' : 'history.checkedIn', { bidder: event.bidder })
    case 'password-changed':
      if (event.wasLost) return message('history.passwordLost')
      return message(event.isSet ? 'history.passwordSet' : 'history.passwordRemoved')
    case 'copy-chosen':
      return message('history.copy-chosen', { reason: event.reason })
    case 'countdown-set':
      return message(event.endsAt === null ? 'history.noCountdown' : 'history.countdown')
    case 'bids-entered': {
      const { file, bids } = event
      if (event.byRobots) return message('history.robots', { count: bids.length })
      if (file) return message('history.file', { file: file.name, count: bids.length, refused: file.refused.length })
      if (bids.length === 0) return message('history.unchanged', { bidders: event.unchanged ?? [] })
      return message(event.codes ? 'history.scanned' : 'history.typed', {
        bids: bids.map(describeBid),
      })
    }
    case 'bid-struck':
      return message('history.struck', { ...event, lots: joinIds(event.lots) })
    case 'bid-unfrozen':
      return message('history.unfrozen', { ...event, lots: joinIds(event.lots) })
    case 'bid-amended': {
      const { bidder, rent, reason, undoesRaise } = event
      const rest = { bidder, lots: joinIds(event.lots), reason }
      if (rent === null) return message('history.amendedAway', rest)
      return message(undoesRaise ? 'history.raiseTakenBack' : 'history.amended', { ...rest, rent })
    }
    case 'offers-made':
    case 'let-directly':
      return message(`history.${event.type}`, {
        holders: event.winners.map(({ bidder, lots, rent }) =>
          message('history.holder', { bidder, lots: joinIds(lots), rent }),
        ),
      })
    case 'edition-issued':
      return message('history.edition', { what: message(`document.${event.what}`), edition: event.edition })
    case 'bid-corrected':
      return message('history.corrected', {
        bidder: event.bidder,
        lots: joinIds(event.lots),
        // A correction goes in the minutes, which leave the office, so its ceiling is not named.
        bid: describeBid({ ...event.bid, ceiling: undefined }),
        reason: event.reason,
      })
    case 'round-solved':
      return message('history.solved', {
        round: event.round,
        totals: describeTotals(event.outcome) ?? '',
        status: describeStatus(event.outcome),
      })
    case 'round-opened':
      return event.seed
        ? message('history.seeded', { round: event.round, seed: event.seed })
        : message('history.round-opened', event)
    default:
      return { key: `history.${event.type}`, values: event }
  }
}
