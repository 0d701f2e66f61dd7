import { base64 } from '@scure/base'
import { Download } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { chooseFiles } from '@renderer/ui/files'
import { useWords } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import { phaseOf } from '@shared/auction/phase'
import { MAX_TEMPLATE_BYTES } from '@shared/auction/state/stationery'
import type { Use } from '@shared/building/setup'
import { placeholderIn } from '@shared/documents/placeholders'
import { templateFor } from '@shared/documents/tenancy'
import { message, type Language, type Message } from '@shared/messages'
import { ok, type Result } from '@shared/messages/result'
import { saveLeases, saveWordFile } from '../parts/output'
import { readFile } from '../parts/read-file'
import { valueOrNotify } from '../state/notices'
import { catchUp, record, useAuction, useWhyLocked } from '../state/session'
import { DocumentLanguage } from './DocumentLanguage'

/** What came of choosing a Word file: its warnings, or the problems for which it was refused. */
interface TemplateVerdict {
  readonly isRefused: boolean
  readonly notes: readonly Message[]
}

const NO_VERDICT: TemplateVerdict = { isRefused: false, notes: [] }

async function addTemplate(use: string | undefined, file: File): Promise<Result<Message[]>> {
  const data = await readFile(file, (bytes) => ok(base64.encode(bytes)), MAX_TEMPLATE_BYTES)
  if (!data.ok) return data
  return api.addTemplate(use ?? null, file.name, data.value)
}

async function chooseTemplate(use: string | undefined): Promise<TemplateVerdict> {
  const [file] = await chooseFiles('.docx,.dotx')
  if (!file) return NO_VERDICT
  const added = await addTemplate(use, file)
  await catchUp()
  if (!added.ok) return { isRefused: true, notes: [...added.problems, message('lease.notTaken')] }
  return { isRefused: false, notes: added.value }
}

/** The Word file of one use, or without a use the one for all the others. */
function TemplateRow({ use }: { use?: Use }): ReactNode {
  const { t, say, language } = useWords()
  const { stationery, templates, building } = useAuction()
  const whyLocked = useWhyLocked()
  const [{ isRefused, notes }, setVerdict] = useState(NO_VERDICT)
  const leaseChoice = stationery.leases?.find((each) => each.use === use?.id)
  const template = leaseChoice && templates[leaseChoice.template]
  const title = use ? say(building.labels.use(use.id)) : t('lease.allUses')
  const fallback = t(use && templateFor(stationery, use) ? 'lease.asOthers' : 'lease.builtIn')
  const remove = (): Promise<boolean> =>
    record({
      type: 'stationery-saved',
      stationery: { ...stationery, leases: stationery.leases?.filter((each) => each !== leaseChoice) },
    })
  return (
    <section className="stack tight template" aria-label={title}>
      <div className="row">
        <div className="grow">
          <strong>{title}</strong>
          <small className="second-line clipped">{template?.name ?? fallback}</small>
        </div>
        {template && (
          <Menu
            text={t('action.more')}
            items={[
              {
                text: t('lease.try'),
                run: () => saveLeases(`${t('paper.specimen')} ${title}`, { blank: true, use: use?.id, language }),
              },
              { text: t('lease.saveOriginal'), run: () => saveWordFile(title, template.data) },
              { text: t('lease.remove'), run: remove, whyNot: whyLocked },
            ]}
          />
        )}
        <Button disabled={Boolean(whyLocked)} onPress={async () => setVerdict(await chooseTemplate(use?.id))}>
          {t('lease.choose')}
        </Button>
      </div>
      {notes.length > 0 && (
        <Callout tone={isRefused ? 'problem' : 'warning'}>
          {notes.map((note, i) => (
            <p key={i}>{say(note)}</p>
          ))}
        </Callout>
      )}
    </section>
  )
}

/** The corporation's own leases in Word: a file for each use, and those filled for the tenants. */
export function LeasesPane(): ReactNode {
  const { t, language } = useWords()
  const auction = useAuction()
  const { uses } = auction.building
  const saveExample = async (): Promise<void> => {
    const example = valueOrNotify(await api.exampleLease(language))
    if (example) saveWordFile(t('lease.exampleName'), example)
  }
  const [forcedLanguage, setForcedLanguage] = useState<Language>()
  const isTooEarly = phaseOf(auction) !== 'finished'
  const whyNot = auction.stationery.leases?.length ? isTooEarly && t('lease.afterLastRound') : t('lease.none')
  return (
    <div className="padded stack scrolls page-pane">
      <h2>{t('document.leases')}</h2>
      <p>{t('lease.what', { example: placeholderIn(language, 'tenant') })}</p>
      <div className="row">
        <Button icon={Download} onPress={saveExample}>
          {t('lease.example')}
        </Button>
        <span className="grow" />
        <DocumentLanguage isPersonal value={forcedLanguage} onChange={setForcedLanguage} />
        <Button
          tone="primary"
          icon={Download}
          disabled={Boolean(whyNot)}
          onPress={() =>
            saveLeases(t('document.leases'), {
              language: forcedLanguage ?? language,
              forced: forcedLanguage !== undefined,
            })
          }
        >
          {t('lease.saveAll')}
        </Button>
      </div>
      {whyNot && <small>{whyNot}</small>}
      <TemplateRow />
      {uses.all.map((use) => (
        <TemplateRow key={use.id} use={use} />
      ))}
    </div>
  )
}
