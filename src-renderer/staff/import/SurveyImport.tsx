import { useMemo, type ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import type { Respondent } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { SURVEY_COLUMNS, type SurveyField } from '@shared/import/tables/column-sets'
import { doubtsAbout, readSurveyRows } from '@shared/import/tables/survey-rows'
import { setCrowd, useCrowd } from '../state/crowd'
import { useAuction } from '../state/session'
import { Preview, useSources, type PreviewRow } from './Preview'
import { rowsOfAll, type ReadFiles } from './sources'

const WIDTHS = { type: '1fr', area: '110px', floor: '1fr', budget: '110px' }

export function SurveyImport({ read, done }: { read: ReadFiles<SurveyField>; done: () => void }): ReactNode {
  const { t } = useWords()
  const { building } = useAuction()
  const crowd = useCrowd(building.setup)
  const [sources, change] = useSources(read.sources)
  const rows = useMemo(() => {
    const fileRows = rowsOfAll(sources, SURVEY_COLUMNS)
    return readSurveyRows(
      building,
      fileRows.map(({ row }) => row),
    ).map((answer, i): PreviewRow<SurveyField> & { answer?: Respondent } => {
      const fileRow = assertDefined(fileRows[i])
      if (!answer.ok) return { ...fileRow, outcome: 'refused', notes: answer.problems }
      const notes = doubtsAbout(building, answer.value)
      return { ...fileRow, outcome: 'new', doubtful: notes.length > 0, notes, answer: answer.value }
    })
  }, [building, sources])
  const applySurvey = async (): Promise<void> => {
    const survey = rows.flatMap(({ answer }) => answer ?? [])
    if (await setCrowd({ ...crowd, survey, bidders: survey.length })) done()
  }
  return (
    <Preview
      title={t('survey.title')}
      set={SURVEY_COLUMNS}
      widths={WIDTHS}
      sources={sources}
      problems={read.problems}
      rows={rows}
      onChange={change}
      action={(count) => t('survey.take', { count })}
      onRecord={applySurvey}
      onClose={() => done()}
    >
      <p className="soft">{t('survey.help')}</p>
    </Preview>
  )
}
