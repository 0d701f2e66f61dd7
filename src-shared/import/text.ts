import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'

export const MEGABYTE = 1_000_000
export const MAX_FILE_BYTES = 30 * MEGABYTE

export function checkFileSize(bytes: number, limit = MAX_FILE_BYTES): Result<null> {
  return bytes > limit ? fail(message('file.tooLarge', { limit: limit / MEGABYTE })) : ok(null)
}

export function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, i) => bytes[i] === byte)
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le'
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be'
  // Without a byte order mark, Latin text in UTF-16 shows itself by a zero in every other byte.
  const head = bytes.subarray(0, 400)
  const zeroes = (side: number): number => head.filter((byte, i) => byte === 0 && i % 2 === side).length
  if (zeroes(1) > head.length / 4) return 'utf-16le'
  return zeroes(0) > head.length / 4 ? 'utf-16be' : null
}

/** Bytes 0x80 to 0x9f of Windows-1252, which some versions of Node decode as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ'

export function fromWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80))
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(utf16Order(bytes) ?? 'utf-8', { fatal: true }).decode(bytes)
  } catch {
    return fromWindows1252(bytes)
  }
}

/** Decodes UTF-8 or UTF-16, with or without a byte order mark, and else Windows-1252. Line ends become line feeds. */
export function readText(bytes: Uint8Array): Result<string> {
  const size = checkFileSize(bytes.length)
  if (!size.ok) return size
  const text = decode(bytes).replace(/^\ufeff+/, '')
  if (text.includes('\0')) return fail(message('file.notText'))
  if (text.trim() === '') return fail(message('file.empty'))
  // Some programs close a text file with Ctrl+Z.
  return ok((text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r*\n|\r/g, '\n'))
}
