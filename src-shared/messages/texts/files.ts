





































export const fileTexts = {
  'problem.inRow': ['{file}, row {row}: {problem}', '{file}, rij {row}: {problem}'],

  'file.tooLarge': ['The file is larger than the limit of {limit} MB.', 'Het bestand is groter dan de grens van {limit} MB.'],
  'file.notText': ['This is not a text file.', 'Dit is geen tekstbestand.'],
  'file.empty': ['The file is empty.', 'Het bestand is leeg.'],
  'file.newerVersion': ['The file has format version {version}, from a newer Solids Auctioneer. Update the program to open it.', 'Het bestand heeft formaatversie {version}, van een nieuwere Solids Auctioneer. Werk het programma bij om het te openen.'],

  'disk.missing': ['There is no such file or folder. If it is on a USB stick, put the stick back.', 'Dit bestand of deze map bestaat niet. Staat het op een USB-stick, steek die dan terug.'],
  'disk.full': ['The disk is full. Free some space and try again.', 'De schijf is vol. Maak ruimte vrij en probeer het opnieuw.'],
  'disk.readOnly': ['The file or its folder is read-only, or you may not use it. Allow writing, or work on a copy elsewhere.', 'Het bestand of de map is alleen-lezen, of u hebt er geen toegang toe. Sta schrijven toe, of werk met een kopie elders.'],
  'disk.gone': ['The disk does not answer. If it is a USB stick, put it back and try again.', 'De schijf antwoordt niet. Is het een USB-stick, steek die dan terug en probeer het opnieuw.'],
  'disk.exists': ['A file of this name exists already, and is never overwritten. Choose another name.', 'Er bestaat al een bestand met deze naam, en dat wordt nooit overschreven. Kies een andere naam.'],
  'disk.isFolder': ['This is a folder, not a file.', 'Dit is een map, geen bestand.'],
  'disk.other': ['The file cannot be used ({cause}).', 'Het bestand is niet te gebruiken ({cause}).'],

  'record.notRecord': ['This is not an auction file.', 'Dit is geen veilingbestand.'],
  'record.damaged': ['The auction file is damaged or was changed at entry {entry} (line {line}). It is left as it is; open the latest backup.', 'Het veilingbestand is beschadigd of gewijzigd bij stap {entry} (regel {line}). Het blijft zoals het is; open de laatste reservekopie.'],
  'record.unknownEntry': ['Entry {entry} of the auction file is of a kind that this version does not know. If a newer Solids Auctioneer wrote it, update the program.', 'Stap {entry} van het veilingbestand is van een soort die deze versie niet kent. Heeft een nieuwere Solids Auctioneer het geschreven, werk dan het programma bij.'],
  'record.impossible': ['The entries of the auction file contradict each other. It is left as it is; open the latest backup.', 'De stappen in het veilingbestand spreken elkaar tegen. Het blijft zoals het is; open de laatste reservekopie.'],
  'record.inUse': ['The auction is open in another program (process {pid} on {host}). Close it there first.', 'De veiling is open in een ander programma (proces {pid} op {host}). Sluit de veiling eerst daar.'],
  'record.changedOutside': ['Another program has changed or taken the auction file. Nothing was recorded; close the auction and open it again.', 'Een ander programma heeft het veilingbestand gewijzigd of overgenomen. Er is niets vastgelegd. Sluit de veiling en open die opnieuw.'],
  'record.notWritten': ['Nothing was recorded. {problem}', 'Er is niets vastgelegd. {problem}'],
  'record.viewOnly': ['You can look at this auction but not change it. {problem}', 'U kunt deze veiling bekijken maar niet wijzigen. {problem}'],
  'record.stale': ['The auction changed in another window. Look again, then repeat what you did.', 'De veiling is in een ander venster gewijzigd. Kijk opnieuw en herhaal dan wat u deed.'],
  'record.noneOpen': ['No auction is open.', 'Er is geen veiling open.'],
  'record.badEvent': ['That cannot be recorded: {cause}', 'Dat kan niet worden vastgelegd: {cause}'],
  'backup.made': ['A copy is saved as {file}.', 'Een kopie is bewaard als {file}.'],
  'backup.failed': ['The auction is recorded, but its backup failed. {problem}', 'De veiling is vastgelegd, maar de reservekopie is mislukt. {problem}'],

  'verify.entry': ['Entry {entry}: {problem}', 'Stap {entry}: {problem}'],
  'verify.differs': ['Round {round} solved again gives another result: {derived}. The record has: {recorded}.', 'Ronde {round} opnieuw berekend geeft een andere uitslag: {derived}. Vastgelegd is: {recorded}.'],
  'verify.totals': ['a value of {objective:money}, rent of {totalRent:money}, lottery tickets that add up to {lotterySum}, fallback {fallback}', 'een waarde van {objective:money}, {totalRent:money} huur, loten die samen {lotterySum} zijn, terugvaloptie {fallback}'],
  'verify.noAllocation': ['no allocation', 'geen toewijzing'],
  'verify.unfinished': ['Round {round} could not be solved again to the end, so it is not verified.', 'Ronde {round} kon niet tot het einde opnieuw worden berekend, en is dus niet gecontroleerd.'],
  'verify.accepted': ['Round {round} was accepted without proof, at {recorded:money}. The best allocation brings {best:money}.', 'Ronde {round} is zonder bewijs aanvaard, op {recorded:money}. De beste toewijzing brengt {best:money} op.'],
  'verify.ok': ['The record is sound: its chain holds, every bid was admitted again, and every round gives the same result.', 'Het dossier klopt: de keten is heel, elk bod is opnieuw toegelaten en elke ronde geeft dezelfde uitslag.'],

  'column.bidder': ['Bidder', 'Bieder'],
  'column.lots': ['Lots', 'Kavels'],
  'column.rent': ['Rent', 'Huur'],
  'column.use': ['Use', 'Functie'],
  'column.shaft': ['Shaft', 'Schacht'],
  'column.extras': ['Extras', 'Extra’s'],
  'column.name': ['Name', 'Naam'],
  'column.type': ['Type', 'Soort'],
  'column.allOrNothing': ['All or nothing', 'Alles of niets'],
  'column.address': ['Address', 'Adres'],
  'column.email': ['E-mail', 'E-mail'],
  'column.language': ['Language', 'Taal'],

  'table.columnMissing': ['Row {row} was taken as the header, and has no column “{en}” (or “{nl}”).', 'Rij {row} is als kop genomen, en heeft geen kolom “{nl}” (of “{en}”).'],
  'table.columnTwice': ['The header in row {row} has two columns for “{en}”.', 'De kop in rij {row} heeft twee kolommen voor “{en}”.'],
  'table.tooManyRows': ['The table is too large: the limit is {limit:number} rows, and 20 million cells.', 'De tabel is te groot: de grens is {limit:number} rijen, en 20 miljoen cellen.'],
  'table.unpacksTooLarge': ['The workbook unpacks to more than the limit of {limit} MB.', 'De werkmap is uitgepakt groter dan de grens van {limit} MB.'],
  'table.badWorkbook': ['This is not a workbook that can be read. Save it again as XLSX, ODS or CSV.', 'Dit is geen werkmap die te lezen is. Sla het bestand opnieuw op als XLSX, ODS of CSV.'],
  'table.overflow': ['The row has more cells than the header. A comma in an amount or a list needs quotes around it.', 'De rij heeft meer cellen dan de kop. Een komma in een bedrag of lijst moet tussen aanhalingstekens.'],
  'table.emptyCell': ['The cell “{column}” is empty.', 'De cel “{column}” is leeg.'],

  'amount.notAmount': ['“{text}” is not an amount in euros.', '“{text}” is geen bedrag in euro’s.'],
  'amount.ambiguous': ['“{text}” is ambiguous: its sign may mark thousands or decimals, and the file’s other amounts do not settle which. Write the cents too.', '“{text}” is op twee manieren te lezen: als duizendtal of met cijfers achter de komma. Schrijf ook de centen erbij.'],
  'amount.tooLarge': ['“{text}” is above the limit of {max:money}.', '“{text}” ligt boven de grens van {max:money}.'],
  'amount.partOfCent': ['“{text}” is not a whole number of cents.', '“{text}” is geen geheel aantal centen.'],

  'cats.badLine': ['Line {line} is not a CATS bid: a number, a price, its goods, and #.', 'Regel {line} is geen CATS-bod: een nummer, een prijs, de goederen en #.'],
  'cats.noGoods': ['A CATS file needs a line “goods N” before its bids.', 'Een CATS-bestand heeft vóór de biedingen een regel “goods N” nodig.'],
  'cats.unknownGood': ['Line {line} names good {good}, but the file declares {known} goods, counted from 0.', 'Regel {line} noemt goed {good}, maar het bestand kent {known} goederen, geteld vanaf 0.'],
  'cats.doubledBid': ['Line {line} repeats bid number {id}.', 'Regel {line} herhaalt bodnummer {id}.'],
  'cats.wrongCount': ['The file declares {declared|bid|bids} and holds {found:number}.', 'Het bestand noemt {declared|bod|biedingen} en bevat er {found:number}.'],

  'column.round': ['Round', 'Ronde'],
  'column.area': ['Area', 'Oppervlakte'],
  'column.space': ['Space', 'Ruimte'],
  'column.status': ['Status', 'Status'],
  'column.keepsAlive': ['Stays alive from', 'Blijft actief vanaf'],
  'column.file': ['File', 'Bestand'],
  'column.row': ['Row', 'Rij'],
  'column.note': ['Note', 'Toelichting'],
  'column.entry': ['No.', 'Nr.'],
  'column.time': ['Time', 'Tijd'],
  'column.event': ['What happened', 'Wat er gebeurde'],

  'column.reserve': ['Reserve price', 'Bodemprijs'],
  'dxf.binary': ['This is a DWG or a binary DXF. Ask for the drawing as an ASCII DXF.', 'Dit is een DWG of een binaire DXF. Vraag de tekening als ASCII-DXF.'],
  'dxf.unreadable': ['This is not a whole DXF drawing. Export it again as ASCII DXF.', 'Dit is geen volledige DXF-tekening. Exporteer de tekening opnieuw als ASCII-DXF.'],
  'dxf.noLines': ['The drawing holds no lines, arcs or polylines.', 'De tekening bevat geen lijnen, bogen of polylijnen.'],
  'dxf.tooLarge': ['These layers have more than the limit of {limit:number} points, or their blocks contain themselves. Choose fewer, or export only what you need.', 'Deze lagen hebben meer dan de grens van {limit:number} punten, of een blok bevat zichzelf. Kies minder lagen, of exporteer alleen wat u nodig hebt.'],
  'dxf.layers': ['The layers, with their numbers of closed outlines: {layers:list}.', 'De lagen, met hun aantal gesloten omtrekken: {layers:list}.'],
  'dxf.nameLayers': ['Name the layers to take with --layers.', 'Noem de gewenste lagen met --layers.'],
  'dxf.noSuchLayer': ['The drawing has nothing on a layer “{layer}”.', 'De tekening heeft niets op een laag “{layer}”.'],
  'dxf.nameUnit': ['The drawing declares no unit that is known here. Give one with --unit; its size suggests {likely}.', 'De tekening noemt geen bekende eenheid. Geef er een met --unit. De grootte wijst op {likely}.'],
  'dxf.oddUnit': ['The drawing declares {unit}, which makes it {width:metres} by {height:metres}. The size of its rooms suggests --unit {likely}.', 'De tekening noemt {unit} als eenheid, en is dan {width:metres} bij {height:metres}. De maat van de ruimtes wijst op --unit {likely}.'],

  'record.halfWritten': ['The last entry is half-written, as a crash leaves it, and does not count.', 'De laatste regel is half geschreven, zoals na een crash, en telt niet mee.'],
  'record.zeroed': ['The file ends in {bytes:number} bytes that were wiped. A power cut does that to one unconfirmed step, but a failing disk can take confirmed ones: compare with the latest backup.', 'Het einde van het bestand is gewist ({bytes:number} bytes). Na een stroomstoring is dat één stap die nog niet bevestigd was. Bij een kapotte schijf kan het meer zijn. Vergelijk daarom met de laatste reservekopie.'],
  'record.setAside': ['{what} That part is set aside in {file}; everything before it is whole.', '{what} Dat deel is apart gezet in {file}; alles ervoor is heel.'],
  'table.password': ['This workbook has a password. Save it again without one.', 'Deze werkmap heeft een wachtwoord. Sla die opnieuw op zonder wachtwoord.'],
  'table.errorCell': ['The cell “{column}” shows the error {text}. Mend its formula, or type the value.', 'In de cel “{column}” staat de fout {text}. Verbeter de formule, of typ de waarde.'],
  'table.unsavedFormula': ['The cell “{column}” has a formula (={formula}) with no saved value. Open the file in a spreadsheet and save it again.', 'In de cel “{column}” staat een formule (={formula}) zonder opgeslagen waarde. Open het bestand in een rekenblad en sla het opnieuw op.'],
  'table.ditto': ['The cell “{column}” has only a ditto mark (a quote). Write the value out.', 'In de cel “{column}” staat alleen een idem-teken. Schrijf de waarde voluit.'],
  'table.hiddenRow': ['This row is hidden. Show it if it counts, and delete it if it does not.', 'Deze rij is verborgen. Maak de rij zichtbaar als die meetelt, en verwijder die anders.'],
  'table.struckRow': ['This row is struck through, in whole or in part. Take the line away if it counts, and delete the row if it does not.', 'Deze rij is helemaal of deels doorgehaald. Haal de streep weg als de rij meetelt, en verwijder de rij anders.'],
  'table.splitAmount': ['The rent is either {whole}, split by its comma, or {first} with “{second}” in the next cell. Put the amount in quotes, or write its cents after a point.', 'De huur is {whole}, gesplitst door de komma, of {first} met “{second}” in de cel ernaast. Zet het bedrag tussen aanhalingstekens, of schrijf de centen na een punt.'],
  'table.rounded': ['The cell holds {number} and shows {shown:money}. What it shows is taken.', 'In de cel staat {number}, getoond als {shown:money}. Het getoonde bedrag is overgenomen.'],
  'table.unreadColumn': ['Column {column} is not read. It has {count|filled cell|filled cells}, such as “{first}”.', 'Kolom {column} is niet gelezen. Daarin staat iets in {count|cel|cellen}, zoals “{first}”.'],
  'table.aboveHeader': ['This stands above the header, and is not read: {text}', 'Dit staat boven de kopregel en is niet gelezen: {text}'],
  'table.totalRow': ['This is taken for a total, and is not read: {text}', 'Dit lijkt een totaal en is niet gelezen: {text}'],
  'table.hiddenSheet': ['The sheet “{sheet}” is hidden, and is not read.', 'Het blad “{sheet}” is verborgen en is niet gelezen.'],
  'table.otherSheet': ['The sheet “{sheet}” is not read: it lacks the needed headers, or looks like an explanation.', 'Het blad “{sheet}” is niet gelezen. De nodige koppen ontbreken, of het lijkt een toelichting.'],
  'table.strayQuote': ['A quote opens on line {from} and closes on line {to}. Those lines are read as separate rows; check them.', 'Een aanhalingsteken opent op regel {from} en sluit op regel {to}. Die regels zijn als losse rijen gelezen. Kijk ze na.'],
  'table.badMarkup': ['This is an HTML or XML file without a table that can be read. Open it in a spreadsheet, and save it as XLSX.', 'Dit is een HTML- of XML-bestand zonder leesbare tabel. Open het in een spreadsheet, en sla het op als XLSX.'],
  'table.nothingToKeep': ['There is no column “{column}” to keep. The other columns are: {choices:list}.', 'Er is geen kolom “{column}” om te bewaren. De overige kolommen zijn: {choices:list}.'],
  'verify.stillUnproven': ['Round {round} was accepted without proof, at {recorded:money}. Solving again reached {best:money}, and did not finish either.', 'Ronde {round} is zonder bewijs aanvaard, op {recorded:money}. Opnieuw rekenen kwam tot {best:money} en is ook niet afgerond.'],
  'verify.okUnproven': ['The record is whole and keeps every rule, but a round was accepted without proof that it is the best.', 'Het dossier is heel en houdt zich aan elke regel, maar een ronde is aanvaard zonder bewijs dat de uitslag de beste is.'],
  'verify.fingerprint': ['Round {round}: fingerprint {fingerprint}', 'Ronde {round}: vingerafdruk {fingerprint}'],
  'verify.neverHad': ['This record never had the fingerprint {fingerprint}. If that is copied rightly, this is another record or one that was rewritten.', 'Dit dossier heeft nooit de vingerafdruk {fingerprint} gehad. Als die goed is overgenomen, is dit een ander of een herschreven dossier.'],
  'verify.backward': ['The time runs backward at entry {entry}: {at} comes after {before}. The laptop’s clock was changed.', 'Bij stap {entry} loopt de tijd terug: {at} komt na {before}. De klok van de laptop is verzet.'],
  'disk.busy': ['Another program holds this file, perhaps a virus scanner. Try again.', 'Een ander programma houdt dit bestand vast, misschien een virusscanner. Probeer het opnieuw.'],
  'backup.slow': ['{folder} does not answer.', '{folder} reageert niet.'],
  'backup.viewOnly': ['This is a backup. You can look at it, but not change it.', 'Dit is een reservekopie. U kunt die bekijken, maar niet wijzigen.'],
  'backup.otherName': ['This name is that of a backup. Choose one that does not end in “backup” or a round.', 'Deze naam hoort bij een reservekopie. Kies een naam die niet eindigt op “backup” of “round”.'],
  'dxf.tooManyLines': ['These layers have more than the limit of {limit:number} loose lines. Choose only the layer with the rooms.', 'Deze lagen hebben meer dan de grens van {limit:number} losse lijnen. Kies alleen de laag met de ruimtes.'],
  'dxf.warning.doubled': ['Drawn twice, and taken once: {count|outline|outlines}.', 'Dubbel getekend, en één keer overgenomen: {count|omtrek|omtrekken}.'],
  'dxf.warning.crossing': ['No lot, because it crosses itself or encloses nothing: {count|outline|outlines}.', 'Geen kavel, want de lijn kruist zichzelf of omsluit niets: {count|omtrek|omtrekken}.'],
  'dxf.warning.open': ['No lot, because they enclose no room: {count|loose line|loose lines}.', 'Geen kavel, want ze omsluiten geen ruimte: {count|losse lijn|losse lijnen}.'],
  'dxf.warning.inside': ['Taken for a column or shaft inside a room, and taken off its area: {count|outline|outlines}.', 'Gezien als kolom of schacht in een ruimte, en van de oppervlakte afgetrokken: {count|omtrek|omtrekken}.'],
  'dxf.warning.contour': ['No lot, because it runs round other rooms: {count|outline|outlines}.', 'Geen kavel, want de lijn loopt om andere ruimtes heen: {count|omtrek|omtrekken}.'],
  'dxf.warning.fitted': ['The file gives only some points of {count|curve|curves}, so check the area.', 'Van {count|kromme|krommen} staan alleen enkele punten in het bestand. Controleer de oppervlakte.'],
  'dxf.warning.notRead': ['No lot, because it is hidden or is no line: {kinds:list}.', 'Geen kavel, want het is verborgen of het is geen lijn: {kinds:list}.'],
  'dxf.warning.far': ['No lot, because it lies kilometres from the rest: {count|line|lines}.', 'Geen kavel, want het ligt kilometers van de rest: {count|lijn|lijnen}.'],
  'dxf.warning.external': ['Part of the drawing is in another file, and is missing: {names:list}. Ask for a DXF with its external references bound.', 'Een deel van de tekening staat in een ander bestand en ontbreekt: {names:list}. Vraag om een DXF waarin de externe referenties zijn opgenomen.'],
  'dxf.warning.notShown': ['Too large to show, and so left out of the underlay: {names:list}.', 'Te groot om te tonen, en daarom niet in de onderlegger: {names:list}.'],
  'ifc.notIfc': ['This is not an IFC model. Ask for a file that ends in .ifc or .ifczip.', 'Dit is geen IFC-model. Vraag om een bestand dat eindigt op .ifc of .ifczip.'],
  'ifc.cutShort': ['This model is incomplete or damaged. Copy or download it again.', 'Dit model is beschadigd of niet compleet. Kopieer of download het opnieuw.'],
  'ifc.notOneModel': ['This zip file holds {count|IFC model|IFC models}. Unpack it, and choose the architect’s.', 'In dit zip-bestand: {count|IFC-model|IFC-modellen}. Pak het uit en kies het model van de architect.'],
  'ifc.schema': ['This model is in a version of IFC that is not known here. Ask for IFC2X3 or IFC4.', 'Dit model heeft een onbekende versie van IFC. Vraag om IFC2X3 of IFC4.'],
  'ifc.unreadable': ['This model cannot be read ({cause}). Ask the architect to export it again, with only the rooms, doors and windows.', 'Dit model is niet te lezen ({cause}). Vraag de architect het opnieuw te exporteren, met alleen de ruimtes, deuren en ramen.'],
  'ifc.noRooms': ['This model has no rooms. Ask the architect for the architectural model, exported with its rooms or zones as IfcSpace, each with its number.', 'In dit model staan geen ruimtes. Vraag de architect om het bouwkundige model, geëxporteerd met de ruimtes of zones als IfcSpace, elk met een nummer.'],
  'ifc.noBodies': ['The rooms of this model have no shape. Ask the architect to export each IfcSpace with its 3D body.', 'De ruimtes in dit model hebben geen vorm. Vraag de architect elke IfcSpace met de 3D-vorm te exporteren.'],
  'ifc.warning.noShape': ['No lot, because the model gives no shape: {count|room|rooms}, such as {names:list}.', 'Geen kavel, want het model geeft geen vorm: {count|ruimte|ruimtes}, zoals {names:list}.'],
  'ifc.warning.inParts': ['In several parts, of which only the largest is taken: {count|room|rooms}, such as {names:list}.', 'In meer delen, waarvan alleen het grootste is overgenomen: {count|ruimte|ruimtes}, zoals {names:list}.'],
  'ifc.warning.noSuchRoom': ['No room is called {names:list}.', 'Er is geen ruimte met de naam {names:list}.'],
  'lots.doors': ['{count|door|doors}', '{count|deur|deuren}'],
  'lots.windows': ['{length} of window', '{length} raam'],
  'lots.total': ['{count|lot|lots}, {area:area} in all', '{count|kavel|kavels}, samen {area:area}'],
  'lots.strayDoors': ['In the wall of no room, and so left out: {count|door|doors}.', 'Niet in de muur van een ruimte, en daarom weggelaten: {count|deur|deuren}.'],
  'dxf.warning.twoNumbers': ['Two room numbers stand in one room, in {count|place|places}. A wall between them may not be closed; only the first number is used.', 'Op {count|plek|plekken} staan twee ruimtenummers in één ruimte. Misschien sluit de muur ertussen niet; alleen het eerste nummer is gebruikt.'],
} as const
