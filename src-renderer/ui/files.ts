import { useEffect, useEffectEvent, useState } from 'react'

const CHOOSER = 'file-chooser'

/** Before iOS 16.4 nothing tells that the user cancelled, and then this never resolves. */
export function chooseFiles(accept: string, multiple = false): Promise<File[]> {
  document.getElementById(CHOOSER)?.remove()
  const input = Object.assign(document.createElement('input'), {
    id: CHOOSER,
    type: 'file',
    accept,
    multiple,
    hidden: true,
  })
  // iOS drops an input that is not in the document while its camera is open.
  document.body.append(input)
  return new Promise((resolve) => {
    const settle = (): void => {
      resolve([...(input.files ?? [])])
      input.remove()
    }
    input.onchange = settle
    input.oncancel = settle
    input.click()
  })
}

const DOWNLOAD_MILLISECONDS = 120_000

export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content)
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS)
}

export function saveText(name: string, text: string): void {
  saveFile(name, new Blob([text], { type: 'text/plain' }))
}

/** Takes the files that are dropped anywhere on the window. Returns whether files are being dragged over the window. */
export function useDrop(onDrop: (files: File[]) => void): boolean {
  const [isDraggedOver, setDraggedOver] = useState(false)
  const drop = useEffectEvent(onDrop)
  useEffect(() => {
    const listening = new AbortController()
    const on = (type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent) => void): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return
          event.preventDefault()
          act(event)
        },
        listening,
      )
    on('dragover', () => setDraggedOver(true))
    on('dragleave', (event) => event.relatedTarget === null && setDraggedOver(false))
    on('drop', (event) => {
      setDraggedOver(false)
      drop([...(event.dataTransfer?.files ?? [])])
    })
    return () => listening.abort()
  }, [])
  return isDraggedOver
}
