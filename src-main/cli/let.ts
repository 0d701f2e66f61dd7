import { lastRound } from '@shared/auction/letting/letting'
import { BLANK_LINE } from '@shared/bids/desk-sheet'
import { isRefusal } from '@shared/bids/refusal'
import { readTypedBid, type TypedBid } from '@shared/bids/typed-bid'
import { say } from '@shared/messages'
import { proposeLetting } from '../service/letting'
import { recordEvents } from '../service/steps'
import { openToChange, type RecordFlags } from './files'
import { answerWithLetting } from './letting-result'
import { refusedRoundJson } from './round-result'
import { answer, EXIT, language, must, tell } from './terminal'

export async function letSpace(
  path: string,
  flags: Pick<TypedBid, 'bidder' | 'lots' | 'rent'> & Partial<TypedBid> & RecordFlags & { start?: string },
): Promise<number> {
  const file = await openToChange(path, flags)
  const auction = file.auction()
  const step = must(await proposeLetting(auction, readTypedBid(auction.building, { ...BLANK_LINE, ...flags })))
  if (isRefusal(step)) {
    const message = say(language, step.reason)
    tell(`${message} [${step.code}]`)
    await answer(
      { ...refusedRoundJson(lastRound(auction), []), refused: [{ row: 1, code: step.code, message }] },
      () => [],
    )
    return EXIT.badInput
  }
  tell(...must(recordEvents(file, [{ ...step, startDate: flags.start }])))
  return answerWithLetting(auction, step)
}
