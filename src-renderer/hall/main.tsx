import { holdHallLock } from '../state/hall-lock'
import { startWindow } from '../state/start-window'
import { HallDisplay } from './HallDisplay'

// This window never follows the record. It asks for the hall's part, and for nothing else.
await startWindow(<HallDisplay />)
holdHallLock()
