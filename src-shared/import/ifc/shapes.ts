// web-ifc draws every shape that an element has, and none that is flat. So the model is mended before it is asked.
import type * as WebIfc from 'web-ifc'

interface IfcHandle {
  readonly value: number
}

interface IfcShapeLine {
  readonly expressID: number
  readonly type: number
  readonly Representation?: IfcHandle | null
  readonly Representations?: IfcHandle[]
  readonly RepresentationIdentifier?: { readonly value: string } | null
  readonly ContextOfItems?: IfcHandle
  readonly Items?: IfcHandle[]
  readonly Elements?: IfcHandle[]
}

/** The kinds of value in a line. */
const TEXT = 1
const ENUM = 3
const REAL = 4
const LINK = 5

/**
 * Makes a function that leaves an element only its body to draw. An element that has only a footprint gets a thin body
 * on that footprint.
 */
export function shapeMender(ifc: typeof WebIfc, api: WebIfc.IfcAPI, model: number): (id: number) => void {
  const read = ({ value }: IfcHandle): IfcShapeLine => api.GetLine(model, value) as IfcShapeLine
  let lastId = api.GetMaxExpressID(model)
  const write = (type: number, values: unknown[], ID = ++lastId): IfcHandle => {
    api.WriteRawLineData(model, { ID, type, arguments: values })
    return link(ID)
  }
  const link = (value: number): IfcHandle & { type: number } => ({ type: LINK, value })
  const real = (value: number): object => ({ type: REAL, value, internalValue: String(value) })
  const text = (value: string): object => ({ type: TEXT, value })

  const bodyOn = ({ ContextOfItems: context, Items: items = [] }: IfcShapeLine): IfcHandle => {
    const curves = items.flatMap((item) => read(item).Elements ?? item)
    const origin = write(ifc.IFCCARTESIANPOINT, [[0, 0, 0].map(real)])
    const place = write(ifc.IFCAXIS2PLACEMENT3D, [origin, null, null])
    const up = write(ifc.IFCDIRECTION, [[0, 0, 1].map(real)])
    const solids = curves.map(({ value }) => {
      const profile = write(ifc.IFCARBITRARYCLOSEDPROFILEDEF, [{ type: ENUM, value: 'AREA' }, null, link(value)])
      return write(ifc.IFCEXTRUDEDAREASOLID, [profile, place, up, real(1)])
    })
    return write(ifc.IFCSHAPEREPRESENTATION, [
      context ? link(context.value) : null,
      text('Body'),
      text('SweptSolid'),
      solids,
    ])
  }
  return (id) => {
    const { Representation: handle } = read({ value: id })
    const shapes = handle ? (read(handle).Representations ?? []).map(read) : []
    const shapesNamed = (name: RegExp): IfcShapeLine[] =>
      shapes.filter((shape) => name.test(shape.RepresentationIdentifier?.value ?? ''))
    const bodies = shapesNamed(/^(body|facetation)/i)
    const [footprint] = shapesNamed(/^footprint/i)
    if (!handle || bodies.length === shapes.length || (bodies.length === 0 && !footprint)) return
    const bodyLinks =
      footprint && bodies.length === 0 ? [bodyOn(footprint)] : bodies.map(({ expressID }) => link(expressID))
    write(ifc.IFCPRODUCTDEFINITIONSHAPE, [null, null, bodyLinks], handle.value)
  }
}
