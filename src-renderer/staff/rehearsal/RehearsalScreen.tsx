import { Play } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Check } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import type { EarlierRehearsal, RehearsalOptions } from '@shared/api'
import { useCrowd } from '../state/crowd'
import { valueOrNotify } from '../state/notices'
import { attempt, useAuction } from '../state/session'
import './rehearsal.css'

function EarlierRehearsals({ rehearsals }: { rehearsals: readonly EarlierRehearsal[] }): ReactNode {
  const { t, say, dateTime } = useWords()
  return rehearsals.map(({ path, startedAt, phase, withPeople, isOver, isOutdated, missingBidders }, i) => {
    const title = t(withPeople ? 'rehearsal.preparedAt' : 'rehearsal.startedAt', { at: dateTime(startedAt) })
    const remarks = [
      say(phase),
      !isOver && isOutdated && t('rehearsal.outdated'),
      !isOver && withPeople && missingBidders > 0 && t('rehearsal.missing', { count: missingBidders }),
    ]
    return (
      <div key={path} className="row earlier-rehearsal" role="group" aria-label={title}>
        <p className="grow">
          <strong className="second-line">{title}</strong>
          <small>{remarks.filter(Boolean).join(' ')}</small>
        </p>
        <Button
          tone={withPeople && !isOver && i === 0 ? 'primary' : undefined}
          onPress={() => attempt(api.openAuction(path))}
        >
          {t(isOver ? 'rehearsal.look' : 'rehearsal.resume')}
        </Button>
      </div>
    )
  })
}

/** Starts a mock auction, or goes on with an earlier one. */
export default function RehearsalScreen(): ReactNode {
  const { t } = useWords()
  const { building, bidders } = useAuction()
  const crowd = useCrowd(building.setup)
  const count = bidders.all.filter(({ isErased }) => !isErased).length
  const [hasRoleCards, setHasRoleCards] = useState(true)
  const [rehearsals, setRehearsals] = useState<readonly EarlierRehearsal[]>()
  useEffect(() => void api.rehearsals().then((result) => setRehearsals(valueOrNotify(result) ?? [])), [])
  if (!rehearsals) return <progress className="padded" aria-label={t('app.busy')} />
  const evenings = rehearsals.filter(({ withPeople }) => withPeople)
  const isOnePrepared = evenings.some(({ isOver }) => !isOver)
  const start = (options: RehearsalOptions): Promise<boolean> => attempt(api.startRehearsal(crowd, options))
  return (
    <div className="padded scrolls grow rehearsing">
      <p className="soft">{t('rehearsal.help')}</p>
      <section className="card stack" aria-label={t('rehearsal.training')}>
        <h2>{t('rehearsal.training')}</h2>
        <p>{count > 0 ? t('rehearsal.withPeople', { count }) : t('rehearsal.nobodyYet')}</p>
        <EarlierRehearsals rehearsals={evenings} />
        {count > 0 && (
          <div className="row">
            <div className="grow">
              <Check label={t('rehearsal.withCards')} value={hasRoleCards} onChange={setHasRoleCards} />
            </div>
            <Button
              tone={isOnePrepared ? undefined : 'primary'}
              onPress={() => start({ withPeople: true, hasRoleCards })}
            >
              {t(evenings.length > 0 ? 'rehearsal.prepareAnother' : 'rehearsal.prepare')}
            </Button>
          </div>
        )}
        {isOnePrepared && <small>{t('rehearsal.ownPapers')}</small>}
      </section>
      <section className="card stack" aria-label={t('rehearsal.alone')}>
        <h2>{t('rehearsal.alone')}</h2>
        <div className="row">
          <p className="grow">{t('rehearsal.aloneHelp')}</p>
          <Button tone={count > 0 ? undefined : 'primary'} icon={Play} onPress={() => start({})}>
            {t('rehearsal.start')}
          </Button>
        </div>
        <EarlierRehearsals rehearsals={rehearsals.filter(({ withPeople }) => !withPeople)} />
      </section>
    </div>
  )
}
