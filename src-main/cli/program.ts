import { existsSync } from 'node:fs'
import { Command, CommanderError } from 'commander'
import { RECORD_EXTENSION } from '@shared/api'
import { say } from '@shared/messages'
import { version } from '../../package.json'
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

// A reader such as `head` may leave before the answer is whole.
process.stdout.on('error', () => {})
try {
  await program.parseAsync(withCommand(process.argv.slice(2)), { from: 'user' })
} catch (error) {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) await end(EXIT.badInput, [error.message])
  } else {
    const refused = error instanceof Refused ? error : undefined
    const problems = refused?.problems.map((problem) => say(language, problem)) ?? [
      t('cli.fault', { cause: String(error) }),
    ]
    tell(
      ...problems,
      ...(refused
        ? []
        : String((error as Error).stack)
            .split('\n')
            .slice(1)),
    )
    await end(refused?.status ?? EXIT.fault, problems)
  }
}
