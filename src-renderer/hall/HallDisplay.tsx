import { Maximize2 } from 'lucide-react'
import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { priceOfSpace } from '@shared/allocation/outcome'
import { hasFixedRounds } from '@shared/auction/designs'
import { buildingOf } from '@shared/building/building'
import type { Hall } from '@shared/documents/hall'
import { shownSpaces } from '@shared/documents/public-result'
import type { Overlay } from '@shared/plan/readers-plan'
import { TypeKeys } from '../plan/Legend'
import { api, isUnreachable } from '../state/api'
import { Button } from '../ui/Button'
import { minutesAndSeconds, useNow } from '../ui/clock'
import { useWords } from '../ui/language'
import { LanguageSwitch } from '../ui/LanguageSwitch'
import { Floors } from './Floors'
import { PublicDraw } from './PublicDraw'
import './hall.css'

const POLL_MILLISECONDS = 1000

/** While the program does not answer, the last view stays up. */
function useHall(): Hall | null {
  const [text, setText] = useState('null')
  useEffect(() => {
    const poll = (): void => void api.hall().then((hall) => isUnreachable(hall) || setText(JSON.stringify(hall)))
    const timer = setInterval(poll, POLL_MILLISECONDS)
    poll()
    return () => clearInterval(timer)
  }, [])
  return useMemo(() => JSON.parse(text) as Hall | null, [text])
}

function Clock({ endsAt }: { endsAt: string }): ReactNode {
  const { t } = useWords()
  const millisecondsLeft = Date.parse(endsAt) - useNow()
  return (
    <p className="hall-clock" role="timer">
      {millisecondsLeft > 0 ? minutesAndSeconds(millisecondsLeft) : t('countdown.over')}
    </p>
  )
}

function toggleFullScreen(): Promise<void> {
  // Space pauses the slides, and must not press this button again.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur()
  return document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()
}

export function HallDisplay(): ReactNode {
  const words = useWords()
  const { t, say } = words
  const hall = useHall()
  const building = hall && buildingOf(hall.setup)
  const result = hall?.result
  const overlay = useMemo((): Overlay | undefined => {
    if (!building || !result || !(result.allocation ?? result.prices)) return undefined
    const { prices } = result
    const spaces = shownSpaces(building, result, words)
    // Where there are prices, bidders need those of every lot more than the rents of the winners.
    return prices
      ? {
          spaces: spaces.map(({ space, paint }) => ({ space, paint })),
          lotLines: (lot) => [words.money(priceOfSpace(prices, { lots: [lot] })), lot.id],
        }
      : { spaces }
  }, [building, result, words])
  if (!hall || !building)
    return (
      <main className="hall">
        <p className="hall-draw">{t('hall.empty')}</p>
      </main>
    )
  return (
    <main className="hall">
      <header>
        <div className="grow">
          <p className="clipped">
            {[hall.rehearsal && t('rehearsal.mark'), hall.setup.name].filter(Boolean).join(' · ')}
          </p>
          <h1>
            {say({
              key:
                (hall.stage === 'open' || hall.stage === 'published') && !hasFixedRounds(hall.setup)
                  ? `hall.${hall.stage}Open`
                  : `hall.${hall.stage}`,
              values: { round: hall.round, rounds: hall.setup.auction.rounds },
            })}
          </h1>
        </div>
        {hall.endsAt && <Clock endsAt={hall.endsAt} />}
      </header>
      {hall.draw ? (
        <PublicDraw {...hall.draw} />
      ) : (
        <Floors key={result?.round} building={building} overlay={overlay ?? { lotLines: ({ id }) => [id] }} />
      )}
      <footer>
        <div className="grow">
          {result && (
            <h2>
              {result.allocation
                ? t('hall.result', { round: result.round, rent: result.allocation.totalRent })
                : t('handout.own')}
            </h2>
          )}
          {result?.prices && <p>{t('hall.prices')}</p>}
          {result?.fallback && <p>{say(result.fallback)}</p>}
        </div>
        {result?.allocation && (
          <div className="legend">
            <TypeKeys building={building} />
          </div>
        )}
        <div className="hall-controls row">
          <LanguageSwitch />
          <Button tone="quiet" icon={Maximize2} label={t('hall.fullScreen')} onPress={toggleFullScreen} />
        </div>
      </footer>
      {hall.seal && <p className="hall-seal">{t('paper.seal', { seal: hall.seal })}</p>}
    </main>
  )
}
