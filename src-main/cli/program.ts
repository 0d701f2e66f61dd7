import { existsSync } from 'node:fs'
import { Argument, Command, CommanderError, Option } from 'commander'
import { RECORD_EXTENSION } from '@shared/api'
import { MAX_RUNS } from '@shared/api/rehearsal'
import { DESIGNS } from '@shared/building/setup'
import { DOCUMENT_KINDS } from '@shared/documents/order'
import { UNIT_NAMES } from '@shared/import/dxf/units'
import { LANGUAGES, say } from '@shared/messages'
import { version } from '../../package.json'
import { STRATEGY_NAMES, VALUE_MODEL_NAMES } from '../rehearsal/names'
import { dateArgument, EXPORTS, incrementArgument, reasonArgument, timeLimitOption, wholeNumber } from './arguments'
import { finishBackups } from './backups'
import { answer, EXIT, language, Refused, t, tell } from './terminal'

const EXIT_HELP = `
Exit status: 0 done; 1 a fault of the program; 2 bad input, nothing recorded;
3 no allocation exists; 4 stopped before the proof; 5 a record that does not verify.`

type Run = (...args: never[]) => Promise<number>

/** A command's file is loaded only when it runs, since every other one would slow its start. */
function exiting<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, Run>>,
  name: Name,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    const commands = await load()
    process.exitCode = await commands[name](...(args as never[])).finally(finishBackups)
  }
}

const program = new Command('solids')
  .description('Let a building by combinatorial auction.')
  .version(version)
  .option('--json', 'write one JSON value to standard output, and nothing else')
  .configureHelp({ showGlobalOptions: true })
  .addHelpText('after', EXIT_HELP)
  .exitOverride()

program
  .command('app')
  .description('open the app (the default)')
  .argument('[auction]')
  .action(exiting(() => import('./app'), 'app'))

program
  .command('serve')
  .description('serve the app to this computer alone, and print its address')
  .argument('[auction]')
  .option('--port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65535))
  .action(exiting(() => import('./serve'), 'serve'))

program
  .command('spaces')
  .description('list the valid spaces of a setup')
  .argument('<setup>')
  .action(exiting(() => import('./spaces'), 'spaces'))

program
  .command('solve')
  .description('solve one first round or a CATS file; nothing is stored')
  .argument('<setup-or-cats-file>')
  .option('--bidders <file>', 'the bidders, as CSV, TSV, XLSX, ODS or XLS')
  .option('--bids <file>', 'the bids; may be repeated', (file: string, earlier: string[] = []) => [...earlier, file])
  .option('--skip-refused', 'go on without the rows that are refused')
  .option('--draw <digits>', "the lottery's seed, as the dice of a public draw")
  .addOption(timeLimitOption())
  .action(exiting(() => import('./solve'), 'solve'))

program
  .command('new')
  .description('start an auction file; never overwrites one')
  .argument('<auction>')
  .requiredOption('--setup <file>', 'the building and its rules')
  .requiredOption('--bidders <file>', 'the bidders, as CSV, TSV, XLSX, ODS or XLS')
  .option('--keep <columns>', "other columns to keep as a bidder's details, such as phone,company")
  .option('--backup <folder>', 'keep a copy there of every step, and of each round')
  .action(exiting(() => import('./new'), 'create'))

program
  .command('round')
  .description("take the next round's bids, close, solve and record it")
  .argument('<auction>')
  .argument('<bids...>', 'tables of bids, or text files of bid codes')
  .option('--skip-refused', 'go on without the rows that are refused')
  .option('--draw <digits>', 'the dice that were thrown, for round 1 of a public lottery')
  .option('--round <number>', 'refuse unless it is this round', wholeNumber(1))
  .addOption(timeLimitOption())
  .option('--accept-stopped <reason>', 'accept an allocation that is not proven the best', reasonArgument)
  .action(exiting(() => import('./round'), 'round'))

program
  .command('amend')
  .description("mend a clerk's error in a bid of an earlier round")
  .argument('<auction>')
  .requiredOption('--bidder <id>', 'the bidder')
  .requiredOption('--lots <lots>', 'the lots of the bid, or # and the number of the space')
  .option('--rent <amount>', 'the right rent')
  .option('--strike', 'take the bid out')
  .option('--undo-raise', 'bring back the amount before its last raise')
  .requiredOption('--reason <text>', 'it stays in the record', reasonArgument)
  .action(exiting(() => import('./amend'), 'amend'))

program
  .command('page')
  .description("write the bidder's page")
  .argument('<auction>')
  .requiredOption('--out <file>', 'the HTML file to write')
  .option('--desk', 'the private copy for a second desk, which knows the bidders and their bids')
  .action(exiting(() => import('./page'), 'page'))

program
  .command('status')
  .description('show where an auction stands')
  .argument('<auction>')
  .action(exiting(() => import('./status'), 'status'))

program
  .command('verify')
  .description('check the record and derive every round again')
  .argument('<auction>')
  .option('--fingerprint <fingerprint>', 'fail unless the record once had this fingerprint')
  .action(exiting(() => import('./verify'), 'verify'))

program
  .command('print')
  .description('write a document as PDF')
  .argument('<auction>')
  .addArgument(new Argument('<document>').choices(DOCUMENT_KINDS))
  .requiredOption('--out <file>', 'the PDF to write')
  .option('--round <number>', 'by default the last that has a result', wholeNumber(1))
  .addOption(new Option('--lang <language>', "by default each bidder's own").choices(LANGUAGES))
  .option('--bidder <id>', 'only for this bidder')
  .option('--blank', 'a form that names no bidder')
  .action(exiting(() => import('./print'), 'print'))

program
  .command('explain')
  .description("say why each of a bidder's bids won or lost")
  .argument('<auction>')
  .requiredOption('--bidder <id>', 'the bidder')
  .option('--round <number>', 'by default the last that is closed', wholeNumber(1))
  .action(exiting(() => import('./explain'), 'explain'))

program
  .command('levels')
  .description('list the rent above which each losing bid would have won')
  .argument('<auction>')
  .option('--round <number>', 'by default the last that has a result', wholeNumber(1))
  .action(exiting(() => import('./levels'), 'levels'))

program
  .command('sign')
  .description('record that a holder has signed')
  .argument('<auction>')
  .requiredOption('--bidder <id>', 'the holder')
  .action(exiting(() => import('./answer'), 'recordAnswer'))

program
  .command('decline')
  .description('record that a holder will not sign')
  .argument('<auction>')
  .requiredOption('--bidder <id>', 'the holder')
  .requiredOption('--reason <text>', 'it stays in the record', reasonArgument)
  .action(exiting(() => import('./answer'), 'recordAnswer'))

program
  .command('offers')
  .description('offer what is vacant to those who lost, at their last bids')
  .argument('<auction>')
  .option('--dry-run', 'show the offers and record nothing')
  .action(exiting(() => import('./offers'), 'offers'))

program
  .command('let')
  .description('let vacant lots to a registered bidder who holds nothing')
  .argument('<auction>')
  .requiredOption('--bidder <id>', 'the tenant')
  .requiredOption('--lots <lots>', 'the lots, or # and the number of the space')
  .requiredOption('--rent <amount>', 'the agreed rent')
  .option('--use <use>', 'needed where the type has several')
  .option('--shaft <shaft>', 'by default one that fits')
  .option('--extras <utilities>', 'joined with +')
  .option('--start <date>', 'as YYYY-MM-DD, where it differs from that of the other contracts', dateArgument)
  .action(exiting(() => import('./let'), 'letSpace'))

program
  .command('forget')
  .description('erase personal details, in the file and in the copies within reach')
  .argument('<auction>')
  .option('--bidder <id>', 'one bidder')
  .option('--losers', 'everyone who holds no space, once the auction has ended')
  .requiredOption('--reason <text>', 'it stays in the record', reasonArgument)
  .action(exiting(() => import('./privacy'), 'forget'))

program
  .command('password')
  .description('change the password from SOLIDS_PASSWORD, if it has one, to SOLIDS_NEW_PASSWORD')
  .argument('<auction>')
  .option('--remove', 'go on without a password')
  .option('--lost', 'give up the details that the old password covers')
  .option('--bidders <file>', 'take the details from this list again')
  .option('--keep <columns>', 'other columns of that list to keep')
  .action(exiting(() => import('./privacy'), 'password'))

program
  .command('export')
  .description('write the rent roll, the setup for a next auction, or the record without personal details')
  .argument('<auction>')
  .addArgument(new Argument('<what>').choices(EXPORTS))
  .requiredOption('--out <file>', 'CSV or XLSX for the rent roll')
  .addOption(new Option('--lang <language>').choices(LANGUAGES))
  .action(exiting(() => import('./export'), 'exportFile'))

program
  .command('mps')
  .description("write a round's integer program for another solver; never overwrites a file")
  .argument('<auction>')
  .requiredOption('--out <file>', 'the MPS file to write')
  .option('--round <number>', 'by default the last that is closed', wholeNumber(1))
  .action(exiting(() => import('./mps'), 'mps'))

program
  .command('simulate')
  .description("simulate auctions on the papers' test beds, and give the means")
  .addOption(new Option('--design <design>').choices(DESIGNS).default('solids'))
  .addOption(new Option('--values <model>').choices(VALUE_MODEL_NAMES).default('real-estate-3x3'))
  .addOption(new Option('--agents <strategy>').choices(STRATEGY_NAMES).default('best-response'))
  .option('--runs <number>', 'how many auctions', wholeNumber(1, MAX_RUNS), 10)
  .option('--seed <number>', 'the same seed gives the same bidders in every design', wholeNumber(0), 1)
  .option('--increment <amount>', 'for each item (default: 0.1, and 1 in spatial fitting)', incrementArgument)
  .option('--bundle-limit <items>', 'in real estate and pairwise synergy', wholeNumber(1, 5), 3)
  .addOption(new Option('--bidding <language>', 'in RAD, ALPS and the clock').choices(['or', 'xor']))
  .addOption(new Option('--stop <rule>', 'what ends RAD').choices(['eligibility', 'unchanged']))
  .option('--surplus <items>', 'the most surplus eligibility in ALPS (default: 2)', wholeNumber(0))
  .action(exiting(() => import('./simulate'), 'simulate'))

program
  .command('demo')
  .description('play the synthetic sample, and leave its record and PDFs in a folder')
  .argument('[folder]', '', 'demo')
  .action(exiting(() => import('./demo'), 'demo'))

program
  .command('dxf')
  .description('list the rooms on layers of a DXF drawing, as lots')
  .argument('<file>')
  .option('--layers <names>', 'the layers, with commas between them')
  .option('--labels <names>', 'the layers with room numbers')
  .option('--doors <names>', 'the layers with doors')
  .option('--windows <names>', 'the layers with windows')
  .addOption(
    new Option('--unit <unit>', 'the unit of the drawing, in place of the one it declares').choices(UNIT_NAMES),
  )
  .action(exiting(() => import('./dxf'), 'dxf'))

program
  .command('ifc')
  .description('list the storeys of an IFC model as floors, and their rooms as lots')
  .argument('<file>')
  .option('--common <names>', 'rooms that are no lots, by number or name, with commas between them')
  .option('--out <setup>', 'write a setup file too')
  .action(exiting(() => import('./ifc'), 'ifc'))

const RECORDING = ['round', 'amend', 'page', 'print', 'sign', 'decline', 'offers', 'let', 'forget', 'password']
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
