import { proxy, transfer, wrap } from 'comlink'
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Check } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { compareText, groupBy } from '@shared/basics/lists'
import type { IfcModel } from '@shared/import/ifc/model'
import { MAX_MODEL_BYTES } from '@shared/import/ifc/unpack'
import { commonKindOf } from '@shared/import/rooms/common-rooms'
import { message } from '@shared/messages'
import { fail, type Result } from '@shared/messages/result'
import { readFile } from '../parts/read-file'
import { valueOrNotify } from '../state/notices'
import { NEXT_ROLE, useRoles } from './room-roles'
import { RoomImport, type ImportMode } from './RoomImport'
function IfcImport({ name, model, done }: { name: string; model: IfcModel; done: () => void }): ReactNode {
  const { t } = useWords()
  const rooms = useMemo(() => model.storeys.flatMap((storey) => storey.rooms), [model])
  const [roleOf, setRole] = useRoles()
  const [mode, setMode] = useState<ImportMode>()
  const byName = useMemo(
    () =>
      [...groupBy(rooms, (room) => room.name?.replace(/[\s\d.-]+$/, '') ?? '')].sort(
        ([a, namedRooms], [b, other]) =>
          Number(other.some(commonKindOf)) - Number(namedRooms.some(commonKindOf)) || compareText(a, b),
      ),
    [rooms],
  )
  return (
    <RoomImport
      title={name}
      storeys={model.storeys}
      warnings={model.warnings.map(({ text }) => text)}
      roleOf={roleOf}
      hint={t('rooms.click')}
      onClick={(room) => room && setRole([room], NEXT_ROLE[roleOf(room)])}
      north={model.north}
      mode={mode}
      onMode={setMode}
      done={done}
    >
      <h3>{t('ifc.common')}</h3>
      <small>{t('ifc.commonHelp')}</small>
      <div className="stack tight scrolls room-names" role="group" aria-label={t('ifc.common')}>
        {byName.map(([text, namedRooms]) => {
          const count = namedRooms.filter((room) => roleOf(room) !== 'lot').length
          const share =
            count > 0 && count < namedRooms.length
              ? t('study.progress', { done: count, total: namedRooms.length })
              : namedRooms.length
          return (
            <Check
              key={text}
              label={`${text || t('ifc.unnamed')} (${share})`}
              value={count > 0}
              onChange={(isTicked) => setRole(namedRooms, isTicked ? 'common' : 'lot')}
            />
          )
        })}
      </div>
    </RoomImport>
  )
}

function ReadingDialog({
  name,
  worker,
  file,
  done,
}: {
  name: string
  worker: Worker
  file: File
  done: (read?: Result<IfcModel>) => void
}): ReactNode {
  const { t } = useWords()
  const [fractionRead, setFractionRead] = useState<number>()
  const finish = useEffectEvent(done)
  useEffect(() => {
    const onProgress = proxy((count: number, total: number) => setFractionRead(count / total))
    const read = wrap<(bytes: Uint8Array, onProgress: unknown) => Promise<Result<IfcModel>>>(worker)
    worker.onerror = (event) => {
      event.preventDefault()
      finish(fail(message('ifc.unreadable', { cause: event.message })))
    }
    void readFile(file, (bytes) => read(transfer(bytes, [bytes.buffer]), onProgress), MAX_MODEL_BYTES).then(finish)
  }, [worker, file])
  return (
    <Dialog title={name} onClose={() => done()}>
      <p>{t('ifc.reading')}</p>
      <progress aria-label={t('app.busy')} value={fractionRead} />
    </Dialog>
  )
}

/** Reads the model in a worker, which closing the dialog ends. */
export async function importIfc(file: File): Promise<void> {
  const worker = new Worker(new URL('./ifc.worker.ts', import.meta.url), { type: 'module' })
  const read = await showDialog<Result<IfcModel>>((done) => (
    <ReadingDialog name={file.name} worker={worker} file={file} done={done} />
  ))
  worker.terminate()
  const model = read && valueOrNotify(read)
  if (model) void showDialog((done) => <IfcImport name={file.name} model={model} done={done} />)
}
