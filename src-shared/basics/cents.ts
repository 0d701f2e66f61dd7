import { toHundredths, type Cents } from './units'

// An operator gives a plain number, so arithmetic on cents goes through these functions. `sum` keeps the unit too.

/** Gives the unit to a number that already counts whole cents, such as the solver's answer. It converts nothing. */
export function asCents(wholeCents: number): Cents {
  return wholeCents as Cents
}

/** For a calculation that gives parts of a cent. */
export function nearestCents(fractionalCents: number): Cents {
  return Math.round(fractionalCents) as Cents
}

/** Euros to the nearest cent. */
export function eurosToCents(euros: number): Cents {
  return toHundredths(euros) as Cents
}

export const ZERO_CENTS = 0 as Cents
export const ONE_CENT = 1 as Cents
export const ONE_EURO = 100 as Cents
/** A cap or a limit that is not set. */
export const NO_LIMIT = Infinity as Cents

export function plus(a: Cents, b: Cents): Cents {
  return (a + b) as Cents
}

export function minus(a: Cents, b: Cents): Cents {
  return (a - b) as Cents
}

export function times(wholeCount: number, amount: Cents): Cents {
  return (wholeCount * amount) as Cents
}

export function lowestOf(...amounts: Cents[]): Cents {
  return Math.min(...amounts) as Cents
}

export function highestOf(...amounts: Cents[]): Cents {
  return Math.max(...amounts) as Cents
}
