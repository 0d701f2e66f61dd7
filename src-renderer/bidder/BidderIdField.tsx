import { useState, type ReactNode } from 'react'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { Field, TextInput } from '../ui/Field'
import { useWords } from '../ui/language'
import { joinList, otherListOf, useList } from './list'

/** An id that has a list on this device stays in the field, and the open list keeps the id that it had. */
export function BidderIdField(): ReactNode {
  const { t } = useWords()
  const { bidder, edition, lines } = useList()
  const [takenId, setTakenId] = useState('')
  const [idBeforeTyping, setIdBeforeTyping] = useState(bidder)
  // Once another list has been opened, what was typed into this one no longer counts.
  const otherList = bidder === idBeforeTyping ? otherListOf(takenId) : undefined
  const type = (id: string): void => {
    const isTaken = otherListOf(id) !== undefined
    setTakenId(isTaken ? id : '')
    useList.setState({ bidder: isTaken ? idBeforeTyping : id })
  }
  return (
    <div className="stack tight">
      <Field label={t('page.id')} help={t('page.idHelp')}>
        <TextInput
          maxLength={100}
          autoCapitalize="characters"
          disabled={edition !== undefined}
          value={otherList ? takenId : bidder}
          onFocus={() => setIdBeforeTyping(bidder)}
          onChange={type}
        />
      </Field>
      {otherList && (
        <>
          <Callout tone="info">{t('page.idTaken', { bidder: otherList.bidder })}</Callout>
          <Button onPress={() => joinList(otherList)}>
            {t(lines.length > 0 ? 'page.joinThatList' : 'page.openThatList')}
          </Button>
        </>
      )}
    </div>
  )
}
