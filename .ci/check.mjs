// Runs the static checks in two rows side by side, since each keeps only one core busy.
import { spawn } from 'node:child_process'
import { once } from 'node:events'

const ROWS = ['eslint .', 'tsc && depcruise src-main src-renderer src-shared && knip && prettier --check .']
// With more room for young objects, less time goes to collecting them.
const env = { ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --max-semi-space-size=128` }
const ended = await Promise.all(ROWS.map((row) => once(spawn(row, { shell: true, stdio: 'inherit', env }), 'exit')))
process.exit(ended.every(([status]) => status === 0) ? 0 : 1)
