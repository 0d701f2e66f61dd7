import type Konva from 'konva'
import { Maximize, Minus, Plus } from 'lucide-react'
import {
  useCallback,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react'
import { Layer, Shape, Stage } from 'react-konva'
import { assertDefined } from '@shared/basics/assert'
import { distance, type Box, type Point } from '@shared/building/geometry'
import type { Size } from '@shared/plan/arrangement'
import { Button } from '../ui/Button'
import { useWords } from '../ui/language'
import { fitViewTo, panned, toPlan, zoomed, type View } from './view'
import './plan.css'

export type Painter = (context: CanvasRenderingContext2D, view: View, size: Size) => void

/** Where the pointer is on the plan, how many millimetres a pixel is there, and which keys are held. */
export interface Pointer {
  readonly at: Point
  readonly pixel: number
  readonly shift: boolean
  readonly alt: boolean
}

export interface PointerHandlers {
  /** Returns true to take the drag that may follow. Otherwise a drag pans. */
  readonly onDown?: (pointer: Pointer) => boolean
  readonly onMove?: (pointer: Pointer) => void
  readonly onUp?: (pointer: Pointer) => void
  /** The system took the pointer away during a drag, as for a touch that became a scroll. */
  readonly onCancel?: () => void
  /** A press that did not become a pan. */
  readonly onClick?: (pointer: Pointer) => void
  readonly onDoubleClick?: (pointer: Pointer) => void
}

interface Props extends PointerHandlers {
  readonly label: string
  /** The part of the plan that fills the canvas when the view is fitted. */
  readonly extent: Box
  /** The view is fitted anew when this changes. */
  readonly subject: string
  /** The layers from the bottom up. A layer is repainted only when its painter, the view or the size changes. */
  readonly layers: readonly Painter[]
  readonly cursor?: string
  readonly onSize?: (size: Size) => void
  readonly children?: ReactNode
}

const CLICK_PIXELS = 4
const ZOOM_STEP = 1.4
const PAN_KEYS: Record<string, Point> = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
}

function PaintedLayer({ paint, view, size }: { paint: Painter; view: View; size: Size }): ReactNode {
  return (
    <Layer listening={false}>
      <Shape
        sceneFunc={useCallback((context: Konva.Context) => paint(context._context, view, size), [paint, view, size])}
      />
    </Layer>
  )
}

/** The one canvas that every screen draws its plan on, with pan and zoom by pointer, wheel and keys. */
export function Canvas({ label, extent, subject, layers, cursor, onSize, children, ...handlers }: Props): ReactNode {
  const { t } = useWords()
  const frame = useRef<HTMLDivElement>(null)
  const press = useRef<{ from: Point; last: Point; mode: 'tool' | 'click' | 'pan' }>(null)
  const [size, setSize] = useState<Size>({ width: 0, height: 0 })
  const [movedView, setMovedView] = useState<{ subject: string; view: View }>()
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The view holds still while a drawing's extent changes.
  const fittedView = useMemo(() => fitViewTo(extent, size), [subject, size])
  const view = movedView?.subject === subject ? movedView.view : fittedView
  const change = (next: (view: View) => View): void =>
    setMovedView((old) => ({ subject, view: next(old?.subject === subject ? old.view : fittedView) }))

  const pixelOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => {
    const { left, top } = assertDefined(frame.current).getBoundingClientRect()
    return [clientX - left, clientY - top]
  }
  const resize = useEffectEvent((next: Size) => {
    setSize(next)
    return onSize?.(next)
  })
  useLayoutEffect(() => {
    const element = assertDefined(frame.current)
    const observer = new ResizeObserver(() => resize({ width: element.clientWidth, height: element.clientHeight }))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])
  const wheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault()
    const pixel = pixelOf(event)
    change((old) => zoomed(old, pixel, Math.exp(-event.deltaY / (event.ctrlKey ? 100 : 500))))
  })
  useEffect(() => {
    // React's own wheel listener is passive, and a pinch would zoom the whole page.
    const listening = new AbortController()
    frame.current?.addEventListener('wheel', (event) => wheel(event), { passive: false, signal: listening.signal })
    return () => listening.abort()
  }, [])

  const pointerOf = (event: MouseEvent): Pointer => ({
    at: toPlan(view, pixelOf(event)),
    pixel: 1 / view.scale,
    shift: event.shiftKey,
    alt: event.altKey,
  })
  const down = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId)
    // A field that is being typed in hands over its text before the selection changes under it.
    frame.current?.focus()
    const isMainButton = event.button === 0
    const modeWithoutTool = isMainButton ? 'click' : 'pan'
    const mode = isMainButton && handlers.onDown?.(pointerOf(event)) ? 'tool' : modeWithoutTool
    press.current = { from: pixelOf(event), last: pixelOf(event), mode }
  }
  const move = (event: PointerEvent): void => {
    const currentPress = press.current
    const pixel = pixelOf(event)
    if (!currentPress || currentPress.mode === 'tool') return handlers.onMove?.(pointerOf(event))
    if (currentPress.mode === 'click' && distance(currentPress.from, pixel) < CLICK_PIXELS) return
    const dx = pixel[0] - currentPress.last[0]
    const dy = pixel[1] - currentPress.last[1]
    press.current = { ...currentPress, last: pixel, mode: 'pan' }
    change((old) => panned(old, dx, dy))
  }
  const up = (event: PointerEvent): void => {
    const mode = press.current?.mode
    press.current = null
    if (mode === 'tool') handlers.onUp?.(pointerOf(event))
    if (mode === 'click') handlers.onClick?.(pointerOf(event))
  }
  const cancel = (): void => {
    if (press.current?.mode === 'tool') handlers.onCancel?.()
    press.current = null
  }
  const zoom = (factor: number): void => change((old) => zoomed(old, [size.width / 2, size.height / 2], factor))
  const fit = (): void => change(() => fitViewTo(extent, size))
  const key = (event: KeyboardEvent): void => {
    const step = PAN_KEYS[event.key]
    if (event.defaultPrevented || event.ctrlKey || event.metaKey) return
    if (step) change((old) => panned(old, ...step))
    else if (event.key === '+' || event.key === '=') zoom(ZOOM_STEP)
    else if (event.key === '-') zoom(1 / ZOOM_STEP)
    else if (event.shiftKey && event.code === 'Digit1') fit()
  }

  return (
    <div className="canvas">
      <div
        ref={frame}
        className="canvas-frame"
        role="application"
        aria-label={label}
        tabIndex={0}
        style={{ cursor }}
        data-view={`${view.x} ${view.y} ${view.scale}`}
        onPointerDown={down}
        onPointerMove={move}
        onPointerUp={up}
        onPointerCancel={cancel}
        onDoubleClick={(event) => handlers.onDoubleClick?.(pointerOf(event))}
        onContextMenu={(event) => event.preventDefault()}
        onKeyDown={key}
      >
        {size.width > 0 && size.height > 0 && (
          <Stage {...size} listening={false}>
            {layers.map((paint, i) => (
              <PaintedLayer key={i} paint={paint} view={view} size={size} />
            ))}
          </Stage>
        )}
      </div>
      <div className="canvas-zoom">
        <Button tone="quiet" icon={Plus} label={t('plan.zoomIn')} onPress={() => zoom(ZOOM_STEP)} />
        <Button tone="quiet" icon={Minus} label={t('plan.zoomOut')} onPress={() => zoom(1 / ZOOM_STEP)} />
        <Button tone="quiet" icon={Maximize} label={t('plan.fit')} onPress={fit} />
      </div>
      {children}
    </div>
  )
}
