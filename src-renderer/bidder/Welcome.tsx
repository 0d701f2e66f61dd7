import type { ReactNode } from 'react'
import { freeLabel } from '@shared/building/labels'
import { conditionsVersion, timetableOf, whenAndWhere } from '@shared/listing/announcement'
import { Conditions, Timetable } from '@shared/listing/Conditions'
import { FactList } from '@shared/listing/SpaceSheet'
import { BuildingPicture, ON_OFFER } from '@shared/plan/BuildingPicture'
import { useSize } from '../plan/use-size'
import { Button } from '../ui/Button'
import { useWords } from '../ui/language'
import { goToStep } from './navigation'
import { building, page } from './page'

const { announcement } = page

/** The corporation's picture, or else the building's floors. */
function Picture(): ReactNode {
  const words = useWords()
  const [ref, { width }] = useSize()
  if (announcement.picture) return <img className="photo" src={announcement.picture} alt="" />
  return (
    <div ref={ref}>
      {width > 0 && (
        <BuildingPicture
          building={building}
          overlay={ON_OFFER}
          words={words}
          width={width}
          height={0.7 * width}
          textSize={12}
        />
      )}
    </div>
  )
}

/** What the page opens on: whose building it is, when and where it is let, and the corporation's own words. */
export function Welcome(): ReactNode {
  const words = useWords()
  const { t, say } = words
  const { landlord, logo } = announcement
  const welcome = freeLabel(announcement.welcome)
  const lead = t('catalogue.lead', {
    lots: building.lots.all.length,
    area: building.area,
    spaces: page.spaceCount,
  })
  return (
    <section className="panel two-columns welcome">
      <Picture />
      <div className="stack">
        {(landlord || logo) && (
          <p className="row landlord">
            <span className="grow">{landlord && t('page.by', { landlord })}</span>
            {logo && <img src={logo} alt="" />}
          </p>
        )}
        <h2>{t('catalogue.motto')}</h2>
        <Button tone="primary" onPress={() => goToStep('find')}>
          {t('page.look')}
        </Button>
        <FactList facts={whenAndWhere(announcement, words)} />
        <p className="own-lines">{welcome ? say(welcome) : lead}</p>
      </div>
    </section>
  )
}

/** The conditions, folded away below their heading. */
export function FoldedConditions(): ReactNode {
  const words = useWords()
  if (!conditionsVersion(announcement)) return null
  return (
    <details>
      <summary>{words.t('conditions.read')}</summary>
      <Conditions announcement={announcement} words={words} />
    </details>
  )
}

/** The day's timetable and the conditions, where the corporation has given them. */
export function Terms(): ReactNode {
  const words = useWords()
  const hasConditions = conditionsVersion(announcement) !== undefined
  if (!hasConditions && timetableOf(announcement, words).length === 0) return null
  return (
    <section className="panel stack">
      <Timetable announcement={announcement} words={words} />
      {hasConditions && <h2>{words.t('conditions.title')}</h2>}
      <FoldedConditions />
    </section>
  )
}
