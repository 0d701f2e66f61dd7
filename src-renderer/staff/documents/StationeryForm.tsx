import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Choices } from '@renderer/ui/Choices'
import { DateField } from '@renderer/ui/DateField'
import { Field, TextArea, TextInput } from '@renderer/ui/Field'
import { chooseFiles } from '@renderer/ui/files'
import { useWords } from '@renderer/ui/language'
import { canvasOfImage } from '@renderer/ui/pictures'
import { MAX_NOTICE_LENGTH, MAX_WELCOME_LENGTH, type Stationery } from '@shared/auction/state/stationery'
import { digestOf } from '@shared/basics/digest'
import { LANGUAGES, message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { readFile } from '../parts/read-file'
import { valueOrNotify } from '../state/notices'
import { yearFault } from '@shared/auction/letting/dates'
import { DatesFields } from '../parts/DatesFields'
import type { StationeryDraft } from '../state/stored-stationery'
import { ClausesFields } from './ClausesFields'
import { ConditionsFields } from './ConditionsFields'
import type { Editing, StationeryPartProps } from './stationery-draft'

const PARTS = ['letterhead', 'cover', 'conditions', 'clauses'] as const
/** A picture is kept in the auction file, with so many pixels along its longer side at the most. */
const PICTURES = { logo: { pixels: 700, type: 'image/png' }, photo: { pixels: 1600, type: 'image/jpeg' } }

function readPicture(bytes: Uint8Array, kind: keyof typeof PICTURES): Promise<Result<string>> {
  return canvasOfImage(bytes, PICTURES[kind].pixels).then(
    (canvas) => ok(canvas.toDataURL(PICTURES[kind].type, 0.85)),
    () => fail(message('stationery.badLogo')),
  )
}

function LetterheadFields({
  stationery,
  editing: { language },
  change,
  choosePicture,
}: StationeryPartProps): ReactNode {
  const { t } = useWords()
  const chooseLogo = async (): Promise<void> => {
    const logo = await choosePicture('logo')
    if (logo) change(() => ({ logo }))
  }
  return (
    <>
      <Field label={t('contract.landlord')}>
        <TextInput maxLength={200} value={stationery.landlord} onChange={(landlord) => change(() => ({ landlord }))} />
      </Field>
      <Field label={t('column.address')}>
        <TextInput maxLength={500} value={stationery.address} onChange={(address) => change(() => ({ address }))} />
      </Field>
      <div className="row">
        <Button onPress={chooseLogo}>{t('stationery.logo')}</Button>
        {stationery.logo && (
          <Button onPress={() => change(() => ({ logo: undefined }))}>{t('stationery.noLogo')}</Button>
        )}
      </div>
      <DatesFields dates={stationery} onChange={(dates) => change(() => dates)} />
      <small>{t('stationery.datesHelp')}</small>
      <Field label={t('privacy.notice')} help={t('privacy.noticeHelp')}>
        <TextArea
          rows={4}
          maxLength={MAX_NOTICE_LENGTH}
          lang={language}
          value={stationery.privacy?.[language] ?? ''}
          onChange={(text) => change(({ privacy }) => ({ privacy: { ...privacy, [language]: text || undefined } }))}
        />
      </Field>
    </>
  )
}

function CoverFields({
  stationery: { cover = {} },
  editing: { language },
  change,
  choosePicture,
}: StationeryPartProps): ReactNode {
  const { t } = useWords()
  const changeCover = (changes: Stationery['cover']): void =>
    change((latest) => ({ cover: { ...latest.cover, ...changes } }))
  const choosePhoto = async (): Promise<void> => {
    const picture = await choosePicture('photo')
    if (picture) changeCover({ picture })
  }
  return (
    <>
      <div className="row">
        <Button onPress={choosePhoto}>{t('cover.picture')}</Button>
        {cover.picture && <Button onPress={() => changeCover({ picture: undefined })}>{t('cover.noPicture')}</Button>}
      </div>
      <DateField
        label={t('cover.date')}
        value={cover.date}
        problem={yearFault(cover.date)}
        onChange={(date) => changeCover({ date })}
      />
      <Field label={t('cover.venue')} help={t('cover.venueHelp')}>
        <TextInput
          maxLength={200}
          value={cover.venue ?? ''}
          onChange={(venue) => changeCover({ venue: venue || undefined })}
        />
      </Field>
      <Field label={t('cover.welcome')}>
        <TextArea
          rows={10}
          maxLength={MAX_WELCOME_LENGTH}
          lang={language}
          value={cover.welcome?.[language] ?? ''}
          onChange={(text) => changeCover({ welcome: { ...cover.welcome, [language]: text || undefined } })}
        />
      </Field>
    </>
  )
}

interface Props {
  readonly draft: StationeryDraft
  readonly onChange: (update: (draft: StationeryDraft) => StationeryDraft) => void
  readonly onReading: (reading: boolean) => void
  readonly editing: Editing
  readonly onEditing: (editing: Editing) => void
}

export function StationeryForm({ draft, onChange, onReading, editing, onEditing }: Props): ReactNode {
  const { t } = useWords()
  const props: StationeryPartProps = {
    stationery: draft.stationery,
    editing,
    change: (changes) =>
      onChange((latest) => ({ ...latest, stationery: { ...latest.stationery, ...changes(latest.stationery) } })),
    choosePicture: async (kind) => {
      const [file] = await chooseFiles('.png,.jpg,.jpeg')
      if (!file) return undefined
      onReading(true)
      const data = valueOrNotify(await readFile(file, (bytes) => readPicture(bytes, kind)))
      if (data) onChange((latest) => ({ ...latest, pictures: { ...latest.pictures, [digestOf(data)]: data } }))
      onReading(false)
      return data && digestOf(data)
    },
  }
  return (
    <>
      <Choices
        look="tabs"
        label={t('stationery.title')}
        value={editing.part}
        options={PARTS.map((part) => [part, t(`stationery.part.${part}`)])}
        onChange={(part) => onEditing({ ...editing, part })}
      />
      <div className="padded stack scrolls grow stationery">
        <Choices
          label={t('stationery.textIn')}
          value={editing.language}
          options={LANGUAGES.map((each) => [each, t(`language.${each}`)])}
          onChange={(language) => onEditing({ ...editing, language })}
        />
        {editing.part === 'letterhead' && <LetterheadFields {...props} />}
        {editing.part === 'clauses' && <ClausesFields {...props} onUse={(use) => onEditing({ ...editing, use })} />}
        {editing.part === 'conditions' && <ConditionsFields {...props} />}
        {editing.part === 'cover' && <CoverFields {...props} />}
      </div>
    </>
  )
}
