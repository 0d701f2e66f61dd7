/** Calls the API of a running `solids serve` as its window does. */
export async function callerOf(address) {
  const { origin } = new URL(address)
  const cookie = (await fetch(address, { redirect: 'manual' })).headers.get('set-cookie').split(';')[0]
  return async (method, ...args) => {
    const response = await fetch(`${origin}/call`, {
      method: 'POST',
      headers: { cookie, origin },
      body: JSON.stringify({ method, args }),
    })
    return ((await response.json()) as { value }).value
  }
}
