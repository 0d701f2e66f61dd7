import { Argument, Option, type Command } from 'commander'
import { LANGUAGES } from '@shared/messages'
import { dateArgument, EXPORTS, reasonArgument } from './arguments'
import { lazyAction } from './lazy-action'

/** What follows the last round. */
export function addLettingCommands(program: Command): void {
  program
    .command('sign')
    .description('record that a holder has signed')
    .argument('<auction>')
    .requiredOption('--bidder <id>', 'the holder')
    .action(lazyAction(() => import('./answer'), 'recordAnswer'))

  program
    .command('decline')
    .description('record that a holder will not sign')
    .argument('<auction>')
    .requiredOption('--bidder <id>', 'the holder')
    .requiredOption('--reason <text>', 'it stays in the record', reasonArgument)
    .action(lazyAction(() => import('./answer'), 'recordAnswer'))

  program
    .command('offers')
    .description('offer what is vacant to those who lost, at their last bids')
    .argument('<auction>')
    .option('--dry-run', 'show the offers and record nothing')
    .action(lazyAction(() => import('./offers'), 'offers'))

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
    .action(lazyAction(() => import('./let'), 'letSpace'))

  program
    .command('terms')
    .description("set a holder's own dates; once his terms were issued or signed, as a new version")
    .argument('<auction>')
    .requiredOption('--bidder <id>', 'the holder')
    .option('--start <date>', 'as YYYY-MM-DD', dateArgument)
    .option('--answer-by <date>', 'as YYYY-MM-DD', dateArgument)
    .option('--reason <text>', 'needed for a new version', reasonArgument)
    .action(lazyAction(() => import('./terms'), 'terms'))

  program
    .command('leases')
    .description("fill the corporation's Word file for each holder")
    .argument('<auction>')
    .option('--template <[use=]file...>', 'a Word file, for one use or for the others; by default those that are kept')
    .option('--out <folder>', 'where to write ID.docx for each holder')
    .option('--bidder <id>', 'only for this holder')
    .addOption(new Option('--lang <language>', "by default each tenant's own").choices(LANGUAGES))
    .option('--reason <text>', 'for the new version, where a lease was issued from another file', reasonArgument)
    .addOption(new Option('--example <file>', 'write a Word file to start from').conflicts(['template', 'out']))
    .action(lazyAction(() => import('./leases'), 'leases'))

  program
    .command('forget')
    .description('erase personal details, in the file and in the copies within reach')
    .argument('<auction>')
    .option('--bidder <id>', 'one bidder')
    .option('--losers', 'everyone who holds no space, once the auction has ended')
    .option('--dry-run', "show whose details would go, and what would be cut from others' texts")
    .option('--reason <text>', 'needed to erase; it stays in the record', reasonArgument)
    .action(lazyAction(() => import('./privacy'), 'forget'))

  program
    .command('password')
    .description('change the password from SOLIDS_PASSWORD, if it has one, to SOLIDS_NEW_PASSWORD')
    .argument('<auction>')
    .option('--remove', 'go on without a password')
    .option('--lost', 'give up the details that the old password covers')
    .option('--bidders <file>', 'take the details from this list again')
    .option('--keep <columns>', 'other columns of that list to keep')
    .action(lazyAction(() => import('./privacy'), 'password'))

  program
    .command('export')
    .description(
      "write the rent roll, each bidder's outcome, the setup for a next auction, or the record without personal details",
    )
    .argument('<auction>')
    .addArgument(new Argument('<what>').choices(EXPORTS))
    .requiredOption('--out <file>', 'CSV or XLSX for the rent roll and the outcomes')
    .addOption(new Option('--lang <language>').choices(LANGUAGES))
    .action(lazyAction(() => import('./export'), 'exportFile'))
}
