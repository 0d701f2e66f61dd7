



























export const auctionTexts = {
  'word.any': ['any', 'alle'],
  'word.none': ['none', 'geen'],

  'bid.unknownBidder': ['No bidder “{bidder}” is registered.', 'Er is geen bieder “{bidder}” ingeschreven.'],
  'bid.excluded': ['Bidder {bidder} is excluded from the auction.', 'Bieder {bidder} is van de veiling uitgesloten.'],
  'bid.unknownLot': ['There is no lot “{lot}”.', 'Er is geen kavel “{lot}”.'],
  'bid.unknownExtra': ['There is no utility “{extra}” to ask for as an extra.', 'Er is geen voorziening “{extra}” om als extra te vragen.'],
  'bid.becameDate': ['“{text}” is a date: the spreadsheet has probably changed an id. Format the column as text and type the id again.', '“{text}” is een datum: de spreadsheet heeft waarschijnlijk een code veranderd. Maak de kolom op als tekst en typ de code opnieuw.'],
  'bid.becameNumber': ['“{text}” may be an id that the spreadsheet turned into a number ({meant}). Format the column as text and type the id again.', '“{text}” is misschien een code waar de spreadsheet een getal van maakte ({meant}). Maak de kolom op als tekst en typ de code opnieuw.'],
  'bid.useNeeded': ['The use is empty, and a bidder of type {type} must choose one: {choices:list}.', 'De functie is leeg, en een bieder van de soort {type} moet er een kiezen: {choices:list}.'],
  'bid.useNotAllowed': ['The use “{use}” is not open to a bidder of type {type}. Allowed: {choices:list}.', 'Een bieder van de soort {type} mag de functie “{use}” niet kiezen. Dit mag wel: {choices:list}.'],
  'bid.tooSmall': ['The space is {area:area}; a bidder of type {type} must bid on at least {min:area}.', 'De ruimte is {area:area}. Een bieder van de soort {type} moet op minstens {min:area} bieden.'],
  'bid.tooLarge': ['The space is {area:area}; for type {type} with use {use} the maximum is {max:area}.', 'De ruimte is {area:area}. Voor de soort {type} met functie {use} is het maximum {max:area}.'],
  'bid.noShaftOfKind': ['The use {use} needs a shaft of kind {kind}, and the space reaches none.', 'Voor de functie {use} is een schacht van de soort {kind} nodig. Die heeft deze ruimte niet.'],
  'bid.shaftNotReached': ['The space does not reach shaft “{shaft}”.', 'De ruimte ligt niet aan schacht “{shaft}”.'],
  'bid.shaftOfOtherKind': ['The use {use} needs a shaft of kind {kind}, which {shaft} is not.', 'Voor de functie {use} is een schacht van de soort {kind} nodig. Schacht {shaft} is van een andere soort.'],
  'bid.duplicate': ['This file gives the bidder two different bids on this space.', 'In dit bestand staan twee verschillende biedingen van deze bieder op deze ruimte.'],
  'bid.termsChanged': ['The terms differ from the standing bid’s (use: {use}; shaft: {shaft}; extras: {extras:list}).', 'De voorwaarden wijken af van het staande bod (functie: {use}; schacht: {shaft}; extra’s: {extras:list}).'],
  'bid.lowered': ['A bid cannot be lowered. The standing bid is {standing:money}.', 'Een bod kan niet worden verlaagd. Het staande bod is {standing:money}.'],
  'bid.frozen': ['This bid is frozen at {standing:money} and cannot be raised.', 'Dit bod is bevroren op {standing:money} en kan niet worden verhoogd.'],
  'bid.aboveCap': ['A bidder of type {type} may bid at most {cap:money}.', 'Een bieder van de soort {type} mag hoogstens {cap:money} bieden.'],
  'bid.belowReserve': ['The rent is below this space’s reserve price of {reserve:money}.', 'De huur ligt onder de bodemprijs van deze ruimte, {reserve:money}.'],
  'bid.tooLate': ['Bids on a new space were allowed until round {last}.', 'Bieden op een nieuwe ruimte kon tot en met ronde {last}.'],
  'bid.tooManySpaces': ['A bidder may bid on at most {max|space|spaces}.', 'Een bieder mag op hoogstens {max|ruimte|ruimtes} bieden.'],
  'bid.allOrNothingLate': ['With all or nothing, no space can be added after the round of the first bid.', 'Bij alles of niets kan er na de ronde van het eerste bod geen ruimte meer bij.'],
  'bid.allOrNothingOverlap': ['With all or nothing the spaces may not overlap, and this one overlaps {other}.', 'Bij alles of niets mogen de ruimtes niet overlappen. Deze overlapt {other}.'],
  'bid.steepRaise': ['This is {times} times the standing bid of {standing:money}. A typing error?', 'Dit is {times} keer het staande bod van {standing:money}. Een tikfout?'],
  'bid.wasMistaken': ['Staff took this very bid out before, as an error. Is it meant this time?', 'Precies dit bod is eerder als fout geschrapt of verbeterd. Is het nu wel zo bedoeld?'],
  'bid.highRate': ['This is {rate:money} per m², where {usual:money} is usual. A typing error?', 'Dit is {rate:money} per m², terwijl {usual:money} gebruikelijk is. Een tikfout?'],

  'bidder.unknownType': ['Bidder {bidder} has the type “{type}”, which the rules do not know. The types are {choices:list}.', 'Bieder {bidder} is van de soort “{type}”, die de regels niet kennen. De soorten zijn {choices:list}.'],
  'bidder.idTaken': ['A bidder {bidder} is already registered.', 'Er is al een bieder {bidder} ingeschreven.'],
  'bidder.locked': ['Bidder {bidder} has bid, so the type and the all-or-nothing choice are fixed.', 'Bieder {bidder} heeft geboden. De soort en de keuze voor alles of niets liggen dus vast.'],
  'bidder.hasBids': ['Bidder {bidder} has bid, and so can be excluded but not removed.', 'Bieder {bidder} heeft geboden. Verwijderen kan dan niet meer, uitsluiten wel.'],
  'bidder.tooMany': ['An auction takes at most {limit:number} bidders.', 'Een veiling heeft hoogstens {limit:number} bieders.'],
  'bidder.notYesOrNo': ['All or nothing must be yes or no, not “{text}”.', 'Alles of niets moet ja of nee zijn, niet “{text}”.'],
  'bidder.unknownLanguage': ['The language must be en or nl, not “{text}”.', 'De taal moet nl of en zijn, niet “{text}”.'],
  'bidder.tooLong': ['A cell is too long: an id takes at most 100 characters, other text {limit}.', 'Een cel is te lang: een code heeft hoogstens 100 tekens, andere tekst {limit}.'],
  'bidder.twice': ['Bidder {bidder} is also in row {row}.', 'Bieder {bidder} staat ook in rij {row}.'],

  'phase.preparing': ['Round 1 has not opened yet.', 'Ronde 1 is nog niet geopend.'],
  'phase.open': ['Round {round} is open.', 'Ronde {round} is open.'],
  'phase.closed': ['Round {round} is closed and waits for its allocation.', 'Ronde {round} is gesloten en wacht op de toewijzing.'],
  'phase.stopped': ['The search in round {round} stopped before the proof.', 'De berekening van ronde {round} is gestopt voordat de beste uitslag zeker was.'],
  'phase.infeasible': ['Round {round} has no allocation.', 'Ronde {round} heeft geen toewijzing.'],
  'phase.solved': ['Round {round} is solved and not yet published.', 'Ronde {round} is berekend en nog niet bekendgemaakt.'],
  'phase.published': ['Round {round} is published.', 'Ronde {round} is bekendgemaakt.'],
  'phase.finished': ['The auction ended with round {round}.', 'De veiling is afgelopen na ronde {round}.'],
  'phase.cancelled': ['The auction was cancelled in round {round}.', 'De veiling is in ronde {round} afgelast.'],

  'event.notNow': ['That cannot be done now. {phase}', 'Dat kan nu niet. {phase}'],
  'event.wrongSeed': ['The lottery’s seed is fixed when round 1 opens, and must be the one that the rules name.', 'De startwaarde van de loting ligt vast zodra ronde 1 opent, en moet die uit de regels zijn.'],
  'event.notAsRegistered': ['The ids are not spelt as registered.', 'De codes zijn niet gespeld zoals ze zijn ingeschreven.'],
  'event.notOfThisRound': ['Only a bid that was entered in the open round can be corrected or struck.', 'Alleen een bod dat in de open ronde is ingevoerd kan worden verbeterd of geschrapt.'],
  'event.nothingToAccept': ['The search stopped before it found any allocation.', 'Het zoeken stopte voordat er een toewijzing was gevonden.'],

  'check.noSuchBid': ['Bidder {bidder} has no such bid.', 'Bieder {bidder} heeft dit bod niet gedaan.'],
  'check.unknownLot': ['One of these lots does not exist.', 'Een van deze kavels bestaat niet.'],
  'check.wrongShaft': ['The space cannot take shaft {shaft}.', 'De ruimte kan schacht {shaft} niet gebruiken.'],
  'check.lotCover': ['Lot {lot} is in {times|space|spaces} instead of one.', 'Kavel {lot} zit in {times|ruimte|ruimtes} in plaats van één.'],
  'check.wins': ['Bidder {bidder} wins {wins|bid|bids} instead of {due}.', 'Bieder {bidder} wint {wins|bod|biedingen} in plaats van {due}.'],
  'check.limit': ['The allocation breaks a limit: {limit}.', 'De toewijzing overschrijdt een grens: {limit}.'],
  'check.totals': ['The result’s status and totals do not follow from its allocation.', 'De status en totalen van de uitslag volgen niet uit de toewijzing.'],

  'limit.share.min': ['Least share for {type}', 'Kleinste aandeel voor {type}'],
  'limit.share.max': ['Largest share for {type}', 'Grootste aandeel voor {type}'],
  'limit.count.min': ['Fewest spaces for {type}', 'Minste ruimtes voor {type}'],
  'limit.count.max': ['Most spaces for {type}', 'Meeste ruimtes voor {type}'],
  'limit.use': ['Most spaces used as {use}', 'Meeste ruimtes met functie {use}'],
  'limit.rescue': ['Persons in {floor}, wing {wing}', 'Personen op {floor}, vleugel {wing}'],
  'limit.shaft': ['Shaft {shaft}, {utility}', 'Schacht {shaft}, {utility}'],

  'obstacle.share': [
    'Type {type} must get at least {neededShare:percent} of the area ({needed:area}), but can get at most {mostShare:percent} ({most:area}).',
    'De soort {type} moet minstens {neededShare:percent} van de oppervlakte krijgen ({needed:area}), maar kan hoogstens {mostShare:percent} krijgen ({most:area}).',
  ],
  'obstacle.count': ['Type {type} must win at least {needed|space|spaces}, but can win at most {most}.', 'De soort {type} moet minstens {needed|ruimte|ruimtes} winnen, maar kan er hoogstens {most} winnen.'],
  'obstacle.alongWith': ['{shortfall} That is while the minimum for {alongWith:list} is met.', '{shortfall} Dat is zolang het minimum voor {alongWith:list} wordt gehaald.'],
  'obstacle.unlettable': ['No valid space holds {lots:list}.', 'Geen geldige ruimte bevat {lots:list}.'],
  'obstacle.indivisible': ['“{floor}” cannot be divided into valid spaces.', '“{floor}” is niet in geldige ruimtes te verdelen.'],
  'obstacle.capacity.rescue': ['However the building is divided, a wing’s rescue capacity is too small. Vacant spaces need it too.', 'Hoe het gebouw ook wordt verdeeld, de vluchtcapaciteit van een vleugel is te klein. Ook lege ruimtes hebben die nodig.'],
  'obstacle.capacity.shafts': ['However the building is divided, a shaft’s capacity is too small. Vacant spaces need it too.', 'Hoe het gebouw ook wordt verdeeld, de capaciteit van een schacht is te klein. Ook lege ruimtes hebben die nodig.'],
  'obstacle.capacity.both': ['However the building is divided, the capacities of its wings and shafts and its maximums cannot all be kept.', 'Hoe het gebouw ook wordt verdeeld, de capaciteiten van vleugels en schachten en de maxima zijn niet samen te halen.'],

  'fallback.share': ['{share:percent} for {type}', '{share:percent} voor {type}'],
  'fallback.used': ['The bids of round 1 cannot meet the quotas. Fallback {fallback} applies: the least share is {lowered:list}.', 'De biedingen van ronde 1 halen de quota niet. Terugvaloptie {fallback} geldt: het kleinste aandeel is {lowered:list}.'],
  'fallback.thenFull': ['{used} From round 2 the full quotas hold, or the auction is cancelled.', '{used} Vanaf ronde 2 gelden de volle quota, anders wordt de veiling afgelast.'],
  'solver.failed': ['The solver stopped unexpectedly ({cause}). Nothing is lost: solve again.', 'De rekenmodule is onverwacht gestopt ({cause}). Er is niets verloren: reken opnieuw.'],
  'solver.busy': ['A round is being solved. Wait for it, or stop it first.', 'Er wordt een ronde berekend. Wacht daarop, of stop de berekening eerst.'],
  'progress.starting': ['Looking for a first allocation…', 'Zoekt een eerste toewijzing…'],
  'progress.best': ['Best so far {best:money}.', 'Beste tot nu {best:money}.'],
  'progress.gap': ['Best so far {best:money}; at most {gap:money} more is possible.', 'Beste tot nu {best:money}; hoogstens {gap:money} meer is mogelijk.'],
  'progress.ties': ['The highest total is {best:money}. Settling ties…', 'Het hoogste totaal is {best:money}. Gelijke standen worden beslist…'],
  'progress.obstacles': ['Finding out which rule cannot be met…', 'Zoekt uit aan welke regel niet kan worden voldaan…'],
  'progress.verifying': ['Solving round {round} again…', 'Ronde {round} wordt opnieuw berekend…'],
  'outcome.optimal': ['Proven the best allocation, to the cent.', 'Dit is zeker de beste toewijzing, tot op de cent.'],
  'outcome.stopped': ['Stopped before the proof. A better allocation could bring at most {gap:money} more.', 'Gestopt vóór het bewijs. Een betere toewijzing kan hoogstens {gap:money} meer opbrengen.'],
  'outcome.stoppedInTies': ['Stopped before the proof. No allocation has a higher total, but ties are not settled.', 'Gestopt vóór het bewijs. Geen toewijzing heeft een hoger totaal, maar gelijke standen zijn niet beslist.'],
  'outcome.stoppedUnbounded': ['Stopped before the proof. A better allocation may exist.', 'Gestopt vóór het bewijs. Er kan een betere toewijzing bestaan.'],
  'outcome.nothingFound': ['Stopped before any allocation was found.', 'Gestopt voordat er een toewijzing was gevonden.'],
  'outcome.infeasible': ['No allocation meets the rules.', 'Geen enkele toewijzing voldoet aan de regels.'],
  'outcome.totals': ['{totalRent:money} a month from {winners|winner|winners}; {vacant|space|spaces} vacant.', '{totalRent:money} per maand van {winners|winnaar|winnaars}, met {vacant|ruimte|ruimtes} leeg.'],
  'word.round': ['Round {round}', 'Ronde {round}'],
  'word.vacant': ['Vacant', 'Leeg'],

  'word.bids': ['{count|bid|bids}', '{count|bod|biedingen}'],
  'word.bidders': ['{count|bidder|bidders}', '{count|bieder|bieders}'],
  'word.minutes': ['{minutes|minute|minutes}', '{minutes|minuut|minuten}'],
  'word.shaft': ['shaft {shaft}', 'schacht {shaft}'],
  'unit.persons': ['persons', 'personen'],
  'unit.spaces': ['spaces', 'ruimtes'],
  'status.winning': ['Winning', 'Winnend'],
  'status.frozen': ['Frozen', 'Bevroren'],
  'status.standing': ['Standing', 'Staand'],
  'status.freezing': ['Will freeze', 'Bevriest'],
  'status.new': ['New', 'Nieuw'],
  'status.raised': ['Raised', 'Verhoogd'],
  'status.excluded': ['Excluded', 'Uitgesloten'],
  'bid.nearest': ['{problem} Nearest: {nearest}.', '{problem} Lijkt op: {nearest}.'],
  'bid.unknownNumber': ['No space has the number {number}. Check its digits.', 'Geen ruimte heeft nummer {number}. Controleer de cijfers.'],
  'bid.neverWins': ['This bid can never win: the space leaves lots on its floor that cannot be let.', 'Dit bod kan nooit winnen: de ruimte laat op de verdieping kavels over die niet te verhuren zijn.'],
  'bid.farAboveReserve': ['This is {times} times the reserve price of {reserve:money}. A typing error?', 'Dit is {times} keer de bodemprijs van {reserve:money}. Een tikfout?'],
  'space.numbered': ['{floor}, space {number}', '{floor}, ruimte {number}'],
  'space.unnumbered': ['{floor}, {lots}', '{floor}, {lots}'],
  'amend.noSuchBid': ['Bidder {bidder} has no standing bid on {lots}.', 'Bieder {bidder} heeft geen staand bod op {lots}.'],
  'amend.ofThisRound': ['This bid came in during the open round. Correct or strike it under Bids.', 'Dit bod kwam binnen in de open ronde. Verbeter of schrap het onder Biedingen.'],
  'amend.same': ['The bid is {rent:money} already.', 'Het bod is al {rent:money}.'],
  'amend.noRaise': ['This bid has no raise to undo.', 'Dit bod heeft geen verhoging om ongedaan te maken.'],
  'code.damaged': ['This code is damaged or incomplete. Scan it again, or type the bids.', 'Deze code is beschadigd of niet compleet. Scan opnieuw, of typ de biedingen.'],
  'code.newer': ['This code is damaged, or comes from a newer Solids Auctioneer. Scan it again, or type the bids.', 'Deze code is beschadigd, of komt uit een nieuwere Solids Auctioneer. Scan opnieuw, of typ de biedingen.'],
  'code.otherBuilding': ['This code is for another building.', 'Deze code is voor een ander gebouw.'],
  'code.otherEdition': ['This code is for edition {its} of the building, and the edition is now {ours}. Make the bids again on the newest page.', 'Deze code is voor editie {its} van het gebouw. De editie is nu {ours}. Maak de biedingen opnieuw op de nieuwste pagina.'],
  'code.otherRound': ['This code is for round {its}, and this is round {ours}.', 'Deze code is voor ronde {its}. Dit is ronde {ours}.'],
  'code.noBids': ['This is the code of a form or slip. It hands in no bids.', 'Dit is de code van een formulier of biedbriefje. Er zitten geen nieuwe biedingen in.'],
  'edition.outdated': ['The building has changed, and is now edition {edition}. Make these again, and replace what bidders have: {what:list}. Space numbers and codes of the old edition no longer hold.', 'Het gebouw is veranderd en is nu editie {edition}. Maak dit opnieuw, en vervang wat bieders hebben: {what:list}. Ruimtenummers en codes van de oude editie gelden niet meer.'],
  'edition.renumbered': ['The space numbers have changed: an earlier version of this program also numbered some spaces that can never win. Bids that are in the record stay as they are. Make these again, and replace what bidders have: {what:list}. Print any slips, workbook or desk copy anew too. A number from old paper may now mean another space, so ask for the lots.', 'De ruimtenummers zijn veranderd: een eerdere versie van dit programma nummerde ook enkele ruimtes die nooit kunnen winnen. Vastgelegde biedingen blijven zoals ze zijn. Maak dit opnieuw, en vervang wat bieders hebben: {what:list}. Maak ook eventuele biedbriefjes, de werkmap en de baliekopie opnieuw. Een nummer van oud papier kan nu een andere ruimte zijn; vraag dus naar de kavels.'],
  'code.takenBefore': ['Taken before in this round, and skipped: {count|code|codes}.', 'Al ingenomen in deze ronde, en overgeslagen: {count|code|codes}.'],
  'code.several': ['These are several codes. Take one at a time.', 'Dit zijn meerdere codes. Neem ze één voor één.'],
  'code.unknownDesk': ['This file comes from a desk copy that this record does not know. Check that you have the right auction file.', 'Dit bestand komt van een baliekopie die dit dossier niet kent. Controleer of u het juiste veilingbestand hebt.'],
  'phase.drawing': ['Round 1 is closed and waits for the public draw.', 'Ronde 1 is gesloten en wacht op de openbare loting.'],
  'bidder.needsReason': ['Bidder {bidder} has bid, so a change to the registration needs a reason.', 'Bieder {bidder} heeft geboden. Voor een wijziging van de inschrijving is een reden nodig.'],
  'bidder.admittedUnclear': ['“{text}” does not say whether the bidder is admitted. Write yes or no.', 'Uit “{text}” blijkt niet of de bieder is toegelaten. Schrijf ja of nee.'],
  'draw.notDice': ['“{text}” is not a throw of dice. Give at least {least} digits from 1 to 6, one for each die.', '“{text}” is geen worp met dobbelstenen. Geef minstens {least} cijfers van 1 tot en met 6, één per dobbelsteen.'],
  'status.losing': ['Losing', 'Verliezend'],
  'space.wholeFloor': ['the whole floor', 'de hele verdieping'],
  'space.short': ['space {number} ({area:area})', 'ruimte {number} ({area:area})'],
  'space.shortLots': ['lots {lots}', 'de kavels {lots}'],
  'space.withArea': ['{space} ({area:area})', '{space} ({area:area})'],
  'word.anyShaft': ['any', 'naar keuze'],
  'bid.numberWithoutSign': ['There is no lot “{number}”. For the space with that number, write #{number}.', 'Er is geen kavel “{number}”. Bedoelt u de ruimte met dat nummer? Schrijf dan #{number}.'],
  'bid.stale': ['This raise was made on a bid of {madeFrom:money}, but that bid is {rent:money} in the record. Ask the bidder for the right amount, and type that at the auction’s own desk.', 'Deze verhoging gaat uit van een bod van {madeFrom:money}, maar in het dossier is dat bod {rent:money}. Vraag wat de bieder wil bieden, en typ dat aan de balie van de veiling zelf.'],
  'bid.staleStruck': ['This raises a bid of {madeFrom:money} that no longer stands. Ask the bidder for the right amount, and type that at the auction’s own desk.', 'Dit verhoogt een bod van {madeFrom:money} dat niet meer staat. Vraag wat de bieder wil bieden, en typ dat aan de balie van de veiling zelf.'],
  'bid.mayBeStale': ['The bid of {was:money} was amended or corrected, and an older slip or workbook still shows it. Check that the bidder did not build on that amount.', 'Het bod van {was:money} is hersteld of verbeterd, en staat nog op een ouder biedbriefje of werkblad. Ga na of de bieder niet van dat bedrag is uitgegaan.'],
  'bid.staleAtCopy': ['This raise was made on a bid of {madeFrom:money}, which this copy does not have. The copy or the slip is out of date: send the bidder to the auction’s own desk.', 'Deze verhoging gaat uit van een bod van {madeFrom:money}, en dat kent deze kopie niet. De kopie of het biedbriefje is verouderd. Stuur de bieder naar de balie van de veiling zelf.'],
  'bid.notAdmitted': ['Bidder {bidder} is registered, but not admitted to bid.', 'Bieder {bidder} is ingeschreven, maar niet toegelaten om te bieden.'],
  'bid.useNotHere': ['The use “{use}” is not allowed on {lots:list}.', 'De functie “{use}” mag niet op {lots:list}.'],
  'bid.aboveSpaceCap': ['The highest rent of this space is {cap:money}.', 'De hoogste huur van deze ruimte is {cap:money}.'],
  'bid.aboveLimit': ['That is above the bidder’s limit of {limit:money}.', 'Dat is meer dan de limiet van de bieder: {limit:money}.'],
  'bid.togetherAboveLimit': ['With this one the bids come to {total:money}, which is above the bidder’s limit of {limit:money}.', 'Met dit bod zijn de biedingen samen {total:money}. Dat is meer dan de limiet van de bieder: {limit:money}.'],
} as const
