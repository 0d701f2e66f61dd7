import { Fragment, type ReactNode } from 'react'
import { announcementOf } from '../auction/announcement'
import { editionIssuedEvents } from '../auction/issues'
import { assertDefined } from '../basics/assert'
import { type Floor } from '../building/building'
import { editionOf } from '../building/edition'
import { lotRulesInWords } from '../building/place-rules'
import { notesOn } from '../building/space'
import { countSpaces } from '../building/valid-spaces'
import { conditionsVersion } from '../listing/announcement'
import { Conditions, Timetable } from '../listing/Conditions'
import type { Result } from '../messages/result'
import { FloorDrawing } from '../plan/FloorDrawing'
import { PlanKey } from '../plan/PlanKey'
import { contentsOf } from './catalogue-contents'
import { Cover, TypeSections } from './catalogue-front'
import { SpacesFor } from './catalogue-spaces'
import { single, type ComposedDocument, type PagesInput } from './pages'
import { footerOf, Lines, Table, type PrintRun, type DocumentSource } from './parts'
import { rulesInWords } from './rules-in-words'
import { WorkedExamples } from './worked-examples'

function FloorPage({
  source: {
    auction: { building },
    words,
  },
  floor,
}: {
  source: DocumentSource
  floor: Floor
}): ReactNode {
  const { t, say, area, metres } = words
  const { planHeight, hasLotTables } = contentsOf(building)
  const remarks = [...lotRulesInWords(building, floor.lots), ...notesOn(floor)]
  return (
    <section>
      <div className="whole">
        <h2>{say(floor.label)}</h2>
        <FloorDrawing
          words={words}
          building={building}
          floor={floor}
          frame={{ height: planHeight(floor) }}
          overlay={{ lotLines: (lot) => [lot.id, area(lot.area)], hasShafts: true }}
        />
        <PlanKey floors={[floor]} words={words} hasShafts />
      </div>
      {remarks.length > 0 && <Lines lines={remarks.map(say)} />}
      {hasLotTables && (
        <Table
          className="small"
          rows={floor.lots}
          columns={[
            { title: t('lot.id'), cell: (lot) => lot.id },
            { title: t('lot.wing'), cell: (lot) => lot.plan.wing },
            {
              title: t('section.shafts'),
              cell: (lot) => lot.shafts.map(({ id, kind }) => `${id} (${say(building.labels.kind(kind))})`).join(', '),
            },
            { title: t('catalogue.doors'), kind: 'number', cell: (lot) => lot.plan.doors.length },
            { title: t('catalogue.windows'), kind: 'number', cell: (lot) => metres(lot.windowLength) },
            { title: t('column.area'), kind: 'number', cell: (lot) => area(lot.area) },
          ]}
        />
      )}
    </section>
  )
}

/** What bidders get weeks ahead: the rules, how to hand in, the plans, and each type's spaces by number. */
function catalogue(source: DocumentSource): PrintRun {
  const { auction, words, entries } = source
  const { building, stationery } = auction
  const { t, say } = words
  const edition = editionOf(building.setup)
  const announcement = announcementOf(auction)
  const body = (
    <>
      <Cover source={source} edition={edition} />
      <Timetable announcement={announcement} words={words} />
      {rulesInWords(building).map(([heading, lines]) => (
        <Fragment key={heading.key}>
          <h2>{say(heading)}</h2>
          <Lines lines={lines.map(say)} />
        </Fragment>
      ))}
      <WorkedExamples setup={building.setup} words={words} />
      <TypeSections source={source} />
      <h2>{t('catalogue.handIn')}</h2>
      <Lines
        lines={[
          t('catalogue.byForm'),
          t('catalogue.byPage') +
            (stationery.pageAddress ? ` ${t('catalogue.pageAt', { address: stationery.pageAddress })}` : ''),
          t('catalogue.receipt'),
          t('catalogue.edition', { edition }),
        ]}
      />
      {conditionsVersion(announcement) && <h2>{t('conditions.title')}</h2>}
      <Conditions announcement={announcement} words={words} />
      {building.floors.map(
        (floor) => floor.lots.length > 0 && <FloorPage key={floor.id} source={source} floor={floor} />,
      )}
      {building.types.all.map((type) => (
        <SpacesFor key={type.id} source={source} type={type} />
      ))}
    </>
  )
  const saved = entries.findLast(({ event }) => event.type === 'setup-saved' || event.type === 'created')
  const footer = `${t('paper.edition', { edition })}  ·  ${footerOf(source, assertDefined(saved))}`
  return { title: t('document.catalogue'), words, body, footer, numbered: true }
}

export function cataloguePages({ source }: PagesInput): Result<ComposedDocument> {
  const spaces = countSpaces(source.auction.building)
  if (!spaces.ok) return spaces
  return single(catalogue(source), editionIssuedEvents(source.auction, 'catalogue'))
}
