import type { ReactNode } from 'react'
import { setPreference, usePreferences } from '@renderer/state/preferences'
import { Button } from '@renderer/ui/Button'
import { Check } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NameField } from '@renderer/ui/NameField'
import type { Setup } from '@shared/building/setup'
import { otherLanguage } from '@shared/drawing/names'
import { FileActions } from '../setup/ActionButton'
import { exportSetup, FILE_ACTIONS } from '../setup/actions'
import { setValue, useEditable, useSetup } from '../setup/draft'
import { ReadyCheck } from '../setup/ReadyCheck'
import { useKeys } from '../setup/use-keys'
import { useShowsResearch, usesResearch } from '../state/research'
import { AuctionRules } from './AuctionRules'
import { ShaftRules, UtilityRules, WingRules } from './CapacityRules'
import { DesignRules } from './DesignRules'
import { OccupiedSpaces } from './OccupiedSpaces'
import { Section, Sentence } from './parts'
import { RentCaps } from './RentCaps'
import { SpaceRules } from './SpaceRules'
import { TypeRules } from './TypeRules'
import { UseRules } from './UseRules'
import { VacancyRules } from './VacancyRules'
import './rules.css'

const NO_ACTIONS = {}

function BuildingName({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const field = (
    <NameField
      isInline
      label={t('rule.name')}
      disabled={!useEditable()}
      value={setup.name ?? ''}
      onChange={(name) => setValue({ ...setup, name })}
    />
  )
  return (
    <Section name="name" title={t('screen.building')}>
      <Sentence text={(place) => t('says.name', { name: place(field) })} />
    </Section>
  )
}

/** What most users never need. These hold for the laptop, and are no part of the rules. */
function Settings({ setup }: { setup: Setup }): ReactNode {
  const { t, language } = useWords()
  const asksTranslations = usePreferences((preferences) => preferences.asksTranslations)
  return (
    <Section name="settings" title={t('settings.title')}>
      <Check
        label={t('settings.translations', { language: t(`language.${otherLanguage(language)}`) })}
        value={asksTranslations}
        onChange={(isTicked) => setPreference('asksTranslations', isTicked)}
      />
      <Check
        label={t(usesResearch(setup) ? 'settings.researchInUse' : 'settings.research')}
        disabled={usesResearch(setup)}
        value={useShowsResearch(setup)}
        onChange={(isTicked) => setPreference('showsResearch', isTicked)}
      />
    </Section>
  )
}

/** The rules as one page, which a board could read and approve. */
export function RulesScreen(): ReactNode {
  const { t } = useWords()
  const setup = useSetup()
  const editable = useEditable()
  useKeys(editable ? FILE_ACTIONS : NO_ACTIONS)
  return (
    <>
      <div className="bar toolbar">
        <p className="grow soft">{t(editable ? 'rules.howTo' : 'rules.locked')}</p>
        {editable ? <FileActions /> : <Button onPress={exportSetup}>{t('draw.exportSetup')}</Button>}
      </div>
      <div className="screen">
        <div className="grow scrolls rules" tabIndex={0} role="group" aria-label={t('screen.rules')}>
          <div className="rules-page">
            <BuildingName setup={setup} />
            <AuctionRules setup={setup} />
            <SpaceRules setup={setup} />
            <TypeRules setup={setup} />
            <UseRules setup={setup} />
            <RentCaps setup={setup} />
            <VacancyRules setup={setup} />
            <ShaftRules setup={setup} />
            <UtilityRules setup={setup} />
            <WingRules setup={setup} />
            <OccupiedSpaces setup={setup} />
            <Settings setup={setup} />
            {useShowsResearch(setup) && <DesignRules setup={setup} />}
          </div>
        </div>
        {editable && (
          <aside className="side inspector">
            <ReadyCheck />
          </aside>
        )}
      </div>
    </>
  )
}
