import type { PDFDocumentProxy } from 'pdfjs-dist'
import { useEffect, useState } from 'react'
import { api } from '@renderer/state/api'
import { assertDefined } from '@shared/basics/assert'
import type { Order } from '@shared/documents/order'
import { zipOf } from '@shared/export/write'
import type { Message } from '@shared/messages'
import { openPdf } from '../parts/pdf'
import { saveAs } from '../parts/save'
import { valueOrNotify } from '../state/notices'
import { catchUp } from '../state/session'

const PAUSE_MILLISECONDS = 250

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))
}

export interface Preview {
  readonly pdf?: PDFDocumentProxy
  readonly notes: readonly Message[]
  readonly fresh: boolean
}

/** The document as it would print, made again when the order or `version` changes. */
export function usePreview(order: Order, version: unknown): Preview {
  const wanted = JSON.stringify([order, version])
  const [made, setMade] = useState<Omit<Preview, 'fresh'> & { of: string }>({ notes: [], of: '' })
  useEffect(() => {
    let current = true
    const make = async (): Promise<void> => {
      const result = await api.documents((JSON.parse(wanted) as [Order])[0])
      const pdf = result.ok && current ? await openPdf(bytesOf(assertDefined(result.value.files[0]).base64)) : undefined
      if (current) setMade({ pdf, notes: result.ok ? result.value.warnings : result.problems, of: wanted })
      else await pdf?.destroy()
    }
    const timer = setTimeout(() => void make(), PAUSE_MILLISECONDS)
    return () => {
      current = false
      clearTimeout(timer)
    }
  }, [wanted])
  useEffect(() => () => void made.pdf?.destroy(), [made.pdf])
  return { ...made, fresh: made.of === wanted }
}

async function issue(order: Order): Promise<{ name: string; bytes: Uint8Array<ArrayBuffer> }[]> {
  const made = valueOrNotify(await api.documents(order))
  await catchUp()
  return made?.files.map(({ name, base64 }) => ({ name, bytes: bytesOf(base64) })) ?? []
}

export async function savePdf(what: string, order: Order): Promise<void> {
  const files = (await issue(order)).map(
    ({ name, bytes }) => [name, new Blob([bytes], { type: 'application/pdf' })] as const,
  )
  const [first] = files
  if (!first) return
  if (order.separate)
    saveAs(
      what,
      'zip',
      await zipOf(
        files.map(([name, blob]) => [name, () => Promise.resolve(blob)]),
        '.pdf',
      ),
    )
  else saveAs(what, 'pdf', first[1])
}

/** Prints from a frame of its own, so that nothing of the staff's screen can get on the paper. */
export async function printDocument(order: Order): Promise<void> {
  const html = valueOrNotify(await api.printout(order))
  await catchUp()
  if (!html) return
  document.querySelector('.print-frame')?.remove()
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'print-frame',
    srcdoc: html,
    tabIndex: -1,
    ariaHidden: 'true',
  })
  await new Promise((loaded) => document.body.append(Object.assign(frame, { onload: loaded })))
  const inside = assertDefined(frame.contentWindow)
  // Laying the page out is what makes it ask for its fonts.
  inside.document.body.getBoundingClientRect()
  await inside.document.fonts.ready
  inside.print()
}
