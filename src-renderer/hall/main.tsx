import { holdHallLock } from '../state/hall-lock'
import { startWindow } from '../state/start-window'
import { showUncaughtInBand } from '../ui/uncaught'
import { HallDisplay } from './HallDisplay'

showUncaughtInBand()
// This window never gets the record. It asks only for what the hall may see.
await startWindow(<HallDisplay />)
holdHallLock()
