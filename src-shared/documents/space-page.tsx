import type { ReactNode } from 'react'
import type { Placement } from '../allocation/check'
import { numberOrLots, spaceName } from '../bids/describe'
import { editionOf } from '../building/edition'
import { spaceOfNumber } from '../building/space-numbers'
import { countSpaces } from '../building/valid-spaces'
import { offerFacts } from '../listing/facts'
import { SpaceSheet } from '../listing/SpaceSheet'
import { message } from '../messages'
import { fail, type Result } from '../messages/result'
import { PAGE_WIDTH } from '../plan/PlanDrawing'
import { single, type ComposedDocument, type PagesInput } from './pages'
import { Letterhead, type DocumentSource } from './parts'
import { termFacts } from './tenancy'

/** In CSS pixels. */
const PLAN_HEIGHT = { listed: 330, let: 420 }

/** The sheet of each space that somebody holds, on a page of its own, with his own terms in place of the offer to all. */
export function HeldSpaceSheets({
  source: { auction, words },
  placements,
  title,
}: {
  source: DocumentSource
  placements: readonly Placement[]
  title: string
}): ReactNode {
  const { building } = auction
  return placements.map((placement) => (
    <section key={placement.space.key} className="sheet one-page">
      <h2>{title}</h2>
      <p className="lead">{words.say(spaceName(building, placement.space))}</p>
      <SpaceSheet
        building={building}
        space={placement.space}
        words={words}
        width={PAGE_WIDTH}
        planHeight={PLAN_HEIGHT.let}
        terms={termFacts(building, placement, words)}
        shafts={[placement.shaft]}
      />
    </section>
  ))
}

/** The sheet of the space with the number that is asked for. */
export function spacePages({ source, request }: PagesInput): Result<ComposedDocument> {
  const { auction, words } = source
  const { building } = auction
  const edition = editionOf(building.setup)
  if (request.space === undefined) return fail(message('sheet.needsNumber'))
  const spaces = countSpaces(building)
  if (!spaces.ok) return spaces
  const space = spaceOfNumber(building, request.space.replace(/^\s*#?\s*/, '').trim())
  if (!space) return fail(message('sheet.noSuchSpace', { number: request.space, edition }))
  const title = words.t('sheet.title', { name: numberOrLots(building, space) })
  const body = (
    <article className="one-page">
      <Letterhead source={source} title={words.say(spaceName(building, space))} />
      <SpaceSheet
        building={building}
        space={space}
        words={words}
        width={PAGE_WIDTH}
        planHeight={PLAN_HEIGHT.listed}
        terms={offerFacts(building, space, building.types.all, words)}
      />
    </article>
  )
  return single({ title, words, body, footer: words.t('paper.edition', { edition }), numbered: false })
}
