// What the Rules screen is made of: sections, sentences with a field for each figure, and what stays folded.
import { ChevronDown, ChevronRight } from 'lucide-react'
import { Fragment, useEffect, useRef, type ReactNode, type RefObject } from 'react'
import { useEditable } from '../setup/draft'
import { toggleFold, useSections } from '../setup/sections'

/** Stands on both sides of a field's index in the text of a sentence. */
const FIELD_MARK = '\uFFFC'

/** Words a sentence. `place` takes a field, and gives the text that holds its place. */
export type SentenceText = (place: (field: ReactNode) => string) => string

export function Sentence({ text }: { text: SentenceText }): ReactNode {
  const fields: ReactNode[] = []
  const parts = text((field) => `${FIELD_MARK}${fields.push(field) - 1}${FIELD_MARK}`).split(FIELD_MARK)
  return (
    <p className="sentence">
      {parts.map((part, i) => (
        <Fragment key={i}>{i % 2 === 0 ? part : fields[Number(part)]}</Fragment>
      ))}
    </p>
  )
}

/** The ref for a section or a row, which comes into view with the cursor in it when staff are sent there. */
export function useWanted<Tag extends HTMLElement>(name: string, block: ScrollLogicalPosition): RefObject<Tag | null> {
  const element = useRef<Tag>(null)
  const isWanted = useSections(({ wanted }) => wanted === name)
  useEffect(() => {
    if (!isWanted) return
    const input = element.current?.querySelector('input')
    element.current?.scrollIntoView({ block })
    input?.focus({ preventScroll: true })
    input?.select()
    useSections.setState({ wanted: undefined })
  }, [isWanted, block])
  return element
}

export function Section({ name, title, children }: { name: string; title: string; children: ReactNode }): ReactNode {
  const section = useWanted<HTMLElement>(name, 'start')
  return (
    <section ref={section} className="rule-section" aria-label={title}>
      <h2>{title}</h2>
      <div className="stack">{children}</div>
    </section>
  )
}

export function useIsUnfolded(name: string): boolean {
  return useSections(({ unfolded }) => unfolded.includes(name))
}

export function FoldButton({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const isUnfolded = useIsUnfolded(name)
  const Sign = isUnfolded ? ChevronDown : ChevronRight
  return (
    <button type="button" className="fold-button" aria-expanded={isUnfolded} onClick={() => toggleFold(name)}>
      <Sign size={16} aria-hidden />
      <span>{children}</span>
    </button>
  )
}

/** Fields that can be changed only until round 1 opens. */
export function Unfolded({ children }: { children: ReactNode }): ReactNode {
  return (
    <fieldset className="stack unfolded" disabled={!useEditable()}>
      {children}
    </fieldset>
  )
}

/** Rules that most corporations leave as they are: what they say, with their fields one click away. */
export function Fold({ name, says, children }: { name: string; says: string; children: ReactNode }): ReactNode {
  return (
    <>
      <FoldButton name={name}>{says}</FoldButton>
      {useIsUnfolded(name) && <Unfolded>{children}</Unfolded>}
    </>
  )
}

/** The head of a table. Each column has a title, and may have a unit. */
export function Columns({ columns }: { columns: readonly (readonly [title: string, unit?: string])[] }): ReactNode {
  return (
    <thead>
      <tr>
        {columns.map(([title, unit], i) => (
          <th key={i} scope="col">
            {title}
            {unit && <small className="second-line">{unit}</small>}
          </th>
        ))}
      </tr>
    </thead>
  )
}

export function Cells({ fields }: { fields: readonly ReactNode[] }): ReactNode {
  return fields.map((field, i) => <td key={i}>{field}</td>)
}
