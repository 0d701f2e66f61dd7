import { digestOf } from '../basics/digest'
import type { PageData } from '../bids/page-data'
import { freeLabel } from '../building/labels'
import type { Label, Words } from '../messages'
import type { Fact } from './facts'

/** What the corporation tells everyone of the auction, on the catalogue's first pages and on the bidder's page. */
export interface Announcement {
  readonly landlord: string
  /** Each picture is a data URL. */
  readonly logo?: string
  readonly picture?: string
  readonly date?: string
  readonly venue?: string
  readonly startDate?: string
  readonly welcome?: Partial<Label>
  readonly timetable?: Partial<Label>
  readonly conditions?: Partial<Label>
}

export interface AnnouncedPageData extends PageData {
  readonly announcement: Announcement
}

export function whenAndWhere({ date, venue, startDate }: Announcement, { t, day }: Words): Fact[] {
  const facts = [
    [t('cover.date'), date && day(date)],
    [t('cover.venue'), venue],
    [t('cover.startDate'), startDate && day(startDate)],
  ] as const
  return facts.flatMap(([name, text]): Fact[] => (text ? [[name, [text]]] : []))
}

/** Four characters that follow from the text of the conditions, by which a form names what is accepted. */
export function conditionsVersion({ conditions }: Pick<Announcement, 'conditions'>): string | undefined {
  const text = freeLabel(conditions)
  return (
    text &&
    digestOf(JSON.stringify([text.en, text.nl]))
      .slice(0, 4)
      .toUpperCase()
  )
}

/** `9:30` or `9.30 uur`, but not the start of a date such as `12.01.2027`. */
const TIME = String.raw`\d\d?[:.]\d\d(?![.:]?\d)(?:\s*(?:uur|u|h|[ap]m)(?!\p{L})\.?)?`
const TIME_AND_REST = new RegExp(String.raw`^(${TIME}(?:\s*(?:-|–|tot|to)\s*${TIME})?)[\s:–-]*(.*)$`, 'iu')

/** Each line of the timetable, with the time that it starts with, if any. */
export function timetableOf({ timetable }: Announcement, { language }: Words): { time: string; what: string }[] {
  const lines = freeLabel(timetable)?.[language].split('\n') ?? []
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => {
      const [, time = '', what = line] = TIME_AND_REST.exec(line) ?? []
      return { time, what }
    })
}
