/** Calls between two processes, both ways. Gives a function that calls one of the other side's `methods`. */
export function link(port, methods) {
  const waiting = new Map()
  let count = 0
  port.on('message', async ({ id, method, args, ...answer }) => {
    if (!method) return waiting.get(id)(answer)
    try {
      port.send({ id, value: await methods[method](...args) }, () => {})
    } catch (error) {
      port.send({ id, error: String(error) }, () => {})
    }
  })
  return (method, ...args) =>
    new Promise((resolve, reject) => {
      waiting.set(++count, ({ value, error }) => (error ? reject(new Error(error)) : resolve(value)))
      port.send({ id: count, method, args }, () => {})
    })
}
