import { Trash2, UserPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import { freeLabel } from '@shared/building/labels'
import { confirm } from '../ui/ask'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { Check } from '../ui/Field'
import { useWords } from '../ui/language'
import { BidderIdField } from './BidderIdField'
import { Guide } from './Guide'
import { isBlank, removeList, switchList, useList } from './list'
import { goToStep } from './navigation'
import { page } from './page'
import { SlipCode } from './SlipCode'
import { TypeChoice } from './TypeChoice'
import { Terms, Welcome } from './Welcome'

/** The first step: the building, who the bidder is, and how the auction goes. */
export function Start(): ReactNode {
  const { t, language } = useWords()
  const notice = freeLabel(page.privacy)?.[language]
  const list = useList()
  const wipe = async (): Promise<void> => {
    if (await confirm({ title: t('page.wipe'), text: t('page.wipeText'), action: t('action.remove'), danger: true }))
      removeList()
  }
  return (
    <>
      <Welcome />
      <div className="two-columns">
        <div className="stack">
          <section className="panel stack">
            <h2>{t('page.welcome')}</h2>
            <p>{t('page.intro')}</p>
            {list.admitted === false && <Callout tone="warning">{t('slip.notAdmitted')}</Callout>}
            <BidderIdField />
            <TypeChoice question={t('page.type')}>
              <Check
                label={t('page.allOrNothing')}
                value={list.allOrNothing}
                onChange={(allOrNothing) => useList.setState({ allOrNothing })}
              />
            </TypeChoice>
            <Button onPress={() => goToStep('find')}>{t('page.toFind')}</Button>
          </section>
          <SlipCode />
          {notice && (
            <section className="panel stack tight">
              <h2>{t('privacy.notice')}</h2>
              <p className="own-lines">{notice}</p>
            </section>
          )}
          {!isBlank(list) && (
            <>
              <Button tone="quiet" icon={UserPlus} onPress={() => switchList()}>
                {t('page.otherBidder')}
              </Button>
              <Button tone="quiet" icon={Trash2} onPress={wipe}>
                {t('page.wipe')}
              </Button>
            </>
          )}
        </div>
        <div className="stack">
          <Terms />
          <Guide />
        </div>
      </div>
    </>
  )
}
