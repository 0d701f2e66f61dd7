import { ArrowUp, FileText, Folder as FolderIcon, HardDrive, House } from 'lucide-react'
import { useRef, useState, type ReactNode } from 'react'
import { api, isUnreachable } from '@renderer/state/api'
import { setPreference, usePreferences } from '@renderer/state/preferences'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, LateInput, TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { RECORD_EXTENSION, type FolderListing, type PathRequest } from '@shared/api'
import { sameId } from '@shared/basics/ids'
import type { Message } from '@shared/messages'
import { ok, type Result } from '@shared/messages/result'
import { valueOrNotify } from '../state/notices'
import { auctionFileStem } from '../state/session'

function hasFileNamed({ items }: FolderListing, name: string): boolean {
  return items.some((item) => !item.isFolder && sameId(auctionFileStem(item.name), auctionFileStem(name.trim())))
}

function freeName(folder: FolderListing, pendingFolder: string): string {
  let name = pendingFolder
  for (let n = 2; hasFileNamed(folder, name); n++) name = `${auctionFileStem(pendingFolder)} ${n}${RECORD_EXTENSION}`
  return name
}

function PathChooser({
  request,
  start,
  done,
}: {
  request: PathRequest
  start: FolderListing
  done: (path?: string) => void
}): ReactNode {
  const { t, say } = useWords()
  const { kind, title } = request
  const [folder, setFolder] = useState(start)
  const [name, setName] = useState(kind === 'new' ? freeName(start, request.name ?? '') : (request.name ?? ''))
  /** The folder that staff asked for, while its listing has not arrived or has failed. */
  const [pendingFolder, setPendingFolder] = useState<{ path: string; problem?: Message }>()
  const listing = useRef<ReturnType<typeof api.listFolder>>(Promise.resolve(ok(start)))
  const isTakenIn = (each: FolderListing): boolean => kind === 'new' && hasFileNamed(each, name)
  const isTaken = !pendingFolder && isTakenIn(folder)
  const enter = async (path: string): Promise<void> => {
    const thisListing = api.listFolder(path)
    listing.current = thisListing
    setPendingFolder({ path })
    const listed = await thisListing
    if (listing.current !== thisListing) return
    if (!listed.ok) return setPendingFolder({ path, problem: listed.problems[0] })
    setFolder(listed.value)
    setPendingFolder(undefined)
  }
  // A USB stick can be slow to answer, so this waits for its listing: the previous folder must not be chosen instead.
  const choose = async (file = name.trim()): Promise<void> => {
    const listed = await listing.current
    if (!listed.ok || isTakenIn(listed.value)) return
    const { path, separator } = listed.value
    if (kind === 'folder') return done(path)
    setPreference('folder', path)
    done(path + (path.endsWith(separator) ? '' : separator) + file)
  }
  const action = {
    text: t(`chooser.${kind}`),
    run: () => choose(),
    disabled:
      pendingFolder?.problem !== undefined ||
      (kind !== 'folder' && (isTaken || name.trim() === '' || /[\\/]/.test(name))),
  }
  const items = pendingFolder?.problem ? [] : folder.items.filter(({ isFolder }) => isFolder || kind !== 'folder')
  return (
    <Dialog title={title} size="wide" onClose={() => done()} action={action}>
      <div
        className="row"
        onKeyDownCapture={(event) => {
          if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return
          event.preventDefault()
          // Enter on an unchanged path tries it again, since the stick may have been put back.
          if (event.target.value === pendingFolder?.path) void enter(pendingFolder.path)
        }}
      >
        <Button
          icon={ArrowUp}
          label={t('chooser.up')}
          disabled={folder.parent === null}
          onPress={() => enter(folder.parent ?? '')}
        />
        <LateInput
          className="grow"
          aria-label={t('chooser.path')}
          value={pendingFolder?.path ?? folder.path}
          onChange={(path) => void enter(path)}
        />
      </div>
      <div className="row wrap">
        {folder.places.map((place, i) => (
          <Button
            key={place}
            icon={i === 0 ? House : HardDrive}
            title={place}
            aria-pressed={place === (pendingFolder?.path ?? folder.path)}
            onPress={() => enter(place)}
          >
            {i === 0 ? t('chooser.home') : place.split(folder.separator).findLast(Boolean)}
          </Button>
        ))}
      </div>
      <div className="chooser-items">
        {items.map((item) => (
          <Button
            key={item.name}
            tone="quiet"
            icon={item.isFolder ? FolderIcon : FileText}
            aria-pressed={item.isFolder ? undefined : item.name === name}
            onPress={() => (item.isFolder ? enter(item.path) : setName(item.name))}
            onDoubleClick={() => kind === 'open' && !item.isFolder && void choose(item.name)}
          >
            {item.name}
          </Button>
        ))}
        {pendingFolder?.problem ? (
          <Callout tone="problem">{say(pendingFolder.problem)}</Callout>
        ) : (
          items.length === 0 && <p className="empty">{t('chooser.empty')}</p>
        )}
      </div>
      {kind !== 'folder' && (
        <Field label={t('chooser.name')} problem={isTaken ? t('disk.exists') : undefined}>
          <TextInput value={name} onChange={setName} />
        </Field>
      )}
    </Dialog>
  )
}

/** The folder that was used last, or the home folder where that cannot be listed. */
async function startingFolder({ atHome }: PathRequest): Promise<Result<FolderListing>> {
  const lastFolder = await api.listFolder(atHome ? null : usePreferences.getState().folder)
  if (lastFolder.ok) return lastFolder
  return api.listFolder(null)
}

async function askInPathChooser(request: PathRequest): Promise<string | undefined> {
  const start = valueOrNotify(await startingFolder(request))
  return start && showDialog<string>((done) => <PathChooser request={request} start={start} done={done} />)
}

/** Asks for an auction file or a folder, in the system's dialog where the host has one. */
export async function pickPath(request: PathRequest): Promise<string | undefined> {
  const picked = await api.pickPath(request)
  if (isUnreachable(picked)) return valueOrNotify<string>(picked)
  const path = picked === 'unavailable' ? await askInPathChooser(request) : (picked.path ?? undefined)
  return path && request.kind === 'new' && !path.toLowerCase().endsWith(RECORD_EXTENSION)
    ? path + RECORD_EXTENSION
    : path
}
