import { Option, type Command } from 'commander'
import { DESIGNS } from '@shared/building/setup'
import { MAX_RUNS } from '@shared/explanation/simulation'
import { UNIT_NAMES } from '@shared/import/dxf/units'
import { LAB, STRATEGY_NAMES, VALUE_MODEL_NAMES } from '../rehearsal/names'
import { incrementArgument, wholeNumber } from './arguments'
import { lazyAction } from './lazy-action'

/** What needs no auction of one's own, or only reads it for another program. */
export function addToolCommands(program: Command): void {
  program
    .command('mps')
    .description("write a round's integer program for another solver; never overwrites a file")
    .argument('<auction>')
    .requiredOption('--out <file>', 'the MPS file to write')
    .option('--round <number>', 'by default the last that is closed', wholeNumber(1))
    .action(lazyAction(() => import('./mps'), 'mps'))

  program
    .command('simulate')
    .description("simulate auctions on the papers' test beds, and give the means")
    .addOption(new Option('--design <design>').choices(DESIGNS).default('solids'))
    .addOption(new Option('--values <model>').choices([...VALUE_MODEL_NAMES, LAB]).default('real-estate-3x3'))
    .addOption(new Option('--agents <strategy>').choices(STRATEGY_NAMES).default('best-response'))
    .option('--runs <number>', 'how many auctions', wholeNumber(1, MAX_RUNS), 10)
    .option('--seed <number>', 'the same seed gives the same bidders in every design', wholeNumber(0), 1)
    .option(
      '--increment <amount>',
      'for each item (default: 0.1; 1 in spatial fitting, 0.5 a m² in the lab)',
      incrementArgument,
    )
    .option('--bundle-limit <items>', 'in real estate and pairwise synergy', wholeNumber(1, 5), 3)
    .addOption(new Option('--bidding <language>', 'in RAD, ALPS and the clock').choices(['or', 'xor']))
    .addOption(new Option('--stop <rule>', 'what ends RAD').choices(['eligibility', 'unchanged']))
    .option('--surplus <items>', 'the most surplus eligibility in ALPS (default: 2)', wholeNumber(0))
    .option('--rounds <number>', 'of the Solids design', wholeNumber(1, 1000), 5)
    .addOption(
      new Option('--activity <rule>', 'A1 or A2').choices(['none', 'raise-or-freeze']).default('raise-or-freeze'),
    )
    .addOption(
      new Option('--anchor <rule>', 'new spaces: always, in the first half, in round 1')
        .choices(['B1', 'B2', 'B3'])
        .default('B2'),
    )
    .addOption(new Option('--feedback <rule>', 'F1 or F2').choices(['own', 'allocation']).default('allocation'))
    .action(lazyAction(() => import('./simulate'), 'simulate'))

  program
    .command('demo')
    .description('play the synthetic sample, and leave its record and PDFs in a folder')
    .argument('[folder]', '', 'demo')
    .option('--mill', "play the window's sample, and also leave its bidder's page, a Word lease and the minutes")
    .action(lazyAction(() => import('./demo'), 'demo'))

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
    .action(lazyAction(() => import('./dxf'), 'dxf'))

  program
    .command('ifc')
    .description('list the storeys of an IFC model as floors, and their rooms as lots')
    .argument('<file>')
    .option('--common <names>', 'rooms that are no lots, by number or name, with commas between them')
    .option('--out <setup>', 'write a setup file too')
    .action(lazyAction(() => import('./ifc'), 'ifc'))
}
