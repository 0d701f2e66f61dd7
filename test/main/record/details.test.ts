import { describe, expect, test } from 'vitest'
import { digestOfPart, joinDetails, splitDetails } from '@main/record/details'

const WANDA = {
  id: 'B1',
  type: 'home',
  allOrNothing: false,
  maxRent: 900,
  name: 'Wanda Winnaar',
  address: 'Winnaarsweg 1',
  email: 'wanda@example.org',
  representedBy: 'Oom Karel',
  note: 'Belt vaak',
  kept: { phone: '020 111', partner: 'Lodewijk' },
}
const NAMELESS = { id: 'B2', type: 'home', allOrNothing: true, name: '' }

const registration = (...bidders) => ({ type: 'bidders-registered', bidders })
const amendment = { type: 'bid-amended', bidder: 'B1', lots: ['A'], rent: 310, reason: 'Wanda belde' }
const template = { type: 'template-added', id: 'abc', name: 'Huur Wanda.docx', data: 'UEs=' }
const bidFile = {
  type: 'bids-entered',
  bids: [{ bidder: 'B1', lots: ['A'], rent: 300 }],
  file: {
    name: 'van Wanda.xlsx',
    sha256: 'f00d',
    refused: [{ sheet: 'Wanda', row: 3, code: 'unknown-bidder', message: 'Nobody is called Wanda' }],
    warnings: [{ row: 4, code: 'skipped-row', message: 'Total of Wanda' }],
  },
}

const valuesBySlot = (event) =>
  Object.fromEntries(Object.entries(splitDetails(event).parts).map(([slot, { value }]) => [slot, value]))

/** Splits an event, stores both halves as JSON, erases these slots, and joins what is left. */
function readBack(event, ...erasedSlots) {
  const { bareEvent, parts } = JSON.parse(JSON.stringify(splitDetails(event)))
  for (const slot of erasedSlots) delete parts[slot]
  return joinDetails(bareEvent, parts)
}

describe('the event that the hash chain covers', () => {
  test('has of a bidder only what the result follows from', () => {
    expect(splitDetails(registration(WANDA)).bareEvent).toEqual(
      registration({ id: 'B1', type: 'home', allOrNothing: false, maxRent: 900, name: '' }),
    )
  })

  test('has no reason', () => {
    expect(splitDetails(amendment).bareEvent).toEqual({ ...amendment, reason: '[…]' })
  })

  test('has a Word file, but not its name', () => {
    expect(splitDetails(template).bareEvent).toEqual({ ...template, name: '[…]' })
  })

  test('has the hash, rows and codes of a file of bids, but not its name, sheets or messages', () => {
    expect(splitDetails(bidFile).bareEvent).toEqual({
      ...bidFile,
      file: {
        name: '[…]',
        sha256: 'f00d',
        refused: [{ row: 3, code: 'unknown-bidder', message: '[…]' }],
        warnings: [{ row: 4, code: 'skipped-row', message: '[…]' }],
      },
    })
  })
})

describe('the parts', () => {
  test('give each field that may name someone else a slot of its own', () => {
    expect(valuesBySlot({ ...registration(NAMELESS, WANDA), reason: 'Te laat' })).toEqual({
      text: { reason: 'Te laat' },
      1: { name: 'Wanda Winnaar', address: 'Winnaarsweg 1', email: 'wanda@example.org' },
      '1.kept0': { kept: { phone: '020 111' } },
      '1.kept1': { kept: { partner: 'Lodewijk' } },
      '1.representedBy': { representedBy: 'Oom Karel' },
      '1.note': { note: 'Belt vaak' },
    })
  })

  test.each([
    ['a step without text', { type: 'round-closed', round: 1 }],
    ['an empty reason', { ...amendment, reason: '' }],
    ['bids that were typed at the desk', { type: 'bids-entered', bids: bidFile.bids }],
    ['a bidder without details', registration(NAMELESS)],
  ])('are absent for %s', (_, event) => {
    expect(splitDetails(event)).toEqual({ bareEvent: event, parts: {} })
  })
})

describe('joining', () => {
  // Position 10 starts with the digit of position 1.
  const eleven = Array.from({ length: 11 }, (_, i) => ({ ...WANDA, id: `B${i}`, name: `Name ${i}`, note: `Note ${i}` }))

  test.each([
    ['a registration with a reason', { ...registration(WANDA, NAMELESS), reason: 'Te laat' }],
    ['eleven bidders', registration(...eleven)],
    ['an amendment', amendment],
    ['a Word file', template],
    ['a file of bids', bidFile],
  ])('gives back %s', (_, event) => {
    expect(readBack(event)).toEqual(event)
  })

  test('without one bidder’s part blanks him and leaves the next', () => {
    const pia = { ...NAMELESS, id: 'P', name: 'Pia', email: 'pia@example.org' }
    expect(readBack(registration(pia, WANDA), '0')).toEqual(registration({ ...NAMELESS, id: 'P' }, WANDA))
  })

  test('without one kept column leaves the others', () => {
    expect(readBack(registration(WANDA), '0.kept1')).toEqual(registration({ ...WANDA, kept: { phone: '020 111' } }))
  })

  test('without the text shows that it was withheld', () => {
    expect(readBack(amendment, 'text').reason).toBe('[…]')
  })
})

describe('the digest of a part', () => {
  test('is the SHA-256 of its salt, a line feed and its JSON, as stored files have it', () => {
    expect(digestOfPart({ salt: '00ff', value: { name: 'Zoë' } })).toBe(
      '8dff979110f98b45b2cf919f2686f7e8003adfe652e83f0cabf013ca1b44fad7',
    )
  })

  test('differs each time that the same name is recorded, so that a guess cannot be checked', () => {
    const digestOfName = () => digestOfPart(splitDetails(registration(WANDA)).parts[0])
    expect(digestOfName()).not.toBe(digestOfName())
  })
})
