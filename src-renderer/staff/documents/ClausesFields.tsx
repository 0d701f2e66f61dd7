import { useRef, type ReactNode } from 'react'
import { Field, optionsOf, Select, TextArea } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { MAX_CLAUSES_LENGTH } from '@shared/auction/state/stationery'
import { clausesOf, clausesForUse } from '@shared/documents/clauses'
import { PLACEHOLDER_NAMES, placeholderIn, type Placeholder } from '@shared/documents/placeholders'
import { useAuction } from '../state/session'
import type { StationeryPartProps } from './stationery-draft'

export function ClausesFields({
  stationery,
  editing,
  change,
  onUse,
}: StationeryPartProps & { onUse: (use: string | undefined) => void }): ReactNode {
  const { t } = useWords()
  const { building } = useAuction()
  const { language } = editing
  const use = building.uses.find(editing.use ?? '')
  const textArea = useRef<HTMLTextAreaElement>(null)
  const setClauses = (text: string | undefined): void =>
    change(({ clauses, clausesByUse }) =>
      use
        ? { clausesByUse: { ...clausesByUse, [use.id]: { ...clausesByUse?.[use.id], [language]: text } } }
        : { clauses: { ...clauses, [language]: text } },
    )
  const insertPlaceholder = (name: Placeholder): void => {
    if (!textArea.current) return
    textArea.current.setRangeText(
      placeholderIn(language, name),
      textArea.current.selectionStart,
      textArea.current.selectionEnd,
      'end',
    )
    textArea.current.focus()
    setClauses(textArea.current.value)
  }
  const customClauses = use ? clausesForUse(stationery, language, use) : stationery.clauses[language]
  return (
    <>
      <Field label={t('stationery.textFor')}>
        <Select<string | undefined>
          value={use?.id}
          options={[[undefined, t('stationery.allUses')], ...optionsOf(building.uses.all, building.labels.use)]}
          onChange={onUse}
        />
      </Field>
      <Field label={t('stationery.clauses')} help={t('stationery.clausesHelp')}>
        <TextArea
          ref={textArea}
          rows={13}
          maxLength={MAX_CLAUSES_LENGTH}
          lang={language}
          value={clausesOf(stationery, language, use)}
          onChange={setClauses}
        />
      </Field>
      <div className="chips" role="group" aria-label={t('stationery.placeholders')}>
        {PLACEHOLDER_NAMES.map((name) => (
          <button key={name} type="button" onClick={() => insertPlaceholder(name)}>
            {placeholderIn(language, name)}
          </button>
        ))}
        {customClauses !== undefined && (
          <button type="button" onClick={() => setClauses(undefined)}>
            {t(use ? 'stationery.resetUse' : 'stationery.reset')}
          </button>
        )}
      </div>
    </>
  )
}
