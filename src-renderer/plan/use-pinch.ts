import { useGesture } from '@use-gesture/react'
import { useRef, type RefObject } from 'react'
import { flushSync } from 'react-dom'

const MOST_ZOOM = 6

/**
 * Lets the plan with the class `lots`, in the element that gets the ref, be pinched, and dragged with a mouse.
 * A finger drags it by scrolling, which goes on in the page at the plan's edge.
 */
export function usePinch(zoom: number, onZoom?: (zoom: number) => void): RefObject<HTMLDivElement | null> {
  const target = useRef<HTMLDivElement>(null)
  useGesture(
    {
      onPinch: ({ event, offset: [nextZoom], origin: [x, y] }) => {
        const frame = target.current
        const lots = frame?.querySelector('.lots')
        if (!frame || !lots) return
        const before = lots.getBoundingClientRect()
        if (event.cancelable) event.preventDefault()
        flushSync(() => onZoom?.(nextZoom))
        // What was between the fingers stays there.
        const after = lots.getBoundingClientRect()
        frame.scrollLeft += after.left + ((x - before.left) * after.width) / before.width - x
        frame.scrollTop += after.top + ((y - before.top) * after.height) / before.height - y
      },
      onDrag: ({ event, delta: [dx, dy] }) => {
        if ('pointerType' in event && event.pointerType === 'mouse') target.current?.scrollBy(-dx, -dy)
      },
    },
    {
      target,
      enabled: onZoom !== undefined,
      eventOptions: { passive: false },
      pinch: { from: () => [zoom, 0], scaleBounds: { min: 1, max: MOST_ZOOM }, pointer: { touch: true } },
      drag: { filterTaps: true, pointer: { capture: false, keys: false } },
    },
  )
  return target
}
