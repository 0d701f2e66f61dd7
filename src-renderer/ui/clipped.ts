/** Gives a text that is cut short a tooltip with the whole text, while the pointer is on it. */
export function revealClipped(): void {
  document.addEventListener('pointerover', ({ target }) => {
    const text = target instanceof Element ? target.closest('.clipped:not([title])') : null
    if (!text || text.scrollWidth <= text.clientWidth) return
    text.setAttribute('title', text.textContent)
    text.addEventListener('pointerleave', () => text.removeAttribute('title'), { once: true })
  })
}
