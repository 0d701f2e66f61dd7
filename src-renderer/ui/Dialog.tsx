import * as Radix from '@radix-ui/react-dialog'
import { X } from 'lucide-react'
import { Fragment, useRef, useState, type ReactNode } from 'react'
import { create } from 'zustand'
import { Button } from './Button'
import { useWords } from './language'

interface Props {
  readonly title: string
  readonly size?: 'wide' | 'full'
  readonly onClose: () => void
  /** The main action, which Enter takes too. A dialog without it has only a way out. */
  readonly action?: {
    readonly text: string
    readonly run: () => unknown
    readonly disabled?: boolean
    readonly danger?: boolean
  }
  /** The text of the button that leaves, where "Cancel" would be unclear. */
  readonly wayOut?: string
  readonly footer?: ReactNode
  /** Staff have done work in the dialog that no field shows, such as clicks on a plan. */
  readonly holdsWork?: boolean
  readonly children: ReactNode
}

function DiscardQuestion({ done }: { done: (discards?: true) => void }): ReactNode {
  const { t } = useWords()
  const action = { text: t('discard.action'), run: () => done(true), danger: true }
  return (
    <Dialog title={t('discard.title')} onClose={() => done()} action={action} wayOut={t('discard.stay')}>
      <p>{t('discard.text')}</p>
    </Dialog>
  )
}

/** Whether a field holds a text that it has not handed over, or has refused. */
function isBeingEdited(target: EventTarget | null): boolean {
  if (!(target instanceof HTMLInputElement) || target.type !== 'text') return false
  return target.value !== target.defaultValue || !target.validity.valid
}

export function Dialog({ title, size, onClose, action, wayOut, footer, holdsWork, children }: Props): ReactNode {
  const { t } = useWords()
  const [busy, setBusy] = useState(false)
  // Radix gives the focus back to a trigger of its own, and these dialogs have none.
  const [opener] = useState(() => document.activeElement)
  const filledFields = useRef(new Set<EventTarget>())
  // Esc and the cross are pressed without reading, so they ask first where more is lost than one short answer.
  const leave = async (): Promise<void> => {
    const wouldLose = holdsWork || (action && filledFields.current.size >= (size === 'full' ? 1 : 2))
    if (!wouldLose || (await showDialog<true>((done) => <DiscardQuestion done={done} />))) onClose()
  }
  const submit = (): void => {
    if (busy || !action || action.disabled) return
    setBusy(true)
    void Promise.resolve(action.run()).finally(() => setBusy(false))
  }
  return (
    <Radix.Root open onOpenChange={() => void leave()}>
      <Radix.Portal>
        <Radix.Overlay className="overlay" />
        <Radix.Content
          className={`dialog ${size ?? ''}`}
          aria-describedby={undefined}
          onCloseAutoFocus={() =>
            opener instanceof HTMLElement && document.activeElement === document.body && opener.focus()
          }
          // In a dialog full of cells to mend, Esc gives up the cell and no more.
          onEscapeKeyDown={(event) => {
            if (size === 'full' && isBeingEdited(event.target)) event.preventDefault()
          }}
          onInteractOutside={(event) => event.preventDefault()}
        >
          <form
            onInput={({ target }) => filledFields.current.add(target)}
            onSubmit={(event) => {
              event.preventDefault()
              event.stopPropagation()
              submit()
            }}
            // In a dialog full of cells to mend, Enter ends the cell and must not record.
            onKeyDown={(event) =>
              size === 'full' &&
              event.key === 'Enter' &&
              event.target instanceof HTMLInputElement &&
              event.preventDefault()
            }
          >
            <Radix.Title>{title}</Radix.Title>
            <div className="dialog-body">{children}</div>
            <footer>
              <div className="row grow">{footer}</div>
              <Button onPress={onClose}>{wayOut ?? t(action ? 'action.cancel' : 'action.close')}</Button>
              {action && (
                <Button
                  type="submit"
                  tone={action.danger ? 'danger' : 'primary'}
                  disabled={action.disabled}
                  aria-busy={busy}
                >
                  {action.text}
                </Button>
              )}
            </footer>
            <span className="dialog-close">
              <Button tone="quiet" icon={X} label={t('action.closeDialog')} onPress={() => void leave()} />
            </span>
          </form>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}

interface OpenDialog {
  readonly id: number
  readonly content: ReactNode
  readonly cancel: () => void
}

const useDialogs = create<{ open: readonly OpenDialog[] }>(() => ({ open: [] }))
let lastId = 0

/** Shows a dialog until it calls `done`, and resolves to its answer; to nothing where the user backs out. */
export function showDialog<T = void>(render: (done: (answer?: T) => void) => ReactNode): Promise<T | undefined> {
  const id = ++lastId
  return new Promise((resolve) => {
    const done = (answer?: T): void => {
      useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }))
      resolve(answer)
    }
    const content = render(done)
    useDialogs.setState(({ open }) => ({ open: [...open, { id, content, cancel: () => done() }] }))
  })
}

/** Closes every dialog, as if the user had backed out of each. */
export function cancelDialogs(): void {
  for (const { cancel } of useDialogs.getState().open) cancel()
}

export function isDialogOpen(): boolean {
  return useDialogs.getState().open.length > 0
}

export function Dialogs(): ReactNode {
  return useDialogs((state) => state.open).map(({ id, content }) => <Fragment key={id}>{content}</Fragment>)
}
