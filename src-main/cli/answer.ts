import { describeEvent } from '@shared/auction/describe-event'
import { checkFinished } from '../service/letting'
import { recordEvents } from '../service/steps'
import { openToChange, registeredId, type RecordFlags } from './files'
import { answer, EXIT, must, tell } from './terminal'

/** `sign`, and with a reason `decline`. */
export async function recordAnswer(
  path: string,
  { reason, ...flags }: RecordFlags & { bidder: string; reason?: string },
): Promise<number> {
  const file = await openToChange(path, flags)
  must(checkFinished(file.auction()))
  const bidder = registeredId(file.auction(), flags.bidder)
  const event =
    reason === undefined
      ? ({ type: 'offer-signed', bidder } as const)
      : ({ type: 'offer-declined', bidder, reason } as const)
  tell(...must(recordEvents(file, [event])))
  await answer({ bidder, status: reason === undefined ? 'signed' : 'declined' }, () => [describeEvent(event)])
  return EXIT.done
}
