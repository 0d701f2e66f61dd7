/** The line in a second desk's file that names the desk copy it comes from. docs/bid-codes.md gives the format. */
const DESK_LINE = /^solids-desk 1 ([0-9a-f]{8}) (last|more)$/i

export interface DeskMark {
  readonly id: string
  /** The desk takes no more bids. */
  readonly isLast: boolean
}

export function deskLineOf({ id, isLast }: DeskMark): string {
  return `solids-desk 1 ${id} ${isLast ? 'last' : 'more'}`
}

export function readDeskLine(line: string): DeskMark | undefined {
  const [, id, state] = DESK_LINE.exec(line.trim()) ?? []
  return id === undefined ? undefined : { id: id.toLowerCase(), isLast: state?.toLowerCase() === 'last' }
}
