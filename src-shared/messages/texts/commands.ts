export const commandTexts = {} as const
