import { create } from 'zustand'
import { onBlocked, onUncaught } from '@renderer/ui/uncaught'
import { message, type Message } from '@shared/messages'
import type { Result } from '@shared/messages/result'

export interface Notice {
  readonly id: number
  readonly tone: 'done' | 'problem'
  readonly texts: readonly Message[]
}

const SHOWN_MILLISECONDS = 5_000
const MOST_SHOWN = 3
let lastId = 0

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }))

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }))
}

/** A `done` notice disappears by itself; a problem stays until it is dismissed. */
export function notify(tone: Notice['tone'], ...texts: Message[]): void {
  const id = ++lastId
  const stays = (other: Notice): boolean =>
    other.tone === 'problem' && JSON.stringify(other.texts) !== JSON.stringify(texts)
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(stays), { id, tone, texts }].slice(-MOST_SHOWN),
  }))
  if (tone === 'done') setTimeout(() => dismiss(id), SHOWN_MILLISECONDS)
}

export function dismissProblems(): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter(({ tone }) => tone !== 'problem') }))
}

/** The value of a success. A failure gives undefined, and its problems are shown. */
export function valueOrNotify<T>(result: Result<T>): T | undefined {
  if (result.ok) return result.value
  notify('problem', ...result.problems)
  return undefined
}

export function showUncaughtAsNotices(): void {
  const show = (error: unknown): void => notify('problem', message('app.fault', { cause: String(error) }))
  onUncaught(show)
  onBlocked(show)
}
