import * as Radix from '@radix-ui/react-dialog'
import { X } from 'lucide-react'
import { Fragment, useState, type ReactNode } from 'react'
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
  readonly footer?: ReactNode
  readonly children: ReactNode
}

export function Dialog({ title, size, onClose, action, footer, children }: Props): ReactNode {
  const { t } = useWords()
  const [busy, setBusy] = useState(false)
  // Radix gives the focus back to a trigger of its own, and these dialogs have none.
  const [opener] = useState(() => document.activeElement)
  const submit = (): void => {
    if (busy || !action || action.disabled) return
    setBusy(true)
    void Promise.resolve(action.run()).finally(() => setBusy(false))
  }
  return (
    <Radix.Root open onOpenChange={onClose}>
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
            if (size === 'full' && event.target instanceof HTMLInputElement && event.target.type === 'text')
              event.preventDefault()
          }}
          onInteractOutside={(event) => event.preventDefault()}
        >
          <form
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
              <Button onPress={onClose}>{t(action ? 'action.cancel' : 'action.close')}</Button>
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
              <Button tone="quiet" icon={X} label={t('action.closeDialog')} onPress={onClose} />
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
