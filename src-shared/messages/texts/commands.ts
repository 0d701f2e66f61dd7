



























export const commandTexts = {
  'host.forbidden': ['Open Solids Auctioneer by the address that it printed when it started.', 'Open Solids Auctioneer via het adres dat het bij het starten toonde.'],
  'host.noElectron': ['Electron is not available here, so the app opens in a browser window.', 'Electron is hier niet beschikbaar; de app opent in een browservenster.'],
  'host.noDisplay': ['There is no display. Open this address in Chrome, Edge or Chromium on this computer; Ctrl+C stops.', 'Er is geen beeldscherm. Open dit adres in Chrome, Edge of Chromium op deze computer; Ctrl+C stopt.'],
  'host.noBrowser': ['No browser could be started. Open this address in Chrome, Edge or Chromium; Ctrl+C stops.', 'Er kon geen browser worden gestart. Open dit adres in Chrome, Edge of Chromium; Ctrl+C stopt.'],
  'host.portTaken': ['Port {port} cannot be used ({cause}). Is Solids Auctioneer running already? Else choose another with --port.', 'Poort {port} is niet te gebruiken ({cause}). Draait Solids Auctioneer al? Kies anders een andere met --port.'],
  'host.otherPort': ['Port {port} is taken, so another is used. Drafts and preferences from earlier launches are not shown there.', 'Poort {port} is bezet, dus wordt een andere gebruikt. Concepten en voorkeuren van eerder zijn daar niet te zien.'],

  'cli.spaces': ['{count|valid space|valid spaces}', '{count|geldige ruimte|geldige ruimtes}'],
  'cli.needsFiles': ['A setup needs both --bidders FILE and --bids FILE.', 'Bij een opzet horen zowel --bidders BESTAND als --bids BESTAND.'],
  'cli.catsAlone': ['A CATS file holds its own bids: leave out --bidders and --bids.', 'In een CATS-bestand staan de biedingen al. Laat --bidders en --bids weg.'],
  'cli.refusedRow': ['{file}, row {row}: {problem} [{code}]', '{file}, rij {row}: {problem} [{code}]'],
  'cli.moreRows': ['… and {count|more row|more rows}; --json lists them all.', '… en nog {count|rij|rijen}; --json toont ze allemaal.'],
  'cli.refused': ['Refused: {count|row|rows}. Nothing was recorded. Mend the file, or go on without those rows with --skip-refused.', 'Geweigerd: {count|rij|rijen}. Er is niets vastgelegd. Herstel het bestand, of ga zonder die rijen verder met --skip-refused.'],
  'cli.skipped': ['Left out: {count|refused row|refused rows}.', 'Weggelaten: {count|geweigerde rij|geweigerde rijen}.'],
  'cli.seedDrawn': ['The rules name no lottery seed. Drawn: {seed}', 'De regels noemen geen startwaarde voor de loting. Getrokken: {seed}'],
  'cli.created': ['{file} is ready, with {lots|lot|lots} and {bidders|bidder|bidders}.', '{file} staat klaar, met {lots|kavel|kavels} en {bidders|bieder|bieders}.'],
  'cli.resuming': ['Round {round} was not finished. Going on with it.', 'Ronde {round} was niet afgerond en wordt voortgezet.'],
  'cli.otherBids': ['Round {round} is closed, and these files do not hold its bids. Run it with the files that it had, or reopen it in the app.', 'Ronde {round} is gesloten, en in deze bestanden staan andere biedingen. Gebruik de bestanden van toen, of heropen de ronde in de app.'],
  'cli.otherRound': ['This would be round {next}, not round {asked}. Nothing was recorded.', 'Dit zou ronde {next} zijn, niet ronde {asked}. Er is niets vastgelegd.'],
  'cli.sameFiles': ['These are the same files as in round {round}.', 'Dit zijn dezelfde bestanden als in ronde {round}.'],
  'cli.searchOn': ['Run the same command again, with more time, to search on.', 'Voer dezelfde opdracht opnieuw uit, met meer tijd, om verder te zoeken.'],
  'cli.runAgain': ['Run the same command again to search on, or add --accept-stopped REASON to accept the best allocation found.', 'Voer dezelfde opdracht opnieuw uit om verder te zoeken, of voeg --accept-stopped REDEN toe om de beste gevonden toewijzing te aanvaarden.'],
  'cli.addBids': ['Round 1 can be run again with more bids.', 'Ronde 1 kan opnieuw, met meer biedingen.'],
  'cli.reopenReason': ['Round 1 had no allocation, and more bids were handed in.', 'Ronde 1 had geen toewijzing, en er zijn meer biedingen ingeleverd.'],
  'cli.catsTotal': ['Total {objective} from {winners|bid|bids}, proven the best.', 'Totaal {objective} uit {winners|bod|biedingen}, bewezen het beste.'],
  'cli.catsStopped': ['Stopped before the proof: total {objective} from {winners|bid|bids}; at most {bound} is possible.', 'Gestopt vóór het bewijs: totaal {objective} uit {winners|bod|biedingen}; hoogstens {bound} is mogelijk.'],
  'cli.catsProgress': ['Best so far {objective}, at most {bound}', 'Beste tot nu {objective}, hoogstens {bound}'],
  'cli.fault': ['This is a fault of the program, not of your files: {cause}', 'Dit is een fout van het programma, niet van uw bestanden: {cause}'],

  'cli.written': ['Written: {file}', 'Geschreven: {file}'],
  'menu.file': ['File', 'Bestand'],
  'menu.open': ['Open an auction…', 'Open een veiling…'],
  'menu.about': ['About Solids Auctioneer', 'Over Solids Auctioneer'],
  'menu.quit': ['Quit', 'Afsluiten'],
  'menu.edit': ['Edit', 'Bewerken'],
  'menu.undo': ['Undo', 'Ongedaan maken'],
  'menu.redo': ['Redo', 'Opnieuw'],
  'menu.cut': ['Cut', 'Knippen'],
  'menu.copy': ['Copy', 'Kopiëren'],
  'menu.paste': ['Paste', 'Plakken'],
  'menu.selectAll': ['Select all', 'Alles selecteren'],
  'menu.view': ['View', 'Beeld'],
  'menu.zoomIn': ['Larger', 'Groter'],
  'menu.zoomOut': ['Smaller', 'Kleiner'],
  'menu.resetZoom': ['Normal size', 'Normale grootte'],
  'menu.togglefullscreen': ['Full screen', 'Volledig scherm'],
  'cli.placeable': ['{count|valid space|valid spaces}, of which {placeable:number} can win and have a number', '{count|geldige ruimte|geldige ruimtes}, waarvan {placeable:number} kunnen winnen en een nummer hebben'],
  'cli.undecided': ['It could not be decided whether {count|space|spaces} can win. They count as placeable. Merge small lots.', 'Van {count|ruimte|ruimtes} is niet te bepalen of ze kunnen winnen. Ze tellen mee als plaatsbaar. Voeg kleine kavels samen.'],
  'cli.warning': ['Warning: {file}, row {row}: {problem} [{code}]', 'Let op: {file}, rij {row}: {problem} [{code}]'],
  'cli.rentOrStrike': ['Give one of --rent, --strike and --undo-raise.', 'Geef één van --rent, --strike en --undo-raise.'],
  'cli.notNoted': ['The record does not note that this was made. {problem}', 'In het veilingbestand staat niet dat dit is gemaakt. {problem}'],
  'cli.needsDraw': ['This auction has a public lottery. Have at least {least} dice thrown in the hall once all bids are in, and give their digits with --draw.', 'Deze veiling heeft een openbare loting. Laat minstens {least} dobbelstenen in de zaal gooien als alle biedingen binnen zijn, en geef de cijfers op met --draw.'],
  'cli.notPublic': ['This auction has no public lottery, so --draw cannot count.', 'Deze veiling heeft geen openbare loting, dus --draw kan niet meetellen.'],
  'cli.drawStands': ['The draw was held already, and stands: {dice}.', 'De loting is al gehouden en blijft staan: {dice}.'],
  'cli.goOn': ['To go on with this file, add --go-on REASON. To go on with the other, copy it to a name of its own and use that.', 'Wilt u verder met dit bestand? Voeg dan --go-on REDEN toe. Wilt u verder met het andere? Kopieer dat dan naar een eigen naam en gebruik die.'],
} as const
