// The catalogue's examples, on made-up lots and amounts.
import type { ReactNode } from 'react'
import { eurosToCents, plus } from '../basics/cents'
import type { Cents } from '../basics/units'
import { highestRentOf } from '../building/caps'
import { hasQueue, type Setup } from '../building/setup'
import type { Words } from '../messages'

interface Panel {
  readonly wins: boolean
  /** Each box has a name, and a line in bold below it. */
  readonly boxes: readonly (readonly [name: string, line: string])[]
  readonly caption: string
}

function Example({ title, text, panels }: { title: string; text: string; panels: readonly Panel[] }): ReactNode {
  return (
    <div className="box example">
      <h3>{title}</h3>
      <p>{text}</p>
      <div>
        {panels.map(({ wins, boxes, caption }) => (
          <figure key={caption} className={wins ? 'wins' : undefined}>
            <div>
              {boxes.map(([name, line]) => (
                <span key={name}>
                  {name}
                  <strong>{line}</strong>
                </span>
              ))}
            </div>
            <figcaption>{caption}</figcaption>
          </figure>
        ))}
      </div>
    </div>
  )
}

const TWO_LOTS = { both: eurosToCents(1000), left: eurosToCents(600), right: eurosToCents(550) }
const ONE_SPACE = { high: eurosToCents(800), low: eurosToCents(600) }

/** A higher bid loses to two that share its lots. */
function TwoLotsExample({ words: { t, money } }: { words: Words }): ReactNode {
  const { both, left, right } = TWO_LOTS
  const together = plus(left, right)
  const parts = [
    ['A', money(left)],
    ['B', money(right)],
  ] as const
  return (
    <Example
      title={t('example.title')}
      text={t('example.text', { ...TWO_LOTS, together })}
      panels={[
        { wins: false, boxes: [['A + B', money(both)]], caption: t('example.loses', { rent: both }) },
        { wins: true, boxes: parts, caption: t('example.wins', { rent: together }) },
      ]}
    />
  )
}

/** A higher bid loses on the same space: to a quota where the auction has one, and otherwise to a shaft. */
function SameSpaceExample({ setup, words: { t, money } }: { setup: Setup; words: Words }): ReactNode {
  const hasQuota = setup.bidderTypes.some(({ minShare, minSpaces }) => minShare || minSpaces)
  const text = hasQuota
    ? `${t('example.same.quota', ONE_SPACE)} ${t('example.same.alsoShaft')}`
    : t('example.same.shaft', ONE_SPACE)
  const whyLost = t(hasQuota ? 'example.same.breaksQuota' : 'example.same.breaksShaft')
  return (
    <Example
      title={t('example.same.title')}
      text={text}
      panels={[
        { wins: false, boxes: [['C', money(ONE_SPACE.high)]], caption: whyLost },
        { wins: true, boxes: [['C', money(ONE_SPACE.low)]], caption: t('example.same.wins') },
      ]}
    />
  )
}

/** Three equal bids on two homes, at the cap of a type where one has a cap. */
function QueueExample({ setup, words: { t } }: { setup: Setup; words: Words }): ReactNode {
  const rent: Cents = setup.bidderTypes.map(highestRentOf).find(Number.isFinite) ?? ONE_SPACE.low
  const bidder = (place: number, first: string, second: string): Panel['boxes'] => [
    [t('example.queue.place', { place }), t('example.queue.order', { first, second })],
  ]
  return (
    <Example
      title={t('example.queue.title')}
      text={t('example.queue.text', { rent })}
      panels={[
        { wins: true, boxes: bidder(1, 'B', 'A'), caption: t('example.queue.first', { home: 'B' }) },
        { wins: true, boxes: bidder(2, 'B', 'A'), caption: t('example.queue.second', { taken: 'B', home: 'A' }) },
        { wins: false, boxes: bidder(3, 'A', 'B'), caption: t('example.queue.none') },
      ]}
    />
  )
}

export function WorkedExamples({ setup, words }: { setup: Setup; words: Words }): ReactNode {
  return (
    <>
      <TwoLotsExample words={words} />
      <SameSpaceExample setup={setup} words={words} />
      {hasQueue(setup) && <QueueExample setup={setup} words={words} />}
    </>
  )
}
