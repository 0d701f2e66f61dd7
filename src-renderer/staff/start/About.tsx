import { api, isUnreachable } from '@renderer/state/api'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { words } from '@renderer/ui/language'
import { SupportButton } from '../parts/SupportButton'
import { notify } from '../state/notices'

export async function showAbout(): Promise<void> {
  const { t } = words()
  const about = await api.about()
  if (isUnreachable(about)) return notify('problem', ...about.problems)
  await showDialog((done) => (
    <Dialog title={`${t('app.name')} ${about.version}`} size="wide" onClose={() => done()} footer={<SupportButton />}>
      <p>{t('about.licences', { count: about.licences.length })}</p>
      <p className="soft">{t('about.electron')}</p>
      <div className="licences">
        {about.licences.map(({ name, version, licence, text }) => (
          <details key={`${name}@${version}`}>
            <summary>
              {name}{' '}
              <span className="soft">
                {version} · {licence}
              </span>
            </summary>
            <pre>{text}</pre>
          </details>
        ))}
      </div>
    </Dialog>
  ))
}
