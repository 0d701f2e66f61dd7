import { Camera, FolderOpen } from 'lucide-react'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { create } from 'zustand'
import { isSavedList, LONGEST_SAVED_LIST } from '@shared/bids/saved-list'
import { message, type Message } from '@shared/messages'
import { fail, type Result } from '@shared/messages/result'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { Field, LateInput } from '../ui/Field'
import { chooseFiles } from '../ui/files'
import { useWords } from '../ui/language'
import { canvasOfImage } from '../ui/pictures'
import { PHOTO_PIXELS, readQrCodes } from '../ui/read-qr'
import { loadCode } from './list'
import { goToStep } from './navigation'
import { loadSavedList } from './saved-lists'

/** The problems with the code or list that was loaded last. */
const useLoadProblems = create<{ problems?: readonly Message[] }>(() => ({}))

function showLoadResult(result: Result<unknown>, hasBids = true): void {
  useLoadProblems.setState({ problems: result.ok ? undefined : result.problems })
  if (result.ok) goToStep(hasBids ? 'bids' : 'find')
  else goToStep('start')
}

/** Loads the code of a form or slip, or a saved list. */
export async function loadCodeOrList(text: string): Promise<void> {
  if (isSavedList(text)) return showLoadResult(await loadSavedList(text))
  const loaded = loadCode(text)
  showLoadResult(loaded, loaded.ok && loaded.value.bids.length > 0)
}

async function openSavedList(): Promise<void> {
  const [file] = await chooseFiles('.txt,text/plain')
  if (!file) return
  const text = await file.slice(0, LONGEST_SAVED_LIST).text()
  showLoadResult(isSavedList(text) ? await loadSavedList(text) : fail(message('list.notAList')))
}

async function codeInPhoto(file: File): Promise<string | undefined> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const canvas = await canvasOfImage(bytes, PHOTO_PIXELS).catch(() => null)
  return canvas ? (await readQrCodes(canvas))[0] : undefined
}

/** Loads a bidder's standing bids from the code on his slip. */
export function SlipCode(): ReactNode {
  const { t, say } = useWords()
  const { problems } = useLoadProblems()
  const [isReading, setIsReading] = useState(false)
  const problem = useRef<HTMLDivElement>(null)
  useEffect(() => void problem.current?.scrollIntoView({ block: 'center' }), [problems])
  const byPhoto = async (): Promise<void> => {
    const [file] = await chooseFiles('image/*')
    if (!file) return
    setIsReading(true)
    const code = await codeInPhoto(file).finally(() => setIsReading(false))
    if (code) await loadCodeOrList(code)
    else showLoadResult(fail(message('photo.none')))
  }
  // Neither button waits for its file chooser, since an old iPhone does not tell that the chooser was cancelled.
  return (
    <section
      className="panel stack"
      // Enter in the field may open a question, and would then press that question's button too.
      onKeyDown={(event) => event.key === 'Enter' && event.target instanceof HTMLInputElement && event.preventDefault()}
    >
      <h2>{t('page.slip')}</h2>
      <p>{t('page.slipHelp')}</p>
      <Button icon={Camera} aria-busy={isReading} onPress={() => void byPhoto()}>
        {t('page.slipPhoto')}
      </Button>
      <Field label={t('page.slipPaste')}>
        <LateInput value="" onChange={(text) => void loadCodeOrList(text)} />
      </Field>
      <Button tone="quiet" icon={FolderOpen} onPress={() => void openSavedList()}>
        {t('list.open')}
      </Button>
      {problems && (
        <div ref={problem}>
          <Callout tone="problem">{problems.map(say).join(' ')}</Callout>
        </div>
      )}
    </section>
  )
}
