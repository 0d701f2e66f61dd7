import { Download } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Field, LateInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { PAGE_ADDRESS } from '@shared/auction/state/stationery'
import { editionOf } from '@shared/building/edition'
import { saveBidderPage } from '../parts/save'
import { record, useAuction, useLocked } from '../state/session'

/** Saves the bidder's page, and keeps its address on the web. */
export function BidderPagePane(): ReactNode {
  const { t } = useWords()
  const { stationery, building } = useAuction()
  const locked = useLocked()
  const [problem, setProblem] = useState('')
  const setAddress = (typed: string): void => {
    const pageAddress = typed.trim() || undefined
    const isValid = !pageAddress || PAGE_ADDRESS.test(pageAddress)
    setProblem(isValid ? '' : t('pagePane.badAddress', { text: typed }))
    if (isValid) void record({ type: 'stationery-saved', stationery: { ...stationery, pageAddress } })
  }
  return (
    <div className="padded stack scrolls page-pane">
      <h2>{t('document.page')}</h2>
      <p>{t('pagePane.what')}</p>
      <p>{t('pagePane.when', { edition: editionOf(building.setup) })}</p>
      <p>
        <Button tone="primary" icon={Download} onPress={() => saveBidderPage()}>
          {t('pagePane.save')}
        </Button>
      </p>
      <Field label={t('pagePane.address')} help={t('pagePane.addressHelp')} problem={problem}>
        <LateInput maxLength={200} disabled={locked} value={stationery.pageAddress ?? ''} onChange={setAddress} />
      </Field>
      <h2>{t('pagePane.desk')}</h2>
      <p>{t('pagePane.deskHelp')}</p>
      <p>
        <Button icon={Download} onPress={() => saveBidderPage(true)}>
          {t('desk.saveCopy')}
        </Button>
      </p>
    </div>
  )
}
