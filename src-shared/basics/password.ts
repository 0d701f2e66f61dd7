/** How a password becomes a key. It is part of the auction file's format, and of a desk copy's. */
export const SCRYPT = { N: 2 ** 17, r: 8, p: 1 }
export const KEY_BYTES = 32
export const SHORTEST_PASSWORD = 8

/** Two keyboards may spell an accented letter differently. */
export function passwordBytes(password: string): Uint8Array {
  return new TextEncoder().encode(password.normalize('NFKC'))
}

/** Text that only the auction's password opens, in a page. All of it is hexadecimal. */
export interface SealedText {
  readonly salt: string
  readonly nonce: string
  /** By AES-256-GCM, with the tag at its end, under the SHA-256 of the key. */
  readonly data: string
}
