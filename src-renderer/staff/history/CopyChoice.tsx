import { TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { withReason } from '@renderer/ui/ask'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { describeConflict, type CopyBranch, type CopyConflict } from '@shared/auction/copies'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { attempt, record, useOpenAuction } from '../state/session'
import './copy-choice.css'

function BranchSteps({
  title,
  file,
  branch,
  children,
}: {
  title: string
  file: string
  branch: CopyBranch
  children: ReactNode
}): ReactNode {
  const { t, say } = useWords()
  return (
    <section className="stack tight" aria-label={title}>
      <h3>{title}</h3>
      <small>{file}</small>
      <strong>{say(branch.phase)}</strong>
      <p>{t('copies.only', { count: branch.count })}</p>
      <ol className="scrolls grow" tabIndex={0} start={branch.count - branch.steps.length + 1}>
        {branch.steps.map((step, i) => (
          <li key={i}>{say(step)}</li>
        ))}
      </ol>
      {children}
    </section>
  )
}

/** Both histories from where they part, and the choice between them. */
function CopyChoice({ conflict, done }: { conflict: CopyConflict; done: () => void }): ReactNode {
  const { t } = useWords()
  const { path } = useOpenAuction()
  const keepThisFile = (): void =>
    withReason(
      { title: t('copies.keepTitle'), text: t('copies.keepText'), action: t('copies.keepAction'), danger: true },
      async (reason) => {
        const isChosen = await record({ type: 'copy-chosen', over: [...conflict.over], reason })
        if (isChosen) done()
        return isChosen
      },
    )
  const openCopy = (file: string): Promise<boolean> => {
    done()
    return attempt(api.openAuction(file))
  }
  return (
    <Dialog title={t('copies.title')} size="wide" onClose={done}>
      <p>{t('copies.help')}</p>
      {conflict.copies.map(({ file, here, there }) => (
        <div key={file} className="copy-choice">
          <BranchSteps title={t('copies.thisFile')} file={path} branch={here}>
            <Button onPress={keepThisFile}>{t('copies.keep')}</Button>
          </BranchSteps>
          <BranchSteps title={t('copies.other')} file={file} branch={there}>
            <Button onPress={() => openCopy(file)}>{t('copies.open')}</Button>
          </BranchSteps>
        </div>
      ))}
    </Dialog>
  )
}

export function ConflictBand({ conflict }: { conflict: CopyConflict }): ReactNode {
  const { t, say } = useWords()
  const showChoice = (): void => void showDialog((done) => <CopyChoice conflict={conflict} done={() => done()} />)
  return (
    <div className="backup-alarm" role="alert">
      <TriangleAlert size={22} aria-hidden />
      <strong className="grow">{say(describeConflict(conflict))}</strong>
      <Button onPress={showChoice}>{t('copies.compare')}</Button>
    </div>
  )
}
