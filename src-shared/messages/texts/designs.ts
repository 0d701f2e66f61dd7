











export const designTexts = {
  'design.others': ['Other auction designs', 'Andere veilingvormen'],
  'design.name.solids': ['Solids: fixed rounds', 'Solids: vaste rondes'],
  'design.name.smr': ['SMR: single lots', 'SMR: losse kavels'],
  'design.name.ausm': ['AUSM: one bid a round', 'AUSM: één bod per ronde'],
  'design.name.rad': ['RAD: prices per lot', 'RAD: prijs per kavel'],
  'design.name.alps': ['ALPS: prices, more room to bid', 'ALPS: prijzen, ruimer bieden'],
  'design.name.alpsm': ['ALPSm: prices, all bids stand', 'ALPSm: prijzen, elk bod blijft'],
  'design.name.clock': ['Clock: rising prices', 'Klok: stijgende prijzen'],
  'design.name.vcg': ['VCG: one sealed round', 'VCG: één gesloten ronde'],
  'rule.design': ['Design', 'Veilingvorm'],
  'rule.design.help': ['All but Solids and VCG can take dozens of rounds. Rehearse first.', 'Behalve Solids en VCG kunnen ze tientallen rondes duren. Oefen eerst.'],
  'rule.mostRounds': ['Most rounds', 'Meeste rondes'],
  'rule.mostRounds.help': ['The auction ends then, even if bidding goes on.', 'Dan eindigt de veiling, ook als er nog geboden wordt.'],
  'rule.step': ['Increment', 'Stap'],
  'rule.step.help': ['How fast the prices rise.', 'Hoe snel de prijzen stijgen.'],
  'rule.bidding': ['A bidder can win', 'Een bieder kan winnen'],
  'rule.bidding.help': ['Of that bidder’s own bids.', 'Van de eigen biedingen.'],
  'bidding.xor': ['One space at most', 'Hoogstens één ruimte'],
  'bidding.or': ['Several spaces', 'Meerdere ruimtes'],
  'rule.stop': ['The auction ends', 'De veiling eindigt'],
  'rule.stop.help': ['The second ends sooner, at much lower rents.', 'De tweede eindigt eerder, met veel lagere huren.'],
  'stop.eligibility': ['When nobody may bid more', 'Als niemand meer mag bieden'],
  'stop.unchanged': ['Also when nothing changes', 'Ook als niets verandert'],
  'rule.surplus': ['Extra lots', 'Extra kavels'],
  'rule.surplus.help': ['How many more lots the most active bidder may bid on each round.', 'Op hoeveel kavels meer de actiefste bieder elke ronde mag bieden.'],

  'design.bidding.or': ['You can win several of your bids, and then you rent them all.', 'U kunt meerdere van uw biedingen winnen, en huurt ze dan allemaal.'],
  'design.bidding.xor': ['You win one of your bids at most.', 'U wint hoogstens één van uw biedingen.'],
  'design.atMost': ['There are at most {rounds|round|rounds}. Winners of the last pay what they bid.', 'Er zijn hoogstens {rounds|ronde|rondes}. Winnaars van de laatste betalen wat ze boden.'],
  'design.singleLots': ['Each bid is for one lot.', 'Elk bod is voor één kavel.'],
  'design.ask': ['After round 1, a new bid must be at least the prices of its lots plus {increment:money} per m².', 'Na ronde 1 is een nieuw bod minstens de prijs van de kavels plus {increment:money} per m².'],
  'design.growing': ['That step is added once more for each round in a row in which the winners stayed the same.', 'Die stap komt er nog eens bij voor elke ronde op rij waarin de winnaars gelijk bleven.'],
  'design.outbidSelf': ['All bids stand until the end. To raise your own, add at least that step.', 'Alle biedingen blijven staan tot het einde. Verhoogt u uw eigen bod? Doe er dan minstens die stap bij.'],
  'design.lapse': ['A winning bid stands in the next round; a losing bid lapses.', 'Een winnend bod blijft in de volgende ronde staan; een verliezend bod vervalt.'],
  'design.eligibility': ['Your winning and new bids may cover no more lots than they did in the round before.', 'Uw winnende en nieuwe biedingen mogen niet meer kavels beslaan dan in de ronde ervoor.'],
  'design.surplus': ['Those who have bid most so far get up to {lots|lot|lots} more.', 'Wie tot dan het meest heeft geboden, krijgt tot {lots|kavel|kavels} meer.'],
  'design.oneBid': ['Each round takes one bid.', 'Elke ronde neemt één bod aan.'],
  'design.queue': ['A losing bid waits in the queue, and can still win together with later bids.', 'Een verliezend bod blijft in de wachtrij en kan samen met latere biedingen nog winnen.'],
  'design.clock': ['In each round, bid exactly the prices of the lots on the spaces that you want at those prices. A lot that several bidders want rises by {increment:money} per m².', 'Bied elke ronde precies de prijzen van de kavels op de ruimtes die u voor die prijzen wilt. Een kavel die meerdere bieders willen, stijgt met {increment:money} per m².'],
  'design.clockStands': ['Your bids of earlier rounds stay binding, and can still win.', 'Uw biedingen uit eerdere rondes blijven bindend en kunnen nog winnen.'],
  'design.vickrey': ['There is one round of sealed bids. If you win, you pay your bid less what you add to the total, and never less than the reserve price. So bid what a space is worth to you.', 'Er is één ronde met geheime biedingen. Wint u? Dan betaalt u uw bod min wat u aan het totaal toevoegt, maar nooit minder dan de bodemprijs. Bied dus wat een ruimte u waard is.'],
  'design.endsSpent': ['The auction ends when no bidder may bid on more lots than that bidder is winning.', 'De veiling eindigt als geen bieder nog op meer kavels mag bieden dan die bieder al wint.'],
  'design.endsUnchanged': ['It also ends when two rounds in a row have the same winners.', 'De veiling eindigt ook als twee rondes achter elkaar dezelfde winnaars hebben.'],
  'design.endsSilent': ['The auction ends with the first round that brings no new bid.', 'De veiling eindigt met de eerste ronde zonder nieuw bod.'],
  'design.endsCleared': ['The auction ends when no lot is wanted twice and everyone who still bids wins.', 'De veiling eindigt als geen kavel dubbel gevraagd wordt en iedereen die nog biedt wint.'],
  'design.smrUnfit': ['SMR lets single lots, but {count|lot is|lots are} no valid space alone, such as {lot}. Choose another design.', 'SMR verhuurt losse kavels, maar {count|kavel is|kavels zijn} los geen geldige ruimte, zoals {lot}. Kies een andere veilingvorm.'],
  'design.needsProof': ['The rents under VCG need a search that runs to its end. Solve again.', 'De huren onder VCG vragen een berekening die tot het einde loopt. Reken opnieuw.'],

  'bid.belowAsk': ['The least new bid on this space is {ask:money}.', 'Het laagste nieuwe bod op deze ruimte is {ask:money}.'],
  'bid.notEligible': ['This bid would bring the bids to {lots|lot|lots} in all, and this bidder may bid on {most|lot|lots}.', 'Met dit bod gaan de biedingen samen over {lots|kavel|kavels}. Deze bieder mag op {most|kavel|kavels} bieden.'],
  'bid.oneLotOnly': ['In this auction a bid is for one lot.', 'In deze veiling is een bod voor één kavel.'],
  'bid.oneBidARound': ['This round already has its one bid.', 'Er mag één bod per ronde bij, en dat is er al.'],
  'bid.notClockPrice': ['The price of this space in this round is exactly {price:money}.', 'De prijs van deze ruimte is in deze ronde precies {price:money}.'],
  'verify.prices': ['The prices or rents of round {round} do not follow from its bids.', 'De prijzen of huren van ronde {round} volgen niet uit de biedingen.'],
  'close.mayEnd': ['Under this design, a round with no new bid ends the auction.', 'In deze veilingvorm eindigt de veiling met een ronde zonder nieuw bod.'],
  'column.ask': ['Least new bid', 'Laagste nieuwe bod'],
  'plan.prices': ['Prices', 'Prijzen'],
  'slip.eligibility': ['In round {round} your winning and new bids may cover {lots|lot|lots} in all.', 'In ronde {round} mogen uw winnende en nieuwe biedingen samen {lots|kavel|kavels} beslaan.'],
  'handout.titleOpen': ['Result of round {round}', 'Uitslag van ronde {round}'],
  'handout.prices': ['Prices of the lots for round {round}, a month', 'Prijzen van de kavels voor ronde {round}, per maand'],
  'hall.openOpen': ['Round {round} is open', 'Ronde {round} is open'],
  'hall.publishedOpen': ['The result of round {round}', 'De uitslag van ronde {round}'],
  'summary.vickrey': ['The winners bid {totalRent:money}, and pay less under VCG.', 'De winnaars boden {totalRent:money} en betalen onder VCG minder.'],
  'status.lapsed': ['Lapsed', 'Vervallen'],
  'column.price': ['Price', 'Prijs'],
  'slip.notEligible': ['You cannot bid in round {round}. You may only bid on as many lots as you did before.', 'In ronde {round} kunt u niet bieden. U mag alleen op zoveel kavels bieden als u eerder deed.'],
  'slip.vickrey': ['You pay your bid less what you add to the total of all winning bids, and never less than the reserve price.', 'U betaalt uw bod min wat u aan het totaal van de winnende biedingen toevoegt, en nooit minder dan de bodemprijs.'],
  'design.ausmUnfit': ['AUSM starts from a single bid, which cannot meet the least share or number for {type}. Choose another design, or drop that quota.', 'AUSM begint met één bod, en dat kan het kleinste aandeel of aantal voor {type} niet halen. Kies een andere veilingvorm of schrap dat quotum.'],
  'design.clockUnfit': ['The clock needs an increment above zero, or its prices never rise.', 'De klok heeft een stap boven nul nodig, anders stijgen de prijzen nooit.'],
  'hall.prices': ['Prices of the lots, a month', 'Prijzen van de kavels, per maand'],
} as const
