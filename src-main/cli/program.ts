import { existsSync } from 'node:fs'
import { Command, CommanderError } from 'commander'
import { RECORD_EXTENSION } from '@shared/api'
import { unique } from '@shared/basics/lists'
import { say, type MessageKey } from '@shared/messages'
import { version } from '../../package.json'
import { keyOfProblem, log, logFault, onUncaught } from '../system/log'
import { stackOf } from '../system/stacks'
import { reasonArgument } from './arguments'
import { addAuctionCommands } from './auction-commands'
import { addLettingCommands } from './letting-commands'
import {
  answer,
  closeTerminal,
  EXIT,
  language,
  openTerminal,
  Refused,
  setExitStatus,
  t,
  tell,
  type Devices,
} from './terminal'
import { addToolCommands } from './tool-commands'

/** The texts that point to a button of the window, with what a command says in their place. */
const WORDING_FOR_COMMANDS: Partial<Record<MessageKey, MessageKey>> = { 'privacy.locked': 'cli.locked' }

const EXIT_HELP = `
Exit status: 0 done; 1 a fault of the program; 2 bad input, nothing recorded;
3 no allocation exists; 4 stopped before the proof; 5 a record that does not verify.`

/** The commands that add to a record, and so must choose between copies that have diverged. */
const RECORDING_COMMANDS = [
  'round',
  'amend',
  'page',
  'print',
  'sign',
  'decline',
  'offers',
  'let',
  'terms',
  'leases',
  'forget',
  'password',
]

/** Commander keeps the flags that it has read, so each run needs a program of its own. */
function newProgram({ stdout, stderr }: Devices): Command {
  const program = new Command('solids')
    .description('Let a building by combinatorial auction.')
    .version(version)
    .option('--json', 'write one JSON value to standard output, and nothing else')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .addHelpText('after', EXIT_HELP)
    .exitOverride()
  addAuctionCommands(program)
  addLettingCommands(program)
  addToolCommands(program)
  for (const command of program.commands.filter((each) => RECORDING_COMMANDS.includes(each.name()))) {
    command.option(
      '--go-on <reason>',
      'choose this file over a copy in its backup folder that has other steps',
      reasonArgument,
    )
  }
  return program
}

/** `solids` alone, or with only an auction file, opens the app. Any other unknown word is a mistyped command. */
function withDefaultCommand(args: readonly string[], commandNames: readonly string[]): readonly string[] {
  const [first] = args
  if (first === undefined) return ['app']
  if (commandNames.includes(first)) return args
  return first.endsWith(RECORD_EXTENSION) || existsSync(first) ? ['app', ...args] : args
}

async function endWithProblems(status: number, problems: string[]): Promise<void> {
  await answer({ ok: false, problems }, () => [])
  setExitStatus(status)
}

async function endWithFault(error: unknown): Promise<void> {
  const problem = t('cli.fault', { cause: String(error) })
  tell(problem, ...stackOf(error).slice(1))
  await endWithProblems(EXIT.fault, [problem])
}

async function endWithError(commandName: string, error: unknown): Promise<void> {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) await endWithProblems(EXIT.badInput, [error.message])
  } else if (error instanceof Refused) {
    const problems = error.problems.map((problem) =>
      say(language, { ...problem, key: WORDING_FOR_COMMANDS[problem.key] ?? problem.key }),
    )
    log({ event: 'refused', name: commandName, problems: unique(error.problems.map(keyOfProblem)) })
    tell(...problems)
    await endWithProblems(error.status, problems)
  } else {
    logFault('command', error)
    await endWithFault(error)
  }
}

export function exitOnUncaught(): void {
  onUncaught((error) => void endWithFault(error).then(() => process.exit(EXIT.fault)))
}

/** Runs one command line, and gives its exit status. A process has one terminal, so it runs one command at a time. */
export async function runCommand(givenArgs: readonly string[], devices: Devices): Promise<number> {
  const startedAt = performance.now()
  openTerminal(devices, givenArgs.includes('--json'))
  const program = newProgram(devices)
  const commandNames = program.commands.map((command) => command.name())
  const args = withDefaultCommand(givenArgs, commandNames)
  const name = args.find((word) => commandNames.includes(word))
  await program.parseAsync(args, { from: 'user' }).catch((error: unknown) => endWithError(name ?? '', error))
  const status = closeTerminal()
  if (name) log({ event: 'command', name, status, ms: Math.round(performance.now() - startedAt) })
  return status
}
