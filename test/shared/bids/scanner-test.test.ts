import { expect, test } from 'vitest'
import { judgeScan, testCode } from '@shared/bids/scanner-test'
import { must, problemsOf } from '../../support/auctions'

const codes = { screen: testCode(0), paper: testCode(1_798_000_000_000) }
/** What arrives where the keys in `from` give the characters in `to`. */
const through = (from, to) => [...codes.paper].map((char) => [...to][from.indexOf(char)] ?? char).join('')

test.each([
  ['as it is', codes.paper],
  ['with Caps Lock on', codes.paper.toLowerCase()],
  ['after a scanner’s prefix', `]Q1${codes.paper}`],
  ['on a Dutch layout, where only the signs differ', through(':/', '±-')],
])('a scan is read %s', (_, typed) => {
  expect(must(judgeScan(typed, codes))).toBe('paper')
})

test.each([
  [through('AQWZM1234567890', 'QAZW?&é"\'(§è!çà'), /AZERTY/],
  [through('AQWZM1234567890', 'QAZW:!@#$%^&*()'), /AZERTY/],
  [through('YZ', 'ZY'), /QWERTZ/],
  [codes.paper.replace(/\d/g, ''), /digits do not arrive/],
  [codes.paper.replace('KLM', 'KM'), /missing/],
  [codes.paper.slice(0, -1), /missing/],
  [testCode(1_700_000_000_000), /earlier check/],
  ['8710400311119', /not the test code/],
])('a wrong scan is told by its cause (%#)', (typed, cause) => {
  expect(problemsOf(judgeScan(typed, codes))).toMatch(cause)
})
