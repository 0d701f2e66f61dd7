import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { dismiss, useNotices } from '../state/notices'

export function Notices(): ReactNode {
  const { t, say } = useWords()
  return (
    <div className="notices" aria-live="polite">
      {useNotices((state) => state.notices).map(({ id, tone, texts }) => (
        <div key={id} className={`notice ${tone}`}>
          <Callout tone={tone}>
            {texts.map((text, i) => (
              <p key={i}>{say(text)}</p>
            ))}
          </Callout>
          {tone === 'problem' && (
            <Button tone="quiet" icon={X} label={t('action.dismiss')} onPress={() => dismiss(id)} />
          )}
        </div>
      ))}
    </div>
  )
}
