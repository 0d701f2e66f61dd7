// A field that holds a refused value keeps its screen, since the next click would often take the field away.

const LATE_INPUT = 'input[data-late]:not([role=dialog] *)'

const refusedInput = (): HTMLInputElement | null => document.querySelector(`${LATE_INPUT}:invalid`)

/** Has the field with the focus hand over its text. Returns true where a field refuses, and puts the cursor there. */
export function holdsRefusedValue(): boolean {
  const { activeElement } = document
  if (activeElement instanceof HTMLElement && activeElement.matches(LATE_INPUT)) activeElement.blur()
  const input = refusedInput()
  input?.focus()
  input?.closest('.field')?.scrollIntoView({ block: 'nearest' })
  return input !== null
}

function holdBack(event: Event): void {
  const { target, type } = event
  if (!(target instanceof Element) || target.closest('[role=dialog]')) return
  const field = (refusedInput() ?? document.activeElement)?.closest('.field')
  const isHarmless = (type === 'keydown' || type === 'focusin') && !refusedInput()
  if (isHarmless || field?.contains(target) || !holdsRefusedValue()) return
  event.stopImmediatePropagation()
  // A cancelled `pointerdown` is followed by no `mousedown`, which is what must be cancelled to keep the focus.
  if (type !== 'pointerdown') event.preventDefault()
}

/** From now on, a click, a key or the focus outside a field with a refused value only leads back to that field. */
export function keepRefusedValuesInView(): void {
  for (const type of ['pointerdown', 'mousedown', 'click', 'dblclick', 'keydown', 'focusin'])
    window.addEventListener(type, holdBack, { capture: true })
}
