import { describeEvent } from '@shared/auction/describe-event'
import { whenFinished } from '../service/letting'
import { record } from '../service/steps'
import { openToChange, registeredId, type RecordFlags } from './files'
import { answer, EXIT, must, tell } from './terminal'

/** `sign`, and with a reason `decline`. */
export async function recordAnswer(
  path: string,
  { reason, ...flags }: RecordFlags & { bidder: string; reason?: string },
): Promise<number> {
  const file = await openToChange(path, flags)
  must(whenFinished(file.auction()))
  const bidder = registeredId(file.auction(), flags.bidder)
  const event =
    reason === undefined
      ? ({ type: 'offer-signed', bidder } as const)
      : ({ type: 'offer-declined', bidder, reason } as const)
  tell(...must(record(file, [event])))
  await answer({ bidder, status: reason === undefined ? 'signed' : 'declined' }, () => [describeEvent(event)])
  return EXIT.done
}
