import { describeCrowd, headcountsOf, type Crowd } from '../auction/state/crowd'
import { eurosToCents } from '../basics/cents'
import { buildingOf, type Building } from '../building/building'
import {
  cancellationNotes,
  describePresent,
  describeVariant,
  outcomeRows,
  readingNotes,
  type OutcomeRow,
} from '../explanation/comparison-table'
import { letterOf } from '../explanation/simulation'
import { message, type Message } from '../messages'
import { fail, type Result } from '../messages/result'
import { single, type ComposedDocument, type PagesInput } from './pages'
import { Facts, Letterhead, Lines, Table } from './parts'

function describeBudgets({ labels }: Building, crowd: Crowd): Message[] {
  const counts = headcountsOf(crowd)
  return (crowd.survey ? [] : crowd.types).map(({ id, low, high }, i) =>
    message('crowd.ofType', {
      type: labels.type(id),
      count: counts[i] ?? 0,
      low: eurosToCents(low),
      high: eurosToCents(high),
    }),
  )
}

/** Variants side by side, as the Simulation screen shows them, with all that the figures rest on. */
export function comparisonPages({ source, request: { compared } }: PagesInput): Result<ComposedDocument> {
  if (!compared) return fail(message('compare.nothingYet'))
  const { words } = source
  const { t, say } = words
  const { setup, crowd, variants } = compared
  const cancellations = cancellationNotes(compared)
  const body = (
    <article className="one-page comparison">
      <Letterhead source={source} title={t('document.comparison')} date={source.entries.at(-1)} />
      <Facts
        facts={variants.map((variant, i) => [
          letterOf(i),
          say(i === 0 ? describePresent(setup) : describeVariant(setup, variant)),
        ])}
      />
      <Table<OutcomeRow>
        className="compared"
        rows={outcomeRows(compared)}
        columns={[
          { title: t('compare.outcomes'), cell: ({ name }) => say(name) },
          ...variants.map((_, i) => ({
            title: letterOf(i),
            cell: ({ cells }: OutcomeRow) => (cells[i] ? say(cells[i]) : '–'),
          })),
        ]}
      />
      {cancellations.length > 0 && <p className="box">{cancellations.map(say).join(' ')}</p>}
      <p>{readingNotes(compared).map(say).join(' ')}</p>
      <h2>{t('crowd.title')}</h2>
      <p>{`${say(describeCrowd(crowd))} ${t('crowd.habits')}`}</p>
      <Lines lines={describeBudgets(buildingOf(setup), crowd).map(say)} />
    </article>
  )
  return single({ title: t('document.comparison'), words, body, footer: say(describeCrowd(crowd)), numbered: false })
}
