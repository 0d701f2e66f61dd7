import { LifeBuoy } from 'lucide-react'
import type { ReactNode } from 'react'
import { api, isUnreachable } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { saveText } from '@renderer/ui/files'
import { useWords, words } from '@renderer/ui/language'
import { notify } from '../state/notices'
import './support.css'

/** Shows the whole report first, so that staff see all that the saved file will hold. */
async function showReport(): Promise<void> {
  const { t } = words()
  const report = await api.supportReport()
  if (isUnreachable(report)) return notify('problem', ...report.problems)
  void showDialog((done) => {
    const save = (): void => {
      saveText(`solids-support-${new Date().toISOString().slice(0, 10)}.txt`, report)
      done()
    }
    return (
      <Dialog
        title={t('support.title')}
        size="wide"
        onClose={() => done()}
        action={{ text: t('action.save'), run: save }}
      >
        <p>{t('support.holds')}</p>
        <pre className="support-report" tabIndex={0} lang="en">
          {report}
        </pre>
      </Dialog>
    )
  })
}

export function SupportButton({ tone }: { tone?: 'quiet' }): ReactNode {
  const { t } = useWords()
  return (
    <Button tone={tone} icon={LifeBuoy} onPress={showReport}>
      {t('support.title')}
    </Button>
  )
}
