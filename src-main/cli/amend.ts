import { amendable, amendmentWarnings, suspectAmendment } from '@shared/auction/amending'
import { describeEvent } from '@shared/auction/describe-event'
import { assertDefined } from '@shared/basics/assert'
import { compareText, unique } from '@shared/basics/lists'
import { eurosOrNull } from '@shared/basics/units'
import { readAmount } from '@shared/bids/amount'
import { lotsIn } from '@shared/bids/id-lists'
import { spaceByIds } from '@shared/building/space'
import { message, say } from '@shared/messages'
import { record } from '../service/steps'
import { openToChange, registeredId } from './files'
import { answer, EXIT, language, must, Refused, tell } from './terminal'

export interface AmendFlags {
  readonly bidder: string
  readonly lots: string
  readonly rent?: string
  readonly strike?: boolean
  readonly reason: string
}

export async function amend(path: string, { rent, strike = false, reason, ...flags }: AmendFlags): Promise<number> {
  if (strike === (rent !== undefined)) throw new Refused([message('cli.rentOrStrike')])
  const file = openToChange(path)
  const { building } = file.auction()
  const lots = lotsIn(flags.lots, building).map((id) => building.lots.find(id)?.id ?? id)
  if (lots.length === 0) throw new Refused([message('bid.unknownLot', { lot: flags.lots })])
  const event = {
    type: 'bid-amended',
    bidder: registeredId(file.auction(), flags.bidder),
    lots: unique(lots).sort(compareText),
    rent: rent === undefined ? null : must(readAmount(rent, null)),
    reason,
  } as const
  const [before, { bidder }] = [file.auction(), event]
  tell(...must(record(file, [event])))
  const bid = assertDefined(amendable(before, bidder, spaceByIds(building, event.lots)))
  const warnings = [suspectAmendment(before, bid, event.rent) ?? [], amendmentWarnings(before, bid, event.rent)]
    .flat()
    .map((text) => say(language, text))
  tell(...warnings)
  await answer({ bidder, lots: event.lots, rent: eurosOrNull(event.rent), warnings }, () => [describeEvent(event)])
  return EXIT.done
}
