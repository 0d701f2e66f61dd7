import { expect, test } from 'vitest'
import { cutsIn } from '@shared/auction/erasure'
import { namesToEraseOf, redactNames } from '@shared/auction/names-to-erase'
import { bidder } from '../../support/auctions'

const els = bidder('H1', {
  name: 'Els de Wit',
  representedBy: 'Mevrouw Zwart',
  address: 'Kade 12',
  kept: { kvk: '01234567', postcode: '1053 DV', sinds: '2019' },
})
const zoe = bidder('H2', { name: 'Zoë Wiśniewska', kept: { telefoon: '0699999999' } })
const shop = bidder('W1', { name: 'Bakkerij Bart' })

/** What is left of the texts that erasing H1 and H2 changes. */
function cutTexts(others, ...events) {
  const entries = [{ type: 'bidders-registered', bidders: [els, zoe, ...others] }, ...events].map((event) => ({
    event,
  }))
  return cutsIn(entries, ['H1', 'H2']).map(({ after }) => after)
}

test('a name or a number is found in its usual spellings, and a year or a colour is not', () => {
  const names = namesToEraseOf([els, zoe], [shop]).inAnyForm
  expect(redactNames('mevrouw de wit, wisniewska (tel 06-9999 9999) en zoë', names)).toBe(
    'mevrouw […], […] (tel […]) en […]',
  )
  expect(redactNames('ZOË, +31 6 99999999', names)).toBe('[…], […]')
  expect(redactNames('wit kozijn uit 2019 in 1053 DV', names)).toBe('wit kozijn uit 2019 in 1053 DV')
})

test('another bidder keeps what he shares with them', () => {
  const kept = { kvk: '01234567', postcode: '1053 DV', sinds: '2019' }
  const sharing = {
    ...shop,
    address: 'Kade 12',
    representedBy: 'Piet de Wit',
    note: 'Woont op Kade 12, kent Els',
    kept,
  }
  const namesake = bidder('W2', { name: 'Zoë Wiśniewska', note: 'Zoë Wiśniewska belt terug' })
  const amendment = { type: 'bid-amended', bidder: 'W1', reason: 'Piet de Wit belde' }
  expect(cutTexts([sharing, namesake], amendment)).toEqual([])
})

test('only their whole name, address or number is cut from another bidder’s details', () => {
  const naming = {
    ...shop,
    representedBy: 'Els de Wit (zus)',
    note: 'Rolstoel. Buur van Kade 12, bel 06 9999 9999',
    kept: { partner: 'zoë\u00a0 wiśniewska'.normalize('NFD') },
  }
  expect(cutTexts([naming])).toEqual(['[…] (zus)', 'Rolstoel. Buur van […], bel […]', '[…]'])
})

test('a reason about another bidder loses their names, and one about nobody goes; their own is not listed', () => {
  expect(
    cutTexts(
      [shop],
      { type: 'bid-amended', bidder: 'W1', reason: 'Mevrouw Bart verwisseld met Wiśniewska' },
      { type: 'round-reopened', reason: 'Formulier gemist' },
      { type: 'bid-amended', bidder: 'H1', reason: 'Tikfout' },
    ),
  ).toEqual(['Mevrouw Bart verwisseld met […]', '[…]'])
})
