import type { ReactNode } from 'react'
import { announcementOf } from '../auction/announcement'
import { sum } from '../basics/lists'
import { freeLabel } from '../building/labels'
import { spacesToBidOn } from '../building/suitability'
import { whenAndWhere } from '../listing/announcement'
import { FactList } from '../listing/SpaceSheet'
import { BuildingPicture, ON_OFFER } from '../plan/BuildingPicture'
import { PAGE_WIDTH } from '../plan/PlanDrawing'
import { contentsOf } from './catalogue-contents'
import { buildingName, Letterhead, Lines, type DocumentSource } from './parts'
import { typeInWords } from './rules-in-words'

/** In CSS pixels. */
const BUILDING_SIZE = { alone: { width: PAGE_WIDTH, height: 440 }, besideFacts: { width: 380, height: 260 } }

export function Cover({ source, edition }: { source: DocumentSource; edition: string }): ReactNode {
  const { auction, words } = source
  const { building } = auction
  const { t, say } = words
  const announcement = announcementOf(auction)
  const welcome = freeLabel(announcement.welcome)
  return (
    <article className="cover one-page">
      <Letterhead
        source={source}
        title={buildingName(source)}
        kicker={`${t('document.catalogue')}  ·  ${t('paper.edition', { edition })}`}
      />
      <p className="motto">{t('catalogue.motto')}</p>
      {announcement.picture && <img src={announcement.picture} alt="" />}
      <div className={announcement.picture && 'side-by-side'}>
        <BuildingPicture
          building={building}
          overlay={ON_OFFER}
          words={words}
          textSize={10}
          {...BUILDING_SIZE[announcement.picture ? 'besideFacts' : 'alone']}
        />
        <FactList facts={whenAndWhere(announcement, words)} />
      </div>
      {welcome && <p className="lead">{say(welcome)}</p>}
      <p className={welcome ? undefined : 'lead'}>
        {t('catalogue.lead', {
          lots: building.lots.all.length,
          area: building.area,
          spaces: spacesToBidOn(building).length,
        })}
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
