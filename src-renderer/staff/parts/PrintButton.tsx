import { Printer } from 'lucide-react'
import { useRef, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useShortcut } from '@renderer/ui/shortcut'
import type { DocumentRequest } from '@shared/documents/request'
import { printDocument } from './print'

/** Ctrl+P presses it too, so that those keys print the document and not the window. */
export function PrintButton({
  order,
  text,
  tone,
}: {
  order: DocumentRequest
  text: string
  tone?: 'primary'
}): ReactNode {
  const button = useRef<HTMLButtonElement>(null)
  useShortcut('Ctrl+P', () => button.current?.click())
  return (
    <Button
      ref={button}
      icon={Printer}
      tone={tone}
      title="Ctrl+P"
      aria-keyshortcuts="Control+P"
      onPress={() => printDocument(order)}
    >
      {text}
    </Button>
  )
}
