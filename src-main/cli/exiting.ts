import { finishBackups } from './backups'

type Run = (...args: never[]) => Promise<number>

/** A command's file is loaded only when it runs, since every other one would slow its start. */
export function exiting<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, Run>>,
  name: Name,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    const commands = await load()
    process.exitCode = await commands[name](...(args as never[])).finally(finishBackups)
  }
}
