import { api } from '@renderer/state/api'
import { assertDefined } from '@shared/basics/assert'
import { fitSheets } from '@shared/documents/fit-sheets'
import type { DocumentRequest } from '@shared/documents/request'
import { valueOrNotify } from '../state/notices'
import { catchUp } from '../state/session'

export async function printDocument(order: DocumentRequest): Promise<void> {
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
