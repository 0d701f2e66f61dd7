// Loaded before the program: soon after its first answer, something throws where nothing can catch it.
const { write } = process.stdout
process.stdout.write = (...args) => {
  process.stdout.write = write
  setImmediate(() => {
    throw new RangeError('Piet Merkteken bids 1234.56')
  })
  return write.apply(process.stdout, args)
}
