// Runs the static checks in two rows side by side, since each keeps only one core busy.
import { spawn } from 'node:child_process'
import { once } from 'node:events'

const ROWS = ['eslint .', 'tsc && depcruise src-main src-renderer src-shared && knip && prettier --check .']
const ended = await Promise.all(ROWS.map((row) => once(spawn(row, { shell: true, stdio: 'inherit' }), 'exit')))
process.exit(ended.every(([status]) => status === 0) ? 0 : 1)
