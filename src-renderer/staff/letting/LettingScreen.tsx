import { useMemo, useState, type ReactNode } from 'react'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { LegendKey } from '@renderer/plan/Legend'
import { api } from '@renderer/state/api'
import { confirm } from '@renderer/ui/ask'
import { Button } from '@renderer/ui/Button'
import { Choices } from '@renderer/ui/Choices'
import { useWords, words } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import { RECORD_EXTENSION } from '@shared/api'
import { afterStep, describeLetting, holderOf, lettingOf } from '@shared/auction/letting/letting'
import { lettingMeters } from '@shared/auction/letting/limits'
import { whyWithheld } from '@shared/auction/personal-details'
import { withItemToggled } from '@shared/basics/lists'
import type { Lot } from '@shared/building/building'
import { spaceOf, type Space } from '@shared/building/space'
import { documentsOf } from '@shared/documents/kinds'
import { outcomesSheet } from '@shared/export/outcomes'
import { rentRoll } from '@shared/export/sheets'
import { Meters } from '../parts/Meters'
import { pickPath } from '../parts/PathChooser'
import { saveSheet } from '../parts/save'
import { ErasureReminder } from '../privacy/PrivacySettings'
import { showDocument } from '../state/navigation'
import {
  attempt,
  headHash,
  getOpenAuction,
  auctionFileStem,
  useAuction,
  useLocked,
  useOpenAuction,
} from '../state/session'
import { useStudy } from '../state/studies'
import { DirectLetting } from './DirectLetting'
import { Holders } from './Holders'
import { lettingOverlay, PAINTS } from './overlay'
import { Proposal } from './Proposal'
import { Shortfalls } from './Shortfalls'
import { askNewVersions, biddersWithOutdatedTerms } from './TermsDialog'
import './letting.css'

const TABS = ['spaces', 'limits'] as const

async function startNextAuction(): Promise<void> {
  const { t } = words()
  const { holdings, signed } = lettingOf(getOpenAuction().auction)
  const count = new Set(holdings.map(holderOf)).size - signed.size
  const question = {
    title: t('letting.next').replace('…', '?'),
    text: t('letting.unsigned', { count }),
    action: t('letting.nextAnyway'),
  }
  if (count > 0 && !(await confirm(question))) return
  const path = await pickPath({
    kind: 'new',
    title: t('start.saveAs'),
    name: `${t('letting.nextName', { name: auctionFileStem(getOpenAuction().path) })}${RECORD_EXTENSION}`,
  })
  if (path) await attempt(api.startNextAuction(path))
}

/** After the last round: signatures, refusals, further offers and direct lettings. */
export function LettingScreen(): ReactNode {
  const words = useWords()
  const { t, say, language } = words
  const auction = useAuction()
  const locked = useLocked()
  const withheld = whyWithheld(useOpenAuction().entries)
  const { building } = auction
  const presentLetting = lettingOf(auction)
  const [task, setTask] = useState<'offers' | 'direct'>()
  const [tab, setTab] = useState<(typeof TABS)[number]>('spaces')
  const [selected, setSelected] = useState<Space | string>()
  const [lots, setLots] = useState<readonly Lot[]>([])
  const proposal = useStudy('offers', task === 'offers' ? {} : null, headHash(), true)
  const step = proposal.answer
  const overlay = useMemo(
    () =>
      lettingOverlay(building, step ? afterStep(auction, presentLetting, step) : presentLetting, presentLetting, words),
    [auction, building, presentLetting, step, words],
  )
  const onLot = (lot: Lot | undefined): void => {
    const placement = [...presentLetting.holdings, ...presentLetting.vacant].find(
      ({ space }) => lot && space.lots.includes(lot),
    )
    if (task !== 'direct') setSelected(placement?.space)
    else if (lots.length === 0 && placement && !placement.tenant) setLots(placement.space.lots)
    else if (lot) setLots(withItemToggled(lots, lot))
  }
  const spaceToLet = lots.length > 0 ? spaceOf(building, lots) : null
  const selectedSpace = task || typeof selected === 'string' ? null : selected
  const highlight = task === 'direct' ? spaceToLet : selectedSpace
  const close = (): void => {
    setTask(undefined)
    setLots([])
  }
  const keys = (['signed', 'offered', ...(step ? (['proposed'] as const) : []), 'vacant'] as const).map((key) => (
    <LegendKey key={key} paint={PAINTS[key]} text={t(`letting.${key}`)} />
  ))
  return (
    <>
      <section className="bar next-step" aria-label={t('screen.letting')}>
        <div className="grow" role="status">
          <h2>
            {t('letting.progress', {
              done: presentLetting.signed.size,
              total: new Set(presentLetting.holdings.map(holderOf)).size,
            })}
          </h2>
          <p className="soft">{say(describeLetting(auction, presentLetting))}</p>
        </div>
        <Menu
          text={t('action.more')}
          items={[
            ...(['xlsx', 'csv'] as const).map((format) => ({
              text: t('letting.rentRollAs', { format: format.toUpperCase() }),
              run: () => saveSheet(t('letting.rentRoll'), rentRoll(auction, language), format),
              whyNot: withheld !== null && say(withheld),
            })),
            {
              text: t('outcomes.export'),
              run: () => saveSheet(t('outcomes.name'), outcomesSheet(auction, language), 'xlsx'),
              whyNot: withheld !== null && say(withheld),
            },
            null,
            ...documentsOf('letting').map((kind) => ({
              text: t(`document.${kind}`),
              run: () => showDocument(kind),
            })),
            null,
            ...(!locked && biddersWithOutdatedTerms(auction).length > 0
              ? [{ text: t('terms.all'), run: () => askNewVersions(auction) }]
              : []),
            { text: t('letting.next'), run: startNextAuction },
          ]}
        />
        {presentLetting.vacant.length > 0 && (
          <fieldset className="row" disabled={locked}>
            <Button aria-pressed={task === 'direct'} onPress={() => setTask('direct')}>
              {t('letting.direct')}
            </Button>
            <Button aria-pressed={task === 'offers'} onPress={() => setTask('offers')}>
              {t('letting.offers')}
            </Button>
          </fieldset>
        )}
      </section>
      <div className="screen">
        <BuildingPlan building={building} overlay={overlay} highlight={highlight} onLot={onLot} legend={keys} />
        <aside className="side letting">
          {task === 'offers' && <Proposal auction={auction} study={proposal} onClose={close} />}
          {task === 'direct' && <DirectLetting auction={auction} lots={lots} onLots={setLots} onClose={close} />}
          {!task && (
            <>
              <div className="shortfalls">
                <Shortfalls auction={auction} letting={presentLetting} />
              </div>
              <Choices
                look="tabs"
                label={t('screen.letting')}
                value={tab}
                options={TABS.map((each) => [each, t(each === 'spaces' ? 'screen.spaces' : 'tab.limits')])}
                onChange={setTab}
              />
              {tab === 'spaces' ? (
                <Holders auction={auction} selected={selected} onSelect={setSelected} />
              ) : (
                <Meters building={building} meters={lettingMeters(auction, presentLetting)} />
              )}
            </>
          )}
        </aside>
      </div>
      <ErasureReminder />
    </>
  )
}
