import { Camera, FileImage } from 'lucide-react'
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { chooseFiles } from '@renderer/ui/files'
import { useWords } from '@renderer/ui/language'
import { blankCanvas, canvasOfImage } from '@renderer/ui/pictures'
import { PHOTO_PIXELS, readQrCodes, readQrCodesInFrame } from '@renderer/ui/read-qr'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { readFile } from '../parts/read-file'
import { valueOrNotify } from '../state/notices'

const FRAME_MILLISECONDS = 150

function CameraDialog({ done }: { done: (code?: string) => void }): ReactNode {
  const { t } = useWords()
  const video = useRef<HTMLVideoElement>(null)
  const [problem, setProblem] = useState('')
  const onCode = useEffectEvent(done)
  useEffect(() => {
    let isOpen = true
    const watch = async (stream: MediaStream): Promise<void> => {
      if (video.current) video.current.srcObject = stream
      for (let frameNumber = 0; isOpen; frameNumber++) {
        await new Promise((next) => setTimeout(next, FRAME_MILLISECONDS))
        if (!video.current?.videoWidth) continue
        const [canvas, context] = blankCanvas(video.current.videoWidth, video.current.videoHeight)
        context.drawImage(video.current, 0, 0)
        const [code] = await readQrCodesInFrame(canvas, frameNumber)
        if (code && isOpen) return onCode(code)
      }
    }
    navigator.mediaDevices.getUserMedia({ video: { width: { ideal: 1920 } } }).then(
      (stream) => watch(stream).finally(() => stream.getTracks().forEach((track) => track.stop())),
      (error: Error) => setProblem(error.name),
    )
    return () => void (isOpen = false)
  }, [])
  return (
    <Dialog title={t('camera.title')} size="wide" onClose={() => done()}>
      {problem ? (
        <Callout tone="problem">{t('camera.failed', { cause: problem })}</Callout>
      ) : (
        <>
          <p>{t('camera.help')}</p>
          <video ref={video} className="camera" autoPlay muted playsInline aria-label={t('camera.title')} />
        </>
      )}
    </Dialog>
  )
}

async function readPhoto(bytes: Uint8Array): Promise<Result<string>> {
  const canvas = await canvasOfImage(bytes, PHOTO_PIXELS).catch(() => null)
  if (!canvas) return fail(message('stationery.badLogo'))
  const [code, second] = await readQrCodes(canvas)
  return code && !second ? ok(code) : fail(message(code ? 'photo.several' : 'photo.none'))
}

/** The laptop's camera and a photo, for a desk without a scanner. */
export function CodeReaders({ take }: { take: (code: string) => void }): ReactNode {
  const { t } = useWords()
  const byCamera = async (): Promise<void> => {
    const code = await showDialog<string>((done) => <CameraDialog done={done} />)
    if (code) take(code)
  }
  const byPhoto = async (): Promise<void> => {
    const [file] = await chooseFiles('image/*')
    const code = file && valueOrNotify(await readFile(file, readPhoto))
    if (code) take(code)
  }
  return (
    <>
      <Button icon={Camera} onPress={byCamera}>
        {t('camera.title')}
      </Button>
      <Button icon={FileImage} onPress={byPhoto}>
        {t('photo.title')}
      </Button>
    </>
  )
}
