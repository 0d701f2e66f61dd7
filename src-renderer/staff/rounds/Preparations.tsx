import { Circle, CircleCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { isUpToDate } from '@shared/auction/issues'
import type { Auction } from '@shared/auction/state'
import { ISSUED_ITEMS } from '@shared/auction/state/events'
import { DOCUMENT_KINDS } from '@shared/documents/request'
import { goTo, showDocument } from '../state/navigation'

/** What bidders get before round 1, in the order of the Documents screen. */
const FIRST_DOCUMENTS = DOCUMENT_KINDS.flatMap((kind) => ISSUED_ITEMS.filter((item) => item === kind))

/** What is usually done before round 1 opens, each with the way to it. None of it is required. */
export function Preparations({ auction }: { auction: Auction }): ReactNode {
  const { t } = useWords()
  const { bidders, backupFolder } = auction
  const { landlord, address, startDate } = auction.stationery
  const steps = [
    { name: 'bidders', isDone: bidders.all.length > 0, go: () => goTo('bidders') },
    { name: 'stationery', isDone: Boolean(landlord && address && startDate), go: () => showDocument('contracts') },
    ...FIRST_DOCUMENTS.map((name) => ({
      name,
      isDone: isUpToDate(auction, name),
      go: () => showDocument(name),
    })),
    { name: 'backup', isDone: backupFolder !== null, go: () => goTo('history') },
  ] as const
  return (
    <section className="stack tight preparations" aria-label={t('prepare.title')}>
      <h3>{t('prepare.title')}</h3>
      <div className="list">
        {steps.map(({ name, isDone, go }) => (
          <button key={name} type="button" className="row" onClick={go}>
            {isDone ? (
              <CircleCheck size={18} color="var(--good)" aria-label={t('prepare.done')} />
            ) : (
              <Circle size={18} color="var(--soft)" aria-label={t('desk.notYet')} />
            )}
            {t(`prepare.${name}`)}
          </button>
        ))}
      </div>
    </section>
  )
}
