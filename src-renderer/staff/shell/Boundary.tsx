import { Component, type ReactNode } from 'react'
import { logFault } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { words } from '@renderer/ui/language'
import { SupportButton } from '../parts/SupportButton'

/** Shows an error that its children threw, so that a fault in one screen leaves the other screens working. */
export class Boundary extends Component<{ children: ReactNode }, { cause?: string }> {
  override state: { cause?: string } = {}

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: String(error) }
  }

  override componentDidCatch(error: unknown): void {
    logFault(error)
  }

  override render(): ReactNode {
    const { cause } = this.state
    if (cause === undefined) return this.props.children
    return (
      <div className="empty stack" role="alert">
        <p>{words().t('app.fault', { cause })}</p>
        <p>
          <Button onPress={() => location.reload()}>{words().t('app.reload')}</Button> <SupportButton />
        </p>
      </div>
    )
  }
}
