import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { words } from '@renderer/ui/language'
import { actionEntries } from '../setup/actions'
import { ACTIONS } from './actions'

const GESTURES = ['pan', 'zoom', 'noSnap', 'several', 'nudge', 'corner', 'size'] as const

export function showHelp(): void {
  const { t } = words()
  const lines = [
    ...actionEntries(ACTIONS).map(([id, { keys }]) => [t(`do.${id}`), keys[0]]),
    ...GESTURES.map((gesture) => [t(`gesture.${gesture}`), t(`gesture.${gesture}.keys`)]),
  ]
  void showDialog((done) => (
    <Dialog title={t('draw.help')} size="wide" onClose={() => done()}>
      <dl className="help-sheet">
        {lines.map(([text, keys]) => (
          <div key={text} className="row">
            <dt className="grow">{text}</dt>
            <dd>
              <kbd>{keys}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  ))
}
