













































export const paperTexts = {
  'document.catalogue': ['Catalogue', 'Catalogus'],
  'document.catalogue.help': ['Public, for weeks ahead: the rules, plans and spaces.', 'Openbaar, voor weken vooraf: de regels, plattegronden en ruimtes.'],
  'document.handout': ['Handout', 'Uitslagblad'],
  'document.handout.help': ['Public: the result of a round, without names.', 'Openbaar: de uitslag van een ronde, zonder namen.'],
  'document.slips': ['Slips', 'Biedbriefjes'],
  'document.slips.help': ['Private: each bidder’s result and bid form. Print single-sided.', 'Persoonlijk: uitslag en biedformulier per bieder. Druk enkelzijdig af.'],
  'document.contracts': ['Contracts', 'Contracten'],
  'document.contracts.help': ['One for each winner. Until then a specimen or a draft.', 'Eén per winnaar. Tot die tijd een voorbeeld of concept.'],
  'document.report': ['Closing report', 'Eindverslag'],
  'document.report.help': ['For the board or a notary. It names bidders.', 'Voor het bestuur of een notaris. Het noemt bieders.'],
  'paper.building': ['The building', 'Het gebouw'],
  'paper.draft': ['DRAFT', 'CONCEPT'],
  'paper.page': ['Page', 'Pagina'],
  'paper.of': ['of', 'van'],
  'paper.monthlyRent': ['Monthly rent', 'Maandhuur'],
  'paper.fingerprint': ['Fingerprint of the record: {fingerprint}', 'Vingerafdruk van het dossier: {fingerprint}'],
  'paper.noResult': ['Round {round} has no result. {phase}', 'Ronde {round} heeft geen uitslag. {phase}'],
  'paper.nobody': ['Round {round} has no such document for this bidder, or for anyone.', 'Ronde {round} heeft zo’n document niet voor deze bieder, of voor niemand.'],
  'paper.noBrowser': ['Making a PDF needs Chrome, Edge or Chromium, and none was found. Install one, or name it in SOLIDS_BROWSER.', 'Voor een PDF is Chrome, Edge of Chromium nodig. Die zijn niet gevonden. Installeer er een, of zet het pad in SOLIDS_BROWSER.'],
  'paper.failed': ['The PDF could not be made ({cause}). Try again.', 'De PDF kon niet worden gemaakt ({cause}). Probeer het opnieuw.'],

  'next.title': ['What you can do in round {round}', 'Wat u in ronde {round} kunt doen'],
  'next.stands': ['Your bids stand: you cannot lower or withdraw them. You may raise any that is not frozen.', 'Uw biedingen blijven staan. U kunt ze niet verlagen of intrekken. U mag elk bod verhogen dat niet bevroren is.'],
  'next.newSpaces': ['You may also bid on other spaces, up to {max:number} in all.', 'U mag ook op andere ruimtes bieden, tot {max:number} in totaal.'],
  'next.lastNewSpaces': ['This is your last chance to bid on other spaces, up to {max:number} in all.', 'Dit is uw laatste kans om op andere ruimtes te bieden, tot {max:number} in totaal.'],
  'next.noNewSpaces': ['You can no longer bid on other spaces.', 'U kunt niet meer op andere ruimtes bieden.'],
  'next.raiseOrFreeze': ['If you did not win the round before, raise each bid by at least {increment:money} per m². Otherwise it freezes: it can still win, but you can never raise it again.', 'Hebt u de vorige ronde niet gewonnen? Verhoog dan elk bod met minstens {increment:money} per m². Anders bevriest het. Het kan dan nog winnen, maar u kunt het nooit meer verhogen.'],
  'next.last': ['This is the last round. Its result is final, and winners pay what they bid.', 'Dit is de laatste ronde. De uitslag is definitief. Wint u, dan betaalt u wat u hebt geboden.'],

  'handout.title': ['Result of round {round} of {rounds}', 'Uitslag van ronde {round} van {rounds}'],
  'handout.lead': ['The winning bids take {count|space|spaces} for {rent:money} a month in all, and leave {vacant|space|spaces} vacant.', 'Er is een winnend bod voor {count|ruimte|ruimtes}. Samen is dat {rent:money} per maand. Nog leeg: {vacant|ruimte|ruimtes}.'],
  'handout.own': ['Your own result is on your slip.', 'Uw eigen uitslag staat op uw biedbriefje.'],
  'handout.provisional': ['The result is provisional: the next round can change it.', 'De uitslag is voorlopig. In de volgende ronde kan die nog veranderen.'],
  'handout.final': ['This result is final.', 'Deze uitslag is definitief.'],
  'handout.unproven': ['The auctioneer accepted this allocation before it was proven the best. It keeps every rule.', 'De veilingmeester heeft de berekening gestopt voordat zeker was dat dit de beste uitslag is. De uitslag voldoet wel aan alle regels.'],
  'handout.reading': ['How to read the plans', 'Zo leest u de plattegronden'],
  'handout.howToRead': ['A heavy line encloses one space, with its winning rent. The highest bid on a space does not always win. The bids win that together bring the most rent and keep the building’s rules.', 'Om elke ruimte staat een dikke lijn, met de winnende huur erin. Het hoogste bod op een ruimte wint niet altijd. De biedingen winnen die samen de meeste huur opleveren en binnen de regels passen.'],

  'slip.title': ['Your bids after round {round}', 'Uw biedingen na ronde {round}'],
  'slip.private': ['for your eyes only', 'persoonlijk'],
  'slip.winning': ['For now you win: {lots:list}, at {rent:money} a month. Others may still outbid you.', 'U wint voorlopig: {lots:list}, voor {rent:money} per maand. Anderen kunnen nog hoger bieden.'],
  'slip.won': ['You have won: {lots:list}, at {rent:money} a month.', 'U hebt gewonnen: {lots:list}, voor {rent:money} per maand.'],
  'slip.losing': ['None of your bids wins at present.', 'Geen van uw biedingen wint op dit moment.'],
  'slip.lost': ['None of your bids has won.', 'Geen van uw biedingen heeft gewonnen.'],
  'slip.noBids': ['We have no bid from you.', 'Wij hebben geen bod van u.'],
  'slip.freezeWarning': ['Take care: in round {round}, raise each bid to at least the amount under “Stays alive from”. Otherwise it freezes for good. That amount does not promise that you win.', 'Let op: verhoog in ronde {round} elk bod tot minstens het bedrag onder “Blijft actief vanaf”. Anders bevriest het voorgoed. Met dat bedrag wint u nog niet zeker.'],
  'slip.capped': ['That is more than the {cap:money} that you may bid, so this bid will freeze. It can still win, but this is your last chance to raise it.', 'Dat is meer dan de {cap:money} die u mag bieden. Dit bod bevriest dus. Het kan nog winnen, maar dit is uw laatste kans om het te verhogen.'],
  'slip.cap': ['You may bid at most {cap:money} a month.', 'U mag hoogstens {cap:money} per maand bieden.'],
  'slip.allOrNothing': ['You win all of your spaces or none, and cannot add one after the round of your first bid.', 'U wint al uw ruimtes, of geen enkele. Na de ronde van uw eerste bod kunt u geen ruimte meer toevoegen.'],
  'slip.yourBid': ['Your bid', 'Uw bod'],
  'slip.newBid': ['Your bid in round {round}', 'Uw bod in ronde {round}'],
  'slip.newSpace': ['Number of another space, and use:', 'Nummer van een andere ruimte, en functie:'],
  'slip.cannotRaise': ['Cannot be raised', 'Niet te verhogen'],
  'slip.binding': ['A bid is binding. Signature:', 'U zit aan uw bod vast. Handtekening:'],

  'contract.title': ['Rental agreement', 'Huurovereenkomst'],
  'contract.draftNote': ['Draft, after round {round}. The auction has not ended with this round; do not sign.', 'Concept, na ronde {round}. De veiling is nog niet afgelopen. Onderteken dit niet.'],
  'contract.landlord': ['Landlord', 'Verhuurder'],
  'contract.tenant': ['Tenant', 'Huurder'],
  'contract.startDate': ['Start date', 'Ingangsdatum'],
  'contract.spaceOn': ['The space let: {floor}', 'Het gehuurde: {floor}'],
  'contract.connections': ['Connections', 'Aansluitingen'],
  'contract.article': ['Article {number}.', 'Artikel {number}.'],
  'contract.placeAndDate': ['Place and date', 'Plaats en datum'],
  'contract.signature': ['Signature', 'Handtekening'],
  'contract.unknownPlaceholder': ['The contract text in {language} has a placeholder that does not exist: {unknown:list}. Mend it before printing.', 'De contracttekst in het {language} bevat een invulveld dat niet bestaat: {unknown:list}. Herstel dat vóór het afdrukken.'],
  'contract.noLandlord': ['The landlord’s name or address is missing, and prints as a line to fill in.', 'De naam of het adres van de verhuurder ontbreekt, en wordt een invulregel.'],
  'contract.noStartDate': ['The start date is missing, and prints as a line to fill in.', 'De ingangsdatum ontbreekt, en wordt een invulregel.'],
  'contract.noAddress': ['The address of {count|tenant|tenants} is missing, and prints as a line to fill in: {bidders}', 'Het adres van {count|huurder|huurders} ontbreekt, en wordt een invulregel: {bidders}'],
  'contract.defaultClauses': ['Status of this text\nThis is a neutral model text. It needs the legal review of the landlord before it is signed.\n\nWhat is let\n{landlord} lets to {tenant} the lots {lots} in {building}, together {area}, as marked on the plan in this agreement.\n\nStart and duration\nThe tenancy starts on {start_date} and runs for an indefinite time. Either party can end it as the law provides.\n\nRent\nThe rent is {rent} a month. It is due before the first day of each month.\n\nUse\nThe tenant uses the space as {use}. Another use needs the written consent of the landlord.\n\nConnections\nThe tenant connects to the shaft named in this agreement, and takes no more from it than is stated there.', 'Status van deze tekst\nDit is een neutrale modeltekst. De verhuurder laat de tekst juridisch toetsen vóór het ondertekenen.\n\nHet gehuurde\n{landlord} verhuurt aan {tenant} de kavels {lots} in {building}, samen {area}, zoals aangegeven op de plattegrond in deze overeenkomst.\n\nIngang en duur\nDe huur gaat in op {start_date} en loopt voor onbepaalde tijd. Elke partij kan de huur opzeggen volgens de wet.\n\nHuurprijs\nDe huurprijs is {rent} per maand. De huurder betaalt vóór de eerste dag van elke maand.\n\nGebruik\nDe huurder gebruikt de ruimte als {use}. Voor ander gebruik is schriftelijke toestemming van de verhuurder nodig.\n\nAansluitingen\nDe huurder sluit aan op de schacht die in deze overeenkomst staat, en neemt daarvan niet meer af dan daar is vermeld.'],

  'catalogue.lead': ['The building is divided into {lots|lot|lots}, together {area:area}. You choose lots that lie side by side, and bid a monthly rent for them. Such a set is called a space; there are {spaces:number} to choose from.', 'Het gebouw is verdeeld in {lots|kavel|kavels}, samen {area:area}. U kiest kavels die aan elkaar grenzen, en biedt er een maandhuur voor. Zo’n groep heet een ruimte; er zijn er {spaces:number} om uit te kiezen.'],
  'catalogue.doors': ['Doors', 'Deuren'],
  'catalogue.windows': ['Windows', 'Ramen'],
  'catalogue.spaces': ['The spaces for bidders of type {type}', 'De ruimtes voor bieders van de soort {type}'],
  'catalogue.selection': ['You can bid on {count:number} spaces, too many to print. This list has {listed:number}: the most compact ones of each size. You may bid on any other too. Write its lots on the form in place of a number, or find it on the bidder’s page.', 'U kunt op {count:number} ruimtes bieden, te veel om af te drukken. In deze lijst staan er {listed:number}: van elke grootte de meest compacte. Op elke andere mag u ook bieden. Schrijf dan de kavels op het formulier in plaats van een nummer, of zoek de ruimte op de biedpagina.'],
  'words.spaces': ['What you can bid on', 'Waarop u kunt bieden'],
  'words.connected': ['The lots of a space lie side by side on one floor. Neighbours share at least {wall:metres} of wall.', 'De kavels van een ruimte liggen naast elkaar op één verdieping. Ze delen minstens {wall:metres} muur.'],
  'words.area': ['A space measures from {min:area} to {max:area}.', 'Een ruimte is minstens {min:area} en hoogstens {max:area}.'],
  'words.wholeFloor': ['A whole floor is a space too, however large.', 'Een hele verdieping is ook een ruimte, hoe groot ook.'],
  'words.doors': ['It has a door for every {area:area}, {window:metres} of window for every 100 m², and a shaft for its pipes and cables.', 'Een ruimte heeft één deur per {area:area} en {window:metres} raam per 100 m². Ook is er een schacht voor de leidingen.'],
  'words.who': ['Who can bid, and for what use', 'Wie kan bieden, en voor welke functie'],
  'words.type': ['Bidders of type {type} {terms:list}.', 'Bieders van de soort {type} {terms:list}.'],
  'words.use': ['Spaces used as {use} {terms:list}.', 'Ruimtes met de functie {use} {terms:list}.'],
  'words.uses': ['use their space as {uses}', 'gebruiken hun ruimte als {uses}'],
  'words.kind': ['need a shaft of kind {kind}', 'vragen een schacht van de soort {kind}'],
  'words.minArea': ['take at least {area:area} each', 'nemen elk minstens {area:area}'],
  'words.maxArea': ['take at most {area:area} each', 'nemen elk hoogstens {area:area}'],
  'words.maxRent': ['bid at most {rent:money}', 'bieden hoogstens {rent:money}'],
  'words.minShare': ['together get at least {share:percent} of the building', 'krijgen samen minstens {share:percent} van het gebouw'],
  'words.minShareKept': ['have at least {share:percent} of the building let to them or kept free for them', 'krijgen minstens {share:percent} van het gebouw, verhuurd of voor hen vrijgehouden'],
  'words.maxShare': ['together get at most {share:percent} of the building', 'krijgen samen hoogstens {share:percent} van het gebouw'],
  'words.minSpaces': ['together get at least {count|space|spaces}', 'krijgen samen minstens {count|ruimte|ruimtes}'],
  'words.maxSpaces': ['are limited to {count|space|spaces} in all', 'zijn beperkt tot {count|ruimte|ruimtes} in totaal'],
  'words.bidding': ['How the bidding goes', 'Hoe het bieden gaat'],
  'words.rounds': ['The auction has {rounds|round|rounds}. A bid is binding until the end: you can raise it, but not lower or withdraw it. If you win the last round, you pay what you bid.', 'De veiling heeft {rounds|ronde|rondes}. U zit tot het einde aan uw bod vast. U kunt het verhogen, maar niet verlagen of intrekken. Wint u de laatste ronde? Dan betaalt u wat u hebt geboden.'],
  'words.reserve': ['You bid at least the reserve price of {reserve:money} per m² a month.', 'U biedt minstens de bodemprijs van {reserve:money} per m² per maand.'],
  'words.several': ['You may bid on {max|space|spaces}, and win one at most. If you register as all or nothing, you win all of your spaces or none.', 'U mag op {max|ruimte|ruimtes} bieden. U wint er hoogstens één. Schrijft u zich in als alles of niets? Dan wint u al uw ruimtes, of geen enkele.'],
  'words.anchor': ['After round {last} you can no longer bid on other spaces.', 'Na ronde {last} kunt u niet meer op andere ruimtes bieden.'],
  'words.feedbackOwn': ['After each round you are told only whether you win.', 'Na elke ronde hoort u alleen of u wint.'],
  'words.feedbackAll': ['After each round everyone sees the winning spaces and rents, and the number of bids on each lot. Names and losing bids stay private.', 'Na elke ronde ziet iedereen de winnende ruimtes en huren, en het aantal biedingen per kavel. Namen en verliezende biedingen blijven geheim.'],
  'words.winning': ['Who wins', 'Wie wint'],
  'words.highest': ['After each round the bids win that together bring the most rent. The highest bid on a space can therefore lose, if it fits badly with the others.', 'Na elke ronde winnen de biedingen die samen de meeste huur opleveren. Het hoogste bod op een ruimte kan dus verliezen, als het slecht bij de andere past.'],
  'words.limits': ['The winning bids must keep the shares above, and fit the escape routes and the shafts. What stays vacant must still be lettable.', 'De winnende biedingen moeten de aandelen hierboven halen. Ze moeten ook passen bij de vluchtroutes en de schachten. Wat leeg blijft, moet nog te verhuren zijn.'],
  'words.vacantReserve': ['In that comparison a vacant space counts for its reserve price.', 'Een lege ruimte telt daarbij mee voor de bodemprijs.'],
  'words.lottery': ['If several choices bring exactly the same, a lottery decides. Your ticket follows from your bidder id and a seed that the organiser fixes before the first bid.', 'Leveren twee keuzes precies evenveel op? Dan loten we. Uw lot volgt uit uw biedernummer en een startwaarde. Die legt de organisator vast vóór het eerste bod.'],
  'words.fallbacks': ['If the shares cannot be met in round 1, lower ones hold for that round. If they cannot be met in a later round, the auction is cancelled.', 'Halen we de aandelen in ronde 1 niet? Dan gelden in die ronde lagere aandelen. Halen we ze in een latere ronde niet? Dan gaat de veiling niet door.'],
  'words.cancelled': ['If no set of bids keeps these rules, the auction is cancelled.', 'Lukt dat met geen enkele groep biedingen? Dan gaat de veiling niet door.'],

  'report.lead': ['{bidders|bidder|bidders} bid for {lots|lot|lots} of together {area:area}. This report is confidential.', 'Er is geboden door {bidders|bieder|bieders}, op {lots|kavel|kavels} van samen {area:area}. Dit verslag is vertrouwelijk.'],
  'report.course': ['The course of the auction', 'Het verloop van de veiling'],
  'report.corrections': ['Corrections by staff', 'Correcties door medewerkers'],
  'report.noCorrections': ['Staff corrected, struck, reopened and excluded nothing, and changed no bidder who had bid.', 'Medewerkers hebben niets verbeterd, geschrapt, heropend of uitgesloten, en geen bieder met een bod gewijzigd.'],
  'report.verify': ['How to verify the record', 'Zo controleert u het dossier'],
  'report.verifyHow': ['Open the auction file in Solids Auctioneer and choose History, then Verify the record; or run “solids verify” on it. That checks that no entry was changed, judges every bid again and solves every round again.', 'Open het veilingbestand in Solids Auctioneer en kies Geschiedenis, dan Dossier controleren; of voer er “solids verify” op uit. Dat controleert of niets is gewijzigd, beoordeelt elk bod opnieuw en berekent elke ronde opnieuw.'],
  'report.verifyFingerprint': ['Under History, entry {entry} must show the fingerprint {fingerprint}. The fingerprints of the rounds are also on the handouts that bidders took home.', 'Onder Geschiedenis moet nummer {entry} de vingerafdruk {fingerprint} tonen. De vingerafdrukken van de rondes staan ook op de uitslagbladen die bieders meenamen.'],
  'report.totals': ['Totals', 'Totalen'],
  'report.figures': ['Rent: {totalRent:money}. With the value of vacant spaces: {objective:money}. The winners’ lottery tickets add up to {lotterySum:number}.', 'Huur: {totalRent:money}. Met de waarde van lege ruimtes: {objective:money}. De loten van de winnaars zijn samen {lotterySum:number}.'],
  'report.recorded': ['Recorded', 'Vastgelegd'],
  'report.limits': ['Quotas and capacities in round {round}', 'Quota en capaciteiten in ronde {round}'],
  'report.limit': ['Limit', 'Grens'],
  'report.used': ['Used', 'Gebruikt'],
  'report.lottery': ['The lottery', 'De loting'],
  'report.lotteryHow': ['Among allocations with the same totals, the one wins whose winners’ tickets add up to the most. A ticket is 1 plus the first five hexadecimal digits of the SHA-256 of the seed, a colon, and the bidder’s id.', 'Van toewijzingen met dezelfde totalen wint die waarvan de loten van de winnaars samen het hoogst zijn. Een lot is 1 plus de eerste vijf hexadecimale cijfers van de SHA-256 van de startwaarde, een dubbele punt, en het biedernummer.'],
  'report.ticket': ['Ticket', 'Lot'],
  'document.forms': ['Bid forms', 'Biedformulieren'],
  'document.forms.help': ['For round 1: one for each bidder, or blank.', 'Voor ronde 1: één per bieder, of blanco.'],
  'document.receipts': ['Receipts', 'Ontvangstbewijzen'],
  'document.receipts.help': ['Private: what was recorded of a bidder in this round.', 'Persoonlijk: wat in deze ronde van een bieder is vastgelegd.'],
  'document.page': ['Bidder’s page', 'Biedpagina'],
  'document.page.help': ['Public: one file on which bidders make their bids.', 'Openbaar: één bestand waarop bieders hun biedingen maken.'],
  'paper.edition': ['Edition {edition}', 'Editie {edition}'],
  'column.number': ['Space number', 'Ruimtenummer'],
  'column.serviceCharges': ['Service charges', 'Servicekosten'],
  'column.vat': ['VAT', 'Btw'],
  'column.total': ['Total a month', 'Totaal per maand'],
  'column.deposit': ['Deposit', 'Waarborgsom'],
  'code.label': ['Bid code', 'Biedcode'],
  'form.title': ['Bid form for round {round}', 'Biedformulier voor ronde {round}'],
  'form.number': ['Write one bid on each line. Take the number of the space from the catalogue of edition {edition}.', 'Schrijf op elke regel één bod. Het nummer van de ruimte staat in de catalogus van editie {edition}.'],
  'form.rent': ['Write what you will pay each month. That is at least the least rent in the catalogue.', 'Schrijf op wat u per maand wilt betalen. Dat is minstens de laagste huur uit de catalogus.'],
  'form.use': ['Write what you will use the space for. The uses are: {uses:list}.', 'Schrijf op waarvoor u de ruimte gaat gebruiken. De functies zijn: {uses:list}.'],
  'form.shaft': ['You may leave the shaft empty. We then choose one for you.', 'De schacht mag u leeg laten. Dan kiezen wij er een.'],
  'form.extras': ['Name an extra only if you need it. The extras are: {extras:list}.', 'Noem alleen een extra als u die nodig hebt. De extra’s zijn: {extras:list}.'],
  'form.most': ['You may bid on {max|space|spaces}, and win one at most.', 'U mag bieden op {max|ruimte|ruimtes}. U wint er hoogstens één.'],
  'form.useSlip': ['Have you bid before? Then use your slip, which shows those bids.', 'Hebt u al eerder geboden? Gebruik dan uw biedbriefje. Daar staan die biedingen op.'],
  'form.represented': ['If you cannot come, fill this in, sign it and give it to {name}, who may hand in for you.', 'Kunt u niet komen? Vul dit dan in, onderteken het en geef het aan {name}. Die mag voor u inleveren.'],
  'form.representedLimit': ['If you cannot come, fill this in, sign it and give it to {name}, who may hand in for you and will then see your limit.', 'Kunt u niet komen? Vul dit dan in, onderteken het en geef het aan {name}. Die mag voor u inleveren, en ziet dan uw limiet.'],
  'receipt.title': ['Receipt for round {round}', 'Ontvangstbewijs voor ronde {round}'],
  'receipt.lead': ['These bids of yours were in our record on {time}.', 'Deze biedingen van u stonden op {time} bij ons vastgelegd.'],
  'receipt.change': ['In this round', 'In deze ronde'],
  'receipt.raised': ['Raised from {from:money}', 'Verhoogd van {from:money}'],
  'receipt.freezes': ['Below {least:money}, so it freezes when the round closes.', 'Lager dan {least:money}. Het bevriest dus als de ronde sluit.'],
  'receipt.check': ['Check each space and amount now. Is something wrong? Then go back to the desk before the round closes.', 'Controleer nu elke ruimte en elk bedrag. Klopt er iets niet? Ga dan terug naar de balie voordat de ronde sluit.'],
  'receipt.closed': ['This round has closed. Is something wrong? Then tell the desk at once.', 'Deze ronde is gesloten. Klopt er iets niet? Meld dat dan meteen bij de balie.'],
  'receipt.noRound': ['Round {round} has not opened, so there are no receipts.', 'Ronde {round} is nog niet geopend. Er zijn dus geen ontvangstbewijzen.'],
  'slip.scan': ['Your code, for the desk and the bidder’s page', 'Uw code, voor de balie en de biedpagina'],
  'slip.raiseAll': ['Raise all by the least step, or as far as I may. This holds for each bid beside which I wrote no amount.', 'Verhoog alles met de kleinste stap, of zo ver als ik mag. Dit geldt voor elk bod waar ik zelf geen bedrag bij schrijf.'],
  'handout.amended': ['Staff mended {count|error|errors} in the entry of earlier bids. This result uses the mended bids; earlier results stay as they were.', 'Wij hebben {count|invoerfout|invoerfouten} in eerdere biedingen hersteld. Deze uitslag gebruikt de herstelde biedingen. Eerdere uitslagen blijven zoals ze waren.'],
  'catalogue.none': ['There is no space for this type of bidder.', 'Er is geen ruimte voor deze soort bieder.'],
  'catalogue.handIn': ['How to hand in your bids', 'Zo levert u uw biedingen in'],
  'catalogue.byForm': ['On paper: look up your spaces in the list for your type, at the back. Write their numbers and your rents on the bid form, sign it, and take it to the desk.', 'Op papier: zoek uw ruimtes op in de lijst voor uw soort, achterin. Schrijf de nummers en uw bedragen op het biedformulier. Onderteken het en breng het naar de balie.'],
  'catalogue.byPage': ['On your phone or computer: make your bids on the bidder’s page, and show its code at the desk.', 'Op uw telefoon of computer: maak uw biedingen op de biedpagina. Laat de code zien bij de balie.'],
  'catalogue.pageAt': ['The page is at {address}', 'De pagina staat op {address}'],
  'catalogue.receipt': ['Ask for a receipt, and check it before the round closes.', 'Vraag om een ontvangstbewijs. Controleer het voordat de ronde sluit.'],
  'catalogue.edition': ['This is edition {edition}. The space numbers hold only with a form of the same edition.', 'Dit is editie {edition}. De ruimtenummers gelden alleen bij een formulier van dezelfde editie.'],
  'catalogue.only': ['Only: {uses:list}.', 'Alleen: {uses:list}.'],
  'catalogue.cap': ['Highest rent {cap:money}.', 'Hoogste huur {cap:money}.'],
  'catalogue.capFor': ['Highest rent for {uses:list}: {cap:money}.', 'Hoogste huur voor {uses:list}: {cap:money}.'],
  'workbook.bids': ['Bids', 'Biedingen'],
  'workbook.help': ['Instructions', 'Uitleg'],
  'workbook.help.title': ['How to fill in this workbook', 'Zo vult u deze werkmap in'],
  'workbook.lists': ['Spaces', 'Ruimtes'],
  'workbook.lists.title': ['Spaces to choose from', 'Ruimtes om uit te kiezen'],
  'workbook.row': ['Write one bid on each row of the sheet “Bids”, with your bidder id on every row.', 'Zet op het blad “Biedingen” op elke rij één bod, met op elke rij uw biedernummer.'],
  'workbook.ownRow': ['Write one bid on each row of the sheet “Bids”. In the first column of every row, choose your bidder id: {bidder}.', 'Zet op het blad “Biedingen” op elke rij één bod. Kies op elke rij in de eerste kolom uw biedernummer: {bidder}.'],
  'workbook.lots': ['Choose the lots from the list, or type # and the number of the space. The sheet “Spaces” has them all, for edition {edition}.', 'Kies de kavels uit de lijst, of typ # en het nummer van de ruimte. Ze staan allemaal op het blad “Ruimtes”, voor editie {edition}.'],
  'workbook.save': ['Save the workbook, and hand it in at the desk. A bid is binding.', 'Sla de werkmap op en lever die in bij de balie. Een bod is bindend.'],
  'workbook.notListed': ['This is not in the list. Are you sure?', 'Dit staat niet in de lijst. Weet u het zeker?'],
  'workbook.badRent': ['Type an amount in euros and whole cents, of at least the least rent of this space.', 'Typ een bedrag in euro’s en hele centen, van minstens de laagste huur van deze ruimte.'],
  'slip.amended': ['We mended an error of ours after this result: your bid on {space} is {rent:money}.', 'Wij hebben na deze uitslag een fout van ons hersteld: uw bod op {space} is {rent:money}.'],
  'slip.struck': ['We mended an error of ours after this result: your bid on {space} is struck.', 'Wij hebben na deze uitslag een fout van ons hersteld: uw bod op {space} is geschrapt.'],
  'words.publicLottery': ['If several choices bring exactly the same, a lottery decides. Its tickets follow from dice that are thrown in the hall after round 1 has closed. Whoever registers after that gets no ticket.', 'Leveren twee keuzes precies evenveel op? Dan loten we. Na het sluiten van ronde 1 gooien we daarvoor dobbelstenen in de zaal. Wie zich daarna inschrijft, krijgt geen lot.'],
  'report.seedOrigin': ['Where it came from', 'Herkomst'],
  'report.seedChosen': ['Staff chose it in the rules, before round 1. Whoever knew it could work out every ticket beforehand.', 'Medewerkers kozen die in de regels, vóór ronde 1. Wie de waarde kende, kon elk lot vooraf uitrekenen.'],
  'report.seedDrawn': ['The laptop drew it when round 1 opened. Staff could see it from then on.', 'De laptop trok die toen ronde 1 opende. Medewerkers konden de waarde vanaf dan zien.'],
  'report.seedThrown': ['Dice, thrown after round 1 had closed, and recorded on {time}. Before the throw the hall was shown the fingerprint {fingerprint}.', 'Dobbelstenen, gegooid na het sluiten van ronde 1 en vastgelegd op {time}. Vóór de worp zag de zaal de vingerafdruk {fingerprint}.'],
  'report.late': ['Registered late', 'Laat ingeschreven'],
  'report.nobodyLate': ['Nobody was registered after the seed was fixed.', 'Niemand is ingeschreven nadat de startwaarde vastlag.'],
  'report.latePublic': ['After the draw, and so with ticket 0: {bidders:list}.', 'Na de loting, en dus met lot 0: {bidders:list}.'],
  'report.lateSeeded': ['After the seed was fixed, when the ticket of any id could be worked out: {bidders:list}.', 'Nadat de startwaarde vastlag, toen het lot van elk biedernummer uit te rekenen was: {bidders:list}.'],
  'slip.neverWins': ['This bid can never win. Ask at the desk.', 'Dit bod kan nooit winnen. Vraag het de balie.'],
  'slip.limit': ['Your limit is {limit:money} a month.', 'Uw limiet is {limit:money} per maand.'],
  'slip.limitTogether': ['Your limit is {limit:money} a month, for all your bids together.', 'Uw limiet is {limit:money} per maand, voor al uw biedingen samen.'],
  'slip.notAdmitted': ['You are not admitted at present, so you cannot place or raise a bid. Any bids that you made still stand. Please ask the staff.', 'U bent nu niet toegelaten. U kunt dus niet bieden of verhogen. Eerdere biedingen blijven staan. Vraag het de medewerkers.'],
  'slip.cappedEach': ['That is more than you may bid, so this bid will freeze. It can still win, but this is your last chance to raise it.', 'Dat is meer dan u mag bieden. Dit bod bevriest dus. Het kan nog winnen, maar dit is uw laatste kans om het te verhogen.'],
  'slip.capEach': ['That is more than you may bid.', 'Dat is meer dan u mag bieden.'],
  'slip.stepsAboveLimit': ['Your limit leaves {room:money} for all your raises together, which is not enough for each. Write which bids you raise. Otherwise we raise them from the top down.', 'Uw limiet laat {room:money} over voor al uw verhogingen samen. Dat is niet genoeg voor elk bod. Schrijf op welke u verhoogt. Anders verhogen we van boven naar beneden.'],
  'words.doorsOnly': ['It has a door for every {area:area}, and a shaft for its pipes and cables.', 'Een ruimte heeft één deur per {area:area}. Ook is er een schacht voor de leidingen.'],
  'words.byPlace': ['Some lots allow only some uses, or have another reserve price. That stands below the plan of their floor.', 'Op sommige kavels mag niet elke functie, of geldt een andere bodemprijs. Dat staat onder de plattegrond van de verdieping.'],
  'words.rentCaps': ['Some spaces have a highest rent. That stands in the list of spaces.', 'Sommige ruimtes hebben een hoogste huur. Die staat in de lijst met ruimtes.'],
  'paper.specimen': ['SPECIMEN', 'VOORBEELD'],
  'paper.otherLetters': ['The name or address of {count|bidder|bidders} has letters that the app’s font lacks, and that may print as boxes: {names:list}. Check the print, or add a spelling in Latin letters.', 'De naam of het adres van {count|bieder|bieders} heeft tekens die het lettertype van de app mist, en die als blokjes kunnen worden afgedrukt: {names:list}. Controleer de afdruk, of zet er een spelling in Latijnse letters bij.'],
  'contract.specimenNote': ['Specimen, to have the text checked. The space and the rent are only examples; do not sign.', 'Voorbeeld, om de tekst te laten nakijken. De ruimte en de huur zijn verzonnen. Onderteken dit niet.'],
  'contract.noSpecimen': ['A specimen needs a space that a bidder can rent. Finish the building first.', 'Voor een voorbeeld is een ruimte nodig die een bieder kan huren. Maak eerst het gebouw af.'],
  'charges.ofUse': ['For {use}, you pay beside the rent: {rates:list}.', 'Voor {use} betaalt u naast de huur: {rates:list}.'],
  'charges.serviceRate': ['{rate:money} service charges per m² a month', '{rate:money} servicekosten per m² per maand'],
  'charges.vatRate': ['{percent:percent} VAT', '{percent:percent} btw'],
  'charges.depositRate': ['a deposit of {months:number} times the rent', 'een waarborgsom van {months:number} keer de huur'],
  'charges.service': ['{amount:money} service charges', '{amount:money} servicekosten'],
  'charges.vat': ['{amount:money} VAT', '{amount:money} btw'],
  'charges.total': ['With {parts:list} that is {total:money} a month.', 'Met {parts:list} is dat {total:money} per maand.'],
  'charges.deposit': ['The deposit is {amount:money}.', 'De waarborgsom is {amount:money}.'],
} as const
