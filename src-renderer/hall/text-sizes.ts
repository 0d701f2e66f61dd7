import type { TextSizes } from '@shared/plan/names'

/** In pixels. The back row can read a fortieth of the screen's height. */
export function smallestHallText(screenHeight: number): number {
  return Math.ceil(screenHeight / 40)
}

export function hallTextSizes(screenHeight: number): TextSizes[] {
  const minor = smallestHallText(screenHeight)
  return [1.7, 1.4, 1.2, 1].map((times) => ({ main: times * minor, minor }))
}
