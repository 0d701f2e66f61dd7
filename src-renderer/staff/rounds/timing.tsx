import { Timer } from 'lucide-react'
import type { ReactNode } from 'react'
import { setPreference, usePreferences } from '@renderer/state/preferences'
import { minutesAndSeconds, useNow } from '@renderer/ui/clock'
import { Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import { record } from '../state/session'

const COUNTDOWNS = [5, 10, 15, 20, 30, 40, 45, 60, 90]
const TIME_LIMITS = [1, 2, 5, 15, 60]

export function Countdown({ endsAt }: { endsAt: string | null }): ReactNode {
  const { t } = useWords()
  const millisecondsLeft = Date.parse(endsAt ?? '') - useNow()
  const set = (minutes: number | null): Promise<boolean> =>
    record({
      type: 'countdown-set',
      endsAt: minutes === null ? null : new Date(Date.now() + minutes * 60_000).toISOString(),
    })
  const timeLeftText = millisecondsLeft > 0 ? minutesAndSeconds(millisecondsLeft) : t('countdown.over')
  return (
    <Menu
      icon={Timer}
      text={endsAt === null ? t('countdown.label') : timeLeftText}
      items={[
        ...COUNTDOWNS.map((minutes) => ({ text: t('word.minutes', { minutes }), run: () => set(minutes) })),
        ...(endsAt === null ? [] : [null, { text: t('countdown.stop'), run: () => set(null) }]),
      ]}
    />
  )
}

export function TimeLimit(): ReactNode {
  const { t } = useWords()
  return (
    <Select<number | null>
      value={usePreferences((state) => state.timeLimit)}
      options={[
        [null, t('limit.none')],
        ...TIME_LIMITS.map((minutes) => [minutes * 60, t('word.minutes', { minutes })] as const),
      ]}
      onChange={(seconds) => setPreference('timeLimit', seconds)}
    />
  )
}
