import { useState, type ReactNode } from 'react'
import { assertDefined } from '@shared/basics/assert'
import { eurosToCents, ONE_EURO, plus, times, ZERO_CENTS } from '@shared/basics/cents'
import { minBy } from '@shared/basics/lists'
import { fromHundredths, priceOf, type Cents } from '@shared/basics/units'
import { incrementInWords, spaceName } from '@shared/bids/describe'
import { hasCaps } from '@shared/building/caps'
import { placeableAt } from '@shared/building/placeable-list'
import { hasQueue } from '@shared/building/setup'
import { spaceOf, type Space } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import type { ShownSpace } from '@shared/plan/readers-plan'
import type { Paint } from '@shared/plan/marks'
import { FloorPicker } from '../plan/FloorPicker'
import { useWords } from '../ui/language'
import { building, page } from './page'

const FIRST_PAINT = { fill: '#f6cf7d' }
const SECOND_PAINT = { fill: '#a9d8f5' }
const MOST_TRIED = 400

/** A space of this building that is two smaller ones together, as evenly as can be found. */
function exampleSplit(): readonly [whole: Space, one: Space, other: Space] | undefined {
  const spaces = Array.from({ length: MOST_TRIED }, (_, i) => placeableAt(building, i) ?? []).flat()
  const splits = spaces.flatMap((whole) =>
    spaces.flatMap((one) => {
      if (one === whole || !one.lots.every((lot) => whole.lots.includes(lot))) return []
      const other = spaceOf(
        building,
        whole.lots.filter((lot) => !one.lots.includes(lot)),
      )
      return numberOfSpace(building, other) ? [[whole, one, other] as const] : []
    }),
  )
  return minBy(
    splits,
    ([whole, one, other]) => Math.abs(one.area - other.area) / whole.area + Math.abs(whole.lots.length - 4),
  )
}

/** A round amount, somewhat above the reserve price. */
function likelyRent({ area }: Space): Cents {
  const step = eurosToCents(50)
  return times(Math.ceil(priceOf(area, 1.5 * (page.setup.auction.reservePerM2 || 6)) / step), step)
}

function Figure({ spaces, caption }: { spaces: readonly ShownSpace[]; caption: string }): ReactNode {
  return (
    <figure>
      <FloorPicker
        building={building}
        floor={assertDefined(spaces[0]).space.floor}
        height={230}
        overlay={{ spaces, isBare: true }}
      />
      <figcaption>{caption}</figcaption>
    </figure>
  )
}

/** The auction in a few steps, with examples on this building's own plan. */
export function Guide(): ReactNode {
  const { t, say } = useWords()
  const [split] = useState(exampleSplit)
  const one = split?.[1] ?? placeableAt(building, 0)
  const [a, b] = split
    ? [likelyRent(split[1]), plus(likelyRent(split[2]), eurosToCents(100))]
    : [one ? likelyRent(one) : ZERO_CENTS, ZERO_CENTS]
  const wholeRent = times(Math.round((Math.max(a, b) + a + b) / 200), ONE_EURO)
  const shownSpace = (space: Space, paint: Paint, rent: Cents): ShownSpace => ({
    space,
    paint,
    lines: [`€ ${fromHundredths(rent)}`],
  })
  return (
    <section className="panel stack guide">
      <h2>{t('guide.title')}</h2>
      <h3>{t('guide.space')}</h3>
      <p>{t('guide.spaceText')}</p>
      {one && (
        <Figure
          spaces={[shownSpace(one, FIRST_PAINT, a)]}
          caption={t('guide.spaceExample', { space: spaceName(building, one), area: one.area, rent: a })}
        />
      )}
      <h3>{t('guide.rounds')}</h3>
      <ul>
        {page.rules
          .filter(({ isAboutFreezing }) => !isAboutFreezing)
          .map((rule) => (
            <li key={rule.key}>{say(rule)}</li>
          ))}
      </ul>
      {page.freezes && page.setup.auction.rounds > 1 && one && (
        <>
          <h3>{t('guide.freeze')}</h3>
          <p>{t('guide.freezeText', incrementInWords(page.setup.auction))}</p>
          <p className="example">
            {t('guide.freezeExample', {
              rent: a,
              area: one.area,
              least: plus(a, priceOf(one.area, page.setup.auction.incrementPerM2)),
            })}
          </p>
          {hasCaps(page.setup) && <p>{t('words.atCap')}</p>}
        </>
      )}
      {hasQueue(page.setup) && (
        <>
          <h3>{t('guide.queue')}</h3>
          <p>{t('words.queue')}</p>
          <p>{`${t('words.choices')} ${t('preference.effect')}`}</p>
        </>
      )}
      <h3>{t('guide.lose')}</h3>
      <p>{t('guide.loseText')}</p>
      {split && (
        <>
          <Figure
            spaces={[shownSpace(split[0], { fill: '#dfe3e8', dashed: true }, wholeRent)]}
            caption={t('guide.loseHigh', { rent: wholeRent })}
          />
          <Figure
            spaces={[shownSpace(split[1], FIRST_PAINT, a), shownSpace(split[2], SECOND_PAINT, b)]}
            caption={t('guide.losePair', { a, b, total: plus(a, b) })}
          />
        </>
      )}
      <p>{t('guide.limits')}</p>
    </section>
  )
}
