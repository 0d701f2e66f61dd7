import type { ReactNode } from 'react'
import { revenueOf } from '../allocation/outcome'
import { entryOfRound } from '../auction/history'
import { describeReopening, lotterySealOf } from '../auction/lottery-seal'
import { isUnderWay } from '../auction/phase'
import { bidsOf, isDecided, winnersOf, type Round } from '../auction/state'
import { fingerprintAt, sealAt, sealOf, type Entry } from '../auction/state/events'
import { describePhase } from '../auction/validation'
import { describeVerification } from '../auction/verification'
import { assertDefined } from '../basics/assert'
import { conditionsVersion } from '../listing/announcement'
import { message } from '../messages'
import { ok, type Result } from '../messages/result'
import { Corrections, countBidders } from './account-parts'
import { AwardsAnnex } from './awards'
import { fontWarnings } from './font-warnings'
import type { ComposedDocument, PagesInput } from './pages'
import { footerOf, Letterhead, Table, type PrintRun, type DocumentSource } from './parts'
import { QueueTable } from './queue-table'
import { originOfSeed } from './report-lottery'

/** Each half has a line of its own. An entry that a conversion carried over has only the first. */
function Seal({ entry }: { entry: Entry }): ReactNode {
  const fingerprint = fingerprintAt(entry)
  const secondHalf = sealAt(entry)?.slice(fingerprint.length + 1)
  return (
    <strong>
      {secondHalf ? `${fingerprint}-` : fingerprint}
      <br />
      {secondHalf}
    </strong>
  )
}

/** What a notary attests: the rounds by their seals, the draw, every correction, and that the record verifies. */
function minutes(source: DocumentSource): PrintRun {
  const { auction, entries, words, findings } = source
  const { t, say, money, number, dateTime } = words
  const { verification } = findings
  const last = assertDefined(entries.at(-1))
  const reopening = describeReopening(lotterySealOf(entries))
  const verdict = verification
    ? describeVerification({ ...verification, fingerprints: [], seals: [] })
    : [message('minutes.notYet')]
  const venue = auction.stationery.cover?.venue
  const version = conditionsVersion(auction.stationery)
  const lead = [
    say(describePhase(auction)),
    t('minutes.lead', { bidders: countBidders(auction), lots: auction.building.lots.all.length }),
    venue && t('minutes.venue', { venue }),
    version && t('conditions.inMinutes', { version }),
  ]
  const lastRound = auction.rounds.findLast(isDecided)
  const queueAnnex = lastRound?.queue && (
    <section className="sheet">
      <h2>{t('queue.annex', { round: lastRound.number })}</h2>
      <p>{`${t('queue.how')} ${t('queue.annexSeed', { seed: auction.seed })}`}</p>
      <QueueTable source={source} queue={lastRound.queue} />
    </section>
  )
  const attestation = (
    <article className="one-page">
      <Letterhead source={source} title={t('minutes.title')} date={last} />
      <p>{lead.filter(Boolean).join(' ')}</p>
      <Table
        className="small"
        rows={auction.rounds.filter(isDecided)}
        columns={[
          { title: t('course.round'), cell: (round) => round.number },
          { title: t('report.recorded'), kind: 'time', cell: (round) => dateTime(entryOfRound(source, round).at) },
          { title: t('course.bids'), kind: 'number', cell: (round) => number(bidsOf(round).length) },
          { title: t('course.winners'), kind: 'number', cell: (round) => number(winnersOf(round).size) },
          {
            title: t('paper.monthlyRent'),
            kind: 'number',
            cell: (round) => money(revenueOf(assertDefined(round.outcome))),
          },
          {
            title: t('seal.title'),
            kind: 'number',
            cell: (round) => <Seal entry={entryOfRound(source, round)} />,
          },
        ]}
      />
      <h2>{t('report.lottery')}</h2>
      <p>
        {t('rule.seed')}: <strong>{auction.seed}</strong>. {say(originOfSeed(source))} {reopening && say(reopening)}
      </p>
      <Corrections source={source} reader="minutes" />
      <div className="whole">
        <h2>{t('minutes.verified')}</h2>
        <p>{verdict.map(say).join(' ')}</p>
        <p>{`${t('minutes.attests', { entry: entries.length, seal: sealOf(last.hash) })} ${t('seal.firstHalf')}`}</p>
        <div className="signatures">
          {(['minutes.auctioneer', 'minutes.notary'] as const).map((party) => (
            <div key={party}>
              <h3>{t(party)}</h3>
              <p className="line">{t('minutes.nameAndDate')}</p>
              <p className="line">{t('contract.signature')}</p>
            </div>
          ))}
        </div>
      </div>
    </article>
  )
  const body = (
    <>
      {attestation}
      {lastRound && <AwardsAnnex source={source} round={lastRound} />}
      {queueAnnex}
    </>
  )
  const watermark = isUnderWay(auction) || !verification ? t('paper.draft') : undefined
  return { title: t('minutes.title'), words, body, footer: footerOf(source, last), numbered: true, watermark }
}

export function minutesPages({ source, round }: PagesInput<Round>): Result<ComposedDocument> {
  const winners = source.auction.bidders.all.filter(({ id }) => winnersOf(round).has(id))
  return ok({ files: [{ name: '', parts: [minutes(source)] }], warnings: fontWarnings(winners) })
}
