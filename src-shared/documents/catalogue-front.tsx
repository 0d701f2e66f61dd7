import type { ReactNode } from 'react'
import { minBy, sum } from '../basics/lists'
import { freeLabel } from '../building/labels'
import { countPlaceable } from '../building/placeable-list'
import { FloorDrawing } from '../plan/FloorDrawing'
import { OWN_PAINT } from '../plan/palette'
import { contentsOf } from './catalogue-contents'
import { buildingName, Facts, Letterhead, Lines, type DocumentSource } from './parts'
import { typeInWords } from './rules-in-words'

/** The cover shows the corporation's picture, or else the plan of the floor with the most lots. */
export function Cover({ source, edition }: { source: DocumentSource; edition: string }): ReactNode {
  const { auction, words } = source
  const { building, stationery, pictures } = auction
  const { t, say, day } = words
  const { picture = '', date, venue, welcome } = stationery.cover ?? {}
  const welcomeText = freeLabel(welcome)
  const floor = minBy(building.floors, ({ lots }) => -lots.length)
  const plan = floor && floor.lots.length > 0 && (
    <FloorDrawing
      words={words}
      building={building}
      floor={floor}
      height={330}
      isThumbnail
      overlay={{ lotLines: () => [], lotFill: () => OWN_PAINT.fill }}
    />
  )
  return (
    <article className="cover one-page">
      <Letterhead
        source={source}
        title={buildingName(source)}
        kicker={`${t('document.catalogue')}  ·  ${t('paper.edition', { edition })}`}
      />
      <p className="motto">{t('catalogue.motto')}</p>
      {pictures[picture] ? <img src={pictures[picture]} alt="" /> : plan}
      <Facts
        facts={[
          ...(date ? [[t('cover.date'), day(date)] as const] : []),
          ...(venue ? [[t('cover.venue'), venue] as const] : []),
        ]}
      />
      {welcomeText && <p className="lead">{say(welcomeText)}</p>}
      <p className={welcomeText ? undefined : 'lead'}>
        {t('catalogue.lead', { lots: building.lots.all.length, area: building.area, spaces: countPlaceable(building) })}
      </p>
    </article>
  )
}

export function TypeSections({ source: { auction, words } }: { source: DocumentSource }): ReactNode {
  const { building } = auction
  const { t, say } = words
  return (
    <>
      <h2>{t('words.who')}</h2>
      <p>{t('ofType.lead')}</p>
      {building.types.all.map((type) => {
        const { general, uses } = typeInWords(building, type)
        const count = sum(contentsOf(building).lists, (list) => (list.type === type ? list.count : 0))
        return (
          <section key={type.id} className="whole type">
            <h3>{say(building.labels.type(type.id))}</h3>
            <p>{[...general.map(say), count > 0 ? t('ofType.count', { count }) : t('catalogue.none')].join(' ')}</p>
            <Lines lines={uses.map((sentences) => sentences.map(say).join(' '))} />
          </section>
        )
      })}
    </>
  )
}
