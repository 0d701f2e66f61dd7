





































export const windowTexts = {
  'app.name': ['Solids Auctioneer', 'Solids Auctioneer'],
  'app.synthetic': ['Synthetic sample', 'Verzonnen voorbeeld'],
  'app.screens': ['Screens', 'Schermen'],
  'app.close': ['Close this auction', 'Deze veiling sluiten'],
  'app.busy': ['Working', 'Bezig'],
  'app.reload': ['Reload the window', 'Venster opnieuw laden'],
  'app.fault': ['Something went wrong in the program ({cause}). What was recorded is safe.', 'Er ging iets mis in het programma ({cause}). Wat is vastgelegd, is veilig.'],
  'app.unreachable': ['The program behind this window has stopped. Start it again and open the auction: everything that was confirmed is in its file.', 'Het programma achter dit venster is gestopt. Start het opnieuw en open de veiling: alles wat is bevestigd, staat in het bestand.'],
  'screen.bidders': ['Bidders', 'Bieders'],
  'screen.rounds': ['Rounds', 'Rondes'],
  'screen.history': ['History', 'Geschiedenis'],
  'language.en': ['English', 'Engels'],
  'language.nl': ['Dutch', 'Nederlands'],

  'action.add': ['Add', 'Toevoegen'],
  'action.cancel': ['Cancel', 'Annuleren'],
  'action.close': ['Close', 'Sluiten'],
  'action.closeDialog': ['Leave this dialog', 'Dit venster sluiten'],
  'action.dismiss': ['Dismiss', 'Wegklikken'],
  'action.edit': ['Edit', 'Wijzigen'],
  'action.import': ['Import', 'Importeren'],
  'action.more': ['More', 'Meer'],
  'action.remove': ['Remove', 'Verwijderen'],
  'action.save': ['Save', 'Opslaan'],
  'action.stop': ['Stop', 'Stoppen'],
  'reason.label': ['Reason', 'Reden'],
  'reason.help': ['The reason stays in the record for good.', 'De reden blijft voorgoed in het dossier.'],
  'search.nothing': ['Nothing matches the search.', 'Niets gevonden.'],

  'start.tagline': ['Let a building by combinatorial auction: offline, and right to the cent.', 'Verhuur een gebouw per combinatorische veiling: offline, en juist tot op de cent.'],
  'start.sample': ['Try the sample', 'Probeer het voorbeeld'],
  'start.sampleText': ['A synthetic building of 125 lots, with 114 bidders and five rounds of bids.', 'Een verzonnen gebouw van 125 kavels, met 114 bieders en vijf rondes biedingen.'],
  'start.open': ['Open an auction', 'Veiling openen'],
  'start.openText': ['Go on with an auction file, or with one of its backups.', 'Ga verder met een veilingbestand, of met een reservekopie ervan.'],
  'start.new': ['New auction', 'Nieuwe veiling'],
  'start.newText': ['Draw a building or start from the architect’s drawing, and set its rules.', 'Teken een gebouw of begin met de tekening van de architect, en stel de regels in.'],
  'start.saveAs': ['Where do you want to keep the auction?', 'Waar wilt u de veiling bewaren?'],
  'start.recent': ['Opened lately', 'Onlangs geopend'],
  'start.forget': ['Take {name} off this list', '{name} van deze lijst halen'],
  'start.noDrop': ['Open an auction first. Then you can drop files of bidders and bids here.', 'Open eerst een veiling. Daarna kunt u hier bestanden met bieders en biedingen neerzetten.'],
  'chooser.open': ['Open', 'Openen'],
  'chooser.new': ['Create', 'Aanmaken'],
  'chooser.folder': ['Use this folder', 'Deze map gebruiken'],
  'chooser.up': ['Up one folder', 'Een map omhoog'],
  'chooser.path': ['Folder', 'Map'],
  'chooser.name': ['File name', 'Bestandsnaam'],
  'chooser.empty': ['This folder holds nothing to choose.', 'In deze map staat niets om te kiezen.'],

  'plan.label': ['Floor plan. Arrow keys move it; plus and minus zoom.', 'Plattegrond. De pijltjestoetsen verschuiven de plattegrond. Plus en min zoomen.'],
  'plan.floor': ['Floor', 'Verdieping'],
  'plan.allFloors': ['All floors', 'Alle verdiepingen'],
  'plan.zoomIn': ['Zoom in', 'Inzoomen'],
  'plan.zoomOut': ['Zoom out', 'Uitzoomen'],
  'plan.fit': ['Show all (Shift+1)', 'Alles tonen (Shift+1)'],
  'plan.door': ['Door', 'Deur'],
  'plan.window': ['Window', 'Raam'],
  'plan.shows': ['What the plan shows', 'Wat de plattegrond toont'],
  'plan.allocation': ['Allocation', 'Toewijzing'],
  'plan.demand': ['Bids per lot', 'Biedingen per kavel'],
  'space.valid': ['This is a valid space.', 'Dit is een geldige ruimte.'],
  'space.figures': ['{area:area}; reserve price {reserve:money}', '{area:area}; bodemprijs {reserve:money}'],

  'bidders.search': ['Search the bidders', 'Bieders zoeken'],
  'bidders.empty': ['No bidders yet.', 'Nog geen bieders.'],
  'bidders.help': ['Import or drop a spreadsheet with the columns bidder, name, type and all_or_nothing, or add bidders one by one. The types are {types:list}.', 'Importeer of sleep een spreadsheet met de kolommen bieder, naam, soort en alles of niets, of voeg bieders een voor een toe. De soorten zijn {types:list}.'],
  'bidders.import': ['Import bidders', 'Bieders importeren'],
  'bidders.add': ['Add a bidder', 'Bieder toevoegen'],
  'bidders.edit': ['Edit the bidder', 'Bieder wijzigen'],
  'bidders.id': ['Bidder id', 'Biedernummer'],
  'bidders.idHelp': ['As it will stand on the bids, such as B0115. Someone who takes part in two roles gets two ids.', 'Zoals het op de biedingen komt, bijvoorbeeld B0115. Wie in twee rollen meedoet, krijgt twee nummers.'],
  'bidders.allOrNothing': ['All or nothing: wins every space bid on, or none', 'Alles of niets: wint alle eigen ruimtes, of geen'],
  'bidders.noBids': ['This bidder has not bid yet.', 'Deze bieder heeft nog niet geboden.'],
  'exclude.title': ['Exclude bidder {bidder}?', 'Bieder {bidder} uitsluiten?'],
  'exclude.text': ['This bidder’s bids no longer take part. A round that is not yet published must be solved again; a published one stands.', 'De biedingen van deze bieder doen niet meer mee. Is de ronde nog niet bekendgemaakt? Dan moet u die opnieuw berekenen. Een bekendgemaakte ronde blijft staan.'],
  'exclude.action': ['Exclude', 'Uitsluiten'],
  'readmit.title': ['Admit bidder {bidder} again?', 'Bieder {bidder} weer toelaten?'],
  'readmit.text': ['This bidder’s bids take part again. A round that is not yet published must be solved again.', 'De biedingen van deze bieder doen weer mee. Is de ronde nog niet bekendgemaakt? Dan moet u die opnieuw berekenen.'],
  'readmit.action': ['Admit again', 'Weer toelaten'],
  'remove.title': ['Remove bidder {bidder}?', 'Bieder {bidder} verwijderen?'],
  'remove.text': ['This bidder has not bid. The registration stays in the history.', 'Deze bieder heeft niet geboden. De inschrijving blijft in de geschiedenis staan.'],

  'screen.building': ['Building', 'Gebouw'],
  'screen.rules': ['Rules', 'Regels'],
  'screen.spaces': ['Spaces', 'Ruimtes'],
  'start.newName': ['New building', 'Nieuw gebouw'],
  'action.apply': ['Apply', 'Toepassen'],
  'word.yes': ['Yes', 'Ja'],
  'word.no': ['No', 'Nee'],
  'word.lots': ['{count|lot|lots}', '{count|kavel|kavels}'],
  'number.plain': ['“{text}” was not taken. Type a number such as 1250.5.', '“{text}” is niet overgenomen. Typ een getal zoals 1250,5.'],
  'number.whole': ['“{text}” was not taken. Type a whole number such as 1250.', '“{text}” is niet overgenomen. Typ een geheel getal zoals 1250.'],
  'compass.north': ['north', 'noord'],
  'compass.east': ['east', 'oost'],
  'compass.south': ['south', 'zuid'],
  'compass.west': ['west', 'west'],
  'finder.title': ['Find a space', 'Ruimte zoeken'],
  'finder.help': ['Click lots on the plan to see whether they form a valid space, or say what you are looking for.', 'Klik kavels aan om te zien of ze een geldige ruimte vormen, of geef aan wat u zoekt.'],
  'finder.clear': ['Clear', 'Wissen'],
  'finder.key': ['In a matching space', 'In een passende ruimte'],
  'finder.openTo': ['Open to: {types}', 'Open voor: {types}'],
  'finder.minArea': ['At least', 'Minstens'],
  'finder.maxArea': ['At most', 'Hoogstens'],
  'finder.budget': ['Monthly budget', 'Maandbudget'],
  'finder.floor': ['On floor', 'Op verdieping'],
  'finder.facing': ['Windows facing', 'Ramen op'],
  'finder.type': ['Bidder type', 'Soort bieder'],

  'screen.documents': ['Documents', 'Documenten'],
  'bidders.aboveCap': ['above the cap', 'boven het maximum'],
  'bidders.more': ['Limit, admission, representative and note', 'Limiet, toelating, gemachtigde en notitie'],
  'bidders.limitHelp': ['The most a month that the income or guarantee allows.', 'Wat het inkomen of de garantie hoogstens toelaat, per maand.'],
  'bidders.representedHelp': ['Who may hand in for this bidder.', 'Wie voor deze bieder mag inleveren.'],
  'bidders.admitted': ['Admitted to bid', 'Toegelaten om te bieden'],
  'bidders.note': ['Note for staff', 'Notitie voor medewerkers'],
  'bidders.limitIs': ['limit {limit:money}', 'limiet {limit:money}'],
  'bidders.represented': ['represented by {name}', 'gemachtigde: {name}'],
  'bidders.keep': ['Other columns to keep with each bidder', 'Andere kolommen om bij elke bieder te bewaren'],
  'bidders.changes': ['Changes: {fields:list}.', 'Wijzigt: {fields:list}.'],
  'documents.preview': ['Preview', 'Voorbeeld'],
  'documents.making': ['Making the pages…', 'De pagina’s worden gemaakt…'],
  'documents.pages': ['{count|page|pages}', '{count|pagina|pagina’s}'],
  'documents.firstShown': ['The first is shown.', 'De eerste is te zien.'],
  'documents.all': ['All {count:number}', 'Alle {count:number}'],
  'documents.language': ['Language of the document', 'Taal van het document'],
  'documents.ownLanguage': ['Each bidder’s language', 'Taal van de bieder'],
  'documents.save': ['Save PDF', 'PDF opslaan'],
  'documents.saveEach': ['One PDF each', 'PDF per bieder'],
  'documents.print': ['Print', 'Afdrukken'],
  'stationery.title': ['Letterhead and contract text', 'Briefhoofd en contracttekst'],
  'stationery.logo': ['Choose a logo', 'Logo kiezen'],
  'stationery.noLogo': ['No logo', 'Geen logo'],
  'stationery.badLogo': ['This is not a PNG or JPEG that can be read.', 'Dit is geen leesbare PNG of JPEG.'],
  'stationery.textIn': ['Language of the text', 'Taal van de tekst'],
  'stationery.clauses': ['Clauses', 'Bepalingen'],
  'stationery.clausesHelp': ['An empty line starts a new article; its first line is the heading. Click a placeholder to put it in.', 'Een lege regel begint een nieuw artikel; de eerste regel is de kop. Klik op een invulveld om het in te voegen.'],
  'stationery.placeholders': ['Placeholders', 'Invulvelden'],
  'stationery.reset': ['Back to the default text', 'Terug naar de standaardtekst'],
  'hall.show': ['Open the hall display', 'Zaalscherm openen'],
  'hall.fullScreen': ['Full screen', 'Volledig scherm'],
  'hall.waiting': ['Welcome. The auction starts soon.', 'Welkom. De veiling begint zo.'],
  'hall.open': ['Round {round} of {rounds} is open', 'Ronde {round} van {rounds} is open'],
  'hall.closed': ['Round {round} is closed. The result follows.', 'Ronde {round} is gesloten. De uitslag volgt.'],
  'hall.published': ['The result of round {round} of {rounds}', 'De uitslag van ronde {round} van {rounds}'],
  'hall.finished': ['The final result', 'De einduitslag'],
  'hall.cancelled': ['The auction is cancelled', 'De veiling gaat niet door'],
  'hall.result': ['After round {round}: {rent:money} a month in all', 'Na ronde {round}: samen {rent:money} per maand'],
  'hall.drawing': ['Round 1 is closed. The draw follows.', 'Ronde 1 is gesloten. De loting volgt.'],
  'hall.fingerprint': ['This code seals all the bids. Write it down or take a photo.', 'Met deze code liggen alle biedingen vast. Schrijf de code op of maak een foto.'],
  'hall.toThrow': ['Now the dice are thrown. They decide between equal bids.', 'Nu worden de dobbelstenen gegooid. Die beslissen bij gelijke biedingen.'],
  'hall.thrown': ['These dice decide between equal bids.', 'Deze dobbelstenen beslissen bij gelijke biedingen.'],
  'openOther.title': ['Open {name}?', '{name} openen?'],
  'openOther.text': ['That closes {name}, which is open now.', 'Daarmee sluit u {name}, dat nu open is.'],
  'openOther.work': ['The calculation that is running will be stopped.', 'De lopende berekening wordt gestopt.'],
  'openOther.action': ['Close and open', 'Sluiten en openen'],
  'hall.empty': ['This is the hall display. Drag it to the projector. It follows the auction as soon as one is open.', 'Dit is het zaalscherm. Sleep het naar de beamer. Het volgt de veiling zodra er een open is.'],
  'check.laptop': ['Check this laptop', 'Deze laptop controleren'],
  'check.dayBefore': ['Do this the day before, with the stick and the projector.', 'Doe dit de dag ervoor, met de stick en de beamer.'],
  'check.what': ['This solves a round of the synthetic sample, makes a PDF, writes a backup and reads it again, and opens the hall display. It changes none of your files.', 'Dit berekent een ronde van het verzonnen voorbeeld, maakt een pdf, schrijft een reservekopie en leest die terug, en opent het zaalscherm. Uw eigen bestanden blijven zoals ze zijn.'],
  'check.stick': ['Choose the backup stick', 'Kies de stick voor de kopie'],
  'check.noStick': ['Without one, a folder on this laptop is tried.', 'Zonder stick wordt een map op deze laptop geprobeerd.'],
  'check.start': ['Start the check', 'Controle starten'],
  'check.again': ['Check again', 'Opnieuw controleren'],
  'check.part.solver': ['Solving.', 'Berekenen.'],
  'check.part.pdf': ['Documents.', 'Documenten.'],
  'check.part.backup': ['Backup.', 'Reservekopie.'],
  'check.part.hall': ['Hall display.', 'Zaalscherm.'],
  'check.solved': ['A round of {bids} bids was solved and proven within {seconds|second|seconds}.', 'Een ronde met {bids} biedingen is binnen {seconds|seconde|seconden} berekend en bewezen.'],
  'check.printed': ['A handout of {count|page|pages} was made as a PDF.', 'Een uitslagblad van {count|pagina|pagina’s} is als pdf gemaakt.'],
  'check.needsSolver': ['This could not be tried, because solving failed.', 'Dit kon niet worden geprobeerd, omdat het berekenen mislukte.'],
  'check.backedUp': ['A copy was written to {folder}, and read back the same.', 'Een kopie is naar {folder} geschreven en ongewijzigd teruggelezen.'],
  'check.differs': ['{folder} gave back something else than was written. Use another stick.', '{folder} gaf iets anders terug dan was geschreven. Gebruik een andere stick.'],
  'check.hallOpen': ['It opened in a window of its own. See that it shows on the projector.', 'Het is in een eigen venster geopend. Kijk of het op de beamer te zien is.'],
  'check.noHall': ['Its window did not open. Allow pop-up windows for this app.', 'Het venster ging niet open. Sta pop-upvensters toe voor deze app.'],
  'check.passed': ['This laptop is ready. Print one page too, to try the printer.', 'Deze laptop is klaar. Druk ook één pagina af om de printer te proberen.'],
  'check.failed': ['This laptop is not ready yet.', 'Deze laptop is nog niet klaar.'],
  'about.title': ['About', 'Over'],
  'about.licences': ['This program contains {count} libraries and fonts by others, under these licences.', 'Dit programma bevat {count} bibliotheken en lettertypen van anderen, onder deze licenties.'],
  'about.electron': ['The installed program also contains Electron and Chromium. Their licences are in the folder of the program.', 'Het geïnstalleerde programma bevat ook Electron en Chromium. Hun licenties staan in de map van het programma.'],
  'menu.save': ['Save as', 'Opslaan als'],
  'hall.held': ['{done} of {total} · held; Space goes on', '{done} van {total} · staat stil; spatie gaat verder'],
  'exclude.tooEarly': ['There are no bids yet. Remove the bidder instead.', 'Er zijn nog geen biedingen. Verwijder de bieder.'],
  'exclude.tooLate': ['The auction has ended. If a winner will not or may not sign, mark that under Letting.', 'De veiling is afgelopen. Wil of mag een winnaar niet tekenen? Leg dat dan vast onder Verhuur.'],
  'manual.title': ['Manual', 'Handleiding'],
  'chooser.home': ['Home folder', 'Persoonlijke map'],
  'import.noteOnly': ['Note it as handed in', 'Noteren als ingeleverd'],
  'import.leaveSuspectsOut': ['Leave them out', 'Weglaten'],
  'import.leftOut': ['Staff left this amount out, since it looked wrong.', 'Dit bedrag is weggelaten, omdat het fout leek.'],
  'column.limit': ['Limit', 'Limiet'],
  'column.admitted': ['Admitted', 'Toegelaten'],
  'column.representedBy': ['Representative', 'Gemachtigde'],
  'column.kept': ['Other details', 'Overige gegevens'],
  'status.notAdmitted': ['Not admitted', 'Niet toegelaten'],
} as const
