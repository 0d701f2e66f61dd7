import { ArrowDown, ArrowUp, Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { assertDefined } from '@shared/basics/assert'
import type { Verdict } from '@shared/bids/admission'
import { readAmount } from '@shared/bids/amount'
import { bidOf } from '@shared/bids/bid'
import { spaceName, termsInWords } from '@shared/bids/describe'
import { hasRent, withAllRaised, type SheetLine } from '@shared/bids/desk-sheet'
import { spaceNamed } from '@shared/bids/typed-bid'
import { remarksOnSpace } from '@shared/building/place-rules'
import type { BidderType } from '@shared/building/setup'
import { reservePrice } from '@shared/building/space'
import type { Message } from '@shared/messages'
import { FloorPicker } from '../plan/FloorPicker'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'
import { BidFields, CeilingField, Remarks } from './BidFields'
import { KeepList } from './KeepList'
import { canWin, freezeWarnings, judgeLines, moveLine, setLines, useList, useRights, type ListLine } from './list'
import { goToStep } from './navigation'
import { isOrdered } from './order'
import { building } from './page'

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

/** A bid's place in the bidder's order of choice, with the buttons that move it. */
function Choice({ index, count }: { index: number; count: number }): ReactNode {
  const { t } = useWords()
  const move = (step: -1 | 1): void => {
    const pressed = document.activeElement
    const isAtEnd = index + step < 0 || index + step >= count
    if (isAtEnd) return
    flushSync(() => moveLine(index, step))
    // The card may have left the screen, and a browser takes the focus from an element that it moves.
    if (pressed instanceof HTMLElement) pressed.focus()
    pressed?.scrollIntoView({ block: 'center' })
  }
  return (
    <div className="row choice">
      <strong className="grow" aria-live="polite">
        {t('queue.choice', { place: index + 1 })}
      </strong>
      <Button icon={ArrowUp} aria-disabled={index === 0} onPress={() => move(-1)}>
        {t('page.moveUp')}
      </Button>
      <Button icon={ArrowDown} aria-disabled={index === count - 1} onPress={() => move(1)}>
        {t('page.moveDown')}
      </Button>
    </div>
  )
}

function BidCard({ type, line, verdict, freezeWarning, onChange, children }: CardProps): ReactNode {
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
      {space && (
        <FloorPicker
          building={building}
          floor={space.floor}
          chosen={space.lots}
          height={110}
          overlay={{ lotLines: () => [] }}
        />
      )}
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

export function MyBids({ type }: { type: BidderType }): ReactNode {
  const words = useWords()
  const { t } = words
  const list = useList()
  const rights = useRights()
  const { lines } = list
  const verdicts = judgeLines(list, lines)
  const freezing = freezeWarnings(rights, lines, verdicts)
  const showsOrder = isOrdered(list) && lines.length > 1
  const raisedLines = withAllRaised({ bidder: list.bidder, lines }, rights, words).lines.map((line, i) =>
    canWin(line) ? line : assertDefined(lines[i]),
  )
  return (
    <div className="stack">
      <section className="panel stack">
        <h2>{t('page.bidsTitle', { round: list.round })}</h2>
        <p>{t(lines.length === 0 ? 'page.noBids' : 'page.notYetIn')}</p>
        {showsOrder && <p>{`${t('words.choices')} ${t('preference.effect')}`}</p>}
        {showsOrder && list.round > 1 && list.standing.length === 0 && (
          <Callout tone="info">{t('page.orderNeedsSlip')}</Callout>
        )}
        {list.gone?.map((lots) => (
          <Callout key={lots} tone="info">
            {t('page.gone', { space: spaceName(building, assertDefined(spaceNamed(building, lots))) })}
          </Callout>
        ))}
        <div className="row wrap actions">
          {raisedLines.some((line, i) => line !== lines[i]) && (
            <Button onPress={() => setLines(raisedLines)}>{t('desk.raiseAll')}</Button>
          )}
          {(lines.length === 0 || rights.takesNewSpaces) && (
            <Button tone={lines.length === 0 ? 'primary' : undefined} icon={Plus} onPress={() => goToStep('find')}>
              {t(lines.length === 0 ? 'page.toFind' : 'page.another')}
            </Button>
          )}
          {lines.length > 0 && (
            <Button tone="primary" onPress={() => goToStep('handIn')}>
              {t('page.toHandIn')}
            </Button>
          )}
        </div>
      </section>
      <div className="cards">
        {lines.map((line, i) => (
          <BidCard
            key={line.lots}
            type={type}
            line={line}
            verdict={verdicts[i] ?? null}
            freezeWarning={freezing[i] ?? null}
            onChange={(next) => setLines(next ? lines.with(i, next) : lines.toSpliced(i, 1))}
          >
            {showsOrder && <Choice index={i} count={lines.length} />}
          </BidCard>
        ))}
      </div>
      {lines.length > 0 && <KeepList />}
    </div>
  )
}
