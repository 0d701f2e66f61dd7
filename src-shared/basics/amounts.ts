import { z } from './schema'
import { fromHundredths, toHundredths, type Area, type Cents } from './units'

function hundredths<Unit extends number>(): z.ZodCodec<z.ZodNumber, z.ZodType<Unit, Unit>> {
  const whole = z.int().min(0) as z.ZodType as z.ZodType<Unit, Unit>
  return z.codec(z.number().min(0), whole, { decode: (value) => toHundredths(value) as Unit, encode: fromHundredths })
}

/** Euros in a file, and cents inside the product. */
export const euros = hundredths<Cents>()
/** Square metres in a file, and hundredths of one inside the product. */
export const squareMetres = hundredths<Area>()
