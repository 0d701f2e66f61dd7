#!/usr/bin/env node
import { prepareThread } from '../jobs/thread'

/** For these commands the solver's thread loads while the main thread loads the rest and reads the files. */
const SOLVING_COMMANDS = ['solve', 'round', 'levels', 'explain', 'offers', 'let', 'verify', 'allotment']

const args = process.argv.slice(2)
if (args.slice(0, 2).some((word) => SOLVING_COMMANDS.includes(word))) prepareThread()
const { exitOnUncaught, runCommand } = await import('./program')
// A reader such as `head` may leave before the answer is whole.
process.stdout.on('error', () => {})
exitOnUncaught()
process.exitCode = await runCommand(args, process)
