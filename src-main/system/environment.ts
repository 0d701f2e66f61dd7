/** Only the command line and the start of a host call this. All other code is given a keyring. */
export function passwordInEnvironment(): string | undefined {
  return process.env.SOLIDS_PASSWORD || undefined
}
