import { Download } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import type { StoreApi, UseBoundStore } from 'zustand'
import { memoized } from '@shared/basics/lists'
import { writeCode, type BidSheet } from '@shared/bids/bid-code'
import type { DeskSheet } from '@shared/bids/desk-sheet'
import { biddingOnPage, type DeskData } from '@shared/bids/page-data'
import { Desk } from '../desk/Desk'
import type { DeskServices } from '../desk/desk-services'
import { HandedIn } from '../desk/HandedIn'
import { confirm } from '../ui/ask'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { saveFile } from '../ui/files'
import { useWords } from '../ui/language'
import { building, edition, page, pageFileName } from './page'
import { PageHeader } from './PageHeader'
import { keptStore } from './storage'

/** What a second desk has taken in one round. */
interface Taken {
  readonly sheets: readonly (Pick<BidSheet, 'bidder' | 'bids'> & {
    readonly code?: string
    readonly isSaved: boolean
  })[]
  readonly inHand: DeskSheet | null
}

const NOTHING_TAKEN: Taken = { sheets: [], inHand: null }

const storeOf = memoized(({ round }: DeskData): UseBoundStore<StoreApi<Taken>> =>
  keptStore(`desk:${edition}:${round}`, NOTHING_TAKEN),
)

/** The private copy of the page, for a clerk on another laptop. It hands in one file of codes. */
export function DeskCopy({ data }: { data: DeskData }): ReactNode {
  const { t } = useWords()
  const useTaken = storeOf(data)
  const { sheets, inHand } = useTaken()
  const { round, usual } = data
  const bidding = useMemo(() => biddingOnPage(page, data), [data])
  const sheetOf = (bidder: string): Taken['sheets'][number] | undefined =>
    sheets.find((sheet) => sheet.bidder === bidder)
  const desk: DeskServices = {
    bidding,
    rules: page,
    usual,
    slipOf: (bidder) => data.bids.filter((bid) => bid.bidder === bidder),
    pending: (bidder) => sheetOf(bidder)?.bids ?? [],
    hasHandedIn: (bidder) => sheetOf(bidder) !== undefined,
    hasTaken: (code) => sheets.some((sheet) => sheet.code === code),
    record: (bidder, bids, code) => {
      useTaken.setState({
        sheets: [...sheets.filter((sheet) => sheet.bidder !== bidder), { bidder, bids, code, isSaved: false }],
      })
      return Promise.resolve(true)
    },
  }
  const save = (): void => {
    const codes = sheets.map(({ bidder, bids }) => `${writeCode(building, { kind: 'sheet', round, bidder, bids })}\r\n`)
    saveFile(pageFileName(t('desk.fileName', { round }), 'txt'), new Blob(codes, { type: 'text/plain' }))
    useTaken.setState({ sheets: sheets.map((sheet) => ({ ...sheet, isSaved: true })) })
  }
  const wipe = async (): Promise<void> => {
    if (await confirm({ title: t('desk.wipe'), text: t('desk.wipeText'), action: t('action.remove'), danger: true }))
      useTaken.setState(NOTHING_TAKEN)
  }
  const unsaved = sheets.filter(({ isSaved }) => !isSaved).length
  return (
    <div className="desk-copy">
      <PageHeader subtitle={`${t('desk.copyTitle', { round })} · ${t('desk.private')}`} />
      <main className="column">
        <Desk desk={desk} sheet={inHand} onSheet={(sheet) => useTaken.setState({ inHand: sheet })}>
          <aside className="side">
            <div className="padded stack">
              <Callout
                tone={unsaved > 0 ? 'warning' : 'info'}
              >{`${unsaved > 0 ? t('desk.unsaved', { count: unsaved }) : ''} ${t('desk.notInYet')}`}</Callout>
              {sheets.length > 0 && (
                <div className="row wrap">
                  <Button tone="primary" icon={Download} onPress={save}>
                    {t('desk.saveFile')}
                  </Button>
                  <Button tone="quiet" onPress={wipe}>
                    {t('desk.wipe')}
                  </Button>
                </div>
              )}
            </div>
            <HandedIn bidders={data.bidders} hasHandedIn={desk.hasHandedIn} onlyHere />
          </aside>
        </Desk>
      </main>
    </div>
  )
}
