import { z } from './schema'
import { fromHundredths, toHundredths } from './units'

/** Euros or m² in a file; cents or hundredths inside the product. */
export const hundredths = z.codec(z.number().min(0), z.int().min(0), { decode: toHundredths, encode: fromHundredths })
