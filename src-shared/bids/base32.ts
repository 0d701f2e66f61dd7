import { sha256 } from '@noble/hashes/sha2.js'
import { base32crockford } from '@scure/base'

const CHECK_BYTES = 4

function checksum(bytes: Uint8Array): Uint8Array {
  return sha256(bytes).subarray(0, CHECK_BYTES)
}

/** Whole numbers as capitals and digits: seven bits to a byte as in LEB128, then a checksum, in Crockford's Base32. */
export function packNumbers(numbers: readonly number[]): string {
  const bytes: number[] = []
  for (let rest of numbers) {
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128))
    bytes.push(rest)
  }
  return base32crockford.encode(Uint8Array.from([...bytes, ...checksum(Uint8Array.from(bytes))]))
}

/** Null where the text is damaged. */
export function unpackNumbers(text: string): number[] | null {
  let decoded: Uint8Array
  try {
    decoded = base32crockford.decode(text)
  } catch {
    return null
  }
  const bytes = decoded.subarray(0, -CHECK_BYTES)
  if (checksum(bytes).join() !== decoded.subarray(-CHECK_BYTES).join()) return null
  const numbers: number[] = []
  let number = 0
  let weight = 1
  for (const byte of bytes) {
    number += (byte % 128) * weight
    weight *= 128
    if (byte >= 128) continue
    numbers.push(number)
    number = 0
    weight = 1
  }
  return numbers
}
