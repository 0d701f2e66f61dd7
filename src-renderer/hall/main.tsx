import { holdHallLock } from '../state/hall-lock'
import { startWindow } from '../state/start-window'
import { HallDisplay } from './HallDisplay'

// This window never gets the record. It asks only for what the hall may see.
await startWindow(<HallDisplay />)
holdHallLock()
