import { base64 } from '@scure/base'
import type { PDFDocumentProxy } from 'pdfjs-dist'
import { useEffect, useState } from 'react'
import { api } from '@renderer/state/api'
import type { DocumentFiles } from '@shared/api'
import { assertDefined } from '@shared/basics/assert'
import type { LeaseRequest, DocumentRequest } from '@shared/documents/request'
import { zipOf } from '@shared/export/write'
import type { Message } from '@shared/messages'
import type { Result } from '@shared/messages/result'
import { openPdf } from './pdf'
import { saveAs } from './save'
import { notify, valueOrNotify } from '../state/notices'
import { catchUp } from '../state/session'

const PAUSE_MILLISECONDS = 250
const MIME_TYPES = {
  pdf: 'application/pdf',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
}

function bytesOf(encoded: string): Uint8Array<ArrayBuffer> {
  return base64.decode(encoded) as Uint8Array<ArrayBuffer>
}

export interface DocumentPreview {
  readonly pdf?: PDFDocumentProxy
  readonly notes: readonly Message[]
  /** Some of the notes are faults that keep the document from being issued. */
  readonly hasFaults?: boolean
  readonly fresh: boolean
}

/** The document as it would print, made again when the order or `version` changes. */
export function usePreview(order: DocumentRequest, version: unknown): DocumentPreview {
  const wantedKey = JSON.stringify([order, version])
  const [preview, setPreview] = useState<Omit<DocumentPreview, 'fresh'> & { of: string }>({ notes: [], of: '' })
  useEffect(() => {
    let isCurrent = true
    const make = async (): Promise<void> => {
      const result = await api.documents((JSON.parse(wantedKey) as [DocumentRequest])[0])
      const pdf =
        result.ok && isCurrent ? await openPdf(bytesOf(assertDefined(result.value.files[0]).base64)) : undefined
      const notes = result.ok ? result.value.warnings : result.problems
      if (isCurrent) setPreview({ pdf, notes, hasFaults: result.ok && result.value.hasFaults, of: wantedKey })
      else await pdf?.destroy()
    }
    const timer = setTimeout(() => void make(), PAUSE_MILLISECONDS)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [wantedKey])
  useEffect(() => () => void preview.pdf?.destroy(), [preview.pdf])
  return { ...preview, fresh: preview.of === wantedKey }
}

/** Saves what the main process made: one file as it is, and one for each bidder as a zip. */
async function saveDocuments(
  what: string,
  extension: keyof typeof MIME_TYPES,
  isZip: boolean,
  request: Promise<Result<DocumentFiles>>,
): Promise<readonly Message[]> {
  const preview = valueOrNotify(await request)
  await catchUp()
  const files =
    preview?.files.map(
      (file) => [file.name, new Blob([bytesOf(file.base64)], { type: MIME_TYPES[extension] })] as const,
    ) ?? []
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
  return preview?.warnings ?? []
}

export async function savePdf(what: string, order: DocumentRequest): Promise<void> {
  await saveDocuments(what, 'pdf', order.separate === true, api.documents(order))
}

/** A lease has no preview to show its warnings beside. */
export async function saveLeases(what: string, order: LeaseRequest): Promise<void> {
  const warnings = await saveDocuments(what, 'docx', !order.blank && order.bidder === undefined, api.leases(order))
  if (warnings.length > 0) notify('problem', ...warnings)
}

export function saveWordFile(what: string, encoded: string): void {
  saveAs(what, 'docx', new Blob([bytesOf(encoded)], { type: MIME_TYPES.docx }))
}
