import { draftOf } from './drafts'

/** The round for which a second desk got its copy, until a file of codes comes back. */
export const secondDeskRound = draftOf<number>('secondDesk')
