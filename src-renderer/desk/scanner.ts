import { useEffect, useRef, type KeyboardEvent as ReactKeyboardEvent, type RefObject } from 'react'
import { assertDefined } from '@shared/basics/assert'
import { looksLikeCode } from '@shared/bids/bid-code'

/**
 * A scanner types into whatever has the focus, and ends with Enter. The returned key handler tells that Enter from the
 * clerk's own: for a scan it gives the code, and `state` as it was before the scanner's first key.
 */
export function useScanner<State>(
  state: State,
): (event: ReactKeyboardEvent) => { code: string; before: State } | undefined {
  const typed = useRef<{ key: string; before: State }[]>([])
  return ({ key }) => {
    if (key.length === 1) typed.current.push({ key, before: state })
    if (key !== 'Enter') return undefined
    const keys = typed.current.splice(0)
    const text = keys.map((each) => each.key).join('')
    const start = Math.max(0, text.search(/https?:|solid\d/i))
    const code = text.slice(start)
    return looksLikeCode(code) ? { code, before: assertDefined(keys[start]).before } : undefined
  }
}

/**
 * A scanner types wherever the focus was left, such as on a button. The input that gets the returned ref takes those
 * keys, unless a dialog covers it or a menu has the focus.
 */
export function useScannerField(): RefObject<HTMLInputElement | null> {
  const field = useRef<HTMLInputElement>(null)
  useEffect(() => {
    const redirect = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
      const isInFront = ([...document.querySelectorAll('[role=dialog]')].at(-1) ?? document).contains(field.current)
      const isInMenu = document.activeElement?.closest('[role=menu]')
      if (/^\S$/.test(key) && !ctrlKey && !metaKey && isInFront && !isInMenu) field.current?.focus()
    }
    window.addEventListener('keydown', redirect)
    return () => window.removeEventListener('keydown', redirect)
  }, [])
  return field
}
