// Loaded before the built host: gives it the stand-in in place of `electron`, and refuses it the solver.
import { register } from 'node:module'
import { isMainThread } from 'node:worker_threads'

export function resolve(specifier, context, next) {
  if (specifier === 'highs') throw new Error('The main process must not compile HiGHS')
  return next(specifier === 'electron' ? new URL('stand-in.mjs', import.meta.url).href : specifier, context)
}

if (isMainThread) register(import.meta.url)
