import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { MAX_CROWD, type Crowd } from '@shared/auction/state/crowd'
import { useAuction } from '../state/session'
import { usePlans } from './plans'

export function CrowdForm({ crowd }: { crowd: Crowd }): ReactNode {
  const { t, say } = useWords()
  const { labels } = useAuction().building
  const change = (part: Partial<Crowd>): void => usePlans.setState({ crowd: { ...crowd, ...part } })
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
      {crowd.types.map((type, i) => (
        <fieldset key={type.id} className="crowd-type">
          <legend>{say(labels.type(type.id))}</legend>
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
      <small>{t('crowd.help')}</small>
    </>
  )
}
