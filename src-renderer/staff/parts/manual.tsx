import { BookOpen } from 'lucide-react'
import { lazy, Suspense, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { showDialog } from '@renderer/ui/Dialog'
import { useWords } from '@renderer/ui/language'
import { useShortcut } from '@renderer/ui/shortcut'
import type { ManualPage } from './manual-pages'

const Manual = lazy(() => import('./ManualDialog'))

function showManual(page: ManualPage): void {
  void showDialog((done) => (
    <Suspense>
      <Manual firstPage={page} done={done} />
    </Suspense>
  ))
}

/** Opens the manual at this page, as F1 does. */
export function ManualButton({ page, showsName }: { page: ManualPage; showsName?: boolean }): ReactNode {
  const { t } = useWords()
  useShortcut('F1', () => showManual(page))
  return (
    <Button tone="quiet" icon={BookOpen} label={`${t('manual.title')} (F1)`} onPress={() => showManual(page)}>
      {showsName && t('manual.title')}
    </Button>
  )
}
