import type { ReactNode } from 'react'
import type { Bidder } from '@shared/bids/bidder'
import { useWords } from '../ui/language'
import { Table } from '../ui/Table'

interface Props {
  readonly bidders: readonly Bidder[]
  readonly hasHandedIn: (bidder: string) => boolean
  /** A second desk knows only who came to it. */
  readonly onlyHere?: boolean
  /** A status that says more than whether the bidder has handed in. */
  readonly noteOn?: (bidder: string) => string | undefined
}

/** The bidders who have not handed in yet, and below them those who have. */
export function HandedIn({ bidders, hasHandedIn, onlyHere, noteOn }: Props): ReactNode {
  const { t } = useWords()
  const handedIn = bidders.filter(({ id }) => hasHandedIn(id))
  const status = ({ id }: Bidder): ReactNode =>
    hasHandedIn(id) ? (
      <span className="badge done">{noteOn?.(id) ?? t('desk.handedIn')}</span>
    ) : (
      !onlyHere && <span className="badge">{noteOn?.(id) ?? t('desk.notYet')}</span>
    )
  return (
    <>
      <h3 className="padded" role="status">
        {t(onlyHere ? 'desk.progressHere' : 'desk.progress', { done: handedIn.length, total: bidders.length })}
      </h3>
      <Table
        label={t('desk.handedIn')}
        rows={[...bidders.filter(({ id }) => !hasHandedIn(id)), ...handedIn]}
        empty={t('bidders.empty')}
        columns={[
          { title: t('column.bidder'), width: '70px', cell: ({ id }) => id },
          { title: t('column.name'), width: '1fr', cell: ({ name }) => name },
          { title: t('column.status'), width: '110px', cell: status },
        ]}
      />
    </>
  )
}
