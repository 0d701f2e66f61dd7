import { base64 } from '@scure/base'
import type { PDFDocumentProxy } from 'pdfjs-dist'
import { useEffect, useState } from 'react'
import { api } from '@renderer/state/api'
import type { Files } from '@shared/api'
import { assertDefined } from '@shared/basics/assert'
import { fitSheets } from '@shared/documents/fit-sheets'
import type { LeaseOrder, Order } from '@shared/documents/order'
import { zipOf } from '@shared/export/write'
import type { Message } from '@shared/messages'
import type { Result } from '@shared/messages/result'
import { openPdf } from '../parts/pdf'
import { saveAs } from '../parts/save'
import { notify, valueOrNotify } from '../state/notices'
import { catchUp } from '../state/session'

const PAUSE_MILLISECONDS = 250
const TYPES = {
  pdf: 'application/pdf',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
}

function bytesOf(encoded: string): Uint8Array<ArrayBuffer> {
  return base64.decode(encoded) as Uint8Array<ArrayBuffer>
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

/** Saves what the main process made: one file as it is, and one for each bidder as a zip. */
async function saveMade(
  what: string,
  extension: keyof typeof TYPES,
  isZip: boolean,
  making: Promise<Result<Files>>,
): Promise<readonly Message[]> {
  const made = valueOrNotify(await making)
  await catchUp()
  const files =
    made?.files.map((file) => [file.name, new Blob([bytesOf(file.base64)], { type: TYPES[extension] })] as const) ??
    []
  const [first] = files
  if (first && isZip)
    saveAs(
      what,
      'zip',
      await zipOf(
        files.map(([name, blob]) => [name, () => Promise.resolve(blob)]),
        `.${extension}`,
      ),
    )
  else if (first) saveAs(what, extension, first[1])
  return made?.warnings ?? []
}

export async function savePdf(what: string, order: Order): Promise<void> {
  await saveMade(what, 'pdf', order.separate === true, api.documents(order))
}

/** A lease has no preview to show its warnings beside. */
export async function saveLeases(what: string, order: LeaseOrder): Promise<void> {
  const warnings = await saveMade(what, 'docx', !order.blank && order.bidder === undefined, api.leases(order))
  if (warnings.length > 0) notify('problem', ...warnings)
}

export function saveWordFile(what: string, encoded: string): void {
  saveAs(what, 'docx', new Blob([bytesOf(encoded)], { type: TYPES.docx }))
}

export async function printDocument(order: Order): Promise<void> {
  const html = valueOrNotify(await api.printout(order))
  await catchUp()
  if (html) await printHtml(html)
}

/** Prints from a frame of its own, so that nothing of the staff's screen can get on the paper. */
export async function printHtml(html: string): Promise<void> {
  document.querySelector('.print-frame')?.remove()
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'print-frame',
    srcdoc: html,
    tabIndex: -1,
    ariaHidden: 'true',
  })
  await new Promise((loaded) => document.body.append(Object.assign(frame, { onload: loaded })))
  const inside = assertDefined(frame.contentWindow)
  await fitSheets(inside.document)
  inside.print()
}
