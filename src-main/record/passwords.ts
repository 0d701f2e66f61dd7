// Details are sealed to a public key, so that the auction goes on without the password. That is kept in memory only.
import * as crypto from 'node:crypto'
import { KEY_BYTES, passwordBytes, SCRYPT, type SealedText } from '@shared/basics/password'
import { z } from '@shared/basics/schema'

export const keySchema = z.object({ salt: z.hex().length(32), public: z.hex().length(2 * KEY_BYTES) })

/** The public half of a password. */
export type Key = z.infer<typeof keySchema>

/** What stands before the 32 bytes of an X25519 key in DER. */
const PRIVATE_START = Buffer.from('302e020100300506032b656e04220420', 'hex')
const PUBLIC_START = Buffer.from('302a300506032b656e032100', 'hex')
const TAG_BYTES = 16
/** Each seal has a key of its own. */
const NONCE = Buffer.alloc(12)

const typed = new Set<string>()
/** By salt and password, since deriving one is slow on purpose. */
const secrets = new Map<string, Buffer>()

const privateKeyOf = (secret: Buffer): crypto.KeyObject =>
  crypto.createPrivateKey({ key: Buffer.concat([PRIVATE_START, secret]), format: 'der', type: 'pkcs8' })

const publicHalfOf = (secret: Buffer): Buffer =>
  crypto.createPublicKey(privateKeyOf(secret)).export({ format: 'der', type: 'spki' }).subarray(PUBLIC_START.length)

function secretFrom(password: string, salt: string): Buffer {
  const options = { ...SCRYPT, maxmem: 256 * SCRYPT.N * SCRYPT.r }
  const secret =
    secrets.get(salt + password) ??
    crypto.scryptSync(passwordBytes(password), Buffer.from(salt, 'hex'), KEY_BYTES, options)
  secrets.set(salt + password, secret)
  return secret
}

export function passwordOfCommand(): string | undefined {
  return process.env.SOLIDS_PASSWORD || undefined
}

export function fits(password: string, key: Key): boolean {
  return publicHalfOf(secretFrom(password, key.salt)).toString('hex') === key.public
}

function secretOf(key: Key): Buffer | undefined {
  const password = [...typed, passwordOfCommand()].findLast((each) => each !== undefined && fits(each, key))
  return password === undefined ? undefined : secretFrom(password, key.salt)
}

export function isLocked(key: Key | undefined): boolean {
  return key !== undefined && !secretOf(key)
}

/** From now on this process opens what the password covers. */
export function rememberPassword(password: string): void {
  typed.add(password)
}

export function forgetPasswords(): void {
  typed.clear()
  secrets.clear()
}

export function newKey(password: string): Key {
  const salt = crypto.randomBytes(16).toString('hex')
  rememberPassword(password)
  return { salt, public: publicHalfOf(secretFrom(password, salt)).toString('hex') }
}

function sharedKey(secret: Buffer, other: Buffer, sender: Buffer): Buffer {
  const publicKey = crypto.createPublicKey({ key: Buffer.concat([PUBLIC_START, other]), format: 'der', type: 'spki' })
  const shared = crypto.diffieHellman({ privateKey: privateKeyOf(secret), publicKey })
  return Buffer.from(crypto.hkdfSync('sha256', shared, sender, 'solids details', KEY_BYTES))
}

function encrypted(key: Buffer, nonce: Buffer, text: string): Buffer {
  const cipher = crypto.createCipheriv('aes-256-gcm', key, nonce)
  return Buffer.concat([cipher.update(text, 'utf8'), cipher.final(), cipher.getAuthTag()])
}

export function seal(key: Key, text: string): string {
  const secret = crypto.randomBytes(KEY_BYTES)
  const sender = publicHalfOf(secret)
  const data = encrypted(sharedKey(secret, Buffer.from(key.public, 'hex'), sender), NONCE, text)
  return Buffer.concat([sender, data]).toString('base64')
}

/** Null where it is not what was sealed, or the password is not known. */
export function unseal(key: Key, sealed: string): string | null {
  const secret = secretOf(key)
  const bytes = Buffer.from(sealed, 'base64')
  if (!secret || bytes.toString('base64') !== sealed) return null
  try {
    const sender = bytes.subarray(0, KEY_BYTES)
    const decipher = crypto.createDecipheriv('aes-256-gcm', sharedKey(secret, sender, sender), NONCE)
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES))
    return Buffer.concat([decipher.update(bytes.subarray(KEY_BYTES, -TAG_BYTES)), decipher.final()]).toString('utf8')
  } catch {
    return null
  }
}

/** For a browser, which may not have X25519. Nothing where the password is not known. */
export function sealForPage(key: Key, text: string): SealedText | undefined {
  const secret = secretOf(key)
  const nonce = crypto.randomBytes(NONCE.length)
  const data = secret && encrypted(crypto.createHash('sha256').update(secret).digest(), nonce, text)
  return data && { salt: key.salt, nonce: nonce.toString('hex'), data: data.toString('hex') }
}
