import { useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { confirm } from '@renderer/ui/ask'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, TextInput } from '@renderer/ui/Field'
import { useWords, words } from '@renderer/ui/language'
import { SHORTEST_PASSWORD } from '@shared/basics/password'
import { message, type Message } from '@shared/messages'
import { notify } from '../state/notices'
import { catchUp, headHash, useLocked, useOpenAuction } from '../state/session'
import { awaitRewrite } from './Erase'

function NewPasswordDialog({ isLost, done }: { isLost: boolean; done: () => void }): ReactNode {
  const { t } = useWords()
  const [password, setPassword] = useState('')
  const [repeated, setRepeated] = useState('')
  const save = async (): Promise<void> => {
    if (!(await awaitRewrite(api.setPassword(headHash(), password, isLost)))) return
    done()
    notify('done', message(isLost ? 'privacy.importAgain' : 'privacy.hasPassword'))
  }
  return (
    <Dialog
      title={t(isLost ? 'privacy.lost' : 'privacy.password')}
      onClose={() => done()}
      action={{
        text: t(isLost ? 'privacy.dropNames' : 'privacy.set'),
        run: save,
        danger: isLost,
        disabled: password.length < SHORTEST_PASSWORD || password !== repeated,
      }}
    >
      {isLost ? <Callout tone="warning">{t('privacy.lostHelp')}</Callout> : <p>{t('privacy.covers')}</p>}
      <p>{t('privacy.doesNotHide')}</p>
      <Field label={t('privacy.newPassword')} help={t('privacy.tooShort', { least: SHORTEST_PASSWORD })}>
        <TextInput type="password" autoComplete="off" value={password} onChange={setPassword} />
      </Field>
      <Field label={t('privacy.again')} problem={password.startsWith(repeated) ? '' : t('privacy.differs')}>
        <TextInput type="password" autoComplete="off" value={repeated} onChange={setRepeated} />
      </Field>
    </Dialog>
  )
}

export function askNewPassword(isLost = false): void {
  void showDialog((done) => <NewPasswordDialog isLost={isLost} done={done} />)
}

export async function removePassword(): Promise<void> {
  const { t } = words()
  const question = {
    title: t('privacy.remove'),
    text: t('privacy.removeText'),
    action: t('privacy.remove'),
    danger: true,
  }
  if (await confirm(question)) await awaitRewrite(api.setPassword(headHash(), null, false))
}

function UnlockDialog({ done }: { done: () => void }): ReactNode {
  const { t, say } = useWords()
  const [password, setPassword] = useState('')
  const [problem, setProblem] = useState<Message>()
  const unlock = async (): Promise<void> => {
    const result = await api.unlock(password)
    await catchUp()
    if (result.ok) done()
    else setProblem(result.problems[0])
  }
  return (
    <Dialog
      title={t('privacy.unlock')}
      onClose={() => done()}
      action={{ text: t('privacy.unlock'), run: unlock, disabled: password === '' }}
    >
      <Field label={t('privacy.password')} problem={problem ? say(problem) : ''}>
        <TextInput type="password" autoComplete="off" value={password} onChange={setPassword} />
      </Field>
    </Dialog>
  )
}

/** A band across every screen, which says that the password hides the names. */
export function PasswordBand(): ReactNode {
  const { t } = useWords()
  const { password } = useOpenAuction()
  const cannotRecord = useLocked()
  if (password !== 'needed') return null
  return (
    <div className="band" role="status">
      <p className="grow">{t('privacy.hidden')}</p>
      <Button
        tone="quiet"
        disabled={cannotRecord}
        onPress={() => askNewPassword(true)}
      >{`${t('privacy.lost')}…`}</Button>
      <Button
        onPress={() => void showDialog((done) => <UnlockDialog done={done} />)}
      >{`${t('privacy.unlock')}…`}</Button>
    </div>
  )
}
