import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import {
  crowdFaults,
  doubtsAboutCrowd,
  headcountsOf,
  MAX_CROWD,
  registeredCounts,
  withHeadcounts,
  withoutSurvey,
  type Crowd,
} from '@shared/auction/state/crowd'
import { sum } from '@shared/basics/lists'
import { importSurvey } from '../import/start-import'
import { setCrowd } from '../state/crowd'
import { useAuction } from '../state/session'

const MOST_PER_M2 = 10_000

function SurveyedCrowd({ crowd, answers }: { crowd: Crowd; answers: number }): ReactNode {
  const { t } = useWords()
  const { setup } = useAuction().building
  return (
    <>
      <p>{t('survey.inUse', { count: answers })}</p>
      <NumberField
        label={t('crowd.bidders')}
        whole
        min={1}
        max={MAX_CROWD}
        value={crowd.bidders}
        onChange={(bidders) => void setCrowd({ ...crowd, bidders })}
      />
      <Button onPress={() => setCrowd(withoutSurvey(setup, crowd))}>{t('survey.drop')}</Button>
    </>
  )
}

function CrowdByType({ crowd }: { crowd: Crowd }): ReactNode {
  const { t, say } = useWords()
  const { building, bidders } = useAuction()
  const counts = headcountsOf(crowd)
  const registered = sum(registeredCounts(building.setup, bidders.all), (count) => count)
  const setCount = (i: number, count: number): void =>
    void setCrowd({ ...withHeadcounts(crowd, counts.with(i, count)), followsRegister: false })
  return (
    <>
      {crowd.followsRegister && (
        <p>{registered > 0 ? t('crowd.registered', { count: registered }) : t('crowd.expected')}</p>
      )}
      {!crowd.followsRegister && registered > 0 && (
        <Button onPress={() => setCrowd({ ...crowd, followsRegister: true })}>
          {t('crowd.takeRegistered', { count: registered })}
        </Button>
      )}
      {crowd.types.map((type, i) => (
        <fieldset key={type.id} className="crowd-type">
          <legend>{say(building.labels.type(type.id))}</legend>
          <NumberField
            label={t('crowd.bidders')}
            whole
            max={MAX_CROWD - sum(counts.toSpliced(i, 1), (count) => count)}
            value={counts[i] ?? 0}
            onChange={(count) => setCount(i, count)}
          />
          {(['low', 'high'] as const).map((field) => (
            <NumberField
              key={field}
              label={t(`crowd.${field}`)}
              max={MOST_PER_M2}
              value={type[field]}
              onChange={(value) => void setCrowd({ ...crowd, types: crowd.types.with(i, { ...type, [field]: value }) })}
            />
          ))}
        </fieldset>
      ))}
      <small>{t('crowd.help')}</small>
    </>
  )
}

export function CrowdForm({ crowd }: { crowd: Crowd }): ReactNode {
  const { t, say } = useWords()
  const { building } = useAuction()
  const faults = crowdFaults(building, crowd)
  const doubts = faults.length > 0 ? [] : doubtsAboutCrowd(building, crowd)
  return (
    <>
      {crowd.survey ? <SurveyedCrowd crowd={crowd} answers={crowd.survey.length} /> : <CrowdByType crowd={crowd} />}
      {faults.length > 0 && <Callout tone="problem">{faults.map(say).join(' ')}</Callout>}
      {doubts.length > 0 && <Callout tone="warning">{doubts.map(say).join(' ')}</Callout>}
      <Button onPress={() => importSurvey()}>{t('survey.import')}</Button>
      <details>
        <summary>{t('crowd.how')}</summary>
        <small>{t('crowd.habits')}</small>
      </details>
    </>
  )
}
