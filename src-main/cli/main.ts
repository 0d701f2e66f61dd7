#!/usr/bin/env node
import { prepareThread } from '../jobs/thread'

/** For these the solver's thread loads while this one loads the rest and reads the files. */
const SOLVING = ['solve', 'round', 'levels', 'explain', 'offers', 'let', 'verify', 'allotment']

if (process.argv.slice(2, 4).some((word) => SOLVING.includes(word))) prepareThread()
await import('./program')
