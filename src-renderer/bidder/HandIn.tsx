import { Download, Printer } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { assertDefined } from '@shared/basics/assert'
import { changesToHandOn } from '@shared/bids/admission'
import { bidOf } from '@shared/bids/bid'
import { writeCode, type SheetCode } from '@shared/bids/bid-code'
import { instructionsInWords, spaceName, termsInWords } from '@shared/bids/describe'
import { fitsInQrCode, QrCode } from '@shared/bids/QrCode'
import { spaceNamed } from '@shared/bids/typed-bid'
import { warningsAbout } from '@shared/bids/warnings'
import { textIn } from '@shared/building/practice'
import { lotsText } from '@shared/building/space'
import { conditionsVersion } from '@shared/listing/announcement'
import { message } from '@shared/messages'
import { Button } from '../ui/Button'
import { Callout } from '../ui/Callout'
import { saveText } from '../ui/files'
import { useWords } from '../ui/language'
import { NumberField } from '../ui/NumberField'
import { BidderIdField } from './BidderIdField'
import { noteCodeShown, useList, useRights } from './list'
import { goToStep } from './navigation'
import { building, edition, page, pageFileName } from './page'
import { RemovedBids } from './RemovedBids'
import { freezeWarnings, judgeLines } from './verdicts'
import { FoldedConditions } from './Welcome'

/** The bids and their code, which the bidder shows at the desk, or prints and signs. */
function SignedSheet({ sheet, code }: { sheet: SheetCode; code: string }): ReactNode {
  const words = useWords()
  const { t, say, money } = words
  useEffect(noteCodeShown, [])
  const version = conditionsVersion(page.announcement)
  const bids = sheet.bids.map((terms) => bidOf(building, terms))
  return (
    <section className="panel stack to-print">
      <div>
        <p className="print-only">{[page.setup.name, page.mark && say(page.mark)].filter(Boolean).join(' · ')}</p>
        <h2>{t('page.sheetTitle', { bidder: sheet.bidder, round: sheet.round })}</h2>
      </div>
      {fitsInQrCode(code) ? (
        <QrCode text={code} label={t('code.label')} />
      ) : (
        <Callout tone="warning">{t('page.tooLong')}</Callout>
      )}
      {bids.length === 0 ? (
        <p>{t('page.noChange')}</p>
      ) : (
        <table>
          <thead>
            <tr>
              <th>{t('column.space')}</th>
              <th className="numeric">{t('paper.monthlyRent')}</th>
            </tr>
          </thead>
          <tbody>
            {bids.map((bid) => (
              <tr key={bid.space.key}>
                <td>
                  {say(spaceName(building, bid.space))}
                  <small className="second-line">{termsInWords(building, bid, words)}</small>
                  <small className="print-only">{lotsText(bid.space)}</small>
                </td>
                <td className="numeric">
                  <strong>{money(bid.rent)}</strong>
                  {instructionsInWords(bid).map((text) => (
                    <small key={text.key} className="second-line">
                      {say(text)}
                    </small>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {version && <p>{t('conditions.handingIn', { version })}</p>}
      <p className="print-only signature">{words.say(textIn(page.setup, message('slip.binding')))}</p>
      <small className="print-only">{t('paper.edition', { edition })}</small>
    </section>
  )
}

/** The warnings about a bidder's bids, shown once more before he hands them in. */
function LastWarnings(): ReactNode {
  const { t, say } = useWords()
  const list = useList()
  const rights = useRights()
  const verdicts = judgeLines(list, list.lines)
  const freezing = freezeWarnings(rights, list.lines, verdicts)
  const remarks = verdicts.flatMap((verdict, i) => {
    const line = assertDefined(list.lines[i])
    const space = spaceNamed(building, line.lots)
    const warnings = verdict && verdict.outcome !== 'refused' ? warningsAbout(building, verdict, null) : []
    const texts = [...warnings.map(({ reason }) => reason), freezing[i] ?? []].flat()
    return space && texts.length > 0 ? { space, texts } : []
  })
  if (remarks.length === 0) return null
  return (
    <section className="panel stack">
      <h2>{t('page.checkFirst')}</h2>
      <p>{t('page.codeBelow')}</p>
      {remarks.map(({ space, texts }) => (
        <Callout key={space.key} tone="warning">
          <strong className="second-line">{say(spaceName(building, space))}</strong>
          {texts.map(say).join(' ')}
        </Callout>
      ))}
      <Button onPress={() => goToStep('bids')}>{t('page.step.bids')}</Button>
    </section>
  )
}

export function HandIn(): ReactNode {
  const words = useWords()
  const { t } = words
  const list = useList()
  const [asksId] = useState(list.bidder.trim() === '')
  const verdicts = judgeLines(list, list.lines).filter((verdict) => verdict !== null)
  const bidder = list.bidder.trim()
  const sheet = { kind: 'sheet', round: list.round, bidder, bids: changesToHandOn(verdicts) } as const
  const emptyListProblem = list.lines.length === 0 ? 'page.noBids' : null
  const problem = verdicts.some(({ outcome }) => outcome === 'refused') ? 'page.mendFirst' : emptyListProblem
  const roundField = list.standing.length === 0 && page.setup.auction.rounds > 1 && (
    <NumberField
      label={t('page.round')}
      help={t('page.roundHelp')}
      whole
      min={1}
      max={page.setup.auction.rounds}
      value={list.round}
      onChange={(next) => useList.setState({ round: next })}
    />
  )
  if (problem) {
    return (
      <section className="panel stack">
        <Callout tone="warning">{t(problem)}</Callout>
        <RemovedBids />
        {judgeLines(list, list.lines).map((verdict, i) => {
          const space = spaceNamed(building, list.lines[i]?.lots ?? '')
          return (
            verdict?.outcome === 'refused' && (
              <p key={i}>
                <strong className="second-line">{space && words.say(spaceName(building, space))}</strong>
                {words.say(verdict.reason)}
              </p>
            )
          )
        })}
        <Button tone="primary" onPress={() => goToStep('bids')}>
          {t('page.step.bids')}
        </Button>
        {list.round > 1 && roundField}
      </section>
    )
  }
  const code = writeCode(building, sheet)
  // Only the code says which amount a raise was made from.
  const saveBids = (): void => saveText(pageFileName(`${bidder} ${t('word.round', sheet)}`, 'txt'), `${code}\n`)
  return (
    <div className="two-columns">
      <div className="stack">
        {asksId && (
          <section className="panel">
            <BidderIdField />
          </section>
        )}
        <RemovedBids />
        <LastWarnings />
        {bidder !== '' && <SignedSheet sheet={sheet} code={code} />}
      </div>
      {bidder !== '' && (
        <section className="panel stack">
          <h2>{t('page.handInTitle')}</h2>
          <p>{words.say(textIn(page.setup, message('page.show')))}</p>
          <FoldedConditions />
          <p>{t('page.orElse')}</p>
          <Button icon={Printer} onPress={() => window.print()}>
            {t('page.print')}
          </Button>
          <Button icon={Download} onPress={saveBids}>
            {t('page.saveFile')}
          </Button>
          {roundField}
          <details>
            <summary>{t('page.asText')}</summary>
            <code className="code-text">{code}</code>
          </details>
        </section>
      )}
    </div>
  )
}
