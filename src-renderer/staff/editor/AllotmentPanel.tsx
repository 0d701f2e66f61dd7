import { useEffect, useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Choices } from '@renderer/ui/Choices'
import { useWords } from '@renderer/ui/language'
import { SIZE_STEPS, sizeClassName, typeVerdict, type Allotment, type TypeSupply } from '@shared/building/allotment'
import { buildingOf, type Building } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { spacesToBidOn } from '@shared/building/suitability'
import { mergeLots } from '@shared/drawing/split-merge'
import { StudyStatus } from '../parts/StudyStatus'
import { useSetup } from '../setup/draft'
import { editAndSelect, picked } from '../setup/editor-state'
import { useStudy } from '../state/studies'
import { showLots, useLotFigures } from './lot-figures'
import { SuggestionsTab } from './SuggestionsTab'

const PAUSE_MILLISECONDS = 600
const MOST_GROUPS = 12
const TABS = ['offer', 'suggest'] as const

/** The drawing as it was when staff last paused. */
function usePausedSetup(): Setup {
  const setup = useSetup()
  const [paused, setPaused] = useState(setup)
  useEffect(() => {
    const timer = setTimeout(() => setPaused(setup), PAUSE_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [setup])
  return paused
}

function mergeGroup(lots: readonly string[]): void {
  showLots(lots)
  if (picked().lots.length === lots.length) editAndSelect(mergeLots(picked()))
}

function Judgement({ building, allotment }: { building: Building; allotment: Allotment }): ReactNode {
  const { t, say, number } = useWords()
  const { types, inseparable, rare, alike } = allotment
  const nameOf = ({ id }: TypeSupply): string => say(building.labels.type(id))
  useLotFigures(t('allotment.byLot'), allotment.spacesByLot, number)
  return (
    <>
      <div className="sideways" tabIndex={0} role="group" aria-label={t('allotment.part.offer')}>
        <table className="figures">
          <caption>{t('finder.count', { count: spacesToBidOn(building).length })}</caption>
          <thead>
            <tr>
              <th>{'m²'}</th>
              {types.map((type) => (
                <th key={type.id}>{nameOf(type)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[0, ...SIZE_STEPS].map((_, i) => (
              <tr key={i}>
                <th scope="row">{say(sizeClassName(i))}</th>
                {types.map(({ id, bySize }) => (
                  <td key={id}>{bySize[i] ? number(bySize[i]) : '–'}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {types.map((type) => {
        const { isShort, texts } = typeVerdict(building, type)
        const verdict = (
          <p key={type.id}>
            <strong>{nameOf(type)}</strong> {texts.map(say).join(' ')}
          </p>
        )
        return isShort ? (
          <Callout key={type.id} tone="warning">
            {verdict}
          </Callout>
        ) : (
          verdict
        )
      })}
      {inseparable.length > 0 && <h3>{t('allotment.togetherTitle')}</h3>}
      {inseparable.slice(0, MOST_GROUPS).map((lots) => (
        <div key={lots.join()} className="row">
          <button type="button" className="link grow" onClick={() => showLots(lots)}>
            {lots.join(' + ')}
          </button>
          <Button onPress={() => mergeGroup(lots)}>{t('do.merge')}</Button>
        </div>
      ))}
      {inseparable.length > MOST_GROUPS && (
        <small>{t('allotment.moreGroups', { count: inseparable.length - MOST_GROUPS })}</small>
      )}
      {rare.length > 0 && (
        <>
          <h3>{t('allotment.rareTitle')}</h3>
          <div className="chips">
            {rare.map((id) => (
              <button key={id} type="button" onClick={() => showLots([id])}>
                {id}
              </button>
            ))}
          </div>
        </>
      )}
      {building.floors.length > 1 && <h3>{t('allotment.alikeTitle')}</h3>}
      {alike.map((floors) => (
        <p key={floors.join()}>{t('allotment.alikeFloors', { floors: floors.map(building.labels.floor) })}</p>
      ))}
      {building.floors.length > 1 && alike.length === 0 && <p>{t('allotment.noneAlike')}</p>}
    </>
  )
}

function OfferTab(): ReactNode {
  const setup = usePausedSetup()
  const study = useStudy('allotment', { setup }, null, true)
  // The last answer stays in view meanwhile, so that the list does not jump after each merge.
  const [lastAnswer, setLastAnswer] = useState<{ setup: Setup; allotment: Allotment }>()
  if (study.answer && study.answer !== lastAnswer?.allotment) setLastAnswer({ setup, allotment: study.answer })
  if (!lastAnswer || study.result?.ok === false) return <StudyStatus study={study} />
  return <Judgement building={buildingOf(lastAnswer.setup)} allotment={lastAnswer.allotment} />
}

/** The panel beside the drawing: the spaces that it offers, and suggested changes. */
export function AllotmentPanel(): ReactNode {
  const { t } = useWords()
  const [tab, setTab] = useState<(typeof TABS)[number]>('offer')
  const ShownTab = { offer: OfferTab, suggest: SuggestionsTab }[tab]
  return (
    <section className="padded stack scrolls grow allotment" aria-label={t('allotment.tab')}>
      <Choices
        label={t('allotment.tab')}
        value={tab}
        options={TABS.map((each) => [each, t(`allotment.part.${each}`)])}
        onChange={setTab}
      />
      <ShownTab />
    </section>
  )
}
