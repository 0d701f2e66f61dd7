import type { ReactNode } from 'react'
import { eurosToCents } from '@shared/basics/cents'
import { toHundredths } from '@shared/basics/units'
import type { BidderType } from '@shared/building/setup'
import { message, type Message } from '@shared/messages'
import { useWords } from '../ui/language'
import { useList, useType } from './list'
import { building } from './page'

function typeHelp({ minArea, maxArea, maxRent }: BidderType): Message[] {
  return [
    ...(minArea ? [message('page.fromArea', { area: toHundredths(minArea) })] : []),
    ...(maxArea === undefined ? [] : [message('page.toArea', { area: toHundredths(maxArea) })]),
    ...(maxRent === undefined ? [] : [message('page.toRent', { rent: eurosToCents(maxRent) })]),
  ]
}

export function TypeChoice({ question, children }: { question: string; children?: ReactNode }): ReactNode {
  const { say } = useWords()
  const type = useType()
  const isOnSlip = useList(({ standing }) => standing.length > 0)
  return (
    <fieldset className="stack tight" disabled={isOnSlip}>
      <legend>{question}</legend>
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
      {children}
    </fieldset>
  )
}
