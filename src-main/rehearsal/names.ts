export const VALUE_MODEL_NAMES = [
  'real-estate-3x3',
  'real-estate-4x4',
  'pairwise-synergy-low',
  'pairwise-synergy-high',
  'transportation-small',
  'transportation-large',
  'matching',
  'spatial-fitting',
] as const
export type ValueModelName = (typeof VALUE_MODEL_NAMES)[number]

/** The Solids paper's experiment lets a building, while the value models above sell items. */
export const LAB = 'solids-lab'

export const STRATEGY_NAMES = [
  'best-response',
  'power-set',
  '3-of-10',
  '5-of-20',
  'best-chain',
  'naive',
  'lifelike',
] as const
export type StrategyName = (typeof STRATEGY_NAMES)[number]
