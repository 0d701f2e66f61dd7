import type { ComponentType, ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import type { Setup } from '@shared/building/setup'
import { FileActions } from '../setup/ActionButton'
import { exportSetup, FILE_ACTIONS } from '../setup/actions'
import { useEditable, useSetup } from '../setup/draft'
import { ReadyCheck } from '../setup/ReadyCheck'
import { SECTIONS, showRules, useSection, type Section } from '../setup/sections'
import { useKeys } from '../setup/use-keys'
import { AuctionRules } from './AuctionRules'
import { ShaftRules, SpaceRules, UtilityRules, WingRules } from './BuildingRules'
import { OccupiedSpaces } from './OccupiedSpaces'
import { RentCaps } from './RentCaps'
import { TypeRules, UseRules, VacancyRules } from './TenantRules'

const FORMS: Record<Section, ComponentType<{ setup: Setup }>> = {
  auction: AuctionRules,
  spaceRules: SpaceRules,
  bidderTypes: TypeRules,
  uses: UseRules,
  rentCaps: RentCaps,
  vacant: VacancyRules,
  utilities: UtilityRules,
  shafts: ShaftRules,
  wings: WingRules,
  occupied: OccupiedSpaces,
}
const NO_ACTIONS = {}

export function RulesScreen(): ReactNode {
  const { t } = useWords()
  const setup = useSetup()
  const editable = useEditable()
  const { section } = useSection()
  const SectionForm = FORMS[section]
  useKeys(editable ? FILE_ACTIONS : NO_ACTIONS)
  return (
    <>
      <div className="bar toolbar">
        <p className="grow soft">{t(editable ? 'hint.preparing' : 'rules.locked')}</p>
        {editable ? <FileActions /> : <Button onPress={exportSetup}>{t('draw.exportSetup')}</Button>}
      </div>
      <div className="screen">
        <nav className="side floor-list list sections" aria-label={t('screen.rules')}>
          {SECTIONS.map((each) => (
            <button key={each} type="button" aria-pressed={each === section} onClick={() => showRules(each)}>
              {t(`section.${each}`)}
            </button>
          ))}
        </nav>
        <div
          className="grow scrolls rules"
          key={section}
          tabIndex={0}
          role="group"
          aria-label={t(`section.${section}`)}
        >
          <fieldset className="padded stack" disabled={!editable}>
            <p className="soft">{t(`section.${section}.help`)}</p>
            <SectionForm setup={setup} />
          </fieldset>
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
