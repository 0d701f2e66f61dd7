import { randomBytes } from 'node:crypto'
import type { StoredRecord } from './lines'
import { deriveSecret, publicKeyFrom, type PublicKey } from './sealing'

/** The passwords that one command or one window knows. They are kept in memory only. */
export interface Keyring {
  /** The secret that unseals what was sealed to this key. Undefined where no known password fits. */
  readonly secretOf: (key: PublicKey) => Buffer | undefined
  /** Tries a password without remembering it. */
  readonly fits: (password: string, key: PublicKey) => boolean
  readonly remember: (password: string) => void
  /** Makes a key with a new salt, and remembers its password. */
  readonly newKey: (password: string) => PublicKey
  /** Forgets every password except the one that the program was started with. */
  readonly forget: () => void
}

export function createKeyring(startPassword?: string): Keyring {
  const rememberedPasswords = new Set<string>()
  /** By salt and password, since deriving a secret is slow on purpose. */
  const secrets = new Map<string, Buffer>()

  const secretFrom = (password: string, salt: string): Buffer => {
    const secret = secrets.get(salt + password) ?? deriveSecret(password, salt)
    secrets.set(salt + password, secret)
    return secret
  }
  const fits = (password: string, key: PublicKey): boolean =>
    publicKeyFrom(secretFrom(password, key.salt), key.salt).public === key.public

  return {
    secretOf: (key) => {
      const password = [...rememberedPasswords, startPassword].findLast((each) => each !== undefined && fits(each, key))
      return password === undefined ? undefined : secretFrom(password, key.salt)
    },
    fits,
    remember: (password) => void rememberedPasswords.add(password),
    newKey: (password) => {
      const salt = randomBytes(16).toString('hex')
      rememberedPasswords.add(password)
      return publicKeyFrom(secretFrom(password, salt), salt)
    },
    forget: () => {
      rememberedPasswords.clear()
      secrets.clear()
    },
  }
}

/** Whether a record with this key has personal details that no known password unseals. */
export function isLocked(key: PublicKey | undefined, keyring: Keyring | undefined): boolean {
  return key !== undefined && !keyring?.secretOf(key)
}

/**
 * Whether a record was read without its sealed details. It stays so after the right password has shown its file to be
 * damaged, since it could not be read again.
 */
export function isUnchecked({ header, lines }: StoredRecord, keyring: Keyring): boolean {
  return isLocked(header.key, keyring) || lines.some(({ parts }) => parts === null)
}
