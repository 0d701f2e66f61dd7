import { closeRecords } from './open-records'
import { setExitStatus } from './terminal'

type Action = (...args: never[]) => Promise<number>

/** A command's file is loaded only when it runs, since every other one would slow its start. */
export function lazyAction<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, Action>>,
  name: Name,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    const actions = await load()
    setExitStatus(await actions[name](...(args as never[])).finally(closeRecords))
  }
}
