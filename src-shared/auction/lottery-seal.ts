import { assertDefined } from '../basics/assert'
import { message, type Message } from '../messages'
import { fingerprintAt, sealAt, type Entry } from './state/events'

interface Codes {
  readonly fingerprint: string
  readonly seal: string | undefined
}

/** The codes that fix the bids of round 1 in a public lottery: those of its closing entry, with the bids as they are now. */
export interface LotterySeal extends Codes {
  /** Where the round was reopened after the dice fell: what the hall saw before them, and whether bids changed since. */
  readonly beforeDraw?: Codes & { readonly haveBidsChanged: boolean }
}

export const shownCode = ({ seal, fingerprint }: Codes): string => seal ?? fingerprint

/** For an auction whose round 1 has closed. */
export function lotterySealOf(entries: readonly Entry[]): LotterySeal {
  const isClosing = ({ event }: Entry): boolean => event.type === 'round-closed' && event.round === 1
  const codesAt = (index: number): Codes => {
    const entry = assertDefined(entries[index])
    return { fingerprint: fingerprintAt(entry), seal: sealAt(entry) }
  }
  const closingIndex = entries.findLastIndex(isClosing)
  const drawIndex = entries.findIndex(({ event }) => event.type === 'lottery-drawn')
  if (drawIndex < 0 || drawIndex > closingIndex) return codesAt(closingIndex)
  const haveBidsChanged = entries
    .slice(drawIndex, closingIndex)
    .some(({ event }) => 'lots' in event || (event.type === 'bids-entered' && event.bids.length > 0))
  const beforeDraw = codesAt(entries.slice(0, drawIndex).findLastIndex(isClosing))
  return { ...codesAt(closingIndex), beforeDraw: { ...beforeDraw, haveBidsChanged } }
}

export function describeReopening({ beforeDraw }: LotterySeal): Message | undefined {
  if (!beforeDraw) return undefined
  return message(beforeDraw.haveBidsChanged ? 'draw.changedSince' : 'draw.reopenedSince', {
    code: shownCode(beforeDraw),
  })
}
