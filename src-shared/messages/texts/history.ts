































export const historyTexts = {
  'history.created': ['The auction file was started, with {lots|lot|lots}.', 'Het veilingbestand is aangemaakt, met {lots|kavel|kavels}.'],
  'history.setup-saved': ['The building and its rules were saved, with {lots|lot|lots}.', 'Het gebouw en de regels zijn opgeslagen, met {lots|kavel|kavels}.'],
  'history.backup': ['Backups go to {folder}.', 'Reservekopieën gaan naar {folder}.'],
  'history.noBackup': ['Backups were turned off.', 'Reservekopieën zijn uitgezet.'],
  'history.bidder': ['Bidder {bidder} was registered or changed.', 'Bieder {bidder} is ingeschreven of gewijzigd.'],
  'history.bidders': ['Registered or changed: {count|bidder|bidders}.', 'Ingeschreven of gewijzigd: {count|bieder|bieders}.'],
  'history.bidder-removed': ['Bidder {bidder} was removed.', 'Bieder {bidder} is verwijderd.'],
  'history.bidder-excluded': ['Bidder {bidder} was excluded. Reason: {reason}', 'Bieder {bidder} is uitgesloten. Reden: {reason}'],
  'history.bidder-readmitted': ['Bidder {bidder} was admitted again. Reason: {reason}', 'Bieder {bidder} is weer toegelaten. Reden: {reason}'],
  'history.round-opened': ['Round {round} opened.', 'Ronde {round} is geopend.'],
  'history.seeded': ['Round {round} opened. The lottery’s seed is {seed}.', 'Ronde {round} is geopend. De startwaarde van de loting is {seed}.'],
  'history.countdown': ['A countdown was started.', 'Het aftellen is gestart.'],
  'history.noCountdown': ['The countdown was stopped.', 'Het aftellen is gestopt.'],
  'history.file': ['From {file}: {count|bid|bids} recorded, {refused|row|rows} refused.', 'Uit {file}: {count|bod|biedingen} vastgelegd, {refused|rij|rijen} geweigerd.'],
  'history.bid': ['{bidder} bids {rent:money} on {lots}', 'bieder {bidder} biedt {rent:money} op {lots}'],
  'history.typed': ['Recorded: {bids:list}.', 'Vastgelegd: {bids:list}.'],
  'history.struck': ['The bid of {bidder} on {lots} was struck. Reason: {reason}', 'Het bod van bieder {bidder} op {lots} is geschrapt. Reden: {reason}'],
  'history.corrected': ['The bid of {bidder} on {lots} was corrected: {bid}. Reason: {reason}', 'Het bod van bieder {bidder} op {lots} is verbeterd: {bid}. Reden: {reason}'],
  'history.round-closed': ['Round {round} closed.', 'Ronde {round} is gesloten.'],
  'history.solved': ['Round {round} was solved. {totals} {status}', 'Ronde {round} is berekend. {totals} {status}'],
  'history.stopped-solve-accepted': ['The allocation of round {round} was accepted without proof. Reason: {reason}', 'De toewijzing van ronde {round} is zonder bewijs aanvaard. Reden: {reason}'],
  'history.round-published': ['Round {round} was published.', 'Ronde {round} is bekendgemaakt.'],
  'history.round-reopened': ['Round {round} was reopened. Reason: {reason}', 'Ronde {round} is heropend. Reden: {reason}'],
  'history.auction-cancelled': ['The auction was cancelled. Reason: {reason}', 'De veiling is afgelast. Reden: {reason}'],

  'history.details': ['Show', 'Tonen'],
  'history.file.title': ['Auction file', 'Veilingbestand'],
  'history.fileHelp': ['Every step is on the disk before the screen shows it. There is nothing to save.', 'Elke stap staat op de schijf voordat u die op het scherm ziet. Opslaan hoeft niet.'],
  'history.fingerprint': ['Fingerprint', 'Vingerafdruk'],
  'history.fingerprintHelp': ['It follows from everything recorded so far. Two files with the same fingerprint hold the same auction.', 'Die volgt uit alles wat tot nu toe is vastgelegd. Twee bestanden met dezelfde vingerafdruk bevatten dezelfde veiling.'],
  'history.verify': ['Verify the record', 'Dossier controleren'],
  'history.verifying': ['Verifying the record', 'Het dossier wordt gecontroleerd'],
  'history.verifyHelp': ['Reads the file from the disk, judges every bid again and solves every round again.', 'Leest het bestand van de schijf, beoordeelt elk bod opnieuw en berekent elke ronde opnieuw.'],
  'backup.title': ['Backup folder', 'Map voor reservekopieën'],
  'backup.help': ['Every step goes there at once, and a copy of each round besides. Choose a USB stick, so that it outlives this laptop.', 'Elke stap gaat daar meteen heen, en ook een kopie van elke ronde. Kies een USB-stick, zodat die deze laptop overleeft.'],
  'backup.choose': ['Choose a backup folder', 'Reservemap kiezen'],
  'backup.stop': ['Turn off', 'Uitzetten'],

  'history.picture': ['A picture was added.', 'Er is een afbeelding toegevoegd.'],

  'history.stationery': ['The letterhead and the contract text were saved.', 'Het briefhoofd en de contracttekst zijn opgeslagen.'],
  'history.issued': ['Contracts were issued: {texts:list}.', 'Contracten zijn uitgegeven: {texts:list}.'],
  'history.text': ['{count:number} in {language}, with text {digest}', '{count:number} in het {language}, met tekst {digest}'],
  'history.amended': ['The bid of {bidder} on {lots} was amended to {rent:money}. Reason: {reason}', 'Het bod van bieder {bidder} op {lots} is hersteld naar {rent:money}. Reden: {reason}'],
  'history.amendedAway': ['The earlier bid of {bidder} on {lots} was struck. Reason: {reason}', 'Het eerdere bod van bieder {bidder} op {lots} is geschrapt. Reden: {reason}'],
  'history.edition': ['Made for bidders, in edition {edition}: {what}.', 'Gemaakt voor bieders, in editie {edition}: {what}.'],
  'history.scanned': ['Recorded from a code: {bids:list}.', 'Vastgelegd uit een code: {bids:list}.'],
  'history.unchanged': ['Handed in with no change: {bidders:list}.', 'Ingeleverd zonder wijziging: {bidders:list}.'],
  'history.lottery-drawn': ['The dice of the public draw were thrown: {dice}.', 'De dobbelstenen van de openbare loting zijn gegooid: {dice}.'],
  'history.bidderChanged': ['Bidder {bidder} was changed. {changes:list}.', 'Bieder {bidder} is gewijzigd. {changes:list}.'],
  'history.field': ['{field}: from “{was}” to “{is}”', '{field}: van “{was}” naar “{is}”'],
  'history.reason': ['Reason: {reason}', 'Reden: {reason}'],
  'history.noReason': ['No reason was given.', 'Er is geen reden gegeven.'],
  'backup.at': ['Backup {time}', 'Kopie {time}'],
  'backup.none': ['No backup', 'Geen kopie'],
  'backup.fails': ['The backup is not working.', 'De reservekopie werkt niet.'],
  'backup.failsSince': ['Nothing has reached the backup since {time}.', 'Sinds {time} komt er niets meer in de reservekopie.'],
  'backup.putBack': ['Put the stick back, or choose another folder. The auction on this laptop is whole, and you can go on.', 'Steek de stick terug of kies een andere map. De veiling op deze laptop is compleet en u kunt doorgaan.'],
  'backup.lastStep': ['Its last step is from {time}.', 'De laatste stap is van {time}.'],
  'backup.goOn': ['Go on from this backup…', 'Verdergaan met deze kopie…'],
  'backup.goOnWhere': ['Where on this laptop shall the auction go on?', 'Waar op deze laptop gaat de veiling verder?'],
  'backup.damaged': ['This backup is damaged from entry {entry} on. You see the entries before it, which are whole.', 'Deze kopie is beschadigd vanaf stap {entry}. U ziet de stappen daarvoor; die zijn heel.'],
  'backup.laterBeside': ['This is not the latest backup. Open {file} instead: it has later steps.', 'Dit is niet de nieuwste kopie. Open liever {file}: daarin staan latere stappen.'],
  'backup.written': ['This file is a backup, and is being changed. To keep it as it is, copy it to a name without “backup” or “round” first.', 'Dit bestand is een reservekopie, en wordt nu gewijzigd. Wilt u die bewaren, kopieer die dan eerst naar een naam zonder “backup” of “round”.'],
  'backup.ownFolder': ['The backup goes to the auction’s own folder, so it is lost together with the auction. Choose a USB stick.', 'De reservekopie komt in de map van de veiling zelf, en gaat dus samen met de veiling verloren. Kies een USB-stick.'],
  'backup.divergedBeside': ['{file} holds the same auction with other steps. Look at both before you go on from either.', '{file} bevat dezelfde veiling met andere stappen. Bekijk ze allebei voordat u met een van beide verdergaat.'],
  'backup.namesakeBeside': ['{file} holds another auction of the same name. Check that this is the one that you mean.', '{file} bevat een andere veiling met dezelfde naam. Controleer of u deze bedoelt.'],
  'history.rentWas': ['It stood at {rent:money}.', 'Het stond op {rent:money}.'],
  'history.raiseUndone': ['That was a raise to {rent:money}; the bid of {back:money} stands.', 'Dat was een verhoging naar {rent:money}; het bod van {back:money} blijft staan.'],
  'history.restored': ['The auction went on in a new file, made from a backup.', 'De veiling ging verder in een nieuw bestand, gemaakt uit een reservekopie.'],
  'history.copy-chosen': ['This file was chosen to go on, in place of a copy with other steps. Reason: {reason}', 'Er is gekozen om met dit bestand verder te gaan, en niet met een kopie met andere stappen. Reden: {reason}'],
  'history.desk-copy-saved': ['A copy for a second desk was saved, for round {round}.', 'Er is een kopie voor een tweede balie opgeslagen, voor ronde {round}.'],
  'history.raiseTakenBack': ['The last raise of {bidder} on {lots} was undone: the bid is {rent:money} again. Reason: {reason}', 'De laatste verhoging van {bidder} op {lots} is ongedaan gemaakt: het bod is weer {rent:money}. Reden: {reason}'],
  'history.checkedIn': ['Bidder {bidder} was checked in.', 'Bieder {bidder} is aangemeld.'],
  'history.checkInUndone': ['The check-in of bidder {bidder} was undone.', 'De aanmelding van bieder {bidder} is ongedaan gemaakt.'],
  'record.closedOnly': ['Round {round} is closed and its bids are recorded, but the step after that is not. {problem} Then repeat the step or the command, which finishes this same round.', 'Ronde {round} is gesloten en de biedingen zijn vastgelegd, maar de stap daarna niet. {problem} Herhaal daarna de stap of de opdracht. Die maakt dezelfde ronde af.'],
  'copies.behind': ['The auction went on elsewhere: {file} has {count|step|steps} more than this file. Nothing is recorded here until you choose which goes on.', 'De veiling is ergens anders verdergegaan: {file} heeft {count|stap|stappen} meer dan dit bestand. Hier wordt niets vastgelegd tot u kiest waarmee u verdergaat.'],
  'copies.diverged': ['The auction went on in two places: this file has {here|step|steps} of its own, and {file} has {there:number}. Nothing is recorded here until you choose which goes on.', 'De veiling is op twee plekken verdergegaan: dit bestand heeft {here|eigen stap|eigen stappen}, en {file} heeft er {there:number}. Hier wordt niets vastgelegd tot u kiest waarmee u verdergaat.'],
  'copies.thisFile': ['This file', 'Dit bestand'],
  'copies.other': ['The copy in the backup folder', 'De kopie in de reservemap'],
  'copies.branch': ['{file}: {phase} Steps that the other lacks: {count:number}.', '{file}: {phase} Stappen die de ander mist: {count:number}.'],
  'copies.step': ['  {step}', '  {step}'],
  'copies.only': ['Steps that the other lacks: {count:number}', 'Stappen die de ander mist: {count:number}'],
  'copies.compare': ['Compare and choose…', 'Vergelijken en kiezen…'],
  'copies.title': ['Which copy goes on?', 'Met welke kopie gaat u verder?'],
  'copies.help': ['Choose the one that the hall has seen. Neither is deleted, but the steps that only the other has will not count: enter again what you need of them. If the auction is running on another laptop, go on there and close it here.', 'Kies de kopie die de zaal heeft gezien. Er wordt niets verwijderd, maar de stappen die alleen de ander heeft, tellen niet mee. Voer opnieuw in wat u daarvan nodig hebt. Loopt de veiling op een andere laptop? Ga dan daar verder, en sluit de veiling hier.'],
  'copies.keep': ['Go on with this file…', 'Verder met dit bestand…'],
  'copies.keepTitle': ['Go on with this file?', 'Verder met dit bestand?'],
  'copies.keepText': ['What only the other copy has will not count. A laptop that works in that copy stops as soon as it sees this backup folder.', 'Wat alleen de andere kopie heeft, telt niet mee. Een laptop die in die kopie werkt, stopt zodra deze reservemap daar zichtbaar is.'],
  'copies.keepAction': ['Go on here', 'Hier verdergaan'],
  'copies.open': ['Open that copy', 'Die kopie openen'],
} as const
