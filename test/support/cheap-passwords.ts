import { onTestFinished } from 'vitest'
import { SCRYPT } from '@shared/basics/password'

/** For the rest of the test, a password takes no time to try in this process. Released files then do not unlock. */
export function useCheapPasswords() {
  const { N } = SCRYPT
  Object.assign(SCRYPT, { N: 16 })
  onTestFinished(() => void Object.assign(SCRYPT, { N }))
}
