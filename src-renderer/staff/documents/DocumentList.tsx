import { Fragment, type ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { stageOf, STAGES, type Stage } from '@shared/auction/phase'
import { isDecided, type Auction } from '@shared/auction/state'
import { unique } from '@shared/basics/lists'
import { documentsOf } from '@shared/documents/kinds'
import type { DocumentKind } from '@shared/documents/request'
import { showDocument } from '../state/navigation'

/** The document that staff most likely came for. */
export function firstDocumentOf(auction: Auction): DocumentKind {
  const ofTheDay = auction.rounds.some(isDecided) ? 'handout' : 'receipts'
  return ({ preparing: 'catalogue', day: ofTheDay, letting: 'contracts' } as const)[stageOf(auction)]
}

/** The documents of the present stage, and then those of the others. */
export function DocumentList({ auction, shown }: { auction: Auction; shown: DocumentKind }): ReactNode {
  const { t } = useWords()
  const present = stageOf(auction)
  const roleCardKinds = auction.rehearsal?.hasRoleCards ? (['cards', 'earnings'] as const) : []
  const kindsIn = (stage: Stage): DocumentKind[] => [...(stage === present ? roleCardKinds : []), ...documentsOf(stage)]
  return (
    <div className="list scrolls grow">
      {unique([present, ...STAGES]).map((stage) => (
        <Fragment key={stage}>
          <h3>{t(`stage.${stage}`)}</h3>
          {kindsIn(stage).map((kind) => (
            <button key={kind} type="button" aria-pressed={kind === shown} onClick={() => showDocument(kind)}>
              <strong className="second-line">{t(`document.${kind}`)}</strong>
              {(stage === present || kind === shown) && <small>{t(`document.${kind}.help`)}</small>}
            </button>
          ))}
        </Fragment>
      ))}
    </div>
  )
}
