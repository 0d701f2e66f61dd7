import { z } from 'zod'

// The window's content security policy forbids the code generation that zod otherwise tries.
z.config({ jitless: true })

export { z }
