import { useCallback, useState, type RefCallback } from 'react'
import type { Size } from '@shared/plan/arrangement'

/** The inner size of the element that gets the ref. It is zero until measured, and stays as it was while hidden. */
export function useSize(): [RefCallback<HTMLElement>, Size] {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 })
  const ref = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(
      () => element.clientWidth > 0 && setSize({ width: element.clientWidth, height: element.clientHeight }),
    )
    observer.observe(element)
    return () => observer.disconnect()
  }, [])
  return [ref, size]
}
