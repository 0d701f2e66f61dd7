import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { crowdFaults, MAX_CROWD, type Crowd } from '@shared/auction/state/crowd'
import { importSurvey } from '../import/start-import'
import { setCrowd } from '../state/crowd'
import { useAuction } from '../state/session'

export function CrowdForm({ crowd }: { crowd: Crowd }): ReactNode {
  const { t, say } = useWords()
  const { building } = useAuction()
  const change = (part: Partial<Crowd>): void => void setCrowd({ ...crowd, ...part })
  const faults = crowdFaults(building, crowd)
  return (
    <>
      <NumberField
        label={t('crowd.bidders')}
        whole
        min={1}
        max={MAX_CROWD}
        value={crowd.bidders}
        onChange={(bidders) => change({ bidders })}
      />
      {faults.length > 0 && <Callout tone="problem">{faults.map(say).join(' ')}</Callout>}
      {(crowd.survey ? [] : crowd.types).map((type, i) => (
        <fieldset key={type.id} className="crowd-type">
          <legend>{say(building.labels.type(type.id))}</legend>
          {(['share', 'low', 'high'] as const).map((field) => (
            <NumberField
              key={field}
              label={t(`crowd.${field}`)}
              max={field === 'share' ? 100 : 10_000}
              value={type[field]}
              onChange={(value) => change({ types: crowd.types.with(i, { ...type, [field]: value }) })}
            />
          ))}
        </fieldset>
      ))}
      <small>{crowd.survey ? t('survey.inUse', { count: crowd.survey.length }) : t('crowd.help')}</small>
      <Button onPress={() => importSurvey()}>{t('survey.import')}</Button>
      {crowd.survey && <Button onPress={() => change({ survey: undefined })}>{t('survey.drop')}</Button>}
    </>
  )
}
