import { expect, test } from 'vitest'
import { keepsAllBut } from '@main/record/rewriting'
import { tracesOf, withoutTraces } from '@shared/auction/traces'
import { bidder } from '../../support/auctions'

const els = bidder('H1', { name: 'Els de Wit', kept: { kvk: '01234567', postcode: '1053 DV', sinds: '2019' } })
const zoe = bidder('H2', { name: 'Zoë Wiśniewska', kept: { telefoon: '0699999999' } })
const shop = bidder('W1', { name: 'Bakkerij Bart' })

test('a name or a number is found in its usual spellings, and a year or a colour is not', () => {
  const traces = tracesOf([els, zoe], [shop])
  expect(withoutTraces('mevrouw de wit, wisniewska (tel 06-9999 9999) en zoë', traces)).toBe(
    'mevrouw […], […] (tel […]) en […]',
  )
  expect(withoutTraces('ZOË, +31 6 99999999', traces)).toBe('[…], […]')
  expect(withoutTraces('wit kozijn uit 2019 in 1053 DV', traces)).toBe('wit kozijn uit 2019 in 1053 DV')
})

test('erasing leaves what another bidder’s kept columns share with them, but not their names', () => {
  const twin = bidder('W2', { name: shop.name })
  const keeps = keepsAllBut(['H1', 'W2'], tracesOf([els, twin], [shop]))
  const stays = (text) => keeps({ type: 'bidders-registered', bidders: [shop] }, '0.kept0', { kept: { any: text } })
  expect(['01234567', '1053 DV', '2019', 'Bakkerij Bart', 'partner: els de wit'].map(stays)).toEqual([
    true,
    true,
    true,
    true,
    false,
  ])
})
