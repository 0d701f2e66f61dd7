import { base64 } from '@scure/base'

/**
 * Decodes base64 from a record or from a caller of the API. The library throws on all but the canonical form, while
 * those may lack the padding, have spare bits set, hold line breaks, or use the alphabet for URLs.
 */
export function decodeLenientBase64(text: string): Uint8Array {
  const [beforePadding = ''] = text.split('=', 1)
  const digits = beforePadding
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^A-Za-z0-9+/]/g, '')
  // "A" stands for six zero bits, and the bytes that it adds are cut off again.
  const wholeGroups = digits.padEnd(Math.ceil(digits.length / 4) * 4, 'A')
  return base64.decode(wholeGroups).subarray(0, Math.floor((digits.length * 3) / 4))
}
