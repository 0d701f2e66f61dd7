/** Keeps the quick run quick: a test that starts a browser or a process there fails, and says what to do. */
export function refuseInQuickRun(what) {
  if (process.env.SOLIDS_TEST_MODE === 'quick') throw new Error(`This test starts ${what}, so give it the tag "slow"`)
}
