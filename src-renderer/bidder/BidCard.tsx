import { Trash2 } from 'lucide-react'
import { type ReactNode } from 'react'
import type { Verdict } from '@shared/bids/admission'
import { readAmount } from '@shared/bids/amount'
import { bidOf } from '@shared/bids/bid'
import { spaceName, termsInWords } from '@shared/bids/describe'
import { hasRent, type SheetLine } from '@shared/bids/desk-sheet'
import { spaceNamed } from '@shared/bids/typed-bid'
import { remarksOnSpace } from '@shared/building/place-rules'
import type { BidderType } from '@shared/building/setup'
import { reservePrice, type Space } from '@shared/building/space'
import { placePlanOf, smallPlanOf } from '@shared/listing/sheet-plans'
import type { Message } from '@shared/messages'
import { PlanDrawing } from '@shared/plan/PlanDrawing'
import { useSize } from '../plan/use-size'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'
import { BidFields, CeilingField, Remarks } from './BidFields'
import { useRights, type ListLine } from './list'
import { showSpace } from './navigation'
import { building } from './page'
import { canWin } from './verdicts'

const PLAN_HEIGHT = 116

interface CardProps {
  readonly type: BidderType
  readonly line: ListLine
  readonly verdict: Verdict | null
  readonly freezeWarning: Message | null
  /** Null takes the line off the list. */
  readonly onChange: (line: SheetLine | null) => void
  /** What stands above the card's name. */
  readonly children?: ReactNode
}

/** The space and its place on its floor, and the way to its sheet. */
function Plans({ space }: { space: Space }): ReactNode {
  const words = useWords()
  const [ref, { width }] = useSize()
  const layouts =
    width > 0 ? [smallPlanOf, placePlanOf].map((planOf) => planOf(space, width / 2, PLAN_HEIGHT, words)) : []
  return (
    <div>
      <div ref={ref} className="bid-plans" role="img" aria-label={words.t('sheet.plan')}>
        {layouts.map((layout, i) => (
          <PlanDrawing key={i} building={building} layout={layout} hasFoot={false} />
        ))}
      </div>
      <button type="button" className="link" onClick={() => showSpace(space)}>
        {words.t('page.showSpace')}
      </button>
    </div>
  )
}

export function BidCard({ type, line, verdict, freezeWarning, onChange, children }: CardProps): ReactNode {
  const words = useWords()
  const { t, say, area, amount } = words
  const rights = useRights()
  const { standing } = line
  const space = spaceNamed(building, line.lots)
  const isHopeless = standing !== undefined && !canWin(line)
  const raise = standing && rights.raiseOf(standing)
  const step = !isHopeless && raise?.step
  const isFixed = standing?.frozen || raise?.isAtCap
  const typedRent = readAmount(line.rent, null)
  const use = building.uses.find(line.use)
  const isTypedAtCap = space && use && typedRent.ok && rights.isAtCap({ space, use, rent: typedRent.value })
  const canRise = !isFixed && !isHopeless && !isTypedAtCap
  const name = space ? say(spaceName(building, space)) : line.lots
  return (
    <section className="panel stack" aria-label={name}>
      {children}
      <div className="row">
        <div className="grow">
          <h2>{name}</h2>
          {space && (
            <small>
              {standing
                ? termsInWords(building, bidOf(building, standing), words)
                : `${area(space.area)} · ${t('page.from', { rent: reservePrice(building, space) })}`}
            </small>
          )}
        </div>
        {!standing && <Button tone="quiet" icon={Trash2} label={t('page.remove')} onPress={() => onChange(null)} />}
      </div>
      {space && <Plans space={space} />}
      {space && remarksOnSpace(building, space).map((note, i) => <small key={i}>{say(note)}</small>)}
      {standing && (
        <p>
          <strong>{t(standing.winning ? 'page.winning' : 'page.losing', { rent: standing.rent })}</strong>{' '}
          {raise?.isAtCap ? t('slip.atCap') : standing.frozen && t('page.frozen')}
        </p>
      )}
      {line.typedBefore && <Callout tone="info">{t('page.typedBefore', { typed: line.typedBefore })}</Callout>}
      {isHopeless && <Callout tone="warning">{t('page.cannotWin')}</Callout>}
      {space && ((!isFixed && !isHopeless) || hasRent(line)) && (
        <BidFields type={type} space={space} line={line} onChange={onChange} />
      )}
      {step && !hasRent(line) && (
        <Button onPress={() => onChange({ ...line, rent: amount(step) })}>{t('page.step', { rent: step })}</Button>
      )}
      {(canRise || line.ceiling) && <CeilingField line={line} onChange={onChange} />}
      <Remarks line={line} verdict={verdict} />
      {freezeWarning && <Callout tone="warning">{say(freezeWarning)}</Callout>}
    </section>
  )
}
