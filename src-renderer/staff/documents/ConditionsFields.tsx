import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Field, TextArea } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { areConditionsFixed, conditionsFault } from '@shared/auction/announcement'
import { MAX_CLAUSES_LENGTH, MAX_TIMETABLE_LENGTH } from '@shared/auction/state/stationery'
import { message, say as sayIn } from '@shared/messages'
import { useAuction } from '../state/session'
import type { StationeryPartProps } from './stationery-draft'

export function ConditionsFields({ stationery, editing: { language }, change }: StationeryPartProps): ReactNode {
  const { t, say } = useWords()
  const auction = useAuction()
  const isFixed = areConditionsFixed(auction)
  // The first bid may have come in while this draft lay waiting.
  const fault = conditionsFault(auction, stationery)
  const text = stationery.conditions?.[language] ?? ''
  const setText = (typed: string): void =>
    change(({ conditions }) => ({ conditions: { ...conditions, [language]: typed || undefined } }))
  return (
    <>
      <Field label={t('timetable.title')} help={t('timetable.help')}>
        <TextArea
          rows={6}
          maxLength={MAX_TIMETABLE_LENGTH}
          lang={language}
          value={stationery.timetable?.[language] ?? ''}
          onChange={(typed) =>
            change(({ timetable }) => ({ timetable: { ...timetable, [language]: typed || undefined } }))
          }
        />
      </Field>
      <Field
        label={t('conditions.title')}
        help={t(isFixed ? 'conditions.fixed' : 'conditions.help')}
        problem={fault ? say(fault) : undefined}
      >
        <TextArea
          rows={text ? 16 : 5}
          maxLength={MAX_CLAUSES_LENGTH}
          lang={language}
          readOnly={isFixed}
          value={text}
          onChange={setText}
        />
      </Field>
      {fault && (
        <Button onPress={() => change(() => ({ conditions: auction.stationery.conditions }))}>
          {t('conditions.restore')}
        </Button>
      )}
      {!isFixed && text.trim() === '' && (
        <>
          <Button onPress={() => setText(sayIn(language, message('conditions.example')))}>
            {t('conditions.fromExample')}
          </Button>
          <small>{t('conditions.exampleHelp')}</small>
        </>
      )}
    </>
  )
}
