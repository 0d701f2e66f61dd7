// What a tenant pays beside the rent. It is no part of a bid, or of the totals.
import { asCents, plus } from '../basics/cents'
import { priceOf, scaleToNearest, type Area, type Cents } from '../basics/units'
import { message, type Message } from '../messages'
import type { Use } from './setup'

export const CHARGES = ['serviceCharges', 'vat', 'total', 'deposit'] as const

/** `total` is the rent with the service charges and VAT, a month. */
export type Charges = Readonly<Record<(typeof CHARGES)[number], Cents>>

export function hasCharges({ serviceChargesPerM2, vatPercent, depositMonths }: Use): boolean {
  return [serviceChargesPerM2, vatPercent, depositMonths].some(Boolean)
}

export function chargesOn(use: Use, area: Area, rent: Cents): Charges {
  const { serviceChargesPerM2 = 0, vatPercent = 0, depositMonths = 0 } = use
  const serviceCharges = asCents(scaleToNearest(area, serviceChargesPerM2))
  const beforeVat = plus(rent, serviceCharges)
  const vat = asCents(scaleToNearest(beforeVat, vatPercent, 100))
  return { serviceCharges, vat, total: plus(beforeVat, vat), deposit: asCents(scaleToNearest(rent, depositMonths)) }
}

/** What comes on top of any rent for this use. */
export function ratesInWords({ serviceChargesPerM2, vatPercent, depositMonths }: Use): Message[] {
  return [
    ...(serviceChargesPerM2 ? [message('charges.serviceRate', { rate: priceOf(100, serviceChargesPerM2) })] : []),
    ...(vatPercent ? [message('charges.vatRate', { percent: vatPercent })] : []),
    ...(depositMonths ? [message('charges.depositRate', { months: depositMonths })] : []),
  ]
}

/** The charges and the deposit on one rent; empty where the tenant pays only the rent. */
export function chargesInWords(use: Use, area: Area, rent: Cents): Message[] {
  const { serviceCharges, vat, total, deposit } = chargesOn(use, area, rent)
  const parts = [
    ...(serviceCharges > 0 ? [message('charges.service', { amount: serviceCharges })] : []),
    ...(vat > 0 ? [message('charges.vat', { amount: vat })] : []),
  ]
  return [
    ...(parts.length > 0 ? [message('charges.total', { parts, total })] : []),
    ...(deposit > 0 ? [message('charges.deposit', { amount: deposit })] : []),
  ]
}
