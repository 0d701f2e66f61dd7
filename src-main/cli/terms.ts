import { describeEvent } from '@shared/auction/describe-event'
import { datesOf, leaseTermsOf } from '@shared/auction/letting/lease-terms'
import { whenFinished } from '../service/letting'
import { record } from '../service/steps'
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
  must(whenFinished(auction))
  const bidder = registeredId(auction, flags.bidder)
  const present = datesOf(auction, leaseTermsOf(auction, bidder))
  const dates = { startDate: start ?? present.startDate, answerBy: answerBy ?? present.answerBy }
  const event = { type: 'terms-set', bidder, ...dates, reason } as const
  tell(...must(record(file, [event])))
  const { version } = leaseTermsOf(file.auction(), bidder)
  await answer({ bidder, version, ...dates }, () => [describeEvent(event)])
  return EXIT.done
}
