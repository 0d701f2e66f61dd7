import { expect, test } from 'vitest'
import { keepsAllBut } from '@main/record/rewriting'
import { namesToEraseOf, redactNames } from '@shared/auction/names-to-erase'
import { bidder } from '../../support/auctions'

const els = bidder('H1', { name: 'Els de Wit', kept: { kvk: '01234567', postcode: '1053 DV', sinds: '2019' } })
const zoe = bidder('H2', { name: 'Zoë Wiśniewska', kept: { telefoon: '0699999999' } })
const shop = bidder('W1', { name: 'Bakkerij Bart' })

test('a name or a number is found in its usual spellings, and a year or a colour is not', () => {
  const traces = namesToEraseOf([els, zoe], [shop])
  expect(redactNames('mevrouw de wit, wisniewska (tel 06-9999 9999) en zoë', traces)).toBe(
    'mevrouw […], […] (tel […]) en […]',
  )
  expect(redactNames('ZOË, +31 6 99999999', traces)).toBe('[…], […]')
  expect(redactNames('wit kozijn uit 2019 in 1053 DV', traces)).toBe('wit kozijn uit 2019 in 1053 DV')
})

test('erasing leaves what another bidder’s kept columns share with them, but not their names', () => {
  const twin = bidder('W2', { name: shop.name })
  const keeps = keepsAllBut(['H1', 'W2'], namesToEraseOf([els, twin], [shop]))
  const stays = (text) => keeps({ type: 'bidders-registered', bidders: [shop] }, '0.kept0', { kept: { any: text } })
  expect(['01234567', '1053 DV', '2019', 'Bakkerij Bart', 'partner: els de wit'].map(stays)).toEqual([
    true,
    true,
    true,
    true,
    false,
  ])
})
