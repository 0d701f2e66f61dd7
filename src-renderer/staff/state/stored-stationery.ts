import { useEffect, useState } from 'react'
import type { Stationery } from '@shared/auction/state/stationery'
import type { DocumentRequest } from '@shared/documents/request'
import { useAuction } from './session'
import { storedDraftOf } from './stored-drafts'

export type StationeryDraft = NonNullable<DocumentRequest['preview']>

export const storedStationery = storedDraftOf<StationeryDraft>('stationery')

/** The stationery as it is saved, and as staff left it unsaved if they did. */
export function useStationeries(): Stationery[] {
  const [unsaved, setUnsaved] = useState<Stationery>()
  useEffect(() => void storedStationery.load().then((draft) => setUnsaved(draft?.stationery)), [])
  return [useAuction().stationery, ...(unsaved ? [unsaved] : [])]
}
