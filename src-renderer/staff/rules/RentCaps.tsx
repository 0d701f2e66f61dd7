import { Download, FileUp, Plus, Trash2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, optionsOf, Select, TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { decimalSignIn } from '@shared/bids/typed-number'
import { buildingOf } from '@shared/building/building'
import { doubtAboutCap, highestRentOf } from '@shared/building/caps'
import type { RentCap, Setup } from '@shared/building/setup'
import { capsSheet } from '@shared/export/caps-sheet'
import { readCap, subjectOf, withCaps } from '@shared/import/tables/cap-rows'
import type { Message } from '@shared/messages'
import { importCaps } from '../import/start-import'
import { saveSheet } from '../parts/save'
import { setValue } from '../setup/draft'
import { Fold, Section } from './parts'

function CapDialog({ setup, done }: { setup: Setup; done: () => void }): ReactNode {
  const { t, say, language } = useWords()
  const building = buildingOf(setup)
  const [typed, setTyped] = useState({ lots: '', maxRent: '', use: '' })
  const [problem, setProblem] = useState<Message>()
  const cap = readCap(building, typed, decimalSignIn(language))
  const oldCap = cap.ok && setup.rentCaps?.find((each) => subjectOf(building, each) === subjectOf(building, cap.value))
  const doubt = cap.ok && doubtAboutCap(building, cap.value)
  const add = (): void => {
    if (!cap.ok) setProblem(cap.problems[0])
    else if (setValue(withCaps(building, [cap.value]))) done()
  }
  return (
    <Dialog title={t('column.maxRent')} onClose={() => done()} action={{ text: t('action.add'), run: add }}>
      <Field label={t('column.space')} help={t('caps.spaceHelp')}>
        <TextInput value={typed.lots} onChange={(lots) => setTyped({ ...typed, lots })} />
      </Field>
      <div className="pair">
        <Field label={t('caps.perMonth')}>
          <TextInput
            inputMode="decimal"
            value={typed.maxRent}
            onChange={(maxRent) => setTyped({ ...typed, maxRent })}
          />
        </Field>
        <Field label={t('column.use')}>
          <Select
            value={typed.use}
            options={[['', t('place.everyUse')], ...optionsOf(setup.uses, building.labels.use)]}
            onChange={(use) => setTyped({ ...typed, use })}
          />
        </Field>
      </div>
      {problem && !cap.ok && <Callout tone="problem">{say(problem)}</Callout>}
      {oldCap && <Callout tone="info">{t('caps.replaces', { cap: highestRentOf(oldCap) })}</Callout>}
      {doubt && <Callout tone="warning">{say(doubt)}</Callout>}
    </Dialog>
  )
}

export function RentCaps({ setup }: { setup: Setup }): ReactNode {
  const { t, say, list, money, language } = useWords()
  const building = buildingOf(setup)
  const { rentCaps = [] } = setup
  const remove = (cap: RentCap): boolean => {
    const otherCaps = rentCaps.filter((each) => each !== cap)
    return setValue({ ...setup, rentCaps: otherCaps.length > 0 ? otherCaps : undefined })
  }
  return (
    <Section name="rentCaps" title={t('section.rentCaps')}>
      <Fold name="rentCaps" says={rentCaps.length > 0 ? t('says.caps', { count: rentCaps.length }) : t('caps.none')}>
        <p className="soft">{t('section.rentCaps.help')}</p>
        <div className="row wrap">
          <Button
            icon={Download}
            onPress={() => saveSheet(t('section.rentCaps'), capsSheet(building, language), 'xlsx')}
          >
            {t('caps.export')}
          </Button>
          <Button icon={FileUp} onPress={() => importCaps()}>
            {t('caps.import')}
          </Button>
          <Button icon={Plus} onPress={() => void showDialog((done) => <CapDialog setup={setup} done={done} />)}>
            {t('caps.add')}
          </Button>
        </div>
        {rentCaps.length > 0 && (
          <div className="framed rent-caps">
            <Table
              label={t('section.rentCaps')}
              rows={rentCaps}
              empty={t('caps.none')}
              columns={[
                { title: t('column.lots'), width: '2fr', cell: ({ lots }) => lots.join(' + ') },
                {
                  title: t('column.use'),
                  width: '1fr',
                  cell: ({ uses }) =>
                    uses ? list(uses.map((id) => say(building.labels.use(id)))) : t('place.everyUse'),
                },
                { title: t('column.maxRent'), width: '120px', numeric: true, cell: (cap) => money(highestRentOf(cap)) },
                {
                  title: t('action.remove'),
                  width: '96px',
                  cell: (cap) => (
                    <Button tone="quiet" icon={Trash2} label={t('action.remove')} onPress={() => remove(cap)} />
                  ),
                },
              ]}
            />
          </div>
        )}
      </Fold>
    </Section>
  )
}
