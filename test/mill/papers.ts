// The mill's letterhead, its cover and its timetable.

export const MILL_STATIONERY = {
  landlord: 'Woonstichting Het Voorbeeld',
  address: 'Voorbeeldkade 1, 1000 AA Voorbeeldstad',
  logo: 'logo.png',
  startDate: '2030-09-01',
  answerBy: '2030-06-01',
  privacy: {
    en: 'We use your details for this auction and your lease alone. If you get no space, we erase them once the building is let.',
    nl: 'Wij gebruiken uw gegevens alleen voor deze veiling en uw huurcontract. Krijgt u geen ruimte? Dan wissen we ze als het gebouw is verhuurd.',
  },
  clauses: {},
  cover: {
    picture: 'cover.png',
    date: '2030-05-11',
    venue: 'De Spinnerij, Spoelstraat 12, Voorbeeldstad',
    welcome: {
      en: 'For a century this mill spun cotton. Now you decide what it becomes: a home, an office, a shop or a café. The floors are high and bright, and everyone shares the roof terrace. This building, its landlord and its bidders are synthetic.',
      nl: 'Een eeuw lang werd hier katoen gesponnen. Nu bepaalt u wat het wordt: een woning, een kantoor, een winkel of een café. De verdiepingen zijn hoog en licht, en het dakterras is van iedereen. Dit gebouw, de verhuurder en de bieders zijn verzonnen.',
    },
  },
  timetable: {
    en: '9:00 Doors open\n10:00 Round 1\n11:15 Round 2, the last in which you can add a space\n13:00 Round 3\n14:00 Round 4\n15:00 Round 5\n16:00 The final result',
    nl: '9.00 Zaal open\n10.00 Ronde 1\n11.15 Ronde 2, de laatste waarin u een ruimte kunt toevoegen\n13.00 Ronde 3\n14.00 Ronde 4\n15.00 Ronde 5\n16.00 De einduitslag',
  },
}

const range = (length) => Array.from({ length }, (_, i) => i)
const rect = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`

function archedWindow(x, y, isLit) {
  const glass = `<path d="M${x} ${y + 44}v-34q15-14 30 0v34z" fill="${isLit ? '#f9dc8c' : '#cfe3ee'}"/>`
  return `${glass}<path d="M${x + 15} ${y + 3}v41M${x} ${y + 22}h30" stroke="#5b3a30" stroke-width="2"/>${rect(x - 3, y + 44, 36, 4, '#e9dcc6')}`
}

function tree(x, size) {
  const crown = [
    [0, -1.5, 1],
    [-0.6, -1, 0.7],
    [0.6, -1.05, 0.75],
  ].map(
    ([across, up, radius]) =>
      `<circle cx="${x + across * size}" cy="${470 + up * size}" r="${radius * size}" fill="${across ? '#5f9462' : '#6fa66d'}"/>`,
  )
  return rect(x - 4, 440, 8, 62, '#6b5140') + crown.join('')
}

export const COVER_SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="1400" height="560">
  ${rect(0, 0, 1400, 560, '#dcecf5')}<circle cx="170" cy="110" r="48" fill="#fbe7a6"/>
  <path d="M1176 500l9-450h34l9 450z" fill="#96503c"/>${rect(1180, 42, 44, 14, '#7d4030')}
  ${rect(270, 150, 880, 350, '#b5664a')}${rect(262, 138, 896, 14, '#e9dcc6')}
  ${range(9)
    .map((i) => rect(270 + i * 108, 152, 16, 348, '#a3583f'))
    .join('')}
  ${range(5)
    .flatMap((row) =>
      range(16).map((i) =>
        archedWindow(296 + Math.floor(i / 2) * 108 + (i % 2) * 42, 168 + row * 66, (7 * i + 5 * row) % 9 < 2),
      ),
    )
    .join('')}
  ${rect(610, 426, 92, 74, '#b5664a')}<path d="M622 500v-48q34-32 68 0v48z" fill="#2f4a52"/><path d="M656 436v64" stroke="#e9dcc6" stroke-width="2"/>
  ${rect(0, 500, 1400, 26, '#cfc8b8')}${rect(0, 526, 1400, 34, '#8fb6c9')}
  ${tree(90, 44)}${tree(205, 34)}${tree(1305, 46)}
</svg>`

export const LOGO_SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="140">
  ${['#b5664a', '#2f4a52', '#6fa66d'].map((fill, i) => `<path d="M${10 + i * 96} 134v-74l44-52l44 52v74z" fill="${fill}"/>${rect(42 + i * 96, 72, 24, 30, '#fff')}`).join('')}
</svg>`
