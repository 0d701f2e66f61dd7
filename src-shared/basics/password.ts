/** The scrypt parameters that turn a password into a key. Auction files and desk copies depend on them. */
export const SCRYPT = { N: 2 ** 17, r: 8, p: 1 }
export const KEY_BYTES = 32
export const SHORTEST_PASSWORD = 8

/** Two keyboards may spell an accented letter differently. */
export function passwordBytes(password: string): Uint8Array {
  return new TextEncoder().encode(password.normalize('NFKC'))
}

/** Text in a page that only the auction's password decrypts. Every field is hexadecimal. */
export interface SealedText {
  readonly salt: string
  readonly nonce: string
  /** Encrypted with AES-256-GCM under the SHA-256 of the key, with the tag at the end. */
  readonly data: string
}
