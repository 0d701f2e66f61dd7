import type { ReactNode } from 'react'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Menu, type MenuItem } from '@renderer/ui/Menu'
import { lastClosedRound } from '@shared/auction/state'
import { describePhase, isAllowed, findReopenableRound } from '@shared/auction/validation'
import { bidsSheet, resultsSheet } from '@shared/export/sheets'
import { showDoor } from '../bids/Door'
import { saveAllForms, saveAuditModel, saveBidderPage, saveBlankForm, saveSheet } from '../parts/save'
import { useAuction, useWhyLocked } from '../state/session'
import { reopen } from './actions'
import { TimeLimit } from './timing'

export function MoreMenu(): ReactNode {
  const { t, say, language } = useWords()
  const auction = useAuction()
  const whyLocked = useWhyLocked()
  const reopenableRound = findReopenableRound(auction)
  const lastClosedNumber = lastClosedRound(auction)?.number
  const exports = (['results', 'bids'] as const).flatMap((what) =>
    (['xlsx', 'csv'] as const).map((format): MenuItem => ({
      text: t(`export.${what}As`, { format: format.toUpperCase() }),
      run: () =>
        saveSheet(t(`export.${what}`), (what === 'bids' ? bidsSheet : resultsSheet)(auction, language), format),
      whyNot: auction.rounds.length === 0 && t('phase.preparing'),
    })),
  )
  const askTimeLimit = (): Promise<unknown> =>
    showDialog((done) => (
      <Dialog title={t('limit.title')} onClose={() => done()}>
        <Field label={t('limit.label')} help={t('limit.help')}>
          <TimeLimit />
        </Field>
      </Dialog>
    ))
  return (
    <Menu
      text={t('action.more')}
      items={[
        {
          text: `${t('door.title')}…`,
          run: showDoor,
          whyNot: whyLocked || (!isAllowed(auction, 'checked-in') && say(describePhase(auction))),
        },
        { text: t('desk.saveCopy'), run: () => saveBidderPage(true) },
        { text: t('export.blankForm'), run: saveBlankForm },
        {
          text: t('export.allForms'),
          run: saveAllForms,
          whyNot: auction.bidders.all.length === 0 && t('bidders.empty'),
        },
        null,
        ...exports,
        ...(lastClosedNumber
          ? [{ text: t('export.model', { round: lastClosedNumber }), run: () => saveAuditModel(lastClosedNumber) }]
          : []),
        null,
        { text: `${t('limit.title')}…`, run: askTimeLimit },
        ...(reopenableRound
          ? [
              {
                text: t('step.reopen', { round: reopenableRound.number }),
                run: () => reopen(reopenableRound),
                whyNot: whyLocked,
              },
            ]
          : []),
      ]}
    />
  )
}
