





















export const buildingTexts = {
  'problem.at': ['{place}: {problem}', '{place}: {problem}'],

  'field.missing': ['This field is missing.', 'Dit veld ontbreekt.'],
  'field.notWhole': ['This must be a whole number. Coordinates are in millimetres.', 'Dit moet een geheel getal zijn. Coördinaten zijn in millimeters.'],
  'field.notNumber': ['This must be a number, without quotes.', 'Dit moet een getal zijn, zonder aanhalingstekens.'],
  'field.notText': ['This must be text, in quotes.', 'Dit moet tekst zijn, tussen aanhalingstekens.'],
  'field.notBoolean': ['This must be true or false.', 'Dit moet true of false zijn.'],
  'field.notList': ['This must be a list, in [ ].', 'Dit moet een lijst zijn, tussen [ ].'],
  'field.notObject': ['This must be an object with named fields.', 'Dit moet een object met benoemde velden zijn.'],
  'field.tooSmall': ['This must be at least {min:number}.', 'Dit moet minstens {min:number} zijn.'],
  'field.tooBig': ['This may be at most {max:number}.', 'Dit mag hoogstens {max:number} zijn.'],
  'field.tooShort': ['This is too short: its length must be at least {min:number}.', 'Dit is te kort: de lengte moet minstens {min:number} zijn.'],
  'field.tooLong': ['This is too long: its length may be at most {max:number}.', 'Dit is te lang: de lengte mag hoogstens {max:number} zijn.'],
  'field.notOneOf': ['This must be one of: {values}.', 'Dit moet een van deze zijn: {values}.'],
  'field.invalid': ['This value is not allowed here.', 'Deze waarde is hier niet toegestaan.'],
  'field.misspelt': ['There is no such field. Did you mean “{meant}”?', 'Dit veld bestaat niet. Bedoelt u “{meant}”?'],

  'setup.notJson': ['This is not valid JSON: line {line} has an error ({cause}).', 'Dit is geen geldige JSON: regel {line} bevat een fout ({cause}).'],
  'setup.notSetup': ['This is not a setup: its field “format” must be “solids-setup”.', 'Dit is geen opzet: het veld “format” moet “solids-setup” zijn.'],
  'setup.doubledId': ['The id “{id}” is used twice. Letter case and surrounding spaces make no difference.', 'De code “{id}” komt twee keer voor. Hoofdletters en spaties eromheen maken geen verschil.'],
  'setup.unknownId': ['“{id}” is not defined.', '“{id}” is niet gedefinieerd.'],
  'setup.separatorInId': ['The id “{id}” holds a + or a comma, which bids use between ids.', 'De code “{id}” bevat een + of komma; die staan in biedingen tussen de codes.'],
  'setup.minAboveMax': ['{what}: the minimum of {min:number} is above the maximum of {max:number}.', '{what}: het minimum van {min:number} is hoger dan het maximum van {max:number}.'],
  'setup.notSimple': ['The outline of lot {lot} crosses itself or encloses nothing.', 'De omtrek van kavel {lot} kruist zichzelf of omsluit niets.'],
  'setup.noArea': ['Lot {lot} is smaller than 0.01 m². Are its corners in millimetres?', 'Kavel {lot} is kleiner dan 0,01 m². Zijn de hoekpunten in millimeters?'],
  'setup.overlap': ['Lots {a} and {b} overlap.', 'De kavels {a} en {b} overlappen.'],
  'setup.joinedAndSeparated': ['Lots {a} and {b} are both joined and separated.', 'De kavels {a} en {b} zijn zowel verbonden als gescheiden.'],
  'setup.vacantCountsTwice': ['Vacant spaces can count for one bidder type only.', 'Lege ruimtes kunnen maar voor één soort bieder meetellen.'],
  'setup.noLots': ['The building has no lots yet.', 'Het gebouw heeft nog geen kavels.'],
  'setup.tooManyLots': ['The building has {count:number} lots; the limit is {limit:number}.', 'Het gebouw heeft {count:number} kavels; de grens is {limit:number}.'],
  'setup.shaftShared': ['Shaft {shaft} serves lots of several buildings. A shaft serves one building.', 'Schacht {shaft} bedient kavels van meerdere gebouwen. Een schacht bedient één gebouw.'],
  'setup.withoutEffect': ['The setup says version 1, so these fields have no effect: {fields:list}. To use them, make its version 2.', 'Het bestand heeft versie 1, en daarom doen deze velden niets: {fields:list}. Wilt u ze gebruiken? Maak er dan versie 2 van.'],

  'space.lotTwice': ['Lot {lot} is named twice.', 'Kavel {lot} wordt twee keer genoemd.'],
  'space.severalFloors': ['The lots are not connected: they lie on different floors.', 'De kavels sluiten niet op elkaar aan: ze liggen op verschillende verdiepingen.'],
  'space.notConnected': ['The lots are not connected: no shared wall leads from {first} to {apart:list}.', 'De kavels liggen niet tegen elkaar aan: {first} is niet verbonden met {apart:list}.'],
  'space.tooLarge': ['The space is too large: its area is {area:area}, and the maximum is {max:area}.', 'De ruimte is te groot: {area:area}. Het maximum is {max:area}.'],
  'space.tooSmall': ['The space is too small: its area is {area:area}, and the minimum is {min:area}.', 'De ruimte is te klein: {area:area}. Het minimum is {min:area}.'],
  'space.tooFewDoors': ['The space has {doors|door|doors} and needs {needed}.', 'De ruimte heeft {doors|deur|deuren} en heeft er {needed} nodig.'],
  'space.tooDark': ['The space has {length:metres} of windows and needs {needed:metres}.', 'De ruimte heeft {length:metres} aan ramen en heeft {needed:metres} nodig.'],
  'space.noShaft': ['The space reaches no shaft.', 'De ruimte ligt niet aan een schacht.'],
  'space.tooMany': ['The lots are so small that they make more than {limit:number} valid spaces, which is the limit (passed on “{floor}”). Merge small lots, or lower the largest area of a space (maxArea).', 'De kavels zijn zo klein dat er meer dan {limit:number} geldige ruimtes zijn. Dat is de grens (overschreden op “{floor}”). Voeg kleine kavels samen, of verlaag de grootste oppervlakte van een ruimte (maxArea).'],
  'bounds.space': ['The area of a space', 'De oppervlakte van een ruimte'],
  'bounds.Area': ['The area of a bid of type {type}', 'De oppervlakte van een bod van de soort {type}'],
  'bounds.Share': ['The share of type {type}', 'Het aandeel van de soort {type}'],
  'bounds.Spaces': ['The number of spaces of type {type}', 'Het aantal ruimtes van de soort {type}'],
  'lot.noted': ['{lot}: {note}', '{lot}: {note}'],
  'common.corridor': ['Corridor', 'Gang'],
  'common.stairs': ['Stairs', 'Trap'],
  'common.lift': ['Lift', 'Lift'],
  'common.entrance': ['Entrance', 'Entree'],
  'common.outdoor': ['Outdoors', 'Buiten'],
  'common.other': ['Common', 'Algemeen'],
  'place.only': ['On {lots:list} only: {uses:list}.', 'Op {lots:list} alleen: {uses:list}.'],
  'place.noUse': ['No use is allowed on {lots:list}.', 'Op {lots:list} mag geen enkele functie.'],
  'place.reserve': ['On {lots:list} the reserve price is {reserve:money} per m².', 'Op {lots:list} is de bodemprijs {reserve:money} per m².'],
  'place.cap': ['The highest rent of this space is {cap:money}.', 'De hoogste huur van deze ruimte is {cap:money}.'],
  'place.capFor': ['For {uses:list}, the highest rent of this space is {cap:money}.', 'Voor {uses:list} is de hoogste huur van deze ruimte {cap:money}.'],
  'place.everyUse': ['Every use', 'Elke functie'],
  'colour.by': ['Colour the plan', 'Plattegrond kleuren'],
  'colour.none': ['Do not colour by a rule', 'Niet kleuren naar een regel'],
  'colour.uses': ['Colour by use', 'Kleuren naar functie'],
  'colour.reserve': ['Colour by reserve price', 'Kleuren naar bodemprijs'],
  'space.tooManySets': [
    'The lots of “{floor}” can be combined in too many ways: the search for valid spaces passed its limit. Merge small lots, lower the largest area of a space (maxArea), or separate neighbours.',
    'De kavels van “{floor}” zijn op te veel manieren te combineren: het zoeken naar geldige ruimtes overschreed zijn grens. Voeg kleine kavels samen, verlaag de grootste oppervlakte van een ruimte (maxArea) of scheid buren.',
  ],
} as const
