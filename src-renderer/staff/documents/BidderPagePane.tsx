import { Download } from 'lucide-react'
import { type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { CheckedField } from '@renderer/ui/CheckedField'
import { useWords } from '@renderer/ui/language'
import { PAGE_ADDRESS } from '@shared/auction/state/stationery'
import { editionOf } from '@shared/building/edition'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { saveBidderPage } from '../parts/save'
import { record, useAuction, useLocked } from '../state/session'

/** Saves the bidder's page, and keeps its address on the web. */
export function BidderPagePane(): ReactNode {
  const { t } = useWords()
  const { stationery, building } = useAuction()
  const locked = useLocked()
  const readAddress = (typed: string): Result<string | undefined> => {
    const text = typed.trim()
    return text === '' || PAGE_ADDRESS.test(text)
      ? ok(text || undefined)
      : fail(message('pagePane.badAddress', { text }))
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
      <CheckedField
        label={t('pagePane.address')}
        help={t('pagePane.addressHelp')}
        maxLength={200}
        disabled={locked}
        value={stationery.pageAddress ?? ''}
        read={readAddress}
        onChange={(pageAddress) => record({ type: 'stationery-saved', stationery: { ...stationery, pageAddress } })}
      />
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
