import { message } from '@shared/messages'
import { fail } from '@shared/messages/result'

/** The answer of a study that was stopped before it had one. */
export const STOPPED = fail(message('study.stopped'))
