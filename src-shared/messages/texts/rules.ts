





















export const ruleTexts = {
  'section.auction': ['Auction', 'Veiling'],
  'section.auction.help': ['How the rounds go. A new building starts from the rules of Solid 11.', 'Hoe de rondes verlopen. Een nieuw gebouw begint met de regels van Solid 11.'],
  'section.spaceRules': ['Valid spaces', 'Geldige ruimtes'],
  'section.spaceRules.help': ['Which sets of lots can be bid on or left vacant. A space must also reach a shaft.', 'Op welke groepen kavels kan worden geboden en welke leeg mogen blijven. Een ruimte moet ook een schacht bereiken.'],
  'section.bidderTypes': ['Bidder types', 'Soorten bieders'],
  'section.bidderTypes.help': ['Every bidder has one type. Its bounds hold for each bid, and its quotas for the whole allocation.', 'Elke bieder is van één soort. De grenzen gelden per bod, de quota voor de hele toewijzing.'],
  'section.uses': ['Uses', 'Functies'],
  'section.uses.help': ['Every bid names what the space will be used for. That decides its shaft, its persons and its needs.', 'Elk bod noemt waarvoor de ruimte wordt gebruikt. Dat bepaalt de schacht, de personen en de behoeften.'],
  'section.vacant': ['Vacancy', 'Leegstand'],
  'section.vacant.help': ['What nobody wins must stay lettable, so a vacant space takes its part of the shafts and the rescue capacity.', 'Wat niemand wint, moet te verhuren blijven. Daarom telt ook een lege ruimte mee voor de schachten en de vluchtcapaciteit.'],
  'section.utilities': ['Utilities', 'Voorzieningen'],
  'section.utilities.help': ['What the shafts carry in limited amounts.', 'Wat de schachten in beperkte mate leveren.'],
  'section.shafts': ['Shafts', 'Schachten'],
  'section.shafts.help': ['Place shafts on the Building screen. A shaft’s capacity serves all floors together.', 'Plaats schachten in het scherm Gebouw. De capaciteit van een schacht geldt voor alle verdiepingen samen.'],
  'section.wings': ['Wings', 'Vleugels'],
  'section.wings.help': ['How many persons the escape routes of each wing take, floor by floor.', 'Hoeveel personen de vluchtroutes van elke vleugel aankunnen, per verdieping.'],

  'rule.name': ['Name of the building', 'Naam van het gebouw'],
  'rule.name.help': ['Printed on every document.', 'Staat op elk document.'],
  'rule.rounds': ['Rounds', 'Rondes'],
  'rule.rounds.help': ['The last one is final.', 'De laatste is definitief.'],
  'rule.reserve': ['Reserve price', 'Bodemprijs'],
  'rule.reserve.help': ['The lowest monthly rent.', 'De laagste maandhuur.'],
  'rule.activity': ['Activity rule', 'Activiteitsregel'],
  'rule.activity.help': ['Keeps losers from waiting.', 'Voorkomt dat verliezers afwachten.'],
  'rule.increment': ['Least raise', 'Kleinste verhoging'],
  'rule.increment.help': ['What keeps a bid from freezing.', 'Met deze verhoging bevriest een bod niet.'],
  'rule.anchor': ['New spaces until round', 'Nieuwe ruimtes t/m ronde'],
  'rule.anchor.help': ['After that, only raises.', 'Daarna alleen verhogingen.'],
  'rule.perBidder': ['Spaces per bidder', 'Ruimtes per bieder'],
  'rule.perBidder.help': ['On how many each may bid.', 'Op hoeveel ieder mag bieden.'],
  'rule.feedback': ['Bidders are told', 'Wat bieders te horen krijgen'],
  'rule.feedback.help': ['After each round.', 'Na elke ronde.'],
  'rule.seed': ['Lottery seed', 'Startwaarde van de loting'],
  'rule.seed.help': ['Any text. Whoever knows it can work out the tickets.', 'Een tekst. Wie die kent, kan de loten uitrekenen.'],
  'rule.minArea': ['Smallest area', 'Kleinste oppervlakte'],
  'rule.minArea.help': ['A smaller set is no space.', 'Een kleinere groep is geen ruimte.'],
  'rule.maxArea': ['Largest area', 'Grootste oppervlakte'],
  'rule.maxArea.help': ['A larger set is no space.', 'Een grotere groep is geen ruimte.'],
  'rule.areaPerDoor': ['One door for every', 'Eén deur per'],
  'rule.areaPerDoor.help': ['Rounded up to whole doors.', 'Naar boven afgerond op hele deuren.'],
  'rule.windowPerM2': ['Daylight', 'Daglicht'],
  'rule.windowPerM2.help': ['Metres of window for each m².', 'Meters raam per m².'],
  'rule.minSharedWall': ['Shortest shared wall', 'Kortste gedeelde muur'],
  'rule.minSharedWall.help': ['Wide enough for a passage.', 'Breed genoeg voor een doorgang.'],
  'rule.wallGap': ['Thickest wall', 'Dikste muur'],
  'rule.wallGap.help': ['Lots this far apart are neighbours.', 'Kavels op deze afstand zijn nog buren.'],
  'rule.wholeFloor': ['A whole floor is a space', 'Hele verdieping is een ruimte'],
  'rule.wholeFloor.help': ['However large it is.', 'Hoe groot die ook is.'],
  'rule.maxRent': ['Highest rent', 'Hoogste huur'],
  'rule.maxRent.help': ['A month, such as the legal cap.', 'Per maand, zoals de wettelijke grens.'],
  'rule.bidMinArea': ['Smallest area', 'Kleinste oppervlakte'],
  'rule.bidMinArea.help': ['Of one bid.', 'Van één bod.'],
  'rule.bidMaxArea': ['Largest area', 'Grootste oppervlakte'],
  'rule.bidMaxArea.help': ['Of one bid.', 'Van één bod.'],
  'rule.minShare': ['Least share', 'Kleinste aandeel'],
  'rule.minShare.help': ['Of the area of all lots.', 'Van de oppervlakte van alle kavels.'],
  'rule.maxShare': ['Largest share', 'Grootste aandeel'],
  'rule.maxShare.help': ['Of the area of all lots.', 'Van de oppervlakte van alle kavels.'],
  'rule.minSpaces': ['Fewest spaces', 'Minste ruimtes'],
  'rule.minSpaces.help': ['Won, in the whole building.', 'Gewonnen, in het hele gebouw.'],
  'rule.maxSpaces': ['Most spaces', 'Meeste ruimtes'],
  'rule.maxSpaces.help': ['Won, in the whole building.', 'Gewonnen, in het hele gebouw.'],
  'rule.areaPerPerson': ['One person for every', 'Eén persoon per'],
  'rule.areaPerPerson.help': ['Counts against rescue capacity.', 'Telt voor de vluchtcapaciteit.'],
  'rule.vacantValue': ['A vacant space is worth', 'Een lege ruimte is waard'],
  'rule.vacantValue.help': ['When totals are compared.', 'Bij het vergelijken van totalen.'],
  'rule.vacantCounts': ['Kept for type', 'Bewaard voor soort'],
  'rule.vacantCounts.help': ['Counts toward its least share, if it suits.', 'Een passende lege ruimte telt mee voor het aandeel van die soort.'],
  'rule.unit': ['Unit', 'Eenheid'],
  'rule.unit.help': ['Such as m³/h or connections.', 'Zoals m³/h of aansluitingen.'],
  'activity.raise-or-freeze': ['Raise or freeze', 'Verhogen of bevriezen'],
  'activity.none': ['None', 'Geen'],
  'feedback.allocation': ['The whole allocation', 'De hele toewijzing'],
  'feedback.own': ['Only their own result', 'Alleen hun eigen uitslag'],
  'vacant.zero': ['Nothing', 'Niets'],
  'vacant.reserve': ['Its reserve price', 'De bodemprijs'],
  'utility.needs': ['Needs {utility}', 'Vraagt {utility}'],
  'utility.needsHelp': ['{unit} for each m².', '{unit} per m².'],
  'utility.capacity': ['Capacity {utility}', 'Capaciteit {utility}'],

  'rules.locked': ['The building and its rules are fixed.', 'Het gebouw en de regels liggen vast.'],
  'rules.remove': ['Remove {name}', '{name} verwijderen'],
  'rules.seedDrawn': ['Drawn at the opening', 'Getrokken bij de opening'],
  'rules.fallbacksHelp': ['If the bids of round 1 cannot meet the least shares, these lower ones are tried in order. From round 2 the full shares hold.', 'Als de biedingen van ronde 1 de kleinste aandelen niet halen, worden deze lagere op volgorde geprobeerd. Vanaf ronde 2 gelden de volle aandelen.'],
  'rules.fallback': ['Fallback {number}', 'Terugvaloptie {number}'],
  'rules.unchanged': ['Unchanged', 'Ongewijzigd'],
  'rules.addFallback': ['Add a fallback', 'Terugvaloptie toevoegen'],
  'rules.addType': ['Add a bidder type', 'Soort bieder toevoegen'],
  'rules.addUse': ['Add a use', 'Functie toevoegen'],
  'rules.addUtility': ['Add a utility', 'Voorziening toevoegen'],
  'rules.addWing': ['Add a wing', 'Vleugel toevoegen'],
  'rules.utility': ['Utility', 'Voorziening'],
  'rules.typeName': ['As in the list of bidders.', 'Zoals in de lijst met bieders.'],
  'rules.useName': ['As bidders write it.', 'Zoals bieders het schrijven.'],
  'rules.utilityName': ['As bidders write it among their extras.', 'Zoals bieders het bij hun extra’s schrijven.'],
  'rules.useKind': ['The space must reach one.', 'De ruimte moet er een bereiken.'],
  'rules.openTo': ['Open to these bidder types', 'Open voor deze soorten bieders'],
  'rule.lottery': ['Lottery', 'Loting'],
  'rule.lottery.help': ['It decides ties. Nobody can steer dice.', 'Die beslist bij een gelijke stand. Dobbelstenen kan niemand sturen.'],
  'lottery.public': ['Dice, thrown in the hall', 'Dobbelstenen in de zaal'],
  'lottery.seeded': ['A seed, fixed beforehand', 'Een startwaarde vooraf'],
  'label.id': ['Id', 'Code'],
  'label.in': ['Name in {language}', 'Naam in het {language}'],
  'label.ofIn': ['{of}, in {language}', '{of}, in het {language}'],
  'label.help': ['What bidders read.', 'Wat bieders lezen.'],
  'label.kinds': ['Kinds of shaft, as bidders read them', 'Soorten schachten, zoals bieders ze lezen'],
} as const
