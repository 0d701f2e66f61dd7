// Personal details are sealed to a public key, so that entries can be added without the password.
import * as crypto from 'node:crypto'
import { base64 } from '@scure/base'
import { memoized } from '@shared/basics/lists'
import { KEY_BYTES, passwordBytes, SCRYPT, type SealedText } from '@shared/basics/password'
import { z } from '@shared/basics/schema'

export const publicKeySchema = z.object({ salt: z.hex().length(32), public: z.hex().length(2 * KEY_BYTES) })

/** The X25519 public key that follows from a password and a salt, in hexadecimal. */
export type PublicKey = z.infer<typeof publicKeySchema>

/** What stands before the 32 bytes of an X25519 key in DER. */
const PRIVATE_DER_PREFIX = Buffer.from('302e020100300506032b656e04220420', 'hex')
const PUBLIC_DER_PREFIX = Buffer.from('302a300506032b656e032100', 'hex')
const TAG_BYTES = 16
/** A fixed nonce is safe here, because each sealed text has an AES key of its own. */
const NONCE = Buffer.alloc(12)

/** Importing a key takes longer than unsealing a line with it. */
const privateKeyOf = memoized((secret: Buffer): crypto.KeyObject =>
  crypto.createPrivateKey({ key: Buffer.concat([PRIVATE_DER_PREFIX, secret]), format: 'der', type: 'pkcs8' }),
)

const publicKeyBytesOf = memoized((secret: Buffer): Buffer =>
  crypto
    .createPublicKey(privateKeyOf(secret))
    .export({ format: 'der', type: 'spki' })
    .subarray(PUBLIC_DER_PREFIX.length),
)

/** The 32 bytes of a password's private key. */
export function deriveSecret(password: string, salt: string): Buffer {
  const options = { ...SCRYPT, maxmem: 256 * SCRYPT.N * SCRYPT.r }
  return crypto.scryptSync(passwordBytes(password), Buffer.from(salt, 'hex'), KEY_BYTES, options)
}

export function publicKeyFrom(secret: Buffer, salt: string): PublicKey {
  return { salt, public: publicKeyBytesOf(secret).toString('hex') }
}

function sharedKey(secret: Buffer, otherPublicKey: Uint8Array, senderPublicKey: Uint8Array): Buffer {
  const x = Buffer.from(otherPublicKey).toString('base64url')
  const publicKey = crypto.createPublicKey({ key: { kty: 'OKP', crv: 'X25519', x }, format: 'jwk' })
  const shared = crypto.diffieHellman({ privateKey: privateKeyOf(secret), publicKey })
  return Buffer.from(crypto.hkdfSync('sha256', shared, senderPublicKey, 'solids details', KEY_BYTES))
}

function encrypt(key: Buffer, nonce: Buffer, text: string): Buffer {
  const cipher = crypto.createCipheriv('aes-256-gcm', key, nonce)
  return Buffer.concat([cipher.update(text, 'utf8'), cipher.final(), cipher.getAuthTag()])
}

export function seal(key: PublicKey, text: string): string {
  const senderSecret = crypto.randomBytes(KEY_BYTES)
  const senderPublicKey = publicKeyBytesOf(senderSecret)
  const ciphertext = encrypt(sharedKey(senderSecret, Buffer.from(key.public, 'hex'), senderPublicKey), NONCE, text)
  return base64.encode(Buffer.concat([senderPublicKey, ciphertext]))
}

/** Null where the text was altered, or was sealed to another key. */
export function unseal(secret: Buffer, sealed: string): string | null {
  try {
    const bytes = base64.decode(sealed)
    const senderPublicKey = bytes.subarray(0, KEY_BYTES)
    const decipher = crypto.createDecipheriv('aes-256-gcm', sharedKey(secret, senderPublicKey, senderPublicKey), NONCE)
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES))
    return Buffer.concat([decipher.update(bytes.subarray(KEY_BYTES, -TAG_BYTES)), decipher.final()]).toString('utf8')
  } catch {
    return null
  }
}

/** Seals a text with AES alone, since the browser that opens a desk copy may not have X25519. */
export function sealForPage({ salt }: PublicKey, secret: Buffer, text: string): SealedText {
  const nonce = crypto.randomBytes(NONCE.length)
  const ciphertext = encrypt(crypto.createHash('sha256').update(secret).digest(), nonce, text)
  return { salt, nonce: nonce.toString('hex'), data: ciphertext.toString('hex') }
}
