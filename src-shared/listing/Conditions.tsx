import type { ReactNode } from 'react'
import { freeLabel } from '../building/labels'
import type { Words } from '../messages'
import { conditionsVersion, timetableOf, type Announcement } from './announcement'
import { articlesOf } from './articles'

interface Props {
  readonly announcement: Announcement
  readonly words: Words
}

export function Timetable({ announcement, words }: Props): ReactNode {
  const lines = timetableOf(announcement, words)
  if (lines.length === 0) return null
  return (
    <section className="timetable">
      <h2>{words.t('timetable.title')}</h2>
      <div>
        {lines.map(({ time, what }, i) => (
          <p key={i}>
            {time && <strong>{time}</strong>}
            <span>{what}</span>
          </p>
        ))}
      </div>
    </section>
  )
}

/** The articles of the conditions, below their version. */
export function Conditions({ announcement, words: { t, language } }: Props): ReactNode {
  const version = conditionsVersion(announcement)
  if (!version) return null
  return (
    <div className="conditions">
      <p>{t('conditions.version', { version })}</p>
      {articlesOf(freeLabel(announcement.conditions)?.[language] ?? '').map(({ heading, body }, i) => (
        <section key={i}>
          {heading && <h3>{heading}</h3>}
          <p>{body}</p>
        </section>
      ))}
    </div>
  )
}
