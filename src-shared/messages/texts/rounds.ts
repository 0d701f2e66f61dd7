



































export const roundTexts = {
  'step.label': ['Next step', 'Volgende stap'],
  'step.register': ['Register the bidders', 'Bieders inschrijven'],
  'step.open': ['Open round {round}', 'Ronde {round} openen'],
  'step.import': ['Import bids', 'Importeren'],
  'step.sampleBids': ['Load the sample’s bids', 'Voorbeeldbiedingen laden'],
  'step.close': ['Close and solve', 'Sluiten en berekenen'],
  'step.solve': ['Solve', 'Berekenen'],
  'step.solving': ['Solving round {round}', 'Ronde {round} wordt berekend'],
  'step.solveAgain': ['Search again', 'Opnieuw zoeken'],
  'step.accept': ['Accept without proof…', 'Zonder bewijs aanvaarden…'],
  'step.reopen': ['Reopen round {round}…', 'Ronde {round} heropenen…'],
  'step.cancel': ['Cancel the auction…', 'Veiling afgelasten…'],
  'step.publish': ['Publish round {round}', 'Ronde {round} bekendmaken'],
  'hint.preparing': ['The building and its rules lock when round 1 opens.', 'Het gebouw en de regels liggen vast zodra ronde 1 opent.'],
  'hint.open': ['Take bids at the desk, or import or drop bid files.', 'Neem biedingen in aan de balie, of importeer of sleep bestanden.'],
  'hint.entered': ['{bids|bid|bids} from {bidders|bidder|bidders} in this round.', '{bids|bod|biedingen} van {bidders|bieder|bieders} in deze ronde.'],
  'hint.closed': ['The bids are in the record.', 'De biedingen staan in het dossier.'],
  'hint.stopped': ['Search again until the proof, or accept what was found with a reason.', 'Reken opnieuw tot de beste uitslag zeker is. Of aanvaard deze uitslag en geef een reden.'],
  'hint.infeasible': ['The rules say to cancel. If a bid was missed or mistyped, reopen the round.', 'Volgens de regels gaat de veiling niet door. Is een bod gemist of verkeerd ingevoerd? Heropen dan de ronde.'],
  'hint.solved': ['Look it over. Only staff have seen it so far.', 'Kijk de uitslag na. Alleen medewerkers hebben die nu gezien.'],
  'hint.published': ['Open the next round when the bidders have the result.', 'Open de volgende ronde zodra de bieders de uitslag hebben.'],
  'hint.finished': ['This allocation is final.', 'Deze toewijzing is definitief.'],
  'hint.cancelled': ['Nothing is let. The record stays as it is.', 'Er wordt niets verhuurd. Het dossier blijft zoals het is.'],

  'open.title': ['Open round 1?', 'Ronde 1 openen?'],
  'open.locks': ['From then on the building and its rules are fixed. Bidders can still be added.', 'Vanaf dan liggen het gebouw en de regels vast. Bieders kunnen nog worden toegevoegd.'],
  'close.title': ['Close round {round}?', 'Ronde {round} sluiten?'],
  'close.noBids': ['No bid was entered in this round.', 'In deze ronde is geen enkel bod ingevoerd.'],
  'close.silentFirst': ['Bidders who have not bid: {count:number}', 'Bieders die niet hebben geboden: {count:number}'],
  'close.silent': ['Losing bidders who have not bid in this round: {count:number}', 'Verliezende bieders die in deze ronde niet hebben geboden: {count:number}'],
  'close.freezing': ['Bids that freeze for good if you close now: {count:number}', 'Biedingen die voorgoed bevriezen als u nu sluit: {count:number}'],
  'reopen.title': ['Reopen round {round}?', 'Ronde {round} heropenen?'],
  'reopen.text': ['Its result is withdrawn and its bids can be corrected again. The history keeps both results.', 'De uitslag vervalt en de biedingen kunnen weer worden verbeterd. De geschiedenis bewaart beide uitslagen.'],
  'reopen.action': ['Reopen', 'Heropenen'],
  'accept.title': ['Accept this allocation without proof?', 'Deze toewijzing zonder bewijs aanvaarden?'],
  'accept.text': ['It keeps every rule, but a better one may exist, with other winners.', 'Ze voldoet aan alle regels, maar er kan een betere bestaan, met andere winnaars.'],
  'accept.action': ['Accept', 'Aanvaarden'],
  'cancel.title': ['Cancel the auction?', 'De veiling afgelasten?'],
  'cancel.text': ['No space is let, and the earlier rounds’ results lapse.', 'Er wordt geen ruimte verhuurd, en de uitslagen van eerdere rondes vervallen.'],
  'cancel.action': ['Cancel the auction', 'Veiling afgelasten'],
  'strike.title': ['Strike this bid?', 'Dit bod schrappen?'],
  'strike.text': ['{bidder} bid {rent:money} on {lots}. A new bid disappears; a raise goes back to the rent of the round before.', 'Bieder {bidder} bood {rent:money} op {lots}. Een nieuw bod verdwijnt; een verhoging gaat terug naar de huur van de vorige ronde.'],
  'strike.action': ['Strike the bid', 'Bod schrappen'],
  'countdown.label': ['Countdown', 'Aftellen'],
  'countdown.over': ['Time is up', 'De tijd is om'],
  'countdown.stop': ['No countdown', 'Niet aftellen'],
  'limit.title': ['Time limit for solving', 'Tijdslimiet voor het berekenen'],
  'limit.label': ['Stop the search after', 'Stop het zoeken na'],
  'limit.help': ['You then get the best allocation so far, and how much more is at most possible. You can always stop by hand.', 'U krijgt dan de beste toewijzing tot dan toe, en hoeveel meer hoogstens mogelijk is. Met de hand stoppen kan altijd.'],
  'limit.none': ['No limit', 'Geen limiet'],

  'summary.label': ['Result', 'Uitslag'],
  'summary.building': ['{lots|lot|lots}, {area:area}, {spaces|valid space|valid spaces}', '{lots|kavel|kavels}, {area:area}, {spaces|geldige ruimte|geldige ruimtes}'],
  'summary.aMonth': ['a month', 'per maand'],
  'summary.figures': ['{winners|winner|winners} · {vacant:percent} vacant', '{winners|winnaar|winnaars} · {vacant:percent} leeg'],
  'summary.objective': ['With vacant spaces at their reserve price: {objective:money}', 'Met lege ruimtes tegen hun bodemprijs: {objective:money}'],
  'summary.live': ['The best so far. The search goes on.', 'De beste tot nu toe. Het zoeken gaat door.'],
  'summary.accepted': ['Staff accepted it.', 'Medewerkers hebben deze uitslag aanvaard.'],
  'tab.label': ['About this round', 'Over deze ronde'],
  'tab.winners': ['Winners', 'Winnaars'],
  'tab.limits': ['Limits', 'Grenzen'],
  'tab.bids': ['Bids', 'Biedingen'],
  'tab.course': ['By round', 'Per ronde'],
  'winners.empty': ['This round has no allocation yet.', 'Deze ronde heeft nog geen toewijzing.'],
  'meter.empty': ['Limits are measured once the round has an allocation.', 'De grenzen worden gemeten zodra de ronde een toewijzing heeft.'],
  'meter.help': ['A limit is reached when not even the smallest space that counts toward it fits any more.', 'Een grens is bereikt als zelfs de kleinste ruimte die meetelt er niet meer bij past.'],
  'meter.binds': ['At its limit', 'Aan de grens'],
  'meter.quotas': ['Quotas', 'Quota'],
  'meter.rescue': ['Rescue capacity', 'Vluchtcapaciteit'],
  'meter.shafts': ['Shafts', 'Schachten'],
  'meter.share.min': ['{used:percent} (at least {limit:percent})', '{used:percent} (minstens {limit:percent})'],
  'meter.share.max': ['{used:percent} (at most {limit:percent})', '{used:percent} (hoogstens {limit:percent})'],
  'meter.atLeast': ['{used:number} (at least {limit:number})', '{used:number} (minstens {limit:number})'],
  'meter.of': ['{used:number} of {limit:number} {unit}', '{used:number} van {limit:number} {unit}'],
  'bids.search': ['Search by bidder or lot', 'Zoek op bieder of kavel'],
  'bids.empty': ['No bids yet. Take them at the desk, or drop a spreadsheet on this window.', 'Nog geen biedingen. Neem ze in aan de balie, of sleep een spreadsheet naar dit venster.'],
  'bids.correct': ['Correct…', 'Verbeteren…'],
  'bids.strike': ['Strike…', 'Schrappen…'],
  'course.empty': ['The course of the auction shows after round 1.', 'Het verloop van de veiling verschijnt na ronde 1.'],
  'course.chart': ['Monthly rent by round', 'Maandhuur per ronde'],
  'course.round': ['Round', 'Ronde'],
  'course.bids': ['Bids', 'Biedingen'],
  'course.winners': ['Winners', 'Winnaars'],
  'course.newWinners': ['New winners', 'Nieuw'],
  'course.index': ['Rent index', 'Index'],
  'course.seconds': ['Solved in (s)', 'Tijd (s)'],
  'course.help': ['A new winner won in no earlier round. The rent of round 1 is index 100.', 'Een nieuwe winnaar won in geen enkele eerdere ronde. De huur van ronde 1 is index 100.'],

  'entry.correct': ['Correct the bid', 'Bod verbeteren'],
  'entry.rent': ['Rent (€ a month)', 'Huur (€ per maand)'],
  'entry.unchanged': ['This bid stands already.', 'Dit bod staat al.'],
  'entry.record': ['Record the bid', 'Bod vastleggen'],
  'entry.recordAmount': ['Record {rent:money}', '{rent:money} vastleggen'],

  'import.drop': ['Drop the files to preview them', 'Laat de bestanden los om ze te bekijken'],
  'import.finishFirst': ['Finish or close this dialog first, then drop the files again.', 'Rond dit venster eerst af of sluit het, en sleep de bestanden dan opnieuw.'],
  'import.noOpenRound': ['Bids can be imported only while a round is open. {phase}', 'Biedingen kunnen alleen in een open ronde worden geïmporteerd. {phase}'],
  'import.bidsTitle': ['Bids for round {round}: {files}', 'Biedingen voor ronde {round}: {files}'],
  'import.columns': ['Columns', 'Kolommen'],
  'import.columnsOf': ['Columns of {name}', 'Kolommen van {name}'],
  'import.chooseColumns': ['Choose the columns here; they are remembered for files like this one.', 'Kies hier de kolommen; ze worden onthouden voor bestanden als dit.'],
  'import.headerRow': ['Header row', 'Koprij'],
  'import.filter': ['Rows to show', 'Te tonen rijen'],
  'import.cell': ['{column}, row {row}', '{column}, rij {row}'],
  'import.noRows': ['There are no rows to show.', 'Er zijn geen rijen om te tonen.'],
  'import.nothingYet': ['Nothing is recorded yet.', 'Er is nog niets vastgelegd.'],
  'import.saveRefused': ['Save the refused rows', 'Geweigerde rijen opslaan'],
  'import.refusedHelp': ['Refused: {count|row|rows}. Mend their cells in the list; what stays refused is left out.', 'Geweigerd: {count|rij|rijen}. Verbeter de cellen in de lijst; wat geweigerd blijft, wordt weggelaten.'],
  'import.doubtfulHelp': ['Accepted with a warning: {count|row|rows}, under “To check”.', 'Aangenomen met een waarschuwing: {count|rij|rijen}, onder “Nakijken”.'],
  'import.new': ['{rent:money} for {area:area}', '{rent:money} voor {area:area}'],
  'import.raised': ['From {from:money} to {to:money}', 'Van {from:money} naar {to:money}'],
  'import.seenBefore': ['{name} was imported before, in round {round}.', '{name} is al eerder geïmporteerd, in ronde {round}.'],
  'import.whichSign': ['{name} has amounts such as “{example}”. How does it write them?', '{name} bevat bedragen als “{example}”. Hoe zijn ze geschreven?'],
  'import.numberStyle': ['Style of the amounts', 'Schrijfwijze van de bedragen'],
  'import.dutchStyle': ['Dutch: 1.250,50', 'Nederlands: 1.250,50'],
  'import.englishStyle': ['English: 1,250.50', 'Engels: 1,250.50'],
  'import.recordBids': ['Record {count|bid|bids}', '{count|bod|biedingen} vastleggen'],
  'import.recordBidders': ['Register {count|bidder|bidders}', '{count|bieder|bieders} inschrijven'],
  'import.recorded': ['Recorded: {count|bid|bids}.', 'Vastgelegd: {count|bod|biedingen}.'],
  'verdict.all': ['All', 'Alle'],
  'verdict.new': ['New', 'Nieuw'],
  'verdict.raised': ['Raised', 'Verhoogd'],
  'verdict.changed': ['Changed', 'Gewijzigd'],
  'verdict.unchanged': ['Unchanged', 'Ongewijzigd'],
  'verdict.refused': ['Refused', 'Geweigerd'],
  'verdict.doubtful': ['To check', 'Nakijken'],

  'export.form': ['bid workbook', 'biedwerkmap'],
  'export.results': ['results', 'uitslagen'],
  'export.bids': ['bids', 'biedingen'],
  'export.blankForm': ['Save a blank bid workbook', 'Lege biedwerkmap opslaan'],
  'export.allForms': ['Save a workbook for each bidder', 'Werkmap per bieder opslaan'],
  'export.ownForm': ['Save this bidder’s workbook', 'Werkmap van deze bieder opslaan'],
  'export.resultsAs': ['Export the results as {format}', 'Uitslagen exporteren als {format}'],
  'export.bidsAs': ['Export the bids as {format}', 'Biedingen exporteren als {format}'],
  'export.model': ['Round {round} for an auditor’s solver (MPS)', 'Ronde {round} voor de solver van een accountant (MPS)'],
  'round.notClosed': ['Round {round} has not been closed.', 'Ronde {round} is niet gesloten.'],
  'import.setAside': ['In {name}, hidden or struck through: {count|row|rows} ({rows}). Do they count?', 'In {name} verborgen of doorgehaald: {count|rij|rijen} ({rows}). Tellen die mee?'],
  'import.setAsideLabel': ['Hidden and struck rows', 'Verborgen en doorgehaalde rijen'],
  'import.leaveOut': ['Leave them out', 'Weglaten'],
  'import.takeIn': ['They count', 'Ze tellen mee'],
  'import.answerFirst': ['Answer the question above first.', 'Beantwoord eerst de vraag hierboven.'],
  'hint.drawing': ['The hall display shows the fingerprint. Have it read out, and then have the dice thrown.', 'Het zaalscherm toont de vingerafdruk. Laat die voorlezen en laat daarna de dobbelstenen gooien.'],
  'step.draw': ['Hold the draw', 'Loting houden'],
  'step.closeForDraw': ['Close round 1', 'Ronde 1 sluiten'],
  'draw.first': ['1. Read out the fingerprint, and ask the hall to note it. It proves that no bid was changed after the dice fell.', '1. Lees de vingerafdruk voor en vraag de zaal die te noteren. Die bewijst dat er na de worp geen bod is veranderd.'],
  'draw.then': ['2. Let someone from the hall throw {least} dice or more, one by one, and type each as it falls.', '2. Laat iemand uit de zaal {least} dobbelstenen of meer gooien, één voor één, en typ elke worp in.'],
  'draw.dice': ['The dice', 'De dobbelstenen'],
  'draw.count': ['{count} of at least {least}.', '{count} van minstens {least}.'],
  'draw.oneToSix': ['A die shows 1 to 6.', 'Een dobbelsteen toont 1 tot en met 6.'],
  'draw.final': ['Compare them with the table. The draw cannot be changed afterwards.', 'Vergelijk ze met de tafel. De loting kan daarna niet meer veranderen.'],
  'draw.record': ['Record and solve', 'Vastleggen en berekenen'],
  'draw.late': ['The public draw has been held. A bidder who registers now gets no ticket, and so loses a tie.', 'De openbare loting is geweest. Wie zich nu inschrijft krijgt geen lot, en verliest dus bij een gelijke stand.'],
  'draw.changedSince': ['Round 1 was reopened after the dice were thrown, and bids were changed. The dice stand. Before the throw the code was {fingerprint}.', 'Ronde 1 is heropend nadat de dobbelstenen waren gegooid, en de biedingen zijn gewijzigd. De worp blijft staan. Vóór de worp was de code {fingerprint}.'],
  'draw.reopenedSince': ['Round 1 was reopened after the dice were thrown. No bid was changed, and the dice stand. Before the throw the code was {fingerprint}.', 'Ronde 1 is heropend nadat de dobbelstenen waren gegooid. Er is geen bod gewijzigd, en de worp blijft staan. Vóór de worp was de code {fingerprint}.'],
  'bidders.changesNeedReason': ['This changes {count|bidder|bidders} with bids. The report will list each change with your reason.', 'Dit wijzigt {count|bieder|bieders} met biedingen. Het verslag noemt elke wijziging met uw reden.'],
  'prepare.title': ['Before the day', 'Vóór de dag zelf'],
  'prepare.done': ['Done', 'Gedaan'],
  'prepare.bidders': ['Register the bidders', 'De bieders inschrijven'],
  'prepare.stationery': ['Fill in the letterhead and the start date', 'Het briefhoofd en de ingangsdatum invullen'],
  'prepare.page': ['Save the bidder’s page', 'De biedpagina opslaan'],
  'prepare.catalogue': ['Print the catalogue', 'De catalogus afdrukken'],
  'prepare.forms': ['Print the bid forms', 'De biedformulieren afdrukken'],
  'prepare.backup': ['Choose a stick for the backup', 'Een stick kiezen voor de reservekopie'],
  'close.secondDesk': ['Desk copy {number} has not handed in its last file. Bids that were taken there do not count unless they are imported before the round closes.', 'Baliekopie {number} heeft het laatste bestand niet ingeleverd. Biedingen van die balie tellen alleen als ze vóór het sluiten van de ronde zijn geïmporteerd.'],
  'close.inHand': ['The bids of bidder {bidder} are typed at the desk, but not recorded. If you close now, they do not count.', 'De biedingen van bieder {bidder} zijn aan de balie getypt, maar niet vastgelegd. Als u nu sluit, tellen ze niet mee.'],
  'close.present': ['Present, and not handed in: {count:number}', 'Aanwezig, en niet ingeleverd: {count:number}'],
  'close.neverCame': ['Never came: {count:number}', 'Niet gekomen: {count:number}'],
  'import.refusedCodes': ['Refused: {count|bid|bids} from codes. Those cannot be mended here, and are left out. Take them in again at the desk.', 'Geweigerd: {count|bod|biedingen} uit codes. Die zijn hier niet te verbeteren, en worden weggelaten. Neem ze opnieuw in aan de balie.'],
  'hall.newFingerprint': ['This new code seals the bids as they are now.', 'Deze nieuwe code verzegelt de biedingen zoals ze nu zijn.'],
  'hall.number': ['no. {number}', 'nr. {number}'],
} as const
