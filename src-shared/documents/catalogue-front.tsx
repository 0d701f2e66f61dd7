import type { ReactNode } from 'react'
import { eurosToCents, plus } from '../basics/cents'
import { minBy, sum } from '../basics/lists'
import type { Cents } from '../basics/units'
import { freeLabel } from '../building/labels'
import { countPlaceable } from '../building/placeable-list'
import type { Words } from '../messages'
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

const EXAMPLE = { both: eurosToCents(1000), left: eurosToCents(600), right: eurosToCents(550) }

/** A higher bid that loses, on two made-up lots. */
export function WorkedExample({ words: { t, money } }: { words: Words }): ReactNode {
  const { both, left, right } = EXAMPLE
  const bid = (lots: string, rent: Cents): ReactNode => (
    <span>
      {lots}
      <strong>{money(rent)}</strong>
    </span>
  )
  return (
    <div className="box example">
      <h3>{t('example.title')}</h3>
      <p>{t('example.text', { ...EXAMPLE, together: plus(left, right) })}</p>
      <div>
        <figure>
          <div>{bid('A + B', both)}</div>
          <figcaption>{t('example.loses', { rent: both })}</figcaption>
        </figure>
        <figure className="wins">
          <div>
            {bid('A', left)}
            {bid('B', right)}
          </div>
          <figcaption>{t('example.wins', { rent: plus(left, right) })}</figcaption>
        </figure>
      </div>
    </div>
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
