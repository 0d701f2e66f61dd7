import { useState, type ReactNode } from 'react'
import { Dialog } from '@renderer/ui/Dialog'
import { Dice } from '@renderer/ui/Dice'
import { Field, TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { lotterySealOf, shownCode } from '@shared/auction/lottery-seal'
import { MIN_DICE } from '@shared/auction/state/events'
import { readDice } from '@shared/auction/state/lottery'
import { record, useOpenAuction } from '../state/session'

/** The public draw: first the seal, so that no bid can change afterwards, and then the dice. */
export function DrawDialog({ done }: { done: (drawn?: true) => void }): ReactNode {
  const { t } = useWords()
  const { entries } = useOpenAuction()
  const [text, setText] = useState('')
  const dice = readDice(text)
  const digits = text.replace(/\D/g, '')
  const isWrong = /[^1-6]/.test(digits)
  const progress = dice.ok ? t('draw.final') : t('draw.count', { count: digits.length, least: MIN_DICE })
  const run = async (): Promise<void> => {
    if (dice.ok && (await record({ type: 'lottery-drawn', dice: dice.value }))) done(true)
  }
  return (
    <Dialog title={t('step.draw')} onClose={() => done()} action={{ text: t('draw.record'), run, disabled: !dice.ok }}>
      <p>{t('draw.first')}</p>
      <p>
        <code>
          <strong>{shownCode(lotterySealOf(entries))}</strong>
        </code>
      </p>
      <p>{t('draw.then', { least: MIN_DICE })}</p>
      <Field label={t('draw.dice')} help={isWrong ? t('draw.oneToSix') : progress}>
        <TextInput value={text} inputMode="numeric" maxLength={100} aria-invalid={isWrong} onChange={setText} />
      </Field>
      <Dice digits={digits} />
    </Dialog>
  )
}
