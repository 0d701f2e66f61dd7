import { ArrowDown, ArrowUp, Plus } from 'lucide-react'
import { type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { assertDefined } from '@shared/basics/assert'
import { spaceName } from '@shared/bids/describe'
import { withAllRaised } from '@shared/bids/desk-sheet'
import { spaceNamed } from '@shared/bids/typed-bid'
import type { BidderType } from '@shared/building/setup'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'
import { BidCard } from './BidCard'
import { KeepList } from './KeepList'
import { moveLine, removeLine, setLines, useList, useRights, type ListLine } from './list'
import { goToStep } from './navigation'
import { isOrdered } from './order'
import { building } from './page'
import { RemovedBids } from './RemovedBids'
import { canWin, freezeWarnings, judgeLines } from './verdicts'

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

function remove(line: ListLine): void {
  flushSync(() => removeLine(line))
  if (!line.isNeverShown) [...document.querySelectorAll('.removed-bid')].at(-1)?.scrollIntoView({ block: 'center' })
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
      <RemovedBids />
      <div className="cards">
        {lines.map((line, i) => (
          <BidCard
            key={line.lots}
            type={type}
            line={line}
            verdict={verdicts[i] ?? null}
            freezeWarning={freezing[i] ?? null}
            onChange={(next) => (next ? setLines(lines.with(i, next)) : remove(line))}
          >
            {showsOrder && <Choice index={i} count={lines.length} />}
          </BidCard>
        ))}
      </div>
      {lines.length > 0 && <KeepList />}
    </div>
  )
}
