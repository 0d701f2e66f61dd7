import { scryptAsync } from '@noble/hashes/scrypt.js'
import { hexToBytes } from '@noble/hashes/utils.js'
import { useState, type ReactNode } from 'react'
import { KEY_BYTES, passwordBytes, SCRYPT, type SealedText } from '@shared/basics/password'
import type { Bidder } from '@shared/bids/bidder'
import { Button } from '../ui/Button'
import { Field, TextInput } from '../ui/Field'
import { useWords } from '../ui/language'

async function unsealed({ salt, nonce, data }: SealedText, password: string): Promise<string> {
  const secret = await scryptAsync(passwordBytes(password), hexToBytes(salt), { ...SCRYPT, dkLen: KEY_BYTES })
  const digest = await crypto.subtle.digest('SHA-256', Uint8Array.from(secret))
  const key = await crypto.subtle.importKey('raw', digest, 'AES-GCM', false, ['decrypt'])
  const iv = Uint8Array.from(hexToBytes(nonce))
  return new TextDecoder().decode(
    await crypto.subtle.decrypt({ name: 'AES-GCM', iv }, key, Uint8Array.from(hexToBytes(data))),
  )
}

/** Asks for the auction's password, which unseals the bidders' names. Without the names the desk works by ids. */
export function DeskNames({
  sealed,
  onOpened,
}: {
  sealed: SealedText
  onOpened: (bidders: Bidder[]) => void
}): ReactNode {
  const { t } = useWords()
  const [password, setPassword] = useState('')
  const [isWrong, setWrong] = useState(false)
  const open = (): Promise<void> =>
    unsealed(sealed, password).then(
      (text) => onOpened(JSON.parse(text) as Bidder[]),
      () => setWrong(true),
    )
  return (
    // The desk takes every key that is typed on its page for the start of a code.
    <form
      className="stack tight"
      onKeyDown={(event) => event.stopPropagation()}
      onSubmit={(event) => {
        event.preventDefault()
        void open()
      }}
    >
      <Field
        label={t('privacy.password')}
        help={t('privacy.deskHelp')}
        problem={isWrong ? t('privacy.wrongPassword') : ''}
      >
        <TextInput type="password" autoComplete="off" value={password} onChange={setPassword} />
      </Field>
      <Button onPress={open}>{t('privacy.unlock')}</Button>
    </form>
  )
}
