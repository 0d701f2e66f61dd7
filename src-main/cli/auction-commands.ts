import { Argument, Option, type Command } from 'commander'
import { DOCUMENT_KINDS, isPdf } from '@shared/documents/request'
import { LANGUAGES } from '@shared/messages'
import { reasonArgument, timeLimitOption, wholeNumber } from './arguments'
import { lazyAction } from './lazy-action'

/** From the setup to the last round. */
export function addAuctionCommands(program: Command): void {
  program
    .command('app')
    .description('open the app (the default)')
    .argument('[auction]')
    .action(lazyAction(() => import('./app'), 'app'))

  program
    .command('serve')
    .description('serve the app to this computer alone, and print its address')
    .argument('[auction]')
    .option('--port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65535))
    .action(lazyAction(() => import('./serve'), 'serve'))

  program
    .command('spaces')
    .description('list the valid spaces of a setup')
    .argument('<setup>')
    .action(lazyAction(() => import('./spaces'), 'spaces'))

  program
    .command('allotment')
    .description('judge what a drawing offers each type of bidder')
    .argument('<setup>')
    .action(lazyAction(() => import('./allotment'), 'allotment'))

  program
    .command('solve')
    .description('solve one first round or a CATS file; nothing is stored')
    .argument('<setup-or-cats-file>')
    .option('--bidders <file>', 'the bidders, as CSV, TSV, XLSX, ODS or XLS')
    .option('--bids <file>', 'the bids; may be repeated', (file: string, earlier: string[] = []) => [...earlier, file])
    .option('--skip-refused', 'go on without the rows that are refused')
    .option('--draw <digits>', "the lottery's seed, as the dice of a public draw")
    .addOption(timeLimitOption())
    .action(lazyAction(() => import('./solve'), 'solve'))

  program
    .command('new')
    .description('start an auction file; never overwrites one')
    .argument('<auction>')
    .requiredOption('--setup <file>', 'the building and its rules')
    .requiredOption('--bidders <file>', 'the bidders, as CSV, TSV, XLSX, ODS or XLS')
    .option('--keep <columns>', "other columns to keep as a bidder's details, such as phone,company")
    .option('--backup <folder>', 'keep a copy there of every step, and of each round')
    .action(lazyAction(() => import('./new'), 'create'))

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
    .action(lazyAction(() => import('./round'), 'round'))

  program
    .command('amend')
    .description("mend a clerk's error in a bid of an earlier round")
    .argument('<auction>')
    .requiredOption('--bidder <id>', 'the bidder')
    .requiredOption('--lots <lots>', 'the lots of the bid, or # and the number of the space')
    .option('--rent <amount>', 'the right rent')
    .option('--strike', 'take the bid out')
    .option('--undo-raise', 'bring back the amount before its last raise')
    .option('--unfreeze', "let a bid that froze through a clerk's error be raised again")
    .option('--raise-anew', 'with --rent: make the raise of the open round again, on the right rent')
    .requiredOption('--reason <text>', 'it stays in the record', reasonArgument)
    .action(lazyAction(() => import('./amend'), 'amend'))

  program
    .command('page')
    .description("write the bidder's page")
    .argument('<auction>')
    .requiredOption('--out <file>', 'the HTML file to write')
    .option('--desk', 'the private copy for a second desk, which knows the bidders and their bids')
    .action(lazyAction(() => import('./page'), 'page'))

  program
    .command('status')
    .description('show where an auction stands')
    .argument('<auction>')
    .action(lazyAction(() => import('./status'), 'status'))

  program
    .command('verify')
    .description('check the record and derive every round again')
    .argument('<auction>')
    .option('--fingerprint <fingerprint>', 'fail unless the record once had this fingerprint or seal')
    .action(lazyAction(() => import('./verify'), 'verify'))

  program
    .command('print')
    .description('write a document as PDF')
    .argument('<auction>')
    .addArgument(
      new Argument('<document>').choices(DOCUMENT_KINDS.filter((kind) => isPdf(kind) && kind !== 'comparison')),
    )
    .requiredOption('--out <file>', 'the PDF to write')
    .option('--round <number>', 'by default the last that has a result', wholeNumber(1))
    .addOption(new Option('--lang <language>', "by default each bidder's own").choices(LANGUAGES))
    .option('--bidder <id>', 'only for this bidder')
    .option('--space <number>', 'the space, for its sheet')
    .option('--blank', 'a form that names no bidder')
    .action(lazyAction(() => import('./print'), 'print'))

  program
    .command('explain')
    .description("say why each of a bidder's bids won or lost")
    .argument('<auction>')
    .requiredOption('--bidder <id>', 'the bidder')
    .option('--round <number>', 'by default the last that is closed', wholeNumber(1))
    .action(lazyAction(() => import('./explain'), 'explain'))

  program
    .command('levels')
    .description('list the rent above which each losing bid would have won')
    .argument('<auction>')
    .option('--round <number>', 'by default the last that has a result', wholeNumber(1))
    .action(lazyAction(() => import('./levels'), 'levels'))
}
