/** A number that the compiler takes for this unit and for no other. What a calculation gives has none until it is named. */
type InUnit<Unit extends string> = number & { readonly unit?: Unit }

/** Whole cents. Unlike an area or a length, no plain number passes for it; `cents.ts` has its arithmetic. */
export type Cents = number & { readonly unit: 'cents' }
/** Whole hundredths of a square metre. */
export type Area = InUnit<'hundredths of a m²'>
/** Millimetres. */
export type Length = InUnit<'millimetres'>

export const MAX_RENT = 1_000_000_000 as Cents

interface Fraction {
  readonly top: bigint
  readonly bottom: bigint
}

interface Decimal extends Fraction {
  /** `top` and `bottom` as doubles, which are exact while they are safe integers. */
  readonly nearTop: number
  readonly nearBottom: number
}

const fractions = new Map<number, Decimal>()

/** The decimal that the user wrote: 4.7 is 47/10, not the nearest binary number. */
function fractionOf(value: number): Decimal {
  let fraction = fractions.get(value)
  if (!fraction) {
    const [digits = '', exponent = ''] = value.toExponential().split('e')
    const [whole = '', decimals = ''] = digits.split('.')
    const shift = Number(exponent) - decimals.length
    const top = BigInt(whole + decimals) * 10n ** BigInt(Math.max(shift, 0))
    const bottom = 10n ** BigInt(Math.max(-shift, 0))
    fraction = { top, bottom, nearTop: Number(top), nearBottom: Number(bottom) }
    fractions.set(value, fraction)
  }
  return fraction
}

/** `whole × factor ÷ divisor` in exact arithmetic, rounded up. None of them is negative. */
export function scaleUp(whole: number, factor: number, divisor = 1): number {
  const times = fractionOf(factor)
  const over = fractionOf(divisor)
  const nearTop = whole * times.nearTop * over.nearBottom
  const nearBottom = times.nearBottom * over.nearTop
  // Below 2^53, a quotient of whole numbers that is not whole never rounds to a whole number.
  if (Number.isSafeInteger(nearTop) && Number.isSafeInteger(nearBottom)) return Math.ceil(nearTop / nearBottom)
  const { top, bottom } = product(whole, factor, divisor)
  return Number((top + bottom - 1n) / bottom)
}

/** As {@link scaleUp}, rounded down. */
export function scaleDown(whole: number, factor: number, divisor = 1): number {
  const { top, bottom } = product(whole, factor, divisor)
  return Number(top / bottom)
}

/** As {@link scaleUp}, to the nearest, halves up. */
export function scaleToNearest(whole: number, factor: number, divisor = 1): number {
  return Math.floor((scaleDown(2 * whole, factor, divisor) + 1) / 2)
}

function product(whole: number, factor: number, divisor: number): Fraction {
  const times = fractionOf(factor)
  const over = fractionOf(divisor)
  return { top: BigInt(whole) * times.top * over.bottom, bottom: times.bottom * over.top }
}

/** Euros to cents, or m² to hundredths, to the nearest. */
export function toHundredths(value: number): number {
  return Math.floor((scaleDown(1000, value) + 5) / 10)
}

/** Cents to euros, or hundredths to m². */
export function fromHundredths(value: number): number {
  return value / 100
}

/** How many doors or persons an area takes at one for every `squareMetres`. */
export function onePer(area: Area, squareMetres: number): number {
  return scaleUp(area, 0.01, squareMetres)
}

/** As {@link onePer}, rounded down. */
export function onePerRoundedDown(area: Area, squareMetres: number): number {
  return scaleDown(area, 0.01, squareMetres)
}

/** The price of an area at so many euros per m², rounded up to a cent. */
export function priceOf(area: Area, eurosPerM2: number): Cents {
  return scaleUp(area, eurosPerM2) as Cents
}

/** The price of several areas, each at its own rate, rounded up to a cent once. */
export function priceOfParts(parts: readonly (readonly [area: Area, eurosPerM2: number])[]): Cents {
  const { top, bottom } = parts
    .map(([area, rate]) => product(area, rate, 1))
    .reduce((a, b) => ({ top: a.top * b.bottom + b.top * a.bottom, bottom: a.bottom * b.bottom }))
  return Number((top + bottom - 1n) / bottom) as Cents
}

export function centsPerM2(rent: Cents, area: Area): Cents {
  return Math.round((rent * 100) / area) as Cents
}

/** Inclusive bounds in whole units. */
export interface Bounds {
  readonly min: number
  readonly max: number
}

/** Bounds written in m² or euros, in hundredths; an absent one sets no limit. */
export function boundsOf(min: number | undefined, max: number | undefined): Bounds {
  return { min: scaleUp(100, min ?? 0), max: max === undefined ? Infinity : scaleDown(100, max) }
}

export function within(value: number, bounds: Bounds): boolean {
  return value >= bounds.min && value <= bounds.max
}

/** For JSON, where an amount that is not there stays null. */
export function eurosOrNull(cents: Cents | null): number | null {
  return cents === null ? null : fromHundredths(cents)
}
