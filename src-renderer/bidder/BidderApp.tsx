import { House, ListChecks, MapPin, ScanQrCode } from 'lucide-react'
import type { ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { Callout } from '../ui/Callout'
import { Select } from '../ui/Field'
import { useWords } from '../ui/language'
import { Find } from './Find'
import { HandIn } from './HandIn'
import { switchList, useList, useOtherLists, useType, type BidderList } from './list'
import { MyBids } from './MyBids'
import { goToStep, STEPS, usePageNavigation, type Step } from './navigation'
import { PageHeader } from './PageHeader'
import { Start } from './Start'

const ICONS = { start: House, find: MapPin, bids: ListChecks, handIn: ScanQrCode }

/** Says on every step whose list is open, since a household may share a phone. */
function WhoseList(): ReactNode {
  const { t } = useWords()
  const list = useList()
  const { lists } = useOtherLists()
  const nameOf = ({ bidder }: BidderList): string =>
    bidder.trim() ? t('page.listOf', { bidder }) : t('page.listOfNobody')
  if (lists.length === 0) return list.bidder.trim() !== '' && <p className="whose-list">{nameOf(list)}</p>
  return (
    <div className="whose-list">
      <Select
        aria-label={t('page.whose')}
        value={list}
        options={[list, ...lists].map((each) => [each, nameOf(each)])}
        onChange={switchList}
      />
    </div>
  )
}

export function BidderApp(): ReactNode {
  const { t } = useWords()
  const type = useType()
  const count = useList(({ lines }) => lines.length)
  const wantedStep = usePageNavigation((place) => place.step)
  const isOpen = (each: Step): boolean => type !== undefined || each === 'start' || each === 'find'
  const step = isOpen(wantedStep) ? wantedStep : 'start'
  const tryStep = (next: Step): void => {
    flushSync(() => goToStep(next))
    if (isOpen(next)) return
    // A list of bids needs his type, so a bidder without one is taken to that question.
    const firstType = document.querySelector<HTMLElement>('[name=type]')
    firstType?.focus()
    firstType?.scrollIntoView({ block: 'center' })
  }
  return (
    <div className={step === 'handIn' ? 'bidder-page handing-in' : 'bidder-page'}>
      <PageHeader subtitle={t('document.page')} isBrief={step !== 'start'} />
      <WhoseList />
      <nav aria-label={t('app.screens')}>
        {STEPS.map((each) => {
          const Icon = ICONS[each]
          return (
            <button
              key={each}
              type="button"
              aria-current={each === step ? 'step' : undefined}
              onClick={() => tryStep(each)}
            >
              <Icon size={20} aria-hidden />
              {t(`page.step.${each}`) + (each === 'bids' && count > 0 ? ` (${count})` : '')}
            </button>
          )
        })}
      </nav>
      <main className="stack">
        {step !== wantedStep && <Callout tone="info">{t('page.typeFirst')}</Callout>}
        {step === 'start' && <Start />}
        {step === 'find' && <Find />}
        {type && step === 'bids' && <MyBids type={type} />}
        {step === 'handIn' && <HandIn />}
      </main>
    </div>
  )
}
