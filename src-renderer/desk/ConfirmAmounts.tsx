import { useState, type ReactNode } from 'react'
import { readAmount } from '@shared/bids/amount'
import { spaceName } from '@shared/bids/describe'
import type { SuspectBid } from '@shared/bids/warnings'
import type { Building } from '@shared/building/building'
import { Dialog, showDialog } from '../ui/Dialog'
import { Field } from '../ui/Field'
import { useWords } from '../ui/language'
import { RentInput } from './RentInput'

function ConfirmAmounts({
  building,
  suspects,
  done,
}: {
  building: Building
  suspects: readonly SuspectBid[]
  done: (agreed?: true) => void
}): ReactNode {
  const { t, say } = useWords()
  const [typed, setTyped] = useState(suspects.map(() => ''))
  const [hasSubmitted, setHasSubmitted] = useState(false)
  const agrees = ({ amount }: SuspectBid, i: number): boolean => {
    const typedAmount = readAmount(typed[i] ?? '', null)
    return typedAmount.ok && typedAmount.value === amount
  }
  return (
    <Dialog
      title={t('suspect.title')}
      onClose={() => done()}
      action={{ text: t('suspect.confirm'), run: () => (suspects.every(agrees) ? done(true) : setHasSubmitted(true)) }}
    >
      <p>{t('suspect.help')}</p>
      {suspects.map((suspect, i) => (
        <Field
          key={i}
          label={say(spaceName(building, suspect.space))}
          help={say(suspect.reason)}
          problem={hasSubmitted && !agrees(suspect, i) ? t('suspect.differs') : undefined}
        >
          <RentInput value={typed[i] ?? ''} onChange={(text) => setTyped(typed.with(i, text))} />
        </Field>
      ))}
    </Dialog>
  )
}

/** A suspect amount must be keyed a second time, so that no habit of the hand can confirm it. */
export async function confirmAmounts(building: Building, suspects: readonly SuspectBid[]): Promise<boolean> {
  return (
    suspects.length === 0 ||
    ((await showDialog<true>((done) => <ConfirmAmounts building={building} suspects={suspects} done={done} />)) ??
      false)
  )
}
