import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'

const ICONS = { info: Info, done: CircleCheck, warning: TriangleAlert, problem: CircleAlert }

export function Callout({ tone, children }: { tone: keyof typeof ICONS; children: ReactNode }): ReactNode {
  const Icon = ICONS[tone]
  return (
    <div className={`callout ${tone}`} role={tone === 'problem' ? 'alert' : 'status'}>
      <Icon size={16} aria-hidden />
      <div className="grow">{children}</div>
    </div>
  )
}
