import type { ReactNode } from 'react'
import { DateField } from '@renderer/ui/DateField'
import { useWords } from '@renderer/ui/language'
import { orderFault, yearFault } from '@shared/auction/letting/dates'
import type { OfferDates } from '@shared/auction/state/lease-terms'

/** When a tenancy starts, and by when its offer must be answered. */
export function DatesFields({
  dates,
  onChange,
}: {
  dates: OfferDates
  onChange: (dates: OfferDates) => void
}): ReactNode {
  const { t } = useWords()
  const { startDate, answerBy } = dates
  return (
    <div className="pair">
      <DateField
        label={t('column.startDate')}
        value={startDate}
        problem={yearFault(startDate)}
        onChange={(date) => onChange({ startDate: date, answerBy })}
      />
      <DateField
        label={t('terms.answerBy')}
        value={answerBy}
        problem={yearFault(answerBy) ?? orderFault(dates)}
        onChange={(date) => onChange({ startDate, answerBy: date })}
      />
    </div>
  )
}
