/** The labels of what a new auction starts with, for a setup that gives those ids none. Keys are in lower case. */
export const USUAL_LABELS = {
  type: {
    social: ['social', 'sociale huur'],
    residential: ['residential', 'vrije sector'],
    commercial: ['commercial', 'bedrijf'],
  },
  use: {
    home: ['home', 'woning'],
    office: ['office', 'kantoor'],
    shop: ['shop', 'winkel'],
  },
  utility: {
    ventilation: ['ventilation', 'ventilatie'],
    highgas: ['heavy-duty gas', 'zware gasaansluiting'],
    highpower: ['heavy-duty power', 'krachtstroom'],
  },
  unit: { connections: ['connection(s)', 'aansluiting(en)'] },
  kind: {
    domestic: ['domestic', 'wonen'],
    commercial: ['commercial', 'bedrijf'],
  },
  floor: {
    'ground floor': ['Ground floor', 'Begane grond'],
    'begane grond': ['Ground floor', 'Begane grond'],
    'floor #': ['Floor #', 'Verdieping #'],
    'verdieping #': ['Floor #', 'Verdieping #'],
  },
} satisfies Record<string, Record<string, [en: string, nl: string]>>
