import { useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { DateField } from '@renderer/ui/DateField'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { useWords, words } from '@renderer/ui/language'
import { RECORD_EXTENSION } from '@shared/api'
import { yearFault } from '@shared/auction/letting/dates'
import { losersIn } from '@shared/auction/personal-details'
import { saveAs } from '../parts/save'
import { valueOrNotify } from '../state/notices'
import { record, useAuction, useLocked, useOpenAuction } from '../state/session'
import { askErasure } from './Erase'
import { askNewPassword, removePassword } from './Password'

async function saveAnonymousRecord(): Promise<void> {
  const text = valueOrNotify(await api.anonymousRecord())
  if (text) saveAs(words().t('privacy.auditorFile'), RECORD_EXTENSION.slice(1), new Blob([text]))
}

export function PrivacySettings(): ReactNode {
  const { t } = useWords()
  const { password } = useOpenAuction()
  const cannotChange = useLocked() || password === 'needed'
  return (
    <section className="stack tight">
      <h3>{t('privacy.title')}</h3>
      <p className="soft">{t(password === 'none' ? 'privacy.noPassword' : 'privacy.hasPassword')}</p>
      <div className="row wrap">
        <Button
          disabled={cannotChange}
          onPress={() => askNewPassword()}
        >{`${t(password === 'none' ? 'privacy.set' : 'privacy.change')}…`}</Button>
        {password !== 'none' && (
          <Button disabled={cannotChange} onPress={removePassword}>{`${t('privacy.remove')}…`}</Button>
        )}
        <Button disabled={cannotChange} onPress={() => askErasure()}>{`${t('privacy.erase')}…`}</Button>
        <Button onPress={saveAnonymousRecord}>{t('privacy.auditor')}</Button>
      </div>
    </section>
  )
}

function ErasureDateDialog({ done }: { done: () => void }): ReactNode {
  const { t } = useWords()
  const [date, setDate] = useState(useAuction().eraseOn ?? '')
  const save = async (): Promise<void> => {
    if (await record({ type: 'erasure-planned', date })) done()
  }
  return (
    <Dialog
      title={t('privacy.plan')}
      onClose={() => done()}
      action={{ text: t('action.save'), run: save, disabled: date === '' || yearFault(date) !== null }}
    >
      <DateField
        label={t('privacy.remindOn')}
        value={date}
        problem={yearFault(date)}
        onChange={(typed) => setDate(typed ?? '')}
      />
      <small>{t('privacy.remindHelp')}</small>
    </Dialog>
  )
}

/** Shown after the last round, as long as the record names anyone who holds no space. */
export function ErasureReminder(): ReactNode {
  const { t, date } = useWords()
  const { auction, entries, password } = useOpenAuction()
  const cannotRecord = useLocked()
  const [now] = useState(() => Date.now())
  const count = losersIn(auction, entries).length
  if (count === 0 || auction.rehearsal || entries.some(({ withheld }) => withheld === 'anonymous')) return null
  const { eraseOn } = auction
  const isDue = eraseOn !== undefined && Date.parse(`${eraseOn}T00:00`) <= now
  const planText = eraseOn ? t(isDue ? 'privacy.due' : 'privacy.planned', { date: date(`${eraseOn}T12:00`) }) : ''
  return (
    <div className={isDue ? 'band' : 'bar bottom'} role={isDue ? 'alert' : undefined}>
      <p className={isDue ? 'grow' : 'grow soft'}>{`${t('privacy.stillHeld', { count })} ${planText}`}</p>
      <Button
        tone="quiet"
        disabled={cannotRecord}
        onPress={() => void showDialog((done) => <ErasureDateDialog done={done} />)}
      >{`${t('privacy.plan')}…`}</Button>
      <Button
        disabled={cannotRecord || password === 'needed'}
        onPress={() => askErasure()}
      >{`${t('privacy.erase')}…`}</Button>
    </div>
  )
}
