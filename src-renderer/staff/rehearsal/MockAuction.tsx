import { Play } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Check } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import type { EarlierRehearsal } from '@shared/api'
import type { Crowd } from '@shared/auction/state/crowd'
import { valueOrNotify } from '../state/notices'
import { attempt, useAuction } from '../state/session'

/** Starts a mock auction, or goes on with an earlier one. */
export function MockAuction({ crowd }: { crowd: Crowd }): ReactNode {
  const { t, say, dateTime } = useWords()
  const count = useAuction().bidders.all.length
  const [withPeople, setWithPeople] = useState(false)
  const [hasRoleCards, setHasRoleCards] = useState(true)
  const [earlierRehearsals, setEarlierRehearsals] = useState<readonly EarlierRehearsal[]>([])
  useEffect(() => void api.rehearsals().then((result) => setEarlierRehearsals(valueOrNotify(result) ?? [])), [])
  const training = { withPeople, hasRoleCards: withPeople && hasRoleCards }
  return (
    <section className="card stack" aria-label={t('rehearsal.title')}>
      <div className="row">
        <div className="grow">
          <h2>{t('rehearsal.title')}</h2>
          <p className="soft">{t('rehearsal.help')}</p>
        </div>
        {earlierRehearsals.length > 0 && (
          <Menu
            text={t('rehearsal.resume')}
            items={earlierRehearsals.map(({ path, startedAt, phase, withPeople: isTraining }) => ({
              text: [dateTime(startedAt), isTraining && t('rehearsal.training'), say(phase)]
                .filter(Boolean)
                .join(' · '),
              run: () => attempt(api.openAuction(path)),
            }))}
          />
        )}
        <Button tone="primary" icon={Play} onPress={() => attempt(api.startRehearsal(crowd, training))}>
          {t('rehearsal.start')}
        </Button>
      </div>
      {count === 0 ? (
        <small>{t('rehearsal.nobodyYet')}</small>
      ) : (
        <Check
          label={t('rehearsal.withPeople', { count, robots: Math.max(0, crowd.bidders - count) })}
          value={withPeople}
          onChange={setWithPeople}
        />
      )}
      {withPeople && <Check label={t('rehearsal.withCards')} value={hasRoleCards} onChange={setHasRoleCards} />}
    </section>
  )
}
