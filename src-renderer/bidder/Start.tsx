import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { toHundredths } from '@shared/basics/units'
import type { BidderType } from '@shared/building/setup'
import { message, type Message } from '@shared/messages'
import { confirm } from '../ui/ask'
import { Button } from '../ui/Button'
import { Check, Field, TextInput } from '../ui/Field'
import { useWords } from '../ui/language'
import { Guide } from './Guide'
import { EMPTY_LIST, useList, useType } from './list'
import { goToStep } from './navigation'
import { building } from './page'
import { SlipCode } from './SlipCode'

function typeHelp({ minArea, maxArea, maxRent }: BidderType): Message[] {
  return [
    ...(minArea ? [message('page.fromArea', { area: toHundredths(minArea) })] : []),
    ...(maxArea === undefined ? [] : [message('page.toArea', { area: toHundredths(maxArea) })]),
    ...(maxRent === undefined ? [] : [message('page.toRent', { rent: toHundredths(maxRent) })]),
  ]
}

export function BidderIdField(): ReactNode {
  const { t } = useWords()
  const { bidder, standing } = useList()
  return (
    <Field label={t('page.id')} help={t('page.idHelp')}>
      <TextInput
        maxLength={100}
        autoCapitalize="characters"
        disabled={standing.length > 0}
        value={bidder}
        onChange={(id) => useList.setState({ bidder: id })}
      />
    </Field>
  )
}

/** Who he is, and how the auction goes. */
export function Start(): ReactNode {
  const { t, say } = useWords()
  const list = useList()
  const type = useType()
  const wipe = async (): Promise<void> => {
    if (await confirm({ title: t('page.wipe'), text: t('page.wipeText'), action: t('action.remove'), danger: true }))
      useList.setState(EMPTY_LIST)
  }
  return (
    <div className="two-columns">
      <div className="stack">
        <section className="panel stack">
          <h2>{t('page.welcome')}</h2>
          <p>{t('page.intro')}</p>
          <BidderIdField />
          <fieldset className="stack tight" disabled={list.standing.length > 0}>
            <legend>{t('page.type')}</legend>
            {building.types.all.map((each) => (
              <label key={each.id} className="option">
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
        {(list.bidder !== '' || list.lines.length > 0) && (
          <Button tone="quiet" icon={Trash2} onPress={wipe}>
            {t('page.wipe')}
          </Button>
        )}
      </div>
      <Guide />
    </div>
  )
}
