import { InvalidArgumentError, Option } from 'commander'
import { z } from '@shared/basics/schema'
import { MAX_TEXT } from '@shared/bids/bidder'

export const EXPORTS = ['rent-roll', 'outcomes', 'next-setup', 'anonymous-record'] as const

export function reasonArgument(text: string): string {
  if (text.trim() === '' || text.length > MAX_TEXT)
    throw new InvalidArgumentError(`Give a reason of at most ${MAX_TEXT} characters.`)
  return text.trim()
}

export function dateArgument(text: string): string {
  if (!z.iso.date().safeParse(text).success) throw new InvalidArgumentError('Give a date such as 2027-03-01.')
  return text
}

export function incrementArgument(text: string): number {
  if (!(Number(text) >= 0.01 && Number(text) <= 1000))
    throw new InvalidArgumentError('Give a number from 0.01 to 1000.')
  return Number(text)
}

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max) {
      throw new InvalidArgumentError(
        `Give a whole number from ${min}${max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ''}.`,
      )
    }
    return Number(text)
  }
}

export function timeLimitOption(): Option {
  return new Option('--time-limit <seconds>', 'stop then, with the best allocation so far').argParser((text) => {
    if (text.trim() === '' || !(Number(text) >= 0)) throw new InvalidArgumentError('Give a number of seconds.')
    return Number(text)
  })
}
