import { describeEvent } from '@shared/auction/describe-event'
import { datesOf, leaseTermsOf } from '@shared/auction/letting/lease-terms'
import { checkFinished } from '../service/letting'
import { recordEvents } from '../service/steps'
import { openToChange, registeredId, type RecordFlags } from './files'
import { answer, EXIT, must, tell } from './terminal'

export async function terms(
  path: string,
  {
    start,
    answerBy,
    reason,
    ...flags
  }: RecordFlags & { bidder: string; start?: string; answerBy?: string; reason?: string },
): Promise<number> {
  const file = await openToChange(path, flags)
  const auction = file.auction()
  must(checkFinished(auction))
  const bidder = registeredId(auction, flags.bidder)
  const presentDates = datesOf(auction, leaseTermsOf(auction, bidder))
  const dates = { startDate: start ?? presentDates.startDate, answerBy: answerBy ?? presentDates.answerBy }
  const event = { type: 'terms-set', bidder, ...dates, reason } as const
  tell(...must(recordEvents(file, [event])))
  const { version } = leaseTermsOf(file.auction(), bidder)
  await answer({ bidder, version, ...dates }, () => [describeEvent(event)])
  return EXIT.done
}
