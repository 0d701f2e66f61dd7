import { useRef, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Choices } from '@renderer/ui/Choices'
import { Field, TextArea, TextInput } from '@renderer/ui/Field'
import { chooseFiles } from '@renderer/ui/files'
import { useWords } from '@renderer/ui/language'
import { canvasOfImage } from '@renderer/ui/pictures'
import { MAX_CLAUSES_LENGTH, MAX_NOTICE_LENGTH, type Stationery } from '@shared/auction/state/stationery'
import { digestOf } from '@shared/basics/digest'
import { clausesOf, placeholderIn, PLACEHOLDERS, type Placeholder } from '@shared/documents/clauses'
import type { Order } from '@shared/documents/order'
import { LANGUAGES, message, type Language } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { readFile } from '../parts/read-file'
import { valueOrNotify } from '../state/notices'

export type StationeryDraft = NonNullable<Order['preview']>

const LOGO_PIXELS = 700

function readLogo(bytes: Uint8Array): Promise<Result<string>> {
  return canvasOfImage(bytes, LOGO_PIXELS).then(
    (canvas) => ok(canvas.toDataURL('image/png')),
    () => fail(message('stationery.badLogo')),
  )
}

interface Props {
  readonly draft: StationeryDraft
  /** Changes apply to the latest draft, since staff type on while a logo is read. */
  readonly onChange: (update: (draft: StationeryDraft) => StationeryDraft) => void
  readonly onReading: (reading: boolean) => void
  readonly language: Language
  readonly onLanguage: (language: Language) => void
}

export function StationeryForm({ draft, onChange, onReading, language, onLanguage }: Props): ReactNode {
  const { t } = useWords()
  const { stationery } = draft
  const area = useRef<HTMLTextAreaElement>(null)
  const change = (changes: Partial<Stationery>, pictures?: StationeryDraft['pictures']): void =>
    onChange((latest) => ({ stationery: { ...latest.stationery, ...changes }, pictures: pictures ?? latest.pictures }))
  const write = (text: string | undefined): void => change({ clauses: { ...stationery.clauses, [language]: text } })
  const chooseLogo = async (): Promise<void> => {
    const [file] = await chooseFiles('.png,.jpg,.jpeg')
    if (!file) return
    onReading(true)
    const data = valueOrNotify(await readFile(file, readLogo))
    if (data) change({ logo: digestOf(data) }, { [digestOf(data)]: data })
    onReading(false)
  }
  const insert = (name: Placeholder): void => {
    if (!area.current) return
    area.current.setRangeText(
      placeholderIn(language, name),
      area.current.selectionStart,
      area.current.selectionEnd,
      'end',
    )
    area.current.focus()
    write(area.current.value)
  }
  return (
    <div className="padded stack scrolls grow stationery">
      <div className="pair">
        <Field label={t('contract.landlord')}>
          <TextInput maxLength={200} value={stationery.landlord} onChange={(landlord) => change({ landlord })} />
        </Field>
        <Field label={t('contract.startDate')}>
          <TextInput
            type="date"
            max="9999-12-31"
            value={stationery.startDate ?? ''}
            onChange={(date) => change({ startDate: date || undefined })}
          />
        </Field>
      </div>
      <Field label={t('column.address')}>
        <TextInput maxLength={500} value={stationery.address} onChange={(address) => change({ address })} />
      </Field>
      <div className="row">
        <Button onPress={chooseLogo}>{t('stationery.logo')}</Button>
        {stationery.logo && <Button onPress={() => change({ logo: undefined }, {})}>{t('stationery.noLogo')}</Button>}
        <span className="grow" />
        <Choices
          label={t('stationery.textIn')}
          value={language}
          options={LANGUAGES.map((each) => [each, t(`language.${each}`)])}
          onChange={onLanguage}
        />
      </div>
      <Field label={t('stationery.clauses')} help={t('stationery.clausesHelp')}>
        <TextArea
          ref={area}
          rows={12}
          maxLength={MAX_CLAUSES_LENGTH}
          lang={language}
          value={clausesOf(stationery, language)}
          onChange={write}
        />
      </Field>
      <div className="chips" role="group" aria-label={t('stationery.placeholders')}>
        {(Object.keys(PLACEHOLDERS) as Placeholder[]).map((name) => (
          <button key={name} type="button" onClick={() => insert(name)}>
            {placeholderIn(language, name)}
          </button>
        ))}
        {stationery.clauses[language] !== undefined && (
          <button type="button" onClick={() => write(undefined)}>
            {t('stationery.reset')}
          </button>
        )}
      </div>
      <Field label={t('privacy.notice')} help={t('privacy.noticeHelp')}>
        <TextArea
          rows={3}
          maxLength={MAX_NOTICE_LENGTH}
          lang={language}
          value={stationery.privacy?.[language] ?? ''}
          onChange={(text) => change({ privacy: { ...stationery.privacy, [language]: text || undefined } })}
        />
      </Field>
    </div>
  )
}
