import { existsSync } from 'node:fs'
import { Command, CommanderError } from 'commander'
import { RECORD_EXTENSION } from '@shared/api'
import { unique } from '@shared/basics/lists'
import { say } from '@shared/messages'
import { version } from '../../package.json'
import { keyOfProblem, log, logFault, onUncaught } from '../system/log'
import { stackOf } from '../system/stacks'
import { reasonArgument } from './arguments'
import { addAuctionCommands } from './auction-commands'
import { addLettingCommands } from './letting-commands'
import { answer, EXIT, language, Refused, t, tell } from './terminal'
import { addToolCommands } from './tool-commands'

const EXIT_HELP = `
Exit status: 0 done; 1 a fault of the program; 2 bad input, nothing recorded;
3 no allocation exists; 4 stopped before the proof; 5 a record that does not verify.`

const program = new Command('solids')
  .description('Let a building by combinatorial auction.')
  .version(version)
  .option('--json', 'write one JSON value to standard output, and nothing else')
  .configureHelp({ showGlobalOptions: true })
  .addHelpText('after', EXIT_HELP)
  .exitOverride()

addAuctionCommands(program)
addLettingCommands(program)
addToolCommands(program)

const RECORDING = [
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
for (const command of program.commands.filter((each) => RECORDING.includes(each.name()))) {
  command.option(
    '--go-on <reason>',
    'choose this file over a copy in its backup folder that has other steps',
    reasonArgument,
  )
}

/** `solids` alone, or with only an auction file, opens the app. Any other unknown word is a mistyped command. */
function withCommand(args: string[]): string[] {
  const [first] = args
  if (first === undefined) return ['app']
  const isCommand = program.commands.some((command) => command.name() === first)
  return !isCommand && (first.endsWith(RECORD_EXTENSION) || existsSync(first)) ? ['app', ...args] : args
}

async function end(status: number, problems: string[]): Promise<void> {
  await answer({ ok: false, problems }, () => [])
  process.exitCode = status
}

async function endWithFault(error: unknown): Promise<void> {
  const problem = t('cli.fault', { cause: String(error) })
  tell(problem, ...stackOf(error).slice(1))
  await end(EXIT.fault, [problem])
}

async function run(name: string, args: string[]): Promise<void> {
  try {
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0) await end(EXIT.badInput, [error.message])
    } else if (error instanceof Refused) {
      const problems = error.problems.map((problem) => say(language, problem))
      log({ event: 'refused', name, problems: unique(error.problems.map(keyOfProblem)) })
      tell(...problems)
      await end(error.status, problems)
    } else {
      logFault('command', error)
      await endWithFault(error)
    }
  }
}

// A reader such as `head` may leave before the answer is whole.
process.stdout.on('error', () => {})
onUncaught((error) => void endWithFault(error).then(() => process.exit()))
const args = withCommand(process.argv.slice(2))
const name = args.find((word) => program.commands.some((command) => command.name() === word))
await run(name ?? '', args)
if (name) log({ event: 'command', name, status: Number(process.exitCode ?? 0), ms: Math.round(performance.now()) })
