import { useState, type ReactNode } from 'react'
import { highestOf } from '@shared/basics/cents'
import { readAmount } from '@shared/bids/amount'
import { chargesInWords, hasCharges, ratesInWords } from '@shared/building/charges'
import { message } from '@shared/messages'
import { splitIds } from '@shared/basics/ids'
import type { Verdict } from '@shared/bids/admission'
import { hasRent, type SheetLine } from '@shared/bids/desk-sheet'
import { boundsInWords } from '@shared/bids/rights'
import { warningsAbout } from '@shared/bids/warnings'
import { servesUse, usesOf } from '@shared/building/building'
import type { BidderType } from '@shared/building/setup'
import type { Space } from '@shared/building/space'
import { usesOpenTo } from '@shared/building/suitability'
import { ExtrasField } from '../desk/ExtrasField'
import { RentInput } from '../desk/RentInput'
import { Callout } from '../ui/Callout'
import { Field, optionsOf, Select } from '../ui/Field'
import { useWords } from '../ui/language'
import { useRights } from './list'
import { building } from './page'

interface Props {
  readonly type: BidderType
  readonly space: Space
  readonly line: SheetLine
  readonly onChange: (line: SheetLine) => void
}

/** The fields of a bid: its rent and, for a new bid, also its use, extras and shaft. */
export function BidFields({ type, space, line, onChange }: Props): ReactNode {
  const { t, say } = useWords()
  const rights = useRights()
  const { labels } = building
  const change = (changes: Partial<SheetLine>): void => onChange({ ...line, ...changes })
  const uses = usesOpenTo(building, type, space)
  // The bidder may have changed his type since he chose the use.
  const isUseOpen = line.use === '' || uses.some(({ id }) => id === line.use)
  const shafts = space.shafts.filter((shaft) => shaft.id === line.shaft || uses.some((use) => servesUse(shaft, use)))
  const possibleUses = uses.filter(({ id }) => line.use === '' || id === line.use)
  const cap = highestOf(...possibleUses.map((use) => rights.capOn(space, use)))
  const isCapped = possibleUses.length > 0 && cap < Math.min(rights.cap, rights.limit)
  const bounds = boundsInWords(isCapped ? { ...rights, cap } : rights)
  const rent = readAmount(line.rent, null)
  const extras = splitIds(line.extras)
  return (
    <>
      <Field label={t(line.standing ? 'page.raiseTo' : 'page.rent')} help={bounds.map(say).join(' ')}>
        <RentInput value={line.rent} onChange={(typed) => change({ rent: typed })} />
      </Field>
      {possibleUses.filter(hasCharges).map((use) => (
        <small key={use.id}>
          {(rent.ok && possibleUses.length === 1
            ? chargesInWords(use, space.area, rent.value)
            : [message('charges.ofUse', { use: labels.use(use.id), rates: ratesInWords(use) })]
          )
            .map(say)
            .join(' ')}
        </small>
      ))}
      {!line.standing && (usesOf(building, type).length > 1 || !isUseOpen) && (
        <Field label={t('page.use')}>
          <Select
            value={isUseOpen ? line.use : ''}
            options={[['', t('page.choose')], ...optionsOf(uses, labels.use)]}
            onChange={(use) => change({ use })}
          />
        </Field>
      )}
      {!line.standing && (
        <details open={extras.length > 0 || line.shaft !== '' || undefined}>
          <summary>{t('page.extras')}</summary>
          <div className="stack tight">
            <small>{t('page.extrasHelp')}</small>
            <ExtrasField building={building} value={line.extras} onChange={(list) => change({ extras: list })} />
            <Field label={t('column.shaft')} help={t('page.shaftHelp')}>
              <Select
                value={line.shaft}
                options={[['', t('page.anyShaft')], ...optionsOf(shafts)]}
                onChange={(shaft) => change({ shaft })}
              />
            </Field>
          </div>
        </details>
      )}
    </>
  )
}

/** Folded away unless the bid has a ceiling. It is offered only where a round is still to come that could raise the bid. */
export function CeilingField({ line, onChange }: Pick<Props, 'line' | 'onChange'>): ReactNode {
  const { t, amount } = useWords()
  const { takesCeilings, round } = useRights()
  const standingCeiling = line.standing?.ceiling
  const [startsOpen] = useState(Boolean(line.ceiling) || Boolean(standingCeiling))
  if (!takesCeilings || (!line.standing && !startsOpen && round >= building.setup.auction.rounds)) return null
  return (
    <details open={startsOpen || undefined}>
      <summary>{t('ceiling.onPage')}</summary>
      <Field label={t('ceiling.field')} help={t('ceiling.fieldHelp')}>
        <RentInput
          value={line.ceiling ?? (standingCeiling ? amount(standingCeiling) : '')}
          onChange={(ceiling) => onChange({ ...line, ceiling })}
        />
      </Field>
    </details>
  )
}

/** What the desk would say of a line. */
export function Remarks({ line, verdict }: { line: SheetLine; verdict: Verdict | null | undefined }): ReactNode {
  const { t, say } = useWords()
  if (!verdict) return null
  if (verdict.outcome === 'refused') {
    const reason = verdict.needsUse ? t('page.needsUse') : say(verdict.reason)
    return <Callout tone="problem">{!line.standing && !hasRent(line) ? t('page.needsRent') : reason}</Callout>
  }
  return warningsAbout(building, verdict, null).map(({ code, reason }) => (
    <Callout key={code} tone="warning">
      {say(reason)}
    </Callout>
  ))
}
