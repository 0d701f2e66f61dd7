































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
  'backup.ahead': ['The backup goes {count|step|steps} further than this file. Did the auction go on elsewhere? Then record nothing here, and open {file}.', 'De reservekopie gaat {count|stap|stappen} verder dan dit bestand. Is de veiling ergens anders verdergegaan? Leg hier dan niets vast, en open {file}.'],
  'backup.written': ['This file is a backup, and is being changed. To keep it as it is, copy it to a name without “backup” or “round” first.', 'Dit bestand is een reservekopie, en wordt nu gewijzigd. Wilt u die bewaren, kopieer die dan eerst naar een naam zonder “backup” of “round”.'],
  'history.rentWas': ['It stood at {rent:money}.', 'Het stond op {rent:money}.'],
  'history.raiseUndone': ['That was a raise to {rent:money}; the bid of {back:money} stands.', 'Dat was een verhoging naar {rent:money}; het bod van {back:money} blijft staan.'],
} as const
