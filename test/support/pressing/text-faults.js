// Runs in the page. It finds text that cannot be read as it is laid out.
window.textFaultsIn = (() => {
  const TOLERANCE_PIXELS = 2
  /** A name that ends in an ellipsis shows whole under the pointer, but needs this much room to be known by. */
  const LEAST_SHORTENED_PIXELS = 60

  /** For one look at the page: each element's style and box, which many texts share. */
  let layouts

  function layoutOf(element) {
    if (!layouts.has(element)) {
      const { overflowX, overflowY, textOverflow, position } = getComputedStyle(element)
      layouts.set(element, {
        style: { overflowX, overflowY, textOverflow, position },
        box: element.getBoundingClientRect(),
      })
    }
    return layouts.get(element)
  }

  /** Whether text reaches past the edge of an element that hides it there, and that cannot be scrolled. */
  function isCut(text, element, axes = ['x', 'y']) {
    if (!element || axes.length === 0) return false
    const { style, box: elementBox } = layoutOf(element)
    const isWindow = element === document.documentElement
    const box = isWindow ? new DOMRect(0, 0, innerWidth, innerHeight) : elementBox
    const overflow = { x: isWindow ? 'hidden' : style.overflowX, y: isWindow ? 'auto' : style.overflowY }
    const excess = {
      x: Math.max(box.left - text.left, text.right - box.right),
      // A line's box is higher than its letters.
      y: Math.max(box.top - text.top, text.bottom - box.bottom) - 2,
    }
    const hasEdge = (axis) => /hidden|clip/.test(overflow[axis]) || element.matches('button')
    const isShortened = style.textOverflow === 'ellipsis' && box.width >= LEAST_SHORTENED_PIXELS
    const cutAxes = axes.filter((axis) => hasEdge(axis) && excess[axis] > TOLERANCE_PIXELS)
    if (cutAxes.length > 0) return !(isShortened && element.matches('.clipped, [title]'))
    const unscrolledAxes = axes.filter((axis) => !/auto|scroll/.test(overflow[axis]))
    return isCut(text, style.position === 'fixed' ? document.documentElement : element.parentElement, unscrolledAxes)
  }

  function faultOf(node) {
    const range = document.createRange()
    range.selectNodeContents(node)
    const lines = new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size
    const letters = node.data.replace(/\s/g, '').length
    const words = node.data.trim().split(/\s+/).length
    if (lines > Math.max(words, 1) && letters / lines < 3) return 'is set one or two letters to a line'
    return lines > 0 && isCut(range.getBoundingClientRect(), node.parentElement) ? 'is clipped' : null
  }

  /** A long text scrolls in its field, but half a number reads as another number. */
  const isNumberCut = (field) =>
    /^[\d.,]+$/.test(field.value) && field.scrollWidth > field.clientWidth + TOLERANCE_PIXELS

  return (root) => {
    layouts = new Map()
    const faults = []
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode
      const isShown = data.trim() !== '' && parentElement.checkVisibility() && !parentElement.closest('svg, textarea')
      const fault = isShown && faultOf(walker.currentNode)
      if (fault) faults.push(`"${data.trim().slice(0, 60)}" ${fault}`)
    }
    const fields = [...root.querySelectorAll('input')].filter(isNumberCut)
    return [...faults, ...fields.map(({ value }) => `"${value}" is clipped in its field`)]
  }
})()
