import { Trash2, UserPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import { eurosToCents } from '@shared/basics/cents'
import { toHundredths } from '@shared/basics/units'
import { freeLabel } from '@shared/building/labels'
import type { BidderType } from '@shared/building/setup'
import { message, type Message } from '@shared/messages'
import { confirm } from '../ui/ask'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { Check, Field, TextInput } from '../ui/Field'
import { useWords } from '../ui/language'
import { Guide } from './Guide'
import { isBlank, removeList, switchList, useList, useType } from './list'
import { goToStep } from './navigation'
import { building, page } from './page'
import { SlipCode } from './SlipCode'

function typeHelp({ minArea, maxArea, maxRent }: BidderType): Message[] {
  return [
    ...(minArea ? [message('page.fromArea', { area: toHundredths(minArea) })] : []),
    ...(maxArea === undefined ? [] : [message('page.toArea', { area: toHundredths(maxArea) })]),
    ...(maxRent === undefined ? [] : [message('page.toRent', { rent: eurosToCents(maxRent) })]),
  ]
}

export function BidderIdField(): ReactNode {
  const { t } = useWords()
  const { bidder, edition } = useList()
  return (
    <Field label={t('page.id')} help={t('page.idHelp')}>
      <TextInput
        maxLength={100}
        autoCapitalize="characters"
        disabled={edition !== undefined}
        value={bidder}
        onChange={(id) => useList.setState({ bidder: id })}
      />
    </Field>
  )
}

/** The first step: the bidder gives his id and type, and reads how the auction goes. */
export function Start(): ReactNode {
  const { t, say, language } = useWords()
  const notice = freeLabel(page.privacy)?.[language]
  const list = useList()
  const type = useType()
  const wipe = async (): Promise<void> => {
    if (await confirm({ title: t('page.wipe'), text: t('page.wipeText'), action: t('action.remove'), danger: true }))
      removeList()
  }
  return (
    <div className="two-columns">
      <div className="stack">
        <section className="panel stack">
          <h2>{t('page.welcome')}</h2>
          <p>{t('page.intro')}</p>
          {list.admitted === false && <Callout tone="warning">{t('slip.notAdmitted')}</Callout>}
          <BidderIdField />
          <fieldset className="stack tight" disabled={list.standing.length > 0}>
            <legend>{t('page.type')}</legend>
            {building.types.all.map((each) => (
              <label key={each.id} className={each === type ? 'option chosen' : 'option'}>
                <input
                  type="radio"
                  name="type"
                  checked={each === type}
                  onChange={() => useList.setState({ type: each.id })}
                />
                <span>
                  <strong className="capital">{say(building.labels.type(each.id))}</strong>
                  <small className="second-line">{typeHelp(each).map(say).join(' · ')}</small>
                </span>
              </label>
            ))}
            <Check
              label={t('page.allOrNothing')}
              value={list.allOrNothing}
              onChange={(allOrNothing) => useList.setState({ allOrNothing })}
            />
          </fieldset>
          <Button tone="primary" disabled={!type} onPress={() => goToStep('find')}>
            {t(type ? 'page.toFind' : 'page.typeFirst')}
          </Button>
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
      <Guide />
    </div>
  )
}
