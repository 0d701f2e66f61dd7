import { Camera } from 'lucide-react'
import decodeQR from 'qr/decode.js'
import { useEffect, useRef, type ReactNode } from 'react'
import { create } from 'zustand'
import { assertDefined } from '@shared/basics/assert'
import type { Standing } from '@shared/bids/bid-code'
import { message } from '@shared/messages'
import { fail, type Result } from '@shared/messages/result'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { Field, LateInput } from '../ui/Field'
import { chooseFiles } from '../ui/files'
import { useWords } from '../ui/language'
import { canvasOfImage } from '../ui/pictures'
import { loadCode } from './list'
import { goToStep } from './navigation'

/** A phone's photo is tried small first, which is quick and evens out its grain. */
const PHOTO_PIXELS = [1200, 2400, 4000]

/** What came of the last code that he loaded. */
const useLoaded = create<{ result?: Result<Standing> }>(() => ({}))

export function takeCode(result: Result<Standing>): void {
  useLoaded.setState({ result })
  if (result.ok) goToStep(result.value.bids.length > 0 ? 'bids' : 'find')
  else goToStep('start')
}

async function codeInPhoto(file: File): Promise<string | undefined> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  for (const pixels of PHOTO_PIXELS) {
    try {
      const canvas = await canvasOfImage(bytes, pixels)
      return decodeQR(assertDefined(canvas.getContext('2d')).getImageData(0, 0, canvas.width, canvas.height), {
        effort: Infinity,
        timeLimit: Infinity,
      })
    } catch {
      // The library throws where it finds no code.
    }
  }
  return undefined
}

/** Loads his standing bids from the code on his slip. */
export function SlipCode(): ReactNode {
  const { t, say } = useWords()
  const { result } = useLoaded()
  const problem = useRef<HTMLDivElement>(null)
  useEffect(() => void problem.current?.scrollIntoView({ block: 'center' }), [result])
  const byPhoto = async (): Promise<void> => {
    const [file] = await chooseFiles('image/*')
    const code = file && (await codeInPhoto(file))
    if (file) takeCode(code ? loadCode(code) : fail(message('photo.none')))
  }
  return (
    <section className="panel stack">
      <h2>{t('page.slip')}</h2>
      <p>{t('page.slipHelp')}</p>
      <Button icon={Camera} onPress={byPhoto}>
        {t('page.slipPhoto')}
      </Button>
      <Field label={t('page.slipPaste')}>
        <LateInput value="" onChange={(text) => takeCode(loadCode(text))} />
      </Field>
      {result?.ok === false && (
        <div ref={problem}>
          <Callout tone="problem">{result.problems.map(say).join(' ')}</Callout>
        </div>
      )}
    </section>
  )
}
