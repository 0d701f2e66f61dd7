import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { useWords } from '@renderer/ui/language'
import type { Message } from '@shared/messages'
import './losses.css'

/** What an edit or a revision takes away of that which staff set. */
export function Losses({ losses }: { losses: readonly Message[] }): ReactNode {
  const { t, say } = useWords()
  if (losses.length === 0) return null
  return (
    <Callout tone="warning">
      <ul className="losses" tabIndex={0} aria-label={t('loss.title')}>
        {losses.map((loss, i) => (
          <li key={i}>{say(loss)}</li>
        ))}
      </ul>
    </Callout>
  )
}

function LossesDialog({ losses, done }: { losses: readonly Message[]; done: (agreed?: true) => void }): ReactNode {
  const { t } = useWords()
  return (
    <Dialog title={t('loss.title')} onClose={() => done()} action={{ text: t('loss.goOn'), run: () => done(true) }}>
      <Losses losses={losses} />
      <small>{t('loss.canUndo')}</small>
    </Dialog>
  )
}

export function confirmLosses(losses: readonly Message[]): Promise<true | undefined> {
  return showDialog<true>((done) => <LossesDialog losses={losses} done={done} />)
}
