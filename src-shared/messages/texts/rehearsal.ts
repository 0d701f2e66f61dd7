











export const rehearsalTexts = {
  'screen.rehearsal': ['Rehearsal', 'Oefening'],
  'rehearsal.mark': ['Rehearsal with simulated bidders: nothing here is binding', 'Oefening met gesimuleerde bieders: niets hiervan is bindend'],
  'rehearsal.start': ['Start a mock auction', 'Start een proefveiling'],
  'rehearsal.help': ['The real screens and documents, in a file of its own. Your auction stays as it is.', 'De echte schermen en documenten, in een eigen bestand. Uw veiling verandert niet.'],
  'rehearsal.leave': ['Back to the real auction', 'Terug naar de echte veiling'],
  'rehearsal.noBids': ['No simulated bidder wants to bid in this round. Close it to go on.', 'Geen gesimuleerde bieder wil in deze ronde bieden. Sluit de ronde om verder te gaan.'],
  'step.simulatedBids': ['Let them bid', 'Laat ze bieden'],
  'crowd.title': ['Simulated bidders', 'Gesimuleerde bieders'],
  'crowd.bidders': ['How many', 'Hoeveel'],
  'crowd.share': ['Share, %', 'Aandeel, %'],
  'crowd.low': ['From €/m²', 'Van €/m²'],
  'crowd.high': ['To €/m²', 'Tot €/m²'],
  'crowd.help': ['Each bidder wants up to eight spaces. What a bidder can pay per m² is drawn from the range of that type.', 'Elke bieder wil tot acht ruimtes. Wat een bieder per m² kan betalen, ligt tussen de bedragen van die soort.'],
  'compare.title': ['Compare rules', 'Regels vergelijken'],
  'compare.help': ['Each set of rules meets the same simulated bidders, run after run. The bidders follow simple habits, so read the differences rather than the amounts.', 'Elke set regels treft dezelfde gesimuleerde bieders, keer op keer. De bieders volgen eenvoudige gewoonten; let dus meer op de verschillen dan op de bedragen.'],
  'compare.runs': ['Runs of each', 'Keren per set'],
  'compare.start': ['Compare', 'Vergelijk'],
  'compare.reading': ['The mean over {runs|run|runs}, and from the lowest to the highest. Efficiency is the winners’ value as a part of the most that the rules allow.', 'Het gemiddelde over {runs|keer|keer}, en van de laagste tot de hoogste. Efficiëntie is de waarde voor de winnaars als deel van het hoogste dat de regels toelaten.'],
  'compare.cancelled': ['{name}: {count|run|runs} ended with no allocation, which counts as no rent.', '{name}: {count|keer|keer} was er geen toewijzing. Dat telt als geen huur.'],
  'variant.name': ['Rules {name}', 'Regels {name}'],
  'variant.add': ['Add a set of rules', 'Voeg een set regels toe'],
  'variant.activity': ['Activity rule', 'Activiteitsregel'],
  'variant.anchor': ['New spaces until', 'Nieuwe ruimtes t/m'],
  'variant.increment': ['Increment, €/m²', 'Stap, €/m²'],
  'variant.reserve': ['Reserve, €/m²', 'Minimum, €/m²'],
  'variant.turnout': ['Turnout, %', 'Opkomst, %'],
  'measure.rent': ['Rent a month, €', 'Huur per maand, €'],
  'measure.vacancy': ['Vacancy, %', 'Leegstand, %'],
  'measure.efficiency': ['Efficiency, %', 'Efficiëntie, %'],
  'measure.revenueShare': ['Revenue share, %', 'Aandeel verhuurder, %'],
  'measure.rounds': ['Rounds', 'Rondes'],
  'measure.winnerChanges': ['New winners a round, %', 'Nieuwe winnaars, %'],
  'measure.nonMonotonicity': ['Price non-monotonicity', 'Niet-monotonie van prijzen'],
  'measure.coordinationIndex': ['Coordination index', 'Coördinatie-index'],
  'measure.thresholdIndex': ['Threshold index', 'Drempelindex'],
  'rehearsal.notReady': ['With this building and these rules no auction can open.', 'Met dit gebouw en deze regels kan geen veiling openen.'],
  'compare.cause': ['In the first of them: {cause}', 'De eerste keer: {cause}'],
  'compare.moreBidders': ['Too few bidders of type {type} came, or they could not pay the reserve price. Try more of them, a lower reserve price or a lower quota. On the day, this would cancel the auction.', 'Er kwamen te weinig bieders van de soort {type}, of zij konden de bodemprijs niet betalen. Probeer meer van die bieders, een lagere bodemprijs of een lager quotum. Op de dag zelf gaat de veiling dan niet door.'],
  'compare.checkBuilding': ['Look at the ready check under Building, and at the capacities of the shafts and wings under Rules.', 'Kijk naar de controle onder Gebouw, en naar de capaciteit van schachten en vleugels onder Regels.'],
} as const
