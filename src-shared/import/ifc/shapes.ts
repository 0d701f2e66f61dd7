// web-ifc draws every shape that an element has, and none that is flat. So the model is mended before it is asked.
import type * as WebIfc from 'web-ifc'

interface Handle {
  readonly value: number
}

interface Shape {
  readonly expressID: number
  readonly type: number
  readonly Representation?: Handle | null
  readonly Representations?: Handle[]
  readonly RepresentationIdentifier?: { readonly value: string } | null
  readonly ContextOfItems?: Handle
  readonly Items?: Handle[]
  readonly Elements?: Handle[]
}

/** The kinds of value in a line. */
const TEXT = 1
const ENUM = 3
const REAL = 4
const LINK = 5

/** Makes each element that it is given show its body alone. One that has only a footprint gets a thin body on that. */
export function shapeMender(ifc: typeof WebIfc, api: WebIfc.IfcAPI, model: number): (id: number) => void {
  const read = ({ value }: Handle): Shape => api.GetLine(model, value) as Shape
  let last = api.GetMaxExpressID(model)
  const write = (type: number, values: unknown[], ID = ++last): Handle => {
    api.WriteRawLineData(model, { ID, type, arguments: values })
    return link(ID)
  }
  const link = (value: number): Handle & { type: number } => ({ type: LINK, value })
  const real = (value: number): object => ({ type: REAL, value, internalValue: String(value) })
  const text = (value: string): object => ({ type: TEXT, value })

  const bodyOn = ({ ContextOfItems: context, Items: items = [] }: Shape): Handle => {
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
    const called = (name: RegExp): Shape[] =>
      shapes.filter((shape) => name.test(shape.RepresentationIdentifier?.value ?? ''))
    const bodies = called(/^(body|facetation)/i)
    const [footprint] = called(/^footprint/i)
    if (!handle || bodies.length === shapes.length || (bodies.length === 0 && !footprint)) return
    const kept = footprint && bodies.length === 0 ? [bodyOn(footprint)] : bodies.map(({ expressID }) => link(expressID))
    write(ifc.IFCPRODUCTDEFINITIONSHAPE, [null, null, kept], handle.value)
  }
}
