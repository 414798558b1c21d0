<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>laubharktool</name>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_growth.py" />
      <source>A lawn cell is free until it is in a cluster. It fits if its leaves and all those of the cluster together do not exceed the capacity.</source>
      <translation>Ein Rasenfeld ist frei, bis es zu einem Cluster gehört. Es passt, wenn sein Laub und das ganze Laub des Clusters zusammen die Kapazität nicht überschreiten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_growth.py" />
      <source>does not fit: {pile} + {leaves} &gt; {capacity}</source>
      <translation>passt nicht: {pile} + {leaves} &gt; {capacity}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_growth.py" />
      <source>Forming clusters</source>
      <translation>Cluster werden gebildet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Cell {cell} is the first free cell from the corner and opens a cluster.</source>
      <translation>Feld {cell} ist, von der Ecke aus gezählt, das erste freie Feld und eröffnet ein Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Cell {first} comes first, counted row by row from the corner.</source>
      <translation>Feld {first} kommt zuerst, von der Ecke aus zeilenweise gezählt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Cluster-oriented</source>
      <translation>Clusterorientiert</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Kruse 2018, Algorithm 11</source>
      <translation>Kruse 2018, Algorithmus 11</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Cells and neighbours are counted row by row from the corner “{corner}” (north is up), and every row from the side of that corner.</source>
      <translation>Felder und Nachbarn werden von der Ecke „{corner}“ aus zeilenweise gezählt (Norden ist oben), jede Zeile von der Seite dieser Ecke aus.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>While a cell is free:</source>
      <translation>Solange ein Feld frei ist:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Make the first free cell from the corner a hub, and queue it.</source>
      <translation>Mache das erste freie Feld ab der Ecke zum Hub und reihe es ein.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>While the queue is not empty:</source>
      <translation>Solange die Schlange nicht leer ist:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Take its first cell as the current cell.</source>
      <translation>Nimm das erste Feld aus der Schlange als aktuelles Feld.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>For each free neighbour, counted from the corner:</source>
      <translation>Für jeden freien Nachbarn, ab der Ecke gezählt:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>If it fits, rake it to the current cell and queue it.</source>
      <translation>Passt er, harke ihn auf das aktuelle Feld und reihe ihn ein.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Otherwise leave it free.</source>
      <translation>Sonst lass ihn frei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Close the cluster.</source>
      <translation>Schließe das Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>Opens a cluster at the first free cell, counted from a corner, and adds neighbours ring by ring as long as they fit. Its hubs lie at the edge of their clusters, so centring should follow (§3.2.2, Algorithm 11).</source>
      <translation>Eröffnet ein Cluster am ersten freien Feld, von einer Ecke aus gezählt, und nimmt Ring für Ring Nachbarn auf, solange sie passen. Die Hubs liegen am Rand ihrer Cluster, daher sollte eine Hubzentrierung folgen (§3.2.2, Algorithmus 11).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/cluster_oriented.py" />
      <source>A graph has only the corners nw (first node) and se (last).</source>
      <translation>Ein Graph hat nur die Ecken nw (erster Knoten) und se (letzter).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/corners.py" />
      <source>Corner</source>
      <translation>Ecke</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/corners.py" />
      <source>The corner at which the construction starts.</source>
      <translation>Die Ecke, an der die Konstruktion beginnt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/corners.py" />
      <source>North-west</source>
      <translation>Nordwest</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/corners.py" />
      <source>North-east</source>
      <translation>Nordost</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/corners.py" />
      <source>South-west</source>
      <translation>Südwest</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/corners.py" />
      <source>South-east</source>
      <translation>Südost</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Which cell becomes the next hub?</source>
      <translation>Welches Feld wird das nächste Hub?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Cell {cell} has too many leaves for this cluster and stays free.</source>
      <translation>Feld {cell} hat zu viel Laub für dieses Cluster und bleibt frei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Which cell joins the open cluster next?</source>
      <translation>Welches Feld kommt als Nächstes zum offenen Cluster?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Cell {cell} fits and is raked to cell {target}; the cluster now holds {load}.</source>
      <translation>Feld {cell} passt und wird auf Feld {target} geharkt; das Cluster hat jetzt die Laubmenge {load}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Next are the free neighbours of cell {cell}.</source>
      <translation>Nun sind die freien Nachbarn von Feld {cell} an der Reihe.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Cell {cell} has no free neighbour.</source>
      <translation>Feld {cell} hat keinen freien Nachbarn.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>The cluster of hub {hub} is full at {load}.</source>
      <translation>Das Cluster von Hub {hub} ist mit der Laubmenge {load} voll.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>No more cells can join hub {hub}; its cluster closes at {load}.</source>
      <translation>Zu Hub {hub} passt kein Feld mehr; sein Cluster ist mit der Laubmenge {load} abgeschlossen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>The neighbours of cell {cell} come first.</source>
      <translation>Die Nachbarn von Feld {cell} kommen zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Hub</source>
      <translation>Hub</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Pile</source>
      <translation>Haufen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>The cluster of hub {hub} is still open: cell {cell} fits.</source>
      <translation>Das Cluster von Hub {hub} ist noch offen: Feld {cell} passt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Cell {cell} does not touch the cluster of hub {hub}.</source>
      <translation>Feld {cell} grenzt nicht an das Cluster von Hub {hub}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Cell {cell} is reached from cell {b} first.</source>
      <translation>Feld {cell} wird zuerst von Feld {b} aus erreicht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Cell {cell} belongs to a cluster already.</source>
      <translation>Feld {cell} gehört schon zu einem Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Cell {a} has more leaves than cell {b}, so it may not be raked there.</source>
      <translation>Feld {a} hat mehr Laub als Feld {b} und darf daher nicht dorthin geharkt werden.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Stack</source>
      <translation>Stapel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>The cluster of cell {cell} is closed.</source>
      <translation>Das Cluster von Feld {cell} ist schon abgeschlossen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/growth_explainer.py" />
      <source>Queue</source>
      <translation>Schlange</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>Hub-oriented, breadth-first</source>
      <translation>Huborientiert, Breitensuche</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>Kruse 2018, Algorithm 13</source>
      <translation>Kruse 2018, Algorithmus 13</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>Cells join the queue at its end. One that is waiting there already is not queued again. Every cluster begins with an empty queue.</source>
      <translation>Felder werden hinten eingereiht. Ein Feld, das schon wartet, wird nicht noch einmal eingereiht. Jedes Cluster beginnt mit leerer Schlange.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>Make the fullest free cell a hub.</source>
      <translation>Mache das vollste freie Feld zum Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>Queue its free neighbours, the fullest first.</source>
      <translation>Reihe seine freien Nachbarn in die Schlange ein, die vollsten zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>While cells are queued and the cluster is not full, take the first:</source>
      <translation>Solange die Schlange nicht leer und das Cluster nicht voll ist, entnimm ihr das erste Feld:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>If it does not fit, leave it free.</source>
      <translation>Passt es nicht, lass es frei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>Otherwise:</source>
      <translation>Sonst:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>Rake it to the cell that queued it.</source>
      <translation>Harke es auf den Nachbarn, von dem aus es eingereiht wurde.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>Queue its free neighbours that are no fuller than it, the fullest first.</source>
      <translation>Reihe seine freien Nachbarn mit höchstens so viel Laub ein, die vollsten zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>The neighbours of cell {cell} queue up, most leaves first: {cells}.</source>
      <translation>Die Nachbarn von Feld {cell} kommen in die Schlange, die vollsten zuerst: {cells}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_breadth_first.py" />
      <source>Makes the fullest free cell a hub and gathers its surroundings ring by ring, fuller cells first. A cell joins if it fits and has no more leaves than the cell it is raked to. Piles travel only a short way (§3.2.3, Algorithm 13).</source>
      <translation>Macht das vollste freie Feld zum Hub und sammelt seine Umgebung Ring für Ring ein, vollere Felder zuerst. Ein Feld kommt hinzu, wenn es passt und nicht mehr Laub hat als sein Nachfolger. Die Haufen wandern nur kurze Wege (§3.2.3, Algorithmus 13).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Of the candidates of cell {cell}, cell {chosen} has the least leaves and joins.</source>
      <translation>Unter den Kandidaten um Feld {cell} hat Feld {chosen} am wenigsten Laub und kommt hinzu.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Of the candidates of cell {cell}, cell {chosen} has the most leaves and joins.</source>
      <translation>Unter den Kandidaten um Feld {cell} hat Feld {chosen} am meisten Laub und kommt hinzu.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Hub-oriented, depth-first, least leaves</source>
      <translation>Huborientiert, Tiefensuche Min</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Rake the emptiest candidate to the current cell, and go on from it.</source>
      <translation>Harke den leersten Kandidaten auf das aktuelle Feld und fahre bei ihm fort.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Hub-oriented, depth-first, most leaves</source>
      <translation>Huborientiert, Tiefensuche Max</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Rake the fullest candidate to the current cell, and go on from it.</source>
      <translation>Harke den vollsten Kandidaten auf das aktuelle Feld und fahre bei ihm fort.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Candidates are neighbours of the current cell, and no fuller than the current cell. A step back leads along one arrow, and the candidates of that cell are looked at anew.</source>
      <translation>Kandidaten sind Nachbarn des aktuellen Feldes und nicht voller als das aktuelle Feld. Ein Schritt zurück folgt genau einem Pfeil; dort werden die Kandidaten neu bestimmt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Kruse 2018, Algorithm 12</source>
      <translation>Kruse 2018, Algorithmus 12</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Makes the fullest free cell a hub and grows a chain from it. A neighbour may join if it is free, fits, and has no more leaves than the current cell; the one with the least leaves is taken. At a dead end the search steps back (§3.2.3, Algorithm 12).</source>
      <translation>Macht das vollste freie Feld zum Hub und lässt von dort eine Kette wachsen. Ein Nachbar kommt in Frage, wenn er frei ist, passt und nicht mehr Laub hat als das aktuelle Feld; gewählt wird der mit dem wenigsten Laub. In einer Sackgasse geht die Suche zurück (§3.2.3, Algorithmus 12).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Makes the fullest free cell a hub and grows a chain from it. A neighbour may join if it is free, fits, and has no more leaves than the current cell; the one with the most leaves is taken. At a dead end the search steps back (§3.2.3, Algorithm 12).</source>
      <translation>Macht das vollste freie Feld zum Hub und lässt von dort eine Kette wachsen. Ein Nachbar kommt in Frage, wenn er frei ist, passt und nicht mehr Laub hat als das aktuelle Feld; gewählt wird der mit dem meisten Laub. In einer Sackgasse geht die Suche zurück (§3.2.3, Algorithmus 12).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Make the fullest free cell a hub and the current cell.</source>
      <translation>Mache das vollste freie Feld zum Hub und zum aktuellen Feld.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>While the cluster is not full:</source>
      <translation>Solange das Cluster nicht voll ist:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Candidates are the free neighbours that fit and are no fuller.</source>
      <translation>Kandidaten sind die freien Nachbarn, die passen und nicht voller sind.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>If there is no candidate:</source>
      <translation>Gibt es keinen Kandidaten:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>On the hub, leave the loop.</source>
      <translation>Ist das aktuelle Feld das Hub, verlasse die Schleife.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Elsewhere, step back towards the hub.</source>
      <translation>Sonst gehe einen Schritt zum Hub zurück.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>The candidates of cell {cell}: {cells}.</source>
      <translation>Die Kandidaten von Feld {cell}: {cells}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>Cell {cell} has no candidate, so the search steps back.</source>
      <translation>Feld {cell} hat keinen Kandidaten, daher geht die Suche einen Schritt zurück.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_depth_first.py" />
      <source>The hub {cell} has no candidate left.</source>
      <translation>Das Hub {cell} hat keinen Kandidaten mehr.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_rules.py" />
      <source>Cell {cell} has the most leaves of all free cells ({leaves}) and becomes a hub.</source>
      <translation>Feld {cell} hat von allen freien Feldern das meiste Laub ({leaves}) und wird ein Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_rules.py" />
      <source>“Fuller” and “emptier” compare the cells' own leaves, never their piles. Among equals, the lowest cell number comes first. A cluster is full when it holds exactly the capacity.</source>
      <translation>„Voller“ und „leerer“ vergleichen die eigenen Laubmengen der Felder, nie ihre Haufen. Bei Gleichstand kommt die kleinste Feldnummer zuerst. Ein Cluster ist voll, wenn seine Laubmenge genau der Kapazität entspricht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/hub_rules.py" />
      <source>has more leaves: {more} &gt; {fewer}</source>
      <translation>hat mehr Laub: {more} &gt; {fewer}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>lowest number</source>
      <translation>kleinster Index</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>most leaves</source>
      <translation>Maximalmenge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>least leaves</source>
      <translation>Minimalmenge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>nearest to the compost</source>
      <translation>Nähe zum Kompost</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>The rules compare the cells' own leaves, or their distance to the compost. Among equals, the lowest cell number comes first.</source>
      <translation>Die Regeln vergleichen die eigenen Laubmengen der Felder oder ihre Entfernung zum Kompost. Bei Gleichstand kommt die kleinste Feldnummer zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>Next cell</source>
      <translation>Nächstes Feld</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>Which free cell is taken up next.</source>
      <translation>Welches freie Feld als Nächstes an die Reihe kommt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>Neighbours</source>
      <translation>Nachbarn</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>The order in which a cell's neighbours are tried.</source>
      <translation>Die Reihenfolge, in der die Nachbarn eines Feldes probiert werden.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>Cell rule</source>
      <translation>Feldregel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/rules.py" />
      <source>Neighbour rule</source>
      <translation>Nachbarregel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Simultaneous clusters (LHP)</source>
      <translation>Simultane Cluster (LHP)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>LHP, Hochschule Bielefeld</source>
      <translation>LHP, Hochschule Bielefeld</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Two clusters fit together if all their leaves do not exceed the capacity.</source>
      <translation>Zwei Cluster passen zusammen, wenn ihr gesamtes Laub die Kapazität nicht überschreitet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Cell {cell} and cell {other} now share a cluster.</source>
      <translation>Feld {cell} und Feld {other} gehören jetzt zum selben Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>The clusters of cells {cell} and {other} do not fit together, which ends the visit.</source>
      <translation>Die Cluster der Felder {cell} und {other} haben zusammen zu viel Laub; damit endet der Besuch.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Cell {cell} joins no further neighbour.</source>
      <translation>Feld {cell} verbindet sich mit keinem weiteren Nachbarn.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Which cell of a cluster becomes its hub.</source>
      <translation>Welches Feld eines Clusters sein Hub wird.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Let every cell be a cluster of its own.</source>
      <translation>Mache jedes Feld zu einem eigenen Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Visit each cell once, by the cell rule:</source>
      <translation>Besuche jedes Feld einmal, nach der Feldregel:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>List its unvisited neighbours, by the neighbour rule.</source>
      <translation>Ordne seine unbesuchten Nachbarn nach der Nachbarregel.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>For each of them:</source>
      <translation>Für jeden von ihnen:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>If the two clusters fit together, unite them and end the visit.</source>
      <translation>Passen beide Cluster zusammen, vereinige sie und beende den Besuch.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>If both have several cells, end the visit.</source>
      <translation>Haben beide mehrere Felder, beende den Besuch.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>With no neighbour left, end the visit.</source>
      <translation>Ist kein Nachbar übrig, beende den Besuch.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Pick each hub by the hub rule, and align its cluster.</source>
      <translation>Wähle jedes Hub nach der Hubregel und richte sein Cluster aus.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>At first every cell is a cluster of its own.</source>
      <translation>Anfangs ist jedes Feld ein eigenes Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>The clusters are complete, so the hubs and arrows shown so far are final.</source>
      <translation>Die Cluster sind fertig; die bisher gezeigten Hubs und Pfeile sind damit endgültig.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>The unvisited neighbours of cell {cell}: {cells}.</source>
      <translation>Die unbesuchten Nachbarn von Feld {cell}: {cells}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Visits every cell once and joins it to the first unvisited neighbour that fits: as a pair, into the neighbour's cluster, or by merging both clusters. When two clusters meet, the cell's turn ends either way. A rule then picks each hub, and the arrows are aligned to it.</source>
      <translation>Besucht jedes Feld einmal und verbindet es mit dem ersten unbesuchten Nachbarn, der passt: als Paar, im Cluster des Nachbarn oder durch Vereinigung beider Cluster. Treffen zwei Cluster aufeinander, ist das Feld in jedem Fall fertig. Danach bestimmt eine Regel jedes Hub, und die Pfeile werden darauf ausgerichtet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Hub rule</source>
      <translation>Hubregel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Which neighbour does the framed cell join? If none, click the cell itself.</source>
      <translation>Mit welchem Nachbarn verbindet sich das umrahmte Feld? Wenn mit keinem, klicken Sie es selbst an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>The cluster of cell {cell} still fits.</source>
      <translation>Das Cluster von Feld {cell} passt noch.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>Cell {cell} has had its turn.</source>
      <translation>Feld {cell} war schon an der Reihe.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/simultaneous.py" />
      <source>a pile would be too high</source>
      <translation>ein Haufen würde zu hoch</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>Cell {cell} is the best free cell by the rule and opens a cluster.</source>
      <translation>Feld {cell} ist nach der Feldregel das beste freie Feld und eröffnet ein Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>Successive clusters (LHP)</source>
      <translation>Sukzessive Cluster (LHP)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>Waiting cells</source>
      <translation>Speicher</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>A queue grows a cluster in rings; a stack grows it in chains.</source>
      <translation>Eine Schlange lässt ein Cluster in Ringen wachsen, ein Stapel in Ketten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>Make the best free cell by the cell rule a hub, and let it wait.</source>
      <translation>Mache das nach der Feldregel beste freie Feld zum Hub und merke es vor.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>While cells are waiting:</source>
      <translation>Solange Felder vorgemerkt sind:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>Take the next from the queue or stack as the current cell.</source>
      <translation>Entnimm das nächste aus Schlange oder Stapel als aktuelles Feld.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>For each free neighbour, by the neighbour rule:</source>
      <translation>Für jeden freien Nachbarn, nach der Nachbarregel:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>If it fits, rake it to the current cell and let it wait.</source>
      <translation>Passt er, harke ihn auf das aktuelle Feld und merke ihn vor.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>Cells wait on a stack: the one that came last is taken next.</source>
      <translation>Die Felder warten auf einem Stapel: Das zuletzt hinzugekommene wird als Nächstes entnommen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>Cells wait in a queue: the one that came first is taken next.</source>
      <translation>Die Felder warten in einer Schlange: Das zuerst hinzugekommene wird als Nächstes entnommen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/lhp/successive.py" />
      <source>Opens a cluster at the best free cell by a rule. It then takes cells of the cluster from a queue or a stack and adds each free neighbour that fits, raked to that cell. It is usually followed by centring on the median.</source>
      <translation>Eröffnet ein Cluster am besten freien Feld nach einer Regel. Dann entnimmt es Felder des Clusters aus einer Schlange oder einem Stapel und nimmt jeden freien Nachbarn auf, der passt, geharkt auf dieses Feld. Meist folgt eine Zentrierung auf den Median.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Zigzag</source>
      <translation>Zickzack</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Kruse 2018, Algorithm 10</source>
      <translation>Kruse 2018, Algorithmus 10</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The course starts in the corner “{corner}” (north is up) and runs along {along}: through the first, back through the next, and so on.</source>
      <translation>Die Zickzackfolge beginnt in der Ecke „{corner}“ (Norden ist oben) und verläuft entlang {along}: die erste hin, die nächste zurück und so weiter.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The course also runs over trees and the compost. The cell before one of them becomes a hub, even if the lawn cell after it is its neighbour. The last cell is a hub too.</source>
      <translation>Die Folge führt auch über Bäume und den Kompost. Das Feld davor wird zum Hub, selbst wenn das Rasenfeld dahinter sein Nachbar ist. Auch das letzte Feld ist ein Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>A cell can take the pile if that and its own leaves do not exceed the capacity.</source>
      <translation>Ein Feld kann den Haufen aufnehmen, wenn dieser und sein eigenes Laub zusammen die Kapazität nicht überschreiten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Bands</source>
      <translation>Unterteilt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The last column of each band, such as 4,9; “thirds” for three equal bands; empty for none. A zigzag along the columns has bands of rows.</source>
      <translation>Die letzte Spalte jedes Streifens, etwa 4,9; „thirds“ für drei gleich breite Streifen; leer für keine Unterteilung. Ein Zickzack entlang der Spalten hat Streifen aus Zeilen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Along</source>
      <translation>Entlang</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Rake along the rows (Fig. 8) or along the columns (Fig. 9).</source>
      <translation>Entlang der Zeilen (Abb. 8) oder entlang der Spalten (Abb. 9) harken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Lay a zigzag course through the garden, band by band.</source>
      <translation>Lege eine Zickzackfolge durch den Garten, Streifen für Streifen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>For each lawn cell on the course:</source>
      <translation>Für jedes Rasenfeld der Folge:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>If the next cell is no rakeable neighbour:</source>
      <translation>Ist das nächste Feld kein harkbarer Nachbar:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Make the cell a hub.</source>
      <translation>Mache das Feld zum Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Else if the next cell cannot take the pile:</source>
      <translation>Sonst, wenn das nächste Feld den Haufen nicht aufnehmen kann:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Rake the pile on to the next cell.</source>
      <translation>Harke den Haufen auf das nächste Feld.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The zigzag runs along {along}. Its first corner: {corner}.</source>
      <translation>Der Zickzack verläuft entlang {along} und beginnt in der Ecke {corner}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>They are taken in turn, from the side of the starting corner. In each band the course starts anew in that band's corner “{corner}”, wherever the last band ended.</source>
      <translation>Sie werden nacheinander bearbeitet, von der Seite der Startecke aus. In jedem Streifen beginnt die Folge neu in dessen Ecke „{corner}“, gleich wo der letzte Streifen endete.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>A band ends at row {row}, but the garden has only {rows}.</source>
      <translation>Ein Streifen endet in Zeile {row}, der Garten hat aber nur {rows}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>A band ends at column {column}, but the garden has only {columns}.</source>
      <translation>Ein Streifen endet in Spalte {column}, der Garten hat aber nur {columns}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The pile of {pile} on cell {a} is raked on to cell {b}.</source>
      <translation>Die Laubmenge {pile} auf Feld {a} wird auf Feld {b} weitergeharkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Where is the cell framed in black raked to? For a hub, click the cell itself.</source>
      <translation>Wohin wird das schwarz umrahmte Feld geharkt? Ist es ein Hub, klicken Sie es selbst an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Cell {b} can take the pile: that makes {pile}, and the capacity is {capacity}.</source>
      <translation>Feld {b} kann den Haufen aufnehmen: Das ergibt {pile}, und die Kapazität ist {capacity}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Rakes back and forth along the rows or the columns, from any corner. A cell becomes a hub when the next one cannot take the pile or cannot be raked. Bands split the garden into strips that are raked one after the other (§3.2.1, Algorithm 10).</source>
      <translation>Harkt von einer wählbaren Ecke aus die Zeilen oder die Spalten hin und her. Ein Feld wird zum Hub, wenn das nächste den Haufen nicht aufnehmen kann oder nicht harkbar ist. Die Unterteilung zerlegt den Garten in Streifen, die nacheinander geharkt werden (§3.2.1, Algorithmus 10).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>the rows</source>
      <translation>der Zeilen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>the columns</source>
      <translation>der Spalten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The zigzag needs rows and columns, which a graph does not have.</source>
      <translation>Der Zickzack braucht Zeilen und Spalten, die ein Graph nicht hat.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Rows and columns at the edge that have no lawn at all are left out.</source>
      <translation>Zeilen und Spalten am Rand, die gar keinen Rasen haben, werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Cell {b} cannot take the pile, so cell {a} becomes a hub.</source>
      <translation>Feld {b} kann den Haufen nicht aufnehmen, daher wird Feld {a} ein Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The zigzag breaks off at cell {a}, so it becomes a hub.</source>
      <translation>Der Zickzack bricht bei Feld {a} ab, daher wird es ein Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The zigzag leads from cell {a} to cell {b}.</source>
      <translation>Der Zickzack führt von Feld {a} zu Feld {b}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Bands are ascending column numbers such as 4,9, not “{text}”.</source>
      <translation>Streifen sind aufsteigende Spaltennummern wie 4,9, nicht „{text}“.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The bands are the columns {spans}, from the left.</source>
      <translation>Die Streifen sind die Spalten {spans}, von links gezählt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>The bands are the rows {spans}, from the top.</source>
      <translation>Die Streifen sind die Zeilen {spans}, von oben gezählt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/construction/zigzag.py" />
      <source>Bands end at</source>
      <translation>Streifen enden bei</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/alignment.py" />
      <source>From the hub (Algorithm 14)</source>
      <translation>Vom Hub aus (Algorithmus 14)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/alignment.py" />
      <source>From the sources (Algorithm 14*)</source>
      <translation>Von den Harkquellen aus (Algorithmus 14*)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/alignment.py" />
      <source>Aligning rakes every cell along a shortest way to its hub, inside the cluster.</source>
      <translation>Die Ausrichtung harkt jedes Feld auf einem kürzesten Weg innerhalb des Clusters zu seinem Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/alignment.py" />
      <source>To settle ties, keep a list that begins with the hub. Take up the listed cell nearest to the hub that has not had its turn; among equals, the one listed first. Go through its neighbours in the cluster by ascending number. Each that is not listed yet, or gets a shorter way through this cell, is raked to this cell and goes to the end of the list.</source>
      <translation>Für Gleichstände führen Sie eine Liste, die mit dem Hub beginnt. Nehmen Sie daraus das Feld, das dem Hub am nächsten liegt und noch nicht an der Reihe war, bei Gleichstand das weiter vorn stehende. Gehen Sie seine Nachbarn im Cluster nach aufsteigender Nummer durch. Jeder, der noch nicht in der Liste steht oder über dieses Feld einen kürzeren Weg erhält, wird auf dieses Feld geharkt und kommt ans Ende der Liste.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/alignment.py" />
      <source>Among several such neighbours, the lowest number is taken.</source>
      <translation>Gibt es mehrere solche Nachbarn, gilt die kleinste Nummer.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring.py" />
      <source>Centring and aligning</source>
      <translation>Hubzentrierung und Hubausrichtung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring.py" />
      <source>The criteria, in turn: {criteria}.</source>
      <translation>Die Kriterien, der Reihe nach: {criteria}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>For each cluster of several cells:</source>
      <translation>Für jedes Cluster aus mehreren Feldern:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Kruse 2018, §3.1 and Algorithm 14</source>
      <translation>Kruse 2018, §3.1 und Algorithmus 14</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Kruse 2018, §3.1 and Algorithm 14*</source>
      <translation>Kruse 2018, §3.1 und Algorithmus 14*</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Let all its cells be candidates for the hub.</source>
      <translation>Alle seine Felder sind Kandidaten für das Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>For each criterion, while several candidates are left:</source>
      <translation>Für jedes Kriterium, solange mehrere Kandidaten übrig sind:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Keep the candidates that are best by it.</source>
      <translation>Behalte die Kandidaten, die nach diesem Kriterium die besten sind.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Pass over a hub that would make a cell overflow.</source>
      <translation>Übergehe ein Hub, bei dem ein Feld überlaufen würde.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Make the lowest candidate the hub, and remove the arrows.</source>
      <translation>Mache den Kandidaten mit kleinstem Index zum Hub und entferne die Pfeile.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>If aligning would make a cell overflow, leave the cluster as it is.</source>
      <translation>Würde durch die Ausrichtung ein Feld überlaufen, lass das Cluster, wie es ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Keep the hub, and remove the arrows.</source>
      <translation>Behalte das Hub und entferne die Pfeile.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>The criterion “{criterion}” leaves as hub: {cells}.</source>
      <translation>Nach dem Kriterium „{criterion}“ kommen als Hub noch in Frage: {cells}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>loses by “{criterion}”</source>
      <translation>unterliegt bei „{criterion}“</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Cell {other} is just as good, but a tie goes to the neighbour that was reached first from the hub: cell {first}.</source>
      <translation>Feld {other} ist ebenso gut, aber bei Gleichstand gilt der Nachbar, der vom Hub aus zuerst erreicht wurde: Feld {first}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Spread out from the hub, the nearest cells first:</source>
      <translation>Gehe vom Hub nach außen, die nächstgelegenen Felder zuerst:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Rake each new cell to the neighbour that reached it first.</source>
      <translation>Harke jedes neue Feld auf den Nachbarn, von dem aus es zuerst erreicht wurde.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>For each cell, the farthest from the hub first:</source>
      <translation>Für jedes Feld, beginnend mit dem vom Hub am weitesten entfernten:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Rake it to its lowest neighbour on a shortest way to the hub.</source>
      <translation>Harke es auf einem kürzesten Weg zum Hub, zum Nachbarn mit kleinstem Index.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>The cluster of hub {hub} is centred anew.</source>
      <translation>Das Cluster von Hub {hub} wird neu zentriert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Aligned to cell {hub}, a cell would overflow.</source>
      <translation>Bei Ausrichtung auf Feld {hub} würde ein Feld überlaufen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Which of the cells framed in green becomes the hub?</source>
      <translation>Welches der grün umrahmten Felder wird das Hub?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Cell {hub} is the hub; its cluster is aligned anew.</source>
      <translation>Feld {hub} ist das Hub; sein Cluster wird neu ausgerichtet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>The shortest way from cell {a} to the hub leads to cell {b}.</source>
      <translation>Der kürzeste Weg von Feld {a} zum Hub führt zuerst auf Feld {b}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Aligning</source>
      <translation>Hubausrichtung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Cluster</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Candidates</source>
      <translation>Kandidaten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Where is the cell framed in black raked to on its way to the hub?</source>
      <translation>Wohin wird das schwarz umrahmte Feld auf dem Weg zum Hub geharkt?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Cell {cell} is not in this cluster.</source>
      <translation>Feld {cell} gehört nicht zu diesem Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>The hub of this cluster is cell {hub}.</source>
      <translation>Das Hub dieses Clusters ist Feld {hub}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>By cell {b} the hub is {length} away, by cell {best} only {least}.</source>
      <translation>Über Feld {b} hat der Weg zum Hub die Länge {length}, über Feld {best} nur {least}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Criteria</source>
      <translation>Kriterien</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/centring_explainer.py" />
      <source>Raking the cluster to cell {cell} takes {own}, to cell {hub} only {best}.</source>
      <translation>Mit Feld {cell} als Hub ist der Harkaufwand {own}, mit Feld {hub} nur {best}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/criteria.py" />
      <source>median</source>
      <translation>Median</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/criteria.py" />
      <source>highest number</source>
      <translation>größter Index</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/criteria.py" />
      <source>“Most leaves” means a cell's own leaves, not its pile.</source>
      <translation>Für die Maximalmenge zählt das eigene Laub eines Feldes, nicht sein Haufen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/criteria.py" />
      <source>“Least leaves” means a cell's own leaves, not its pile.</source>
      <translation>Für die Minimalmenge zählt das eigene Laub eines Feldes, nicht sein Haufen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/criteria.py" />
      <source>The median is weighted by the leaves. For a candidate, multiply the own leaves of each cell of the cluster by its shortest way to the candidate inside the cluster, and add these up. The least sum is best.</source>
      <translation>Der Median ist mit den Laubmengen gewichtet. Multiplizieren Sie für einen Kandidaten die eigene Laubmenge jedes Clusterfeldes mit dessen kürzestem Weg zum Kandidaten innerhalb des Clusters, und addieren Sie. Die kleinste Summe ist die beste.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/criteria.py" />
      <source>The way to the compost may lead through other clusters.</source>
      <translation>Der Weg zum Kompost darf durch andere Cluster führen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/medians.py" />
      <source>Finding the median of a large cluster</source>
      <translation>Der Median eines großen Clusters wird bestimmt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/variant_rules.py" />
      <source>Model variants</source>
      <translation>Modellvarianten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/variant_rules.py" />
      <source>Kruse 2018, §3.1.3 and footnote 29</source>
      <translation>Kruse 2018, §3.1.3 und Fußnote 29</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/variant_rules.py" />
      <source>Nothing is raked onto the compost until then. Afterwards, look at each hub that is a neighbour of the compost. Its pile is raked onto the compost if that adds less to K than carting it away in trips of its own, loading included. If both are equal, it stays. Walking is left out of this comparison.</source>
      <translation>Bis hierher wird nichts auf den Kompost geharkt. Betrachten Sie dann jedes Hub, das Nachbar des Komposts ist. Sein Haufen wird auf den Kompost geharkt, wenn das weniger zu K beiträgt als der Abtransport in eigenen Fahrten samt Ladeaufwand. Bei Gleichstand bleibt er liegen. Der Wegeaufwand zählt bei diesem Vergleich nicht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/variant_rules.py" />
      <source>If empty cells are skipped:</source>
      <translation>Werden Leerfelder ausgelassen:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/variant_rules.py" />
      <source>Remove the arrow of every cell that never holds leaves.</source>
      <translation>Entferne den Pfeil jedes Feldes, auf dem nie Laub liegt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/variant_rules.py" />
      <source>If leaves may be raked onto the compost, for each hub beside it:</source>
      <translation>Darf auf den Kompost geharkt werden, dann für jedes Hub daneben:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/variant_rules.py" />
      <source>If raking its pile there is cheaper than carting it, do so.</source>
      <translation>Harke seinen Haufen dorthin, wenn das günstiger ist als der Transport.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/variant_rules.py" />
      <source>Cells that never hold leaves are left alone.</source>
      <translation>Felder, auf denen nie Laub liegt, werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/hubs/variant_rules.py" />
      <source>Raking the pile of cell {hub} onto the compost beats carting it.</source>
      <translation>Den Haufen von Feld {hub} auf den Kompost zu harken ist günstiger, als ihn abzufahren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent.py" />
      <source>Cells and neighbours are tried by ascending number. A change counts only if it forms no cycle, lets no pile exceed the capacity, and makes K strictly lower. Among equally good changes, the one tried first is taken.</source>
      <translation>Felder und Nachbarn werden nach aufsteigender Nummer probiert. Eine Änderung zählt nur, wenn sie keinen Zyklus bildet, kein Haufen die Kapazität überschreitet und K echt sinkt. Von gleich guten Änderungen gilt die zuerst probierte.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent.py" />
      <source>A pass takes the clusters by the numbers that their hubs have when it begins, and each cluster as it is when its turn comes.</source>
      <translation>Ein Durchlauf nimmt die Cluster nach den Nummern, die ihre Hubs zu seinem Beginn haben, und jedes Cluster so, wie es ist, wenn es an die Reihe kommt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent.py" />
      <source>The compost counts as a neighbour that may be raked to. With the cells whose leaves end on it, it forms a cluster, whose hub it is and stays.</source>
      <translation>Der Kompost gilt als Nachbar, auf den geharkt werden darf. Mit den Feldern, deren Laub auf ihm endet, bildet er ein Cluster, dessen Hub er ist und bleibt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent.py" />
      <source>First fit</source>
      <translation>First Fit</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent.py" />
      <source>Best fit</source>
      <translation>Best Fit</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>would close a cycle</source>
      <translation>ergäbe einen Zyklus</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>After the improvements</source>
      <translation>Nach den Verbesserungen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>Kruse 2018, §2.2.3</source>
      <translation>Kruse 2018, §2.2.3</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>In its own order the first plan is no dearer, so it stays.</source>
      <translation>In seiner eigenen Reihenfolge ist der erste Harkplan nicht teurer, daher bleibt er.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>Work out the total K of the plan at hand.</source>
      <translation>Berechne den Gesamtaufwand K des Harkplans.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>Repeat:</source>
      <translation>Wiederhole:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>If this pass has lowered K, make another.</source>
      <translation>Hat dieser Durchlauf K gesenkt, beginne einen weiteren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>Otherwise stop.</source>
      <translation>Sonst höre auf.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>If the first plan, in its own order, is no dearer than the improved one:</source>
      <translation>Ist der erste Harkplan in seiner eigenen Reihenfolge nicht teurer als der verbesserte:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>Keep the first plan.</source>
      <translation>Behalte den ersten Harkplan.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>This pass has lowered K from {before} to {total}.</source>
      <translation>Dieser Durchlauf hat K von {before} auf {total} gesenkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>Cell {cell} is now raked to cell {target}: K falls from {before} to {total}.</source>
      <translation>Feld {cell} wird jetzt auf Feld {target} geharkt: K sinkt von {before} auf {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>The plan to be improved costs K = {total}.</source>
      <translation>Der Harkplan, der verbessert werden soll, kostet K = {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>Raking cell {cell} to cell {target} would lower K to {total}.</source>
      <translation>Wird Feld {cell} auf Feld {target} geharkt, sinkt K auf {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>K can be lowered at the cell framed in black. Where is it raked to now?</source>
      <translation>Am schwarz umrahmten Feld lässt sich K senken. Wohin wird es jetzt geharkt?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>K would fall to {total}, but best fit takes cell {best}: {least}.</source>
      <translation>K würde auf {total} sinken, aber Best Fit nimmt Feld {best} mit K = {least}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>This pass has changed nothing, so the method is done.</source>
      <translation>Dieser Durchlauf hat nichts geändert; das Verfahren ist fertig.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>No change here lowers K = {total}.</source>
      <translation>Hier senkt keine Änderung den Gesamtaufwand K = {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>Pass</source>
      <translation>Durchlauf</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>That would close a cycle.</source>
      <translation>Das ergäbe einen Zyklus.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>K would be {total}, which is not below {before}.</source>
      <translation>K wäre {total} und damit nicht kleiner als {before}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>K would fall to {total}, but first fit tries cell {best} earlier.</source>
      <translation>K würde auf {total} sinken, aber First Fit probiert Feld {best} zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>That leaves cell {cell} as it is, but K can be lowered.</source>
      <translation>Damit bleibt Feld {cell}, wie es ist, obwohl sich K senken lässt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>This method opens no new cluster.</source>
      <translation>Dieses Verfahren eröffnet kein neues Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>Cell {cell} is in the cluster that is to be dissolved.</source>
      <translation>Feld {cell} gehört zu dem Cluster, das aufgelöst werden soll.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>K would be {total}</source>
      <translation>K wäre {total}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/descent_explainer.py" />
      <source>A pile would be too high.</source>
      <translation>Ein Haufen würde zu hoch.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Merge</source>
      <translation>Vereinigung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Kruse 2018, Algorithm 18</source>
      <translation>Kruse 2018, Algorithmus 18</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>A cluster that is gathered on its own hub keeps its arrows. Gathered on another cell, it is aligned to that cell as its hub.</source>
      <translation>Ein Cluster, das auf seinem eigenen Hub gesammelt wird, behält seine Pfeile. Wird es auf einem anderen Feld gesammelt, so wird es auf dieses Feld als Hub ausgerichtet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>For each cluster:</source>
      <translation>Für jedes Cluster:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>If it holds more than M_krit, skip it.</source>
      <translation>Hat es mehr Laub als M_krit, überspringe es.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Try gathering it on each border cell and raking on to a neighbour outside:</source>
      <translation>Probiere, es auf je einem Randfeld zu sammeln und nach außen weiterzuharken:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>If no trial fits and lowers K, keep the cluster.</source>
      <translation>Senkt kein zulässiger Versuch K, behalte das Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Otherwise note the first that does, or the best.</source>
      <translation>Sonst merke dir den ersten, der K senkt, oder den besten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Align the cluster to that cell, and rake it into the other cluster.</source>
      <translation>Richte das Cluster auf dieses Feld aus und harke es ins andere Cluster.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Merge: per cluster</source>
      <translation>Vereinigung: Wahl</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Join a cluster at the first place that lowers the total, or at the best.</source>
      <translation>Ein Cluster an der ersten Stelle anschließen, die den Gesamtaufwand senkt, oder an der besten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Merge: M_krit</source>
      <translation>Vereinigung: M_krit</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Only clusters with at most this many leaves are dissolved. Empty: all.</source>
      <translation>Nur Cluster mit höchstens dieser Laubmenge werden aufgelöst. Leer: alle.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>No cluster is skipped for its size.</source>
      <translation>Kein Cluster wird wegen seiner Größe übersprungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>M_krit is {limit}.</source>
      <translation>M_krit ist {limit}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Take the first trial that lowers K.</source>
      <translation>Es gilt der erste Versuch, der K senkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Take the trial that lowers K most.</source>
      <translation>Es gilt der Versuch, der K am stärksten senkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>Dissolves a small cluster: its leaves are gathered on a border cell and raked on into the neighbouring cluster, if the joint pile fits and the total falls (§3.3.4, Algorithm 18).</source>
      <translation>Löst ein kleines Cluster auf: Sein Laub wird auf einem Randfeld gesammelt und ins Nachbarcluster weitergeharkt, wenn der gemeinsame Haufen passt und der Gesamtaufwand sinkt (§3.3.4, Algorithmus 18).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>The cluster that ends on the compost is skipped.</source>
      <translation>Das Cluster, das auf dem Kompost endet, wird übersprungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/merge.py" />
      <source>The cluster of hub {hub} holds more than {limit}.</source>
      <translation>Das Cluster von Hub {hub} hat mehr Laub als {limit}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>Multi-swap</source>
      <translation>Mehrfachtausch</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>Kruse 2018, Algorithm 16</source>
      <translation>Kruse 2018, Algorithmus 16</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>After a change of successor, go on with the cell's next neighbour. When the hub moves, the old hub is raked to the new one, all other arrows stay, and the next cell has its turn.</source>
      <translation>Nach einem Wechsel des Nachfolgers geht es mit dem nächsten Nachbarn des Feldes weiter. Wandert das Hub, wird das alte Hub auf das neue geharkt, alle anderen Pfeile bleiben, und das nächste Feld ist an der Reihe.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>For each cell, cluster by cluster:</source>
      <translation>Für jedes Feld, Cluster für Cluster:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>If it is no hub, try its neighbours in the cluster as successor:</source>
      <translation>Ist es kein Hub, probiere seine Nachbarn im Cluster als Nachfolger:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>Pass over those that do not lower K.</source>
      <translation>Übergehe alle, die K nicht senken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>Find the next that does.</source>
      <translation>Finde den nächsten, der K senkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>Rake the cell there at once.</source>
      <translation>Harke das Feld sofort dorthin.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>If it is the hub, try them as the hub:</source>
      <translation>Ist es das Hub, probiere sie als Hub:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>Find the first that does.</source>
      <translation>Finde den ersten, der K senkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>Move the hub there.</source>
      <translation>Verlege das Hub dorthin.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/multi_swap.py" />
      <source>Goes through all cells of a cluster and keeps every better successor at once. The hub may also move to a neighbouring cell of its cluster (§3.3.2, Algorithm 16).</source>
      <translation>Geht alle Felder eines Clusters durch und übernimmt jeden besseren Nachfolger sofort. Auch das Hub darf auf ein Nachbarfeld seines Clusters wandern (§3.3.2, Algorithmus 16).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Relocate</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Kruse 2018, Algorithm 17</source>
      <translation>Kruse 2018, Algorithmus 17</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>For each cell that is no hub:</source>
      <translation>Für jedes Feld, das kein Hub ist:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Try its neighbours as successor, in other clusters too:</source>
      <translation>Probiere seine Nachbarn als Nachfolger, auch in anderen Clustern:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Pass over cycles, overflows and whatever does not lower K.</source>
      <translation>Übergehe Zyklen, Überläufe und alles, was K nicht senkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Find the next that lowers K, or the best.</source>
      <translation>Finde den nächsten, der K senkt, oder den besten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Rake the cell there, with all that is raked to it.</source>
      <translation>Harke das Feld dorthin, samt allem Laub, das dort ankommt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Relocate: per cell</source>
      <translation>Einfügen: je Feld</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Take each better successor of a cell as it is found, or only its best.</source>
      <translation>Jeden besseren Nachfolger eines Feldes sofort übernehmen oder nur den besten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Take each neighbour that lowers K at once, and go on with the next neighbour.</source>
      <translation>Übernehmen Sie jeden Nachbarn, der K senkt, sofort, und fahren Sie mit dem nächsten Nachbarn fort.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Try all of a cell's neighbours, and take the one that lowers K most.</source>
      <translation>Probieren Sie alle Nachbarn eines Feldes, und nehmen Sie den, der K am stärksten senkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/relocate.py" />
      <source>Tries every neighbour as a cell's successor, in other clusters too. The cell takes everything that is raked to it along. The hubs stay (§3.3.3, Algorithm 17).</source>
      <translation>Probiert jeden Nachbarn als Nachfolger eines Feldes, auch in anderen Clustern. Das Feld nimmt alles Laub mit, das dort ankommt. Die Hubs bleiben (§3.3.3, Algorithmus 17).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Swap</source>
      <translation>Tausch</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Kruse 2018, Algorithm 15</source>
      <translation>Kruse 2018, Algorithmus 15</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>For each cluster, as long as it improves:</source>
      <translation>Für jedes Cluster, solange es sich verbessert:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>For each cell but the hub, try its neighbours in the cluster as successor:</source>
      <translation>Probiere für jedes Feld außer dem Hub seine Nachbarn im Cluster als Nachfolger:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>If none lowers K, go on to the next cell.</source>
      <translation>Senkt keiner K, gehe zum nächsten Feld.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Make the first change noted, or the best.</source>
      <translation>Führe die erste gemerkte Änderung aus oder die beste.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Swap: per cell</source>
      <translation>Tausch: je Feld</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Take a cell's first better successor, or its best.</source>
      <translation>Den ersten besseren Nachfolger eines Feldes nehmen oder den besten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Swap: per cluster</source>
      <translation>Tausch: je Cluster</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Change the first cell of a cluster that can improve, or the one that improves most.</source>
      <translation>Das erste Feld eines Clusters ändern, das sich verbessern lässt, oder das mit der größten Verbesserung.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>For a cell, note the first neighbour that lowers K.</source>
      <translation>Merken Sie sich für ein Feld den ersten Nachbarn, der K senkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>For a cell, note the neighbour that lowers K most.</source>
      <translation>Merken Sie sich für ein Feld den Nachbarn, der K am stärksten senkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Make the first change noted, and begin again with the cluster's first cell.</source>
      <translation>Führen Sie die erste gemerkte Änderung aus, und beginnen Sie wieder beim ersten Feld des Clusters.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Make the best change noted, and begin again with the cluster's first cell.</source>
      <translation>Führen Sie die beste gemerkte Änderung aus, und beginnen Sie wieder beim ersten Feld des Clusters.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/improvement/swap.py" />
      <source>Gives one cell at a time another successor in its own cluster, if that lowers the total. First fit takes the first improvement found, best fit the greatest (§3.3.1, Algorithm 15).</source>
      <translation>Gibt jeweils einem Feld einen anderen Nachfolger im eigenen Cluster, wenn das den Gesamtaufwand senkt. First Fit nimmt die erste gefundene Verbesserung, Best Fit die größte (§3.3.1, Algorithmus 15).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/options.py" />
      <source>{name} must be from {least} to {most}, not {value}.</source>
      <translation>{name} muss zwischen {least} und {most} liegen, nicht bei {value}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/options.py" />
      <source>{name} must be a whole number, not {value}.</source>
      <translation>{name} muss eine ganze Zahl sein, nicht {value}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>Cell {other} is just as good, but a tie goes to the lowest number: cell {first}.</source>
      <translation>Feld {other} ist ebenso gut, aber bei Gleichstand gilt der kleinste Index: Feld {first}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>Cell {first} has a lower number and comes first.</source>
      <translation>Feld {first} hat einen kleineren Index und kommt zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>Cell {b} is no rakeable neighbour of cell {a}.</source>
      <translation>Feld {b} ist kein harkbarer Nachbar von Feld {a}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>That would make {pile}, and the capacity is {capacity}.</source>
      <translation>Das ergäbe {pile}, und die Kapazität ist {capacity}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>Cell {first} has more leaves and comes first.</source>
      <translation>Feld {first} hat mehr Laub und kommt zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>Cell {first} has fewer leaves and comes first.</source>
      <translation>Feld {first} hat weniger Laub und kommt zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>Cell {first} is nearer to the compost and comes first.</source>
      <translation>Feld {first} liegt näher am Kompost und kommt zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>Cell {cell} is not raked.</source>
      <translation>Feld {cell} wird nicht geharkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>Cell {first} has a higher number and comes first.</source>
      <translation>Feld {first} hat einen größeren Index und kommt zuerst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/algorithms/questions.py" />
      <source>It is the turn of cell {cell}.</source>
      <translation>Feld {cell} ist an der Reihe.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/bound/driver.py" />
      <source>Proving a lower bound</source>
      <translation>Untere Schranke wird bewiesen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/bound/driver.py" />
      <source>Compiling the lower bound (only once)</source>
      <translation>Die Schranke wird kompiliert (nur einmal)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/scopes.py" />
      <source>Fast solvers do not understand “{parameters}” and step aside: {consequences}.</source>
      <translation>Die schnellen Verfahren kennen „{parameters}“ nicht und werden nicht benutzt: {consequences}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/scopes.py" />
      <source>no garden is solved exactly</source>
      <translation>kein Garten wird exakt gelöst</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/scopes.py" />
      <source>no lower bound is computed</source>
      <translation>es wird keine untere Schranke berechnet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/scopes.py" />
      <source>the best order is not proven</source>
      <translation>die beste Reihenfolge ist nicht bewiesen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/scopes.py" />
      <source>searches use the model's own cost, which is slow</source>
      <translation>die Suche rechnet mit den Kosten des Modells selbst und ist langsam</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/scopes.py" />
      <source>This is the best order found; the garden is too large to prove it best.</source>
      <translation>Das ist die beste gefundene Reihenfolge; für einen Beweis ist der Garten zu groß.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/annealing.py" />
      <source>Start temperature</source>
      <translation>Starttemperatur</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/annealing.py" />
      <source>At first, a move that costs this much more is kept about one time in three. Left empty, it is chosen to suit the garden.</source>
      <translation>Anfangs wird ein Zug, der so viel mehr kostet, etwa jedes dritte Mal behalten. Leer: passend zum Garten gewählt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/annealing.py" />
      <source>Cooling</source>
      <translation>Abkühlung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/annealing.py" />
      <source>The last temperature as a share of the first.</source>
      <translation>Die letzte Temperatur als Anteil der ersten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/annealing.py" />
      <source>Simulated annealing</source>
      <translation>Simulierte Abkühlung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/annealing.py" />
      <source>Changes one plan at random. A change that costs more is kept by chance, and ever more rarely as the temperature falls, so the plan can leave a dead end.</source>
      <translation>Ändert einen Harkplan zufällig. Eine teurere Änderung wird mit einer gewissen Wahrscheinlichkeit behalten, mit sinkender Temperatur immer seltener, sodass der Harkplan eine Sackgasse verlassen kann.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/bee.py" />
      <source>Sites</source>
      <translation>Futterstellen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/bee.py" />
      <source>How many plans the bees work on.</source>
      <translation>An wie vielen Harkplänen die Bienen arbeiten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/bee.py" />
      <source>Elite sites</source>
      <translation>Elitestellen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/bee.py" />
      <source>How many of the best get more bees.</source>
      <translation>Wie viele der besten Stellen zusätzliche Bienen bekommen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/bee.py" />
      <source>Bees per elite site</source>
      <translation>Bienen je Elitestelle</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/bee.py" />
      <source>Each bee tries one plan.</source>
      <translation>Jede Biene probiert einen Harkplan.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/bee.py" />
      <source>Bees per other site</source>
      <translation>Bienen je Reststelle</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/bee.py" />
      <source>Bee algorithm</source>
      <translation>Bienenalgorithmus</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/bee.py" />
      <source>Bees try plans near a number of sites, most of them near the best sites. A site moves to the best plan its bees find. If they find none they search closer by, until a scout replaces the site.</source>
      <translation>Bienen probieren Harkpläne in der Nähe mehrerer Futterstellen, die meisten bei den besten. Eine Stelle wandert zum besten Harkplan, den ihre Bienen finden. Finden sie keinen, suchen sie näher, bis eine Kundschafterin die Stelle ersetzt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/best.py" />
      <source>Working order</source>
      <translation>Harkreihenfolge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/best.py" />
      <source>The manuscript always walks to the nearest source. Choosing the order freely can save some walking.</source>
      <translation>Im Manuskript geht es immer zur nächsten Harkquelle. Eine frei gewählte Reihenfolge kann Wegeaufwand sparen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/best.py" />
      <source>Best plan</source>
      <translation>Bester Harkplan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/best.py" />
      <source>Improves arrows, hubs and the working order together, on all processor cores, until the time is up or you stop it. It also tries the manuscript's recipes. A small garden is solved exactly.</source>
      <translation>Verbessert Pfeile, Hubs und Harkreihenfolge gemeinsam, auf allen Prozessorkernen, bis die Zeit um ist oder Sie anhalten. Auch die Verfahren aus dem Manuskript werden ausprobiert. Ein kleiner Garten wird exakt gelöst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/best.py" />
      <source>Chosen freely</source>
      <translation>Frei gewählt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/best.py" />
      <source>Nearest source</source>
      <translation>Nächste Harkquelle</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/driver.py" />
      <source>Searching</source>
      <translation>Suche läuft</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/driver.py" />
      <source>Compiling the search (only once)</source>
      <translation>Die Suche wird kompiliert (nur einmal)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/genetic.py" />
      <source>Population</source>
      <translation>Population</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/genetic.py" />
      <source>How many plans a generation has.</source>
      <translation>Wie viele Harkpläne eine Generation hat.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/genetic.py" />
      <source>Crossover rate</source>
      <translation>Kreuzungsrate</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/genetic.py" />
      <source>The chance that a child takes a cluster from a second parent.</source>
      <translation>Die Wahrscheinlichkeit, dass ein Kind ein Cluster von einem zweiten Elternteil übernimmt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/genetic.py" />
      <source>Mutation rate</source>
      <translation>Mutationsrate</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/genetic.py" />
      <source>The chance that a child is changed at random.</source>
      <translation>Die Wahrscheinlichkeit, dass ein Kind zufällig verändert wird.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/genetic.py" />
      <source>Genetic algorithm</source>
      <translation>Genetischer Algorithmus</translation>
    </message>
    <message>
      <location filename="../../laubharktool/best_plan/search/genetic.py" />
      <source>Breeds a population of plans. Cheaper plans become parents more often; a child takes a cluster from its second parent and is changed at random. The best plan always survives.</source>
      <translation>Züchtet eine Population von Harkplänen. Günstigere werden öfter Eltern; ein Kind übernimmt ein Cluster von seinem zweiten Elternteil und wird zufällig verändert. Der beste Harkplan überlebt immer.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/arguments.py" />
      <source>Write K into a cell, or give --compost ROW,COL.</source>
      <translation>Schreiben Sie K in ein Feld oder geben Sie --compost ZEILE,SPALTE an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/arguments.py" />
      <source>The option is --capacity.</source>
      <translation>Die Option dafür ist --capacity.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/plans.py" />
      <source>raking×α_H + walking×α_W + transport×α_T</source>
      <translation>Harkaufwand×α_H + Wegeaufwand×α_W + Transportaufwand×α_T</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/plans.py" />
      <source> + loading</source>
      <translation> + Ladeaufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/plans.py" />
      <source>Hubs (cell:pile)</source>
      <translation>Hubs (Feld:Laubmenge)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/plans.py" />
      <source>Steps (a&gt;s(a), [hub])</source>
      <translation>Schritte (a&gt;s(a), [Hub])</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/plans.py" />
      <source>Tours (hub:load)</source>
      <translation>Touren (Hub:Ladung)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/plans.py" />
      <source>length {length}</source>
      <translation>Länge {length}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/plans.py" />
      <source>--skip-empty skips them.</source>
      <translation>Mit --skip-empty werden sie ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/slides.py" />
      <source>Slides and handouts are PDF files. For single pictures, give --figures.</source>
      <translation>Folien und Handouts sind PDF-Dateien. Für einzelne Bilder geben Sie --figures an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/slides.py" />
      <source>This project has no lecture. Add scenes to it in the window's Lecture menu.</source>
      <translation>Dieses Projekt enthält keine Vorlesung. Szenen fügen Sie im Fenster über das Menü „Vorlesung“ hinzu.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/slides.py" />
      <source>Example lecture</source>
      <translation>Beispielvorlesung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/slides.py" />
      <source>This is no Laubharktool project.</source>
      <translation>Das ist kein Laubharktool-Projekt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>{done} of {all} runs are in {file}: {new} new, {failed} failed.</source>
      <translation>{done} von {all} Läufen stehen in {file}: {new} neu, {failed} fehlgeschlagen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>The file is read-only, so nothing can be added. Work on a copy of it.</source>
      <translation>Die Datei ist schreibgeschützt und lässt sich nicht ergänzen. Arbeiten Sie mit einer Kopie.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>{file} also keeps {count} runs of an earlier set-up ({setup}), which are not in these results. To go back to it: --earlier {number}</source>
      <translation>{file} enthält außerdem {count} Läufe eines früheren Aufbaus ({setup}), die in diesen Ergebnissen fehlen. Zurück dorthin: --earlier {number}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>Every run failed.</source>
      <translation>Alle Läufe sind fehlgeschlagen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>Older set-ups: --earlier {numbers}</source>
      <translation>Noch frühere Aufbauten: --earlier {numbers}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>--earlier takes its gardens from the store, so name no others.</source>
      <translation>--earlier nimmt die Gärten aus der Studiendatei; geben Sie keine weiteren an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>Name some gardens, give --generate or --example, or resume a study with --store.</source>
      <translation>Nennen Sie Gärten, geben Sie --generate oder --example an oder setzen Sie mit --store eine Studie fort.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>This study has no results of an earlier set-up.</source>
      <translation>Diese Studie hat keine Ergebnisse eines früheren Aufbaus.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>The file is read-only, so nothing is run.</source>
      <translation>Die Datei ist schreibgeschützt, deshalb wird nichts gerechnet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/studies.py" />
      <source>For several values, give {flag}.</source>
      <translation>Für mehrere Werte geben Sie {flag} an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/study_output.py" />
      <source>--table and --runs need two different files.</source>
      <translation>--table und --runs brauchen zwei verschiedene Dateien.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/worksheets.py" />
      <source>It holds other worksheets or answers: {files}. Choose another folder, or give --replace.</source>
      <translation>Hier liegen andere Übungsblätter oder Abgaben: {files}. Wählen Sie einen anderen Ordner, oder geben Sie --replace an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/cli/worksheets.py" />
      <source>No file has been handed in.</source>
      <translation>Es wurde keine Datei abgegeben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>Each plan is the best known for the weights in its row, and for some around them.</source>
      <translation>Jeder Harkplan ist der beste bekannte für die Gewichte in seiner Zeile und in deren Umgebung.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>Hubs</source>
      <translation>Hubs</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>All weights</source>
      <translation>Alle Gewichte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>Lower bound</source>
      <translation>Untere Schranke</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>At most % above optimum</source>
      <translation>Höchstens % über Optimum</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>Cell</source>
      <translation>Feld</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>Row</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>Column</source>
      <translation>Spalte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>Total</source>
      <translation>Gesamt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>Found by</source>
      <translation>Ermittelt durch</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>Compost map</source>
      <translation>Kompostkarte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>search</source>
      <translation>Suche</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_tables.py" />
      <source>estimate</source>
      <translation>Schätzung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_texts.py" />
      <source>The best plan for all weights</source>
      <translation>Der beste Harkplan für alle Gewichte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_texts.py" />
      <source>One parameter varied</source>
      <translation>Einen Parameter variieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_texts.py" />
      <source>Where should the compost go?</source>
      <translation>Wohin mit dem Kompost?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_texts.py" />
      <source>All {count} positions are searched.</source>
      <translation>Alle {count} Plätze wurden durchgerechnet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_texts.py" />
      <source>Cheapest of the searched: {place}, K = {total}.</source>
      <translation>Davon am günstigsten: {place}, K = {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_texts.py" />
      <source>Searched: {searched} of {count} positions. The rest is estimated from these.</source>
      <translation>Durchgerechnet: {searched} von {count} Plätzen. Die übrigen sind daraus geschätzt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_texts.py" />
      <source>The cart is as large as the capacity, and changes with it.</source>
      <translation>Der Wagen ist so groß wie die Kapazität und ändert sich mit ihr.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_texts.py" />
      <source>K is measured differently for each value, so it does not rank the plans.</source>
      <translation>K wird für jeden Wert anders gemessen und ergibt daher keine Rangfolge der Harkpläne.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_texts.py" />
      <source>Tours follow a fixed rule, by which a larger cart can cost more.</source>
      <translation>Die Touren folgen einer festen Regel, nach der ein größerer Wagen mehr kosten kann.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>K from {low} to {high}</source>
      <translation>K von {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>Best known plan</source>
      <translation>Bester bekannter Harkplan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>Plans, each the best known in its region: {count}.</source>
      <translation>Harkpläne, jeder der beste bekannte in seinem Gebiet: {count}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>Searched for {seconds} s; not proven optimal.</source>
      <translation>Suchdauer {seconds} s; nicht als optimal bewiesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>K ≈ {total}, estimated</source>
      <translation>K ≈ {total}, geschätzt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>Bold or dot: searched. ≈: estimated. Ring: cheapest. Red frame: shown.</source>
      <translation>Fett oder Punkt: durchgerechnet. ≈: geschätzt. Ring: am günstigsten. Roter Rahmen: gezeigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>Best K by the compost's position</source>
      <translation>Bestes K je nach Platz des Komposts</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>Elsewhere, the leaves that the compost covers are counted again.</source>
      <translation>An den anderen Plätzen zählt das Laub wieder mit, das der Kompost gerade verdeckt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>{total}, optimal</source>
      <translation>{total}, optimal</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/answer_views.py" />
      <source>no plan</source>
      <translation>kein Harkplan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/compared.py" />
      <source>Parameters: {parameters}</source>
      <translation>Parameter: {parameters}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>These plans solve different problems, so K does not rank them.</source>
      <translation>Diese Harkpläne lösen verschiedene Probleme; K ergibt daher keine Rangfolge.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Different situations</source>
      <translation>Verschiedene Situationen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Side by side</source>
      <translation>Nebeneinander</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Comparison</source>
      <translation>Vergleich</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Who wins where</source>
      <translation>Wer gewinnt wo?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Gardens of different sizes are not compared cell by cell</source>
      <translation>Verschieden große Gärten werden nicht Feld für Feld verglichen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Costs under different weights are not compared cell by cell</source>
      <translation>Kosten bei verschiedenen Gewichten werden nicht Feld für Feld verglichen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Gallery</source>
      <translation>Galerie</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Framed: the gardens differ here</source>
      <translation>Umrahmt: Hier unterscheiden sich die Gärten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Each plan against the other</source>
      <translation>Jeder Harkplan im Vergleich zum anderen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Red: raked differently ({count} of {all} cells)</source>
      <translation>Rot: anders geharkt ({count} von {all} Feldern)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/plan_views.py" />
      <source>Red: a hub in this plan only. In both: {count}</source>
      <translation>Rot: nur in diesem Harkplan ein Hub. In beiden: {count}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>{name} costs {saving} less: {changes}</source>
      <translation>{name} ist um {saving} günstiger: {changes}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Two different problems ({changes}), so K does not rank the plans.</source>
      <translation>Zwei verschiedene Probleme ({changes}); K ergibt daher keine Rangfolge.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>From left to right it changes by {change}: {changes}</source>
      <translation>Von links nach rechts ändert es sich um {change}: {changes}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Raking</source>
      <translation>Harkaufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Walking</source>
      <translation>Wegeaufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Transport</source>
      <translation>Transportaufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Plan</source>
      <translation>Harkplan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>% of best</source>
      <translation>% des Besten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Seconds</source>
      <translation>Sekunden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Difference</source>
      <translation>Unterschied</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Both plans cost the same.</source>
      <translation>Beide Harkpläne haben denselben Gesamtaufwand.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>It is not even measured alike.</source>
      <translation>Es wird nicht einmal gleich gemessen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Steps</source>
      <translation>Schritte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Saved by tours</source>
      <translation>Einsparung durch Touren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Loading</source>
      <translation>Ladeaufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>% above optimum</source>
      <translation>% über dem Optimum</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Right minus left</source>
      <translation>Rechts minus links</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/report.py" />
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/situations.py" />
      <source>compost in row {row}, column {column}</source>
      <translation>Kompost in Zeile {row}, Spalte {column}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/situations.py" />
      <source>garden of {rows} × {columns}</source>
      <translation>Garten mit {rows} × {columns} Feldern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/situations.py" />
      <source>start in row {row}, column {column}</source>
      <translation>Start in Zeile {row}, Spalte {column}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/situations.py" />
      <source>cell {cell} differs</source>
      <translation>Feld {cell} weicht ab</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/situations.py" />
      <source>{count} cells differ</source>
      <translation>{count} Felder weichen ab</translation>
    </message>
    <message>
      <location filename="../../laubharktool/comparison/views.py" />
      <source>There is no plan for this garden.</source>
      <translation>Für diesen Garten gibt es keinen Harkplan.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/charts.py" />
      <source>Down to the bound</source>
      <translation>Bis zur Schranke</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/compost_scene.py" />
      <source>Best K</source>
      <translation>Bestes K</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/cost_map.py" />
      <source>{part} per cell</source>
      <translation>{part} je Feld</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/cost_map.py" />
      <source>{amount} cheaper</source>
      <translation>{amount} günstiger</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/cost_map.py" />
      <source>{amount} dearer</source>
      <translation>{amount} teurer</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/cost_map.py" />
      <source>Total cost</source>
      <translation>Gesamtaufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/cost_map.py" />
      <source>{part} per cell (means of {n} × {n})</source>
      <translation>{part} je Feld (Mittel über {n} × {n})</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/difference.py" />
      <source>None</source>
      <translation>Keiner</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/difference.py" />
      <source>Arrows</source>
      <translation>Pfeile</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/figures.py" />
      <source>{file}: a figure is written as .svg, .pdf or .png.</source>
      <translation>{file}: Eine Abbildung wird als .svg, .pdf oder .png geschrieben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/figures.py" />
      <source>Only a plan on a grid can be drawn.</source>
      <translation>Nur ein Harkplan auf einem Raster lässt sich zeichnen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/figures.py" />
      <source>invalid</source>
      <translation>ungültig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/figures.py" />
      <source>Figure numbers refer to Kruse 2018.</source>
      <translation>Abbildungsnummern beziehen sich auf Kruse 2018.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/films.py" />
      <source>Push the cart to hub {b} and load {amount}.</source>
      <translation>Mit dem Wagen zu Hub {b} fahren und {amount} aufladen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/films.py" />
      <source>Walk from cell {a} to cell {b} without raking.</source>
      <translation>Ohne zu harken von Feld {a} zu Feld {b} gehen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/films.py" />
      <source>Rake the pile of {amount} from cell {a} to cell {b}.</source>
      <translation>Die Laubmenge {amount} von Feld {a} auf Feld {b} harken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/films.py" />
      <source>Cart the load of {amount} to the compost.</source>
      <translation>Die Ladung von {amount} zum Kompost fahren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/films.py" />
      <source>Fetch {amount} from hub {b} in {n} trips.</source>
      <translation>Von Hub {b} die Laubmenge {amount} in {n} Fahrten holen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/films.py" />
      <source>The gardener starts on cell {cell}.</source>
      <translation>Die Arbeit beginnt auf Feld {cell}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/garden_scene.py" />
      <source>Leaves</source>
      <translation>Laub</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/garden_scene.py" />
      <source>Ground factor</source>
      <translation>Bodenfaktor</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/garden_scene.py" />
      <source>Capacity</source>
      <translation>Kapazität</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/parallel_film.py" />
      <source>{name}: finished at {total}</source>
      <translation>{name}: fertig bei {total}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/plan_scene.py" />
      <source>Clusters, however small the cells</source>
      <translation>Cluster, auch bei kleinen Feldern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/plan_scene.py" />
      <source>Garden as a graph</source>
      <translation>Garten als Graph</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/plan_scene.py" />
      <source>Plan as a forest</source>
      <translation>Harkplan als Wald</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/plan_scene.py" />
      <source>Cell numbers (top left)</source>
      <translation>Feldnummern (oben links)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/plan_scene.py" />
      <source>Leaf amounts (top right)</source>
      <translation>Laubmengen (oben rechts)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/plan_scene.py" />
      <source>Working order (bottom left)</source>
      <translation>Harkreihenfolge (unten links)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/plan_scene.py" />
      <source>Piles (bottom right)</source>
      <translation>Kumulierte Laubmengen (unten rechts)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/plan_scene.py" />
      <source>Unproductive walks</source>
      <translation>Unproduktive Wege</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/plan_scene.py" />
      <source>Cart routes</source>
      <translation>Transportwege</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/study_charts.py" />
      <source>Mean % of best on n gardens. Framed: the best.</source>
      <translation>Mittel aus n Gärten in % des Besten. Umrahmt: das Beste.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/study_charts.py" />
      <source>% of the best recipe's mean total</source>
      <translation>% des mittleren Gesamtaufwands des besten Verfahrens</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/study_charts.py" />
      <source>% of gardens</source>
      <translation>% der Gärten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/study_charts.py" />
      <source>The best {count} of {all}</source>
      <translation>Die besten {count} von {all}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/study_charts.py" />
      <source>mean % of best</source>
      <translation>Mittel in % des Besten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/study_charts.py" />
      <source>The first {count} of {all}</source>
      <translation>Die ersten {count} von {all}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/study_charts.py" />
      <source>Cells</source>
      <translation>Felder</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/study_charts.py" />
      <source>The first {count} of {all} kinds</source>
      <translation>Die ersten {count} von {all} Arten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/weight_triangle.py" />
      <source>Found for all weights: {count}</source>
      <translation>Für alle Gewichte gefunden: {count}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/weight_triangle.py" />
      <source>Cheapest plan</source>
      <translation>Günstigster Harkplan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/drawing/weight_triangle.py" />
      <source>{part} only</source>
      <translation>nur {part}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/answers.py" />
      <source>The entry "{key}" is missing or of the wrong kind.</source>
      <translation>Der Eintrag „{key}“ fehlt oder hat den falschen Typ.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/answers.py" />
      <source>What-if {place}: {fault}</source>
      <translation>Was-wäre-wenn {place}: {fault}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>There is no such file or folder.</source>
      <translation>Diese Datei oder diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>This is a folder, not a file.</source>
      <translation>Das ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>Access is denied, or another program holds the file open.</source>
      <translation>Der Zugriff wird verweigert, oder ein anderes Programm hält die Datei geöffnet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>The drive is read-only.</source>
      <translation>Das Laufwerk ist schreibgeschützt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>The disk is full.</source>
      <translation>Der Datenträger ist voll.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>This is no valid file name.</source>
      <translation>Das ist kein gültiger Dateiname.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>The data comes from this file, so it is kept. Choose another name.</source>
      <translation>Die Daten stammen aus dieser Datei, darum bleibt sie erhalten. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>The file is too large: the limit is 50 MB.</source>
      <translation>Die Datei ist zu groß: Die Grenze liegt bei 50 MB.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>The file cannot be read. {cause}</source>
      <translation>Die Datei lässt sich nicht lesen. {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>The file cannot be deleted. {cause}</source>
      <translation>Die Datei kann nicht gelöscht werden. {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>The file was not saved. {cause}</source>
      <translation>Die Datei wurde nicht gespeichert. {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>The file is read-only. Save it under another name.</source>
      <translation>Die Datei ist schreibgeschützt. Speichern Sie unter einem anderen Namen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/disk.py" />
      <source>This is not an ordinary file.</source>
      <translation>Das ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/encoding.py" />
      <source>It was saved by a newer Laubharktool in format version {version}; this one reads up to version {known}. Please update.</source>
      <translation>Die Datei wurde von einem neueren Laubharktool in der Formatversion {version} gespeichert; dieses liest bis Version {known}. Bitte aktualisieren Sie es.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/encoding.py" />
      <source>The parameter "{key}" is unknown.</source>
      <translation>Der Parameter „{key}“ ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/file_sets.py" />
      <source>Saving failed halfway. The files that were replaced are in {folder}.</source>
      <translation>Das Speichern wurde durch einen Fehler unterbrochen. Die ersetzten Dateien liegen in {folder}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/file_sets.py" />
      <source>Nothing in the folder was changed.</source>
      <translation>Im Ordner wurde nichts geändert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/cells.py" />
      <source>An amount of leaves must be a number from 0 to 10⁹.</source>
      <translation>Eine Laubmenge muss eine Zahl von 0 bis 10⁹ sein.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/cells.py" />
      <source>“{text}” is neither an amount of leaves nor x, K or path.</source>
      <translation>„{text}“ ist weder eine Laubmenge noch x, K oder Weg.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/clipboard.py" />
      <source>Row {row}, column {column} of the block: {fault}</source>
      <translation>Zeile {row}, Spalte {column} des Blocks: {fault}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/clipboard.py" />
      <source>The spreadsheet has copied the numbers as it displays them, perhaps rounded. For the stored ones, open its file.</source>
      <translation>Die Tabellenkalkulation hat die Zahlen so kopiert, wie sie sie anzeigt, also vielleicht gerundet. Die gespeicherten Werte erhalten Sie, wenn Sie die Datei öffnen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/clipboard.py" />
      <source>The copied range has {rows} × {columns} cells, but the spreadsheet has left out hidden or filtered ones. Show them and copy again, or open its file.</source>
      <translation>Der kopierte Bereich hat {rows} × {columns} Zellen, aber die Tabellenkalkulation hat ausgeblendete oder gefilterte weggelassen. Blenden Sie diese ein und kopieren Sie erneut, oder öffnen Sie die Datei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/fields.py" />
      <source>“{text}” is a date or a time, not an amount of leaves.</source>
      <translation>„{text}“ ist ein Datum oder eine Uhrzeit, keine Laubmenge.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/fields.py" />
      <source>The formula “{text}” has no stored value. Open the file in a spreadsheet and save it.</source>
      <translation>Die Formel „{text}“ hat keinen gespeicherten Wert. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/grid.py" />
      <source>Decimals: {text} is about {value}</source>
      <translation>Nachkommastellen: {text} ist etwa {value}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/grid.py" />
      <source>Line {row} ends at column {length}, but line {other} at column {usual}. All rows must be equally long; write x for an excluded cell.</source>
      <translation>Zeile {row} endet in Spalte {length}, Zeile {other} aber in Spalte {usual}. Alle Zeilen müssen gleich lang sein; schreiben Sie x für ein Ausschlussfeld.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/grid.py" />
      <source>Thousands: {text} is {value}</source>
      <translation>Tausender: {text} ist {value}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/grid.py" />
      <source>1 blank cell was read as excluded.</source>
      <translation>1 leere Zelle wurde als ausgeschlossenes Feld gelesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/grid.py" />
      <source>{count} blank cells were read as excluded.</source>
      <translation>{count} leere Zellen wurden als ausgeschlossene Felder gelesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/grid.py" />
      <source>“{text}” was read as a decimal number, not as thousands.</source>
      <translation>„{text}“ wurde als Dezimalzahl gelesen, nicht als Tausender.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/grid.py" />
      <source>Read {text} as {value}</source>
      <translation>{text} als {value} lesen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/grid.py" />
      <source>“{text}” may have decimals or thousands.</source>
      <translation>„{text}“ lässt sich als Dezimalzahl oder mit Tausendertrennzeichen lesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/labels.py" />
      <source>No labels: every number is a cell</source>
      <translation>Keine Beschriftung: Jede Zahl ist ein Feld</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/labels.py" />
      <source>The first column holds labels</source>
      <translation>Die erste Spalte ist Beschriftung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/labels.py" />
      <source>The first row holds labels</source>
      <translation>Die erste Zeile ist Beschriftung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/labels.py" />
      <source>The first row and the first column hold labels</source>
      <translation>Die erste Zeile und die erste Spalte sind Beschriftung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>Read blanks as 0 leaves</source>
      <translation>Leere Zellen als Laubmenge 0 lesen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>Empty rows were skipped: {rows}.</source>
      <translation>Leere Zeilen wurden übersprungen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>The last column counts like labels. Delete it, or name it if it is leaves.</source>
      <translation>Die letzte Spalte sieht aus wie eine Nummerierung. Löschen Sie sie, oder geben Sie ihr eine Überschrift, wenn es Laubmengen sind.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>The first row counts like labels, but was read as leaves.</source>
      <translation>Die erste Zeile sieht aus wie eine Nummerierung, wurde aber als Laub gelesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>The first column counts like labels, but was read as leaves.</source>
      <translation>Die erste Spalte sieht aus wie eine Nummerierung, wurde aber als Laub gelesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>There is no garden in it: the table is empty.</source>
      <translation>Die Datei enthält keinen Garten: Die Tabelle ist leer.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>Titles and comments were skipped: {texts}.</source>
      <translation>Titel und Kommentare wurden übersprungen: {texts}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>The labels of the rows were skipped: {texts}.</source>
      <translation>Die Zeilenbeschriftung wurde übersprungen: {texts}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>The labels of the columns were skipped: {texts}.</source>
      <translation>Die Spaltenbeschriftung wurde übersprungen: {texts}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>There is no garden in it: the table has nothing but labels.</source>
      <translation>Die Datei enthält keinen Garten: Die Tabelle hat nur Beschriftungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>The first column ({texts}) may be labels or leaves.</source>
      <translation>Die erste Spalte ({texts}) kann Beschriftung oder Laub sein.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>The first row ({texts}) may be labels or leaves.</source>
      <translation>Die erste Zeile ({texts}) kann Beschriftung oder Laub sein.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>“{text}” marks sums, which are no part of a garden.</source>
      <translation>„{text}“ kennzeichnet Summen, die nicht zu einem Garten gehören.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>Empty columns were skipped: {columns}.</source>
      <translation>Leere Spalten wurden übersprungen: {columns}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/layout.py" />
      <source>Empty columns within the garden are excluded: {columns}.</source>
      <translation>Leere Spalten im Garten gelten als Ausschlussfelder: {columns}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/lhp.py" />
      <source>The compost was put on the stored target, row {row}, column {column}.</source>
      <translation>Der Kompost wurde auf das gespeicherte Ziel gesetzt, Zeile {row}, Spalte {column}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/lhp.py" />
      <source>Costs follow the manuscript; for LHP's own numbers choose its cost model.</source>
      <translation>Die Kosten folgen dem Manuskript; für die Zahlen von LHP wählen Sie dessen Kostenmodell.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/lhp.py" />
      <source>There is no garden in it: it has no matrix and no garden of LHP.</source>
      <translation>Die Datei enthält keinen Garten: weder eine Matrix noch einen LHP-Garten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/lhp.py" />
      <source>A garden that is repeated with the same settings counts once.</source>
      <translation>Ein Garten, der mit denselben Einstellungen mehrfach vorkommt, zählt einmal.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/lhp.py" />
      <source>LHP's defaults were assumed: capacity and cart 25, weights 1, diagonal 1.4142.</source>
      <translation>Die Vorgaben von LHP wurden angenommen: Kapazität und Wagen 25, Gewichte 1, Diagonale 1,4142.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/lhp.py" />
      <source>No start is stored, so work begins on the first lawn cell.</source>
      <translation>Es ist kein Start gespeichert, daher beginnt die Arbeit auf dem ersten Rasenfeld.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/lhp.py" />
      <source>{name} must be a single number.</source>
      <translation>{name} muss eine einzelne Zahl sein.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/lhp.py" />
      <source>{name} is {cell}, which is no cell of the garden.</source>
      <translation>{name} ist {cell}, und das ist kein Feld des Gartens.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/lhp.py" />
      <source>LHP's defaults were assumed: {settings}.</source>
      <translation>Die Vorgaben von LHP wurden angenommen: {settings}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/loading.py" />
      <source>It has no garden {pick}. Choose from: {numbers}.</source>
      <translation>Die Datei hat keinen Garten {pick}. Zur Wahl stehen: {numbers}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/loading.py" />
      <source>The file is empty.</source>
      <translation>Die Datei ist leer.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/loading.py" />
      <source>This format cannot be read. Save the table as XLSX or CSV.</source>
      <translation>Dieses Format lässt sich nicht lesen. Speichern Sie die Tabelle als XLSX oder CSV.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/loading.py" />
      <source>The file holds {count} gardens. Choose one.</source>
      <translation>Die Datei enthält {count} Gärten. Wählen Sie einen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/matfile.py" />
      <source>exit status {status}</source>
      <translation>Rückgabewert {status}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/matfile.py" />
      <source>The reader for MAT files has failed: {cause}</source>
      <translation>Das Leseprogramm für MAT-Dateien ist fehlgeschlagen: {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/matfile.py" />
      <source>Reading MAT files needs mat-io (pip install mat-io), which is not available for every Python version and system. See docs/installing.md.</source>
      <translation>Zum Lesen von MAT-Dateien wird mat-io gebraucht (pip install mat-io), das es nicht für jede Python-Version und jedes System gibt. Siehe docs/installing.md.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/matfile.py" />
      <source>Reading the MAT file was given up after {seconds} s.</source>
      <translation>Das Lesen der MAT-Datei wurde nach {seconds} s abgebrochen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/matfile.py" />
      <source>The MAT file is too large: the limit is 50 MB, unpacked.</source>
      <translation>Die MAT-Datei ist zu groß: Die Grenze liegt entpackt bei 50 MB.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/matfile.py" />
      <source>This is no MAT file, or it is damaged.</source>
      <translation>Das ist keine MAT-Datei, oder sie ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/merging.py" />
      <source>Hidden rows or columns were pasted too. Numbers in and beside them are rounded if the spreadsheet displays them so.</source>
      <translation>Ausgeblendete Zeilen oder Spalten wurden mit eingefügt. Zahlen darin und daneben sind gerundet, falls die Tabellenkalkulation sie so anzeigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/ods.py" />
      <source>The workbook has a password or is damaged.</source>
      <translation>Die Arbeitsmappe hat ein Passwort oder ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/saving.py" />
      <source>Start</source>
      <translation>Start</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/saving.py" />
      <source>Ground factors</source>
      <translation>Bodenfaktoren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/saving.py" />
      <source>Capacities of single cells</source>
      <translation>Kapazitäten einzelner Felder</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/saving.py" />
      <source>This format cannot be written. Save the garden as XLSX or CSV.</source>
      <translation>Dieses Format lässt sich nicht schreiben. Speichern Sie den Garten als XLSX oder CSV.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/sheets.py" />
      <source>Other sheets were skipped: {names}.</source>
      <translation>Weitere Blätter wurden übersprungen: {names}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/sheets.py" />
      <source>The workbook is too large: the limit is 50 MB, unpacked.</source>
      <translation>Die Arbeitsmappe ist zu groß: Die Grenze liegt entpackt bei 50 MB.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/sheets.py" />
      <source>Sheet “{name}”: {fault}</source>
      <translation>Blatt „{name}“: {fault}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/sheets.py" />
      <source>Of merged cells only the first has the value, the rest are blank: {ranges}.</source>
      <translation>Von verbundenen Zellen hat nur die erste den Wert, die übrigen sind leer: {ranges}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/sheets.py" />
      <source>Hidden rows were read too: {rows}.</source>
      <translation>Ausgeblendete Zeilen wurden mitgelesen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/sheets.py" />
      <source>Hidden columns were read too: {columns}.</source>
      <translation>Ausgeblendete Spalten wurden mitgelesen: {columns}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/table.py" />
      <source>Cell {cell} (row {row}, column {column}): {fault}</source>
      <translation>Zelle {cell} (Zeile {row}, Spalte {column}): {fault}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/table.py" />
      <source>The table is too large: the limit is 250,000 cells.</source>
      <translation>Die Tabelle ist zu groß: Die Grenze liegt bei 250.000 Feldern.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/table.py" />
      <source>Line {row}, column {column}: {fault}</source>
      <translation>Zeile {row}, Spalte {column}: {fault}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>“{text}” was read as several cells, not as one number.</source>
      <translation>„{text}“ wurde als mehrere Felder gelesen, nicht als eine Zahl.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>Line {row}: “{text}” may be one number or two cells.</source>
      <translation>Zeile {row}: „{text}“ kann eine Zahl oder zwei Felder bedeuten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>“{text}” was read as one number, not as two cells.</source>
      <translation>„{text}“ wurde als eine Zahl gelesen, nicht als zwei Felder.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>One column with decimal commas</source>
      <translation>Eine Spalte mit Dezimalkommas</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>“{text}” was read as two cells, not as a decimal number.</source>
      <translation>„{text}“ wurde als zwei Felder gelesen, nicht als Dezimalzahl.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>Line {row}: “{text}” is either one number, or two cells while other lines lack one.</source>
      <translation>Zeile {row}: „{text}“ ist entweder eine Zahl, oder es sind zwei Felder und anderen Zeilen fehlt eines.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>The line “{text}” was skipped.</source>
      <translation>Die Zeile „{text}“ wurde übersprungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>The text was read as {encoding}.</source>
      <translation>Der Text wurde als {encoding} gelesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>This is no text table, workbook or MAT file, or it is damaged.</source>
      <translation>Dies ist keine Texttabelle, Arbeitsmappe oder MAT-Datei, oder sie ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/text.py" />
      <source>Two columns</source>
      <translation>Zwei Spalten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/units.py" />
      <source>“{text}” has another unit than “{other}”. Give all amounts in one unit.</source>
      <translation>„{text}“ hat eine andere Einheit als „{other}“. Geben Sie alle Laubmengen in derselben Einheit an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/units.py" />
      <source>The unit “{unit}” was skipped.</source>
      <translation>Die Einheit „{unit}“ wurde übersprungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/workbook.py" />
      <source>Garden</source>
      <translation>Garten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/workbook.py" />
      <source>A sheet has at most 16,384 columns. Save this garden as CSV.</source>
      <translation>Ein Blatt hat höchstens 16.384 Spalten. Speichern Sie diesen Garten als CSV.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/workbook.py" />
      <source>This is no XLSX workbook, or it is damaged.</source>
      <translation>Das ist keine XLSX-Arbeitsmappe, oder sie ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/gardens/xls.py" />
      <source>XLS files need xlrd: “pip install xlrd”. Or save the table as XLSX or CSV.</source>
      <translation>XLS-Dateien brauchen xlrd: „pip install xlrd“. Oder speichern Sie die Tabelle als XLSX oder CSV.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/json_files.py" />
      <source>{file}: broken JSON in line {line}, column {column}.</source>
      <translation>{file}: Fehlerhaftes JSON in Zeile {line}, Spalte {column}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/json_files.py" />
      <source>{file}: the JSON is nested too deeply or too often.</source>
      <translation>{file}: Das JSON ist zu stark verschachtelt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/json_files.py" />
      <source>{file}: this is no JSON text.</source>
      <translation>{file}: Das ist kein JSON-Text.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/json_files.py" />
      <source>{file}: a plan needs "steps", a list of cell pairs.</source>
      <translation>{file}: Ein Harkplan braucht "steps", eine Liste von Felderpaaren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/lecture.py" />
      <source>The costs K</source>
      <translation>Der Gesamtaufwand K</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/lecture.py" />
      <source>The bound</source>
      <translation>Die Schranke</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/lecture.py" />
      <source>The plan</source>
      <translation>Der Harkplan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/opening.py" />
      <source>This is a study. Open it in the window or with “laubharktool study”.</source>
      <translation>Dies ist eine Studie. Öffnen Sie sie im Fenster oder mit „laubharktool study“.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/opening.py" />
      <source>This is a plan without its garden. Name the garden first.</source>
      <translation>Dies ist ein Harkplan ohne seinen Garten. Geben Sie zuerst den Garten an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/own_parameters.py" />
      <source>“{name}” brings its own parameters: {parameters}.</source>
      <translation>„{name}“ bringt eigene Parameter mit: {parameters}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/project.py" />
      <source>{file}: the project is larger than 50 MB and could not be opened again. Remove some kept plans or the picture.</source>
      <translation>{file}: Das Projekt ist größer als 50 MB und ließe sich nicht wieder öffnen. Entfernen Sie gemerkte Harkpläne oder das Bild.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/project.py" />
      <source>The picture is damaged.</source>
      <translation>Das Bild ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/project.py" />
      <source>Plan {place}: {fault}</source>
      <translation>Harkplan {place}: {fault}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/project.py" />
      <source>Scene {place}: {fault}</source>
      <translation>Szene {place}: {fault}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/samples.py" />
      <source>Fig. 17: the worked example (6 × 13)</source>
      <translation>Abb. 17: der Beispielgarten (6 × 13)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/samples.py" />
      <source>Fig. 3: garden with a pond (10 × 20)</source>
      <translation>Abb. 3: Garten mit Teich (10 × 20)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/samples.py" />
      <source>Fig. 7: a small corner (3 × 4)</source>
      <translation>Abb. 7: ein kleiner Ausschnitt (3 × 4)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/samples.py" />
      <source>Cottage garden (9 × 14)</source>
      <translation>Hausgarten (9 × 14)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/samples.py" />
      <source>Orchard (18 × 28)</source>
      <translation>Obstwiese (18 × 28)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/samples.py" />
      <source>Lawn with two trees (18 × 28)</source>
      <translation>Rasen mit zwei Bäumen (18 × 28)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/samples.py" />
      <source>Campus (50 × 50)</source>
      <translation>Campus (50 × 50)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/samples.py" />
      <source>Park (100 × 100)</source>
      <translation>Park (100 × 100)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/tables.py" />
      <source>{file}: a table is written as .csv, .xlsx or .tex.</source>
      <translation>{file}: Eine Tabelle wird als .csv, .xlsx oder .tex geschrieben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/tables.py" />
      <source>Notes</source>
      <translation>Anmerkungen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/tables.py" />
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <location filename="../../laubharktool/files/tables.py" />
      <source>Note</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/app/application.py" />
      <source>Something unexpected went wrong. Your work is still open, and you can save it. The details help us to fix the fault.</source>
      <translation>Ein unerwarteter Fehler ist aufgetreten. Ihre Arbeit ist noch geöffnet und lässt sich speichern. Die Einzelheiten helfen uns, den Fehler zu beheben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/app/recovery.py" />
      <source>The Laubharktool did not end properly. Restore the unsaved work on “{name}” from {time}?</source>
      <translation>Das Laubharktool wurde nicht ordnungsgemäß beendet. Die ungespeicherte Arbeit an „{name}“ vom {time} wiederherstellen?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/app/recovery.py" />
      <source>Opening…</source>
      <translation>Wird geöffnet …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/app/recovery.py" />
      <source>No recovery copy could be kept. {cause}</source>
      <translation>Es ließ sich keine Sicherungskopie anlegen. {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/app/recovery.py" />
      <source>Later</source>
      <translation>Später</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/app/recovery.py" />
      <source>Restore</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/app/recovery.py" />
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/card.py" />
      <source>Tick two plans to open them side by side.</source>
      <translation>Kreuzen Sie zwei Harkpläne an, um sie nebeneinander zu öffnen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/card.py" />
      <source>rank {rank}</source>
      <translation>Rang {rank}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/card.py" />
      <source>Outdated</source>
      <translation>Veraltet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/card.py" />
      <source>pinned, not ranked</source>
      <translation>angeheftet, ohne Rang</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/card.py" />
      <source>not ranked</source>
      <translation>ohne Rang</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/card.py" />
      <source>pinned</source>
      <translation>angeheftet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/charts.py" />
      <source>Click or drag to set the weights.</source>
      <translation>Klicken oder ziehen, um die Gewichte zu setzen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/charts.py" />
      <source>With the plans found for all weights</source>
      <translation>Mit den für alle Gewichte gefundenen Harkplänen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/charts.py" />
      <source>Comparison as a table…</source>
      <translation>Vergleich als Tabelle …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/charts.py" />
      <source>Bars as a picture…</source>
      <translation>Balken als Bild …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/charts.py" />
      <source>“Who wins where” as a picture…</source>
      <translation>„Wer gewinnt wo“ als Bild …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/compost_picker.py" />
      <source>K = {total}, searched</source>
      <translation>K = {total}, durchgerechnet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/compost_picker.py" />
      <source>Click to move the compost here.</source>
      <translation>Ein Klick verlegt den Kompost hierher.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/compost_picker.py" />
      <source>Click for the plan.</source>
      <translation>Ein Klick zeigt den Harkplan.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/compost_picker.py" />
      <source>Move the compost</source>
      <translation>Kompost verlegen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/gallery.py" />
      <source>A cost map colours each cell by its share of K.</source>
      <translation>Eine Aufwandskarte färbt jedes Feld nach seinem Anteil an K.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/gallery.py" />
      <source>Sort by rank</source>
      <translation>Nach Rang sortieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/gallery.py" />
      <source>Gallery as a picture…</source>
      <translation>Galerie als Bild …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/gallery.py" />
      <source>Plans</source>
      <translation>Harkpläne</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/gallery.py" />
      <source>Copy the gallery as a picture</source>
      <translation>Galerie als Bild kopieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Table and bars</source>
      <translation>Tabelle und Balken</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>What if</source>
      <translation>Was wäre, wenn</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Pin them</source>
      <translation>Anheften</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Each stays with its own garden and parameters.</source>
      <translation>Jeder Harkplan bleibt bei seinem eigenen Garten und seinen Parametern.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Compare the ten recipes</source>
      <translation>Die zehn Verfahren vergleichen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Add the best plan</source>
      <translation>Besten Harkplan hinzufügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Add any recipe…</source>
      <translation>Beliebiges Verfahren hinzufügen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>What if…</source>
      <translation>Was wäre, wenn …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Remove all kept plans</source>
      <translation>Alle gemerkten Harkpläne entfernen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Add a plan</source>
      <translation>Harkplan hinzufügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Best plans, improved plans, your own, and any that you keep appear here too.</source>
      <translation>Beste, verbesserte, eigene und gemerkte Harkpläne erscheinen ebenfalls hier.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Plans made for another garden or other parameters, and left out of the ranking: {count}</source>
      <translation>Harkpläne für einen anderen Garten oder andere Parameter, die nicht mitgewertet werden: {count}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Run the recipes of Figs. 19–28 on this garden</source>
      <translation>Die Verfahren der Abb. 19–28 auf diesen Garten anwenden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Other weights, another cart, another place for the compost</source>
      <translation>Andere Gewichte, ein anderer Wagen, ein anderer Platz für den Kompost</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/page.py" />
      <source>Recompute</source>
      <translation>Neu berechnen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/pair.py" />
      <source>Play both</source>
      <translation>Beide abspielen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/pair.py" />
      <source>One clock for both: every unit of cost takes the same time.</source>
      <translation>Eine Uhr für beide: Jede Einheit Aufwand dauert gleich lang.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/pair.py" />
      <source>Both gardeners work on one clock; the cheaper plan finishes first</source>
      <translation>Beide arbeiten nach derselben Uhr; der günstigere Harkplan ist zuerst fertig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/pair.py" />
      <source>Both plans as a picture…</source>
      <translation>Beide Harkpläne als Bild …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/pair.py" />
      <source>Copy both plans as a picture</source>
      <translation>Beide Harkpläne als Bild kopieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/pair.py" />
      <source>Their difference as a table…</source>
      <translation>Unterschiede als Tabelle …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/pair.py" />
      <source>Finished: {total}</source>
      <translation>Fertig: {total}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/pair.py" />
      <source>Both at work as an animated GIF…</source>
      <translation>Beide bei der Arbeit als animiertes GIF …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Bring back a situation</source>
      <translation>Situation zurückholen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Keep a plan</source>
      <translation>Harkplan merken</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Kept in the gallery: {count}</source>
      <translation>In der Galerie gemerkt: {count}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Pin a plan</source>
      <translation>Harkplan anheften</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Unpin a plan</source>
      <translation>Anheften aufheben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Show large</source>
      <translation>Groß zeigen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>This plan has a garden and parameters of its own. Bring them back? That can be undone.</source>
      <translation>Dieser Harkplan hat seinen eigenen Garten und eigene Parameter. Sollen sie zurückgeholt werden? Das lässt sich rückgängig machen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Pin to its garden and parameters</source>
      <translation>An seinen Garten und seine Parameter heften</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Bring back its garden and parameters</source>
      <translation>Seinen Garten und seine Parameter zurückholen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Rename…</source>
      <translation>Umbenennen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Rename</source>
      <translation>Umbenennen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Bring them back</source>
      <translation>Zurückholen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/plan_commands.py" />
      <source>Only show the plan</source>
      <translation>Nur den Harkplan zeigen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/questions.py" />
      <source>Two situations side by side</source>
      <translation>Zwei Situationen nebeneinander</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/questions.py" />
      <source>Values</source>
      <translation>Werte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/questions.py" />
      <source>Question</source>
      <translation>Frage</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/questions.py" />
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/questions.py" />
      <source>The compost that moves</source>
      <translation>Zu verlegender Kompost</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/questions.py" />
      <source>Values such as 10 20 40, or a range: 10..40 or 10..40 step 5</source>
      <translation>Werte wie 10 20 40 oder ein Bereich: 10..40 oder 10..40 Schritt 5</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/view_choice.py" />
      <source>What the plans show</source>
      <translation>Darstellung der Harkpläne</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/view_choice.py" />
      <source>Cost map</source>
      <translation>Aufwandskarte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Finds the plans that are best for some weights. Then drag a weight, or the cross in the triangle, and the plan changes at once.</source>
      <translation>Sucht die Harkpläne, die für gewisse Gewichte die besten sind. Ziehen Sie dann an einem Gewicht oder am Kreuz im Dreieck, und der Harkplan ändert sich sofort.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Pick a parameter and type its values, such as 10 20 40 or 10..40. The best plans then stand side by side, above a curve of K.</source>
      <translation>Wählen Sie einen Parameter und geben Sie seine Werte ein, etwa 10 20 40 oder 10..40. Die besten Harkpläne stehen dann nebeneinander, darunter der Verlauf von K.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Draws a map of the best K for every position of the compost. A click shows the plan, and one more moves the compost there.</source>
      <translation>Zeichnet eine Karte mit dem besten K für jeden Platz des Komposts. Ein Klick zeigt den Harkplan, ein zweiter verlegt den Kompost dorthin.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Pin the best plan for this situation. Then change the garden or a parameter on the Garden page, and pin that one too. Each plan stays with its own garden and parameters.</source>
      <translation>Heften Sie den besten Harkplan für diese Situation an. Ändern Sie dann auf der Seite „Garten“ den Garten oder einen Parameter, und heften Sie auch dafür den besten an. Jeder Harkplan bleibt bei seinem eigenen Garten und seinen Parametern.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Keep</source>
      <translation>Merken</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Add the plans in view to the kept plans.</source>
      <translation>Die gezeigten Harkpläne zu den gemerkten hinzufügen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Move the compost here</source>
      <translation>Kompost hierher verlegen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Stop</source>
      <translation>Stopp</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Pin the best plan</source>
      <translation>Besten Harkplan anheften</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Search on</source>
      <translation>Weitersuchen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Search</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>“What if” as a picture…</source>
      <translation>„Was wäre, wenn“ als Bild …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>Copy “What if” as a picture</source>
      <translation>„Was wäre, wenn“ als Bild kopieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>“What if” as a table…</source>
      <translation>„Was wäre, wenn“ als Tabelle …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/compare/what_if.py" />
      <source>The last answer was for another garden or other parameters.</source>
      <translation>Die letzte Antwort galt für einen anderen Garten oder andere Parameter.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/grid.py" />
      <source>Garden grid</source>
      <translation>Raster des Gartens</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/keyboard.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/legend.py" />
      <source>The colours of the values, from none to the greatest.</source>
      <translation>Die Farben der Werte, von null bis zum größten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Cut</source>
      <translation>Ausschneiden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Copy</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Select all</source>
      <translation>Alles auswählen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>The value that the tools paint, add or take away.</source>
      <translation>Der Wert, den die Werkzeuge malen, hinzufügen oder wegnehmen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>What the grid shows and what is typed and painted: the leaves, the factor on raking and walking effort, or each cell's own capacity.</source>
      <translation>Was das Raster zeigt und was getippt und gemalt wird: die Laubmenge, der Faktor auf Hark- und Wegeaufwand oder die eigene Kapazität jedes Feldes.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Layers</source>
      <translation>Ebenen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Size…</source>
      <translation>Größe …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Remove the picture</source>
      <translation>Bild entfernen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Picture to trace…</source>
      <translation>Bild zum Abpausen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>The value</source>
      <translation>Der Wert</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Garden as a table…</source>
      <translation>Garten als Tabelle …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Insert rows above</source>
      <translation>Zeilen oberhalb einfügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Insert rows below</source>
      <translation>Zeilen unterhalb einfügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Insert columns to the left</source>
      <translation>Spalten links einfügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Insert columns to the right</source>
      <translation>Spalten rechts einfügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Delete rows</source>
      <translation>Zeilen löschen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Delete columns</source>
      <translation>Spalten löschen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Edit</source>
      <translation>Bearbeiten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Resize</source>
      <translation>Größe ändern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Garden as a picture…</source>
      <translation>Garten als Bild …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/page.py" />
      <source>Pictures</source>
      <translation>Bilder</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/plan_preview.py" />
      <source>Solve again</source>
      <translation>Neu lösen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/plan_preview.py" />
      <source>No plan</source>
      <translation>Kein Harkplan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/sheet.py" />
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/sheet.py" />
      <source>Insert</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/sheet.py" />
      <source>Type</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/sheet.py" />
      <source>There is nothing to paste.</source>
      <translation>Die Zwischenablage enthält nichts zum Einfügen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/strokes.py" />
      <source>Brush</source>
      <translation>Pinsel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/strokes.py" />
      <source>Rectangle</source>
      <translation>Rechteck</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/strokes.py" />
      <source>Flood fill</source>
      <translation>Fläche füllen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/strokes.py" />
      <source>That is outside the garden.</source>
      <translation>Das liegt außerhalb des Gartens.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Paint cells that are neither raked nor walked on.</source>
      <translation>Felder malen, die weder geharkt noch betreten werden.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Select</source>
      <translation>Auswahl</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Type an amount, x or K into the selected cells. Drag the compost or the start.</source>
      <translation>Tippen Sie eine Laubmenge, x oder K in die gewählten Felder. Kompost und Start lassen sich ziehen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Paint the value onto the lawn.</source>
      <translation>Felder mit dem eingestellten Wert belegen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Add the value, once per stroke.</source>
      <translation>Den Wert hinzufügen, einmal je Strich.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Less</source>
      <translation>Weniger</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Take the value away, once per stroke.</source>
      <translation>Den Wert wegnehmen, einmal je Strich.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Eraser</source>
      <translation>Radierer</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Turn cells back into empty lawn, or reset the layer shown.</source>
      <translation>Felder wieder zu leerem Rasen machen oder die gezeigte Ebene zurücksetzen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Leafy tree</source>
      <translation>Laubbaum</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Plant a tree that drops the value beside its trunk and less further out.</source>
      <translation>Einen Baum pflanzen: Am Stamm liegt so viel Laub wie eingestellt, weiter außen weniger.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Tree</source>
      <translation>Baum</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Pond</source>
      <translation>Teich</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Shed</source>
      <translation>Gerätehaus</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Excluded</source>
      <translation>Ausschluss</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Path</source>
      <translation>Weg</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Paint cells that are walked on but not raked.</source>
      <translation>Felder malen, die betreten, aber nicht geharkt werden.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Compost</source>
      <translation>Kompost</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Click or drag to place the compost. With Shift, add another one.</source>
      <translation>Klicken oder ziehen setzt den Kompost. Mit Umschalt kommt ein weiterer hinzu.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tools.py" />
      <source>Click or drag to place the gardener's start.</source>
      <translation>Klicken oder ziehen setzt das Startfeld.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/editor/tracing.py" />
      <source>This is no picture that can be read. Try PNG or JPEG.</source>
      <translation>Dieses Bild lässt sich nicht lesen. Versuchen Sie PNG oder JPEG.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>&amp;Lecture</source>
      <translation>&amp;Vorlesung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Add a scene</source>
      <translation>Szene hinzufügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Title, notes and stops…</source>
      <translation>Titel, Notizen und Haltepunkte …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Update the scene</source>
      <translation>Szene aktualisieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Show the scene in the window</source>
      <translation>Szene ins Fenster holen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Move the scene earlier</source>
      <translation>Szene nach vorn schieben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Move the scene later</source>
      <translation>Szene nach hinten schieben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Delete the scene</source>
      <translation>Szene löschen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Scene {place} is added. Double-click it for its title and notes.</source>
      <translation>Szene {place} wurde hinzugefügt. Ein Doppelklick darauf öffnet Titel und Notizen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Move a scene</source>
      <translation>Szene verschieben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Add what is on screen to the lecture</source>
      <translation>Was gerade zu sehen ist, an die Vorlesung anhängen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Put what is on screen in the scene's place; its title and notes stay</source>
      <translation>Die Szene durch das ersetzen, was gerade zu sehen ist; Titel und Notizen bleiben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Lecture as slides…</source>
      <translation>Vorlesung als Folien …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Lecture as a handout…</source>
      <translation>Vorlesung als Handout …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Lecture as single figures…</source>
      <translation>Vorlesung als einzelne Abbildungen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Change a scene</source>
      <translation>Szene ändern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>No scene was made. {reason}</source>
      <translation>Es wurde keine Szene angelegt. {reason}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>Working…</source>
      <translation>Wird berechnet …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/commands.py" />
      <source>A scene shows the Garden, Plan or Compare page.</source>
      <translation>Eine Szene zeigt die Seite „Garten“, „Harkplan“ oder „Vergleich“.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/exports.py" />
      <source>{name} (handout)</source>
      <translation>{name} (Handout)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/exports.py" />
      <source>Exported to {file}.</source>
      <translation>Nach {file} exportiert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/exports.py" />
      <source>Exporting…</source>
      <translation>Wird exportiert …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/exports.py" />
      <source>These files already exist: {files}. Replace them?</source>
      <translation>Diese Dateien gibt es schon: {files}. Sollen sie ersetzt werden?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/exports.py" />
      <source>Export…</source>
      <translation>Exportieren …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/exports.py" />
      <source>Replace</source>
      <translation>Ersetzen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/on_screen.py" />
      <source>The garden</source>
      <translation>Der Garten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/on_screen.py" />
      <source>Show a scene in the window</source>
      <translation>Szene ins Fenster holen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/question_bar.py" />
      <source>α&lt;sub&gt;H&lt;/sub&gt;</source>
      <translation>α&lt;sub&gt;H&lt;/sub&gt;</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/question_bar.py" />
      <source>α&lt;sub&gt;W&lt;/sub&gt;</source>
      <translation>α&lt;sub&gt;W&lt;/sub&gt;</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/question_bar.py" />
      <source>α&lt;sub&gt;T&lt;/sub&gt;</source>
      <translation>α&lt;sub&gt;T&lt;/sub&gt;</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/question_bar.py" />
      <source>Your turn</source>
      <translation>Selbst probieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/question_bar.py" />
      <source>Enter makes the change. The next click returns to the lecture.</source>
      <translation>Die Eingabetaste übernimmt die Änderung. Der nächste Klick führt zur Vorlesung zurück.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/question_bar.py" />
      <source>Name a cell by its number, from 1 to {count}.</source>
      <translation>Geben Sie eine Feldnummer von 1 bis {count} an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>is shown at once</source>
      <translation>ist sofort zu sehen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>is hidden until the next click</source>
      <translation>bleibt bis zum nächsten Klick verdeckt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>is not shown</source>
      <translation>wird nicht gezeigt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>Scene</source>
      <translation>Szene</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>The room does not see them.</source>
      <translation>Der Hörsaal sieht sie nicht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>Title</source>
      <translation>Titel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>Notes for the handout</source>
      <translation>Notizen fürs Handout</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>Steps from 0 to {last}, such as 0 12 20-25. Left empty, it stops after every cluster, improvement and tour.</source>
      <translation>Schritte von 0 bis {last}, etwa 0 12 20-25. Ohne Angabe hält die Szene nach jedem Cluster, jeder Verbesserung und jeder Tour.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>Stops</source>
      <translation>Haltepunkte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/scene_dialog.py" />
      <source>“{text}” is no step from 0 to {last}.</source>
      <translation>„{text}“ ist kein Schritt von 0 bis {last}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/stage.py" />
      <source>Q: change a cell · W: weights · T: Your turn · P: play · B: blank · Esc: end</source>
      <translation>Q: Feld ändern · W: Gewichte · T: Selbst probieren · P: abspielen · B: schwarz · Esc: Ende</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/strip.py" />
      <source>The lecture's scenes</source>
      <translation>Die Szenen der Vorlesung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/turn_bar.py" />
      <source>Type a cell's number, or two for an arrow. S shows the move.</source>
      <translation>Feldnummer eintippen, für einen Pfeil zwei. S zeigt den Zug.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/lecture/turn_bar.py" />
      <source>This plan has no moves to ask for.</source>
      <translation>Zu diesem Harkplan lassen sich keine Züge abfragen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/parameters.py" />
      <source>What it costs to rake one unit of leaves one cell further.</source>
      <translation>Was es kostet, eine Einheit Laub ein Feld weiter zu harken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/parameters.py" />
      <source>What it costs to walk one cell without raking.</source>
      <translation>Was es kostet, ein Feld weit zu gehen, ohne zu harken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/parameters.py" />
      <source>What it costs to push the cart one cell.</source>
      <translation>Was es kostet, den Wagen ein Feld weit zu schieben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/parameters.py" />
      <source>Model variants (in use)</source>
      <translation>Modellvarianten (aktiv)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>Strategy</source>
      <translation>Strategie</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>Centre by</source>
      <translation>Zentrierung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>Choose each cluster's hub anew by these criteria, in the order you tick them (§3.1.1).</source>
      <translation>Das Hub jedes Clusters nach diesen Kriterien neu wählen, in der Reihenfolge des Ankreuzens (§3.1.1).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>Align</source>
      <translation>Ausrichtung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>Point every arrow along a shortest way to its hub (§3.1.2). Centring always aligns.</source>
      <translation>Jeden Pfeil auf einen kürzesten Weg zu seinem Hub lenken (§3.1.2). Nach einer Zentrierung wird immer ausgerichtet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>Try smaller capacities</source>
      <translation>Kleinere Kapazitäten probieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>Also construct with every smaller capacity, and keep the cheapest plan.</source>
      <translation>Auch mit jeder kleineren Kapazität konstruieren und den günstigsten Harkplan behalten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>Improve by</source>
      <translation>Verbesserung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>Improvement methods, in the order you tick them. They take turns until none helps (§3.3).</source>
      <translation>Verbesserungsverfahren in der Reihenfolge des Ankreuzens. Sie wechseln sich ab, bis keines mehr hilft (§3.3).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>{name} (not loaded)</source>
      <translation>{name} (nicht geladen)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/recipe_form.py" />
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/strategy.py" />
      <source>Search for a near-optimal plan, then prove how far from the optimum it can be at most.</source>
      <translation>Einen fast optimalen Harkplan suchen und dann beweisen, wie weit er höchstens vom Optimum entfernt ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/strategy.py" />
      <source>Solve</source>
      <translation>Lösen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/strategy.py" />
      <source>Make a new plan by this recipe.</source>
      <translation>Mit diesem Verfahren einen neuen Harkplan erstellen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/strategy.py" />
      <source>Improve the plan shown</source>
      <translation>Gezeigten Harkplan verbessern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/strategy.py" />
      <source>Apply only the chosen improvements, to the plan that is on screen.</source>
      <translation>Nur die gewählten Verbesserungen anwenden, und zwar auf den gezeigten Harkplan.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/panels/strategy.py" />
      <source>More strategies</source>
      <translation>Weitere Strategien</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/calculation_view.py" />
      <source>Rows of the calculation</source>
      <translation>Zeilen der Rechnung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/calculation_view.py" />
      <source>Close the calculation</source>
      <translation>Rechnung schließen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/calculation_view.py" />
      <source>Sum</source>
      <translation>Summe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Play the work</source>
      <translation>Arbeit abspielen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Watch the gardener walk, rake and cart while the costs count up</source>
      <translation>Zusehen, wie gegangen, geharkt und abgefahren wird, während die Kosten mitzählen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Play the algorithm</source>
      <translation>Algorithmus abspielen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Follow the algorithms decision by decision, or make their moves yourself</source>
      <translation>Den Algorithmen Entscheidung für Entscheidung folgen oder ihre Züge selbst machen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Edit by hand</source>
      <translation>Von Hand ändern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Drag arrows and choose hubs yourself</source>
      <translation>Selbst Pfeile ziehen und Hubs wählen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Show the calculation</source>
      <translation>Rechnung zeigen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>New plan by hand</source>
      <translation>Neuer Harkplan von Hand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Keep…</source>
      <translation>Merken …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Prove a lower bound</source>
      <translation>Untere Schranke beweisen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>This plan is proven optimal.</source>
      <translation>Dieser Harkplan ist nachweislich optimal.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>A proof is running.</source>
      <translation>Ein Beweis läuft gerade.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Name this plan and keep it for the comparison</source>
      <translation>Diesen Harkplan benennen und für den Vergleich merken</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>Click here or press Esc to leave this mode</source>
      <translation>Ein Klick hier oder Esc beendet diesen Modus</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/commands.py" />
      <source>“{name}” is kept on the Compare page.</source>
      <translation>„{name}“ steht jetzt auf der Seite Vergleich.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/details.py" />
      <source>Table of steps</source>
      <translation>Tabelle der Schritte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/details.py" />
      <source>Tours</source>
      <translation>Touren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/exports.py" />
      <source>Playback as an animated GIF…</source>
      <translation>Wiedergabe als animiertes GIF …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/exports.py" />
      <source>Plan as a picture…</source>
      <translation>Harkplan als Bild …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/exports.py" />
      <source>Copy the plan as a picture</source>
      <translation>Harkplan als Bild kopieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/exports.py" />
      <source>Steps as a table…</source>
      <translation>Schritte als Tabelle …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/exports.py" />
      <source>Tours as a table…</source>
      <translation>Touren als Tabelle …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/exports.py" />
      <source>Calculation as a table…</source>
      <translation>Rechnung als Tabelle …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand.py" />
      <source>Change an arrow</source>
      <translation>Pfeil ändern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand.py" />
      <source>Change the order</source>
      <translation>Reihenfolge ändern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand.py" />
      <source>Cell {cell} cannot come next. Click one with a green dot.</source>
      <translation>Feld {cell} kann nicht als Nächstes kommen. Klicken Sie auf eines mit grünem Punkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand.py" />
      <source>Looking for a hint</source>
      <translation>Ein Tipp wird gesucht</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Drag from a cell to a neighbour to rake it there. Double-click a cell to make it a hub.</source>
      <translation>Ziehen Sie von einem Feld zu einem Nachbarn, um dorthin zu harken. Ein Doppelklick macht ein Feld zum Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>K rose by {amount}.</source>
      <translation>K ist um {amount} gestiegen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>{gap} above the best known plan ({total}).</source>
      <translation>{gap} über dem besten bekannten Harkplan ({total}).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>The strategy's order</source>
      <translation>Reihenfolge der Strategie</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Hint</source>
      <translation>Tipp</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Show the best single change.</source>
      <translation>Die beste einzelne Änderung zeigen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>LHP's model always takes the nearest source.</source>
      <translation>Das LHP-Modell nimmt immer die nächste Harkquelle.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>The order of the steps decides how far the gardener walks.</source>
      <translation>Die Reihenfolge der Schritte bestimmt den Wegeaufwand.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Click the sources (green dots) in turn. Shift+click rakes just one step.</source>
      <translation>Klicken Sie die Harkquellen (grüne Punkte) der Reihe nach an. Umschalt+Klick harkt nur einen Schritt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>The best known plan has the same arrows, but works them in another order.</source>
      <translation>Der beste bekannte Harkplan hat dieselben Pfeile, aber eine andere Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>The same arrows in the best order save {saving}.</source>
      <translation>Dieselben Pfeile in der besten Reihenfolge sparen {saving}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Shift+arrow key rakes a cell that way. Or press Enter on it, then on its neighbour; Enter twice makes it a hub.</source>
      <translation>Umschalt+Pfeiltaste harkt ein Feld in diese Richtung. Oder: Eingabe auf dem Feld, dann auf dem Nachbarn; zweimal Eingabe macht es zum Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>K is unchanged.</source>
      <translation>K ist unverändert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>K fell by {amount}.</source>
      <translation>K ist um {amount} gesunken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>No known plan is cheaper.</source>
      <translation>Kein bekannter Harkplan ist günstiger.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>None of the changes that there was time to try is cheaper.</source>
      <translation>Keine der Änderungen, für die die Zeit reichte, ist günstiger.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Making cell {a} a hub saves {saving}.</source>
      <translation>Feld {a} zum Hub zu machen spart {saving}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Raking cell {a} to cell {b} saves {saving}.</source>
      <translation>Feld {a} auf Feld {b} zu harken spart {saving}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>There was no time to try every change.</source>
      <translation>Die Zeit reichte nicht für alle Änderungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Do it</source>
      <translation>Übernehmen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Done</source>
      <translation>Fertig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>Best order</source>
      <translation>Beste Reihenfolge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_bar.py" />
      <source>No single change makes this plan cheaper.</source>
      <translation>Keine einzelne Änderung macht diesen Harkplan günstiger.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_changes.py" />
      <source>Looking for the best order</source>
      <translation>Die beste Reihenfolge wird gesucht</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_changes.py" />
      <source>My plan</source>
      <translation>Mein Harkplan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/hand_changes.py" />
      <source>No order of these arrows walks less.</source>
      <translation>Keine Reihenfolge dieser Pfeile hat kürzere Wege.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/handlers.py" />
      <source>Editing by hand</source>
      <translation>Handbearbeitung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/handlers.py" />
      <source>Choosing the order</source>
      <translation>Reihenfolge wählen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/handlers.py" />
      <source>Calculation</source>
      <translation>Rechnung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/handlers.py" />
      <source>Playing the work</source>
      <translation>Wiedergabe der Arbeit</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/handlers.py" />
      <source>Playing the algorithm</source>
      <translation>Wiedergabe des Algorithmus</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/handlers.py" />
      <source>A search is running. Stop it first.</source>
      <translation>Eine Suche läuft. Halten Sie sie zuerst an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/handlers.py" />
      <source>The plan is outdated. Solve again first.</source>
      <translation>Der Harkplan ist veraltet. Lösen Sie zuerst neu.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/handlers.py" />
      <source>The plan is not valid. Mend the cells that are framed in red.</source>
      <translation>Der Harkplan ist nicht zulässig. Korrigieren Sie die rot umrahmten Felder.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>The manuscript walks in zigzag order; here the nearest source comes next.</source>
      <translation>Das Manuskript geht in Zickzack-Reihenfolge; hier folgt jeweils die nächste Harkquelle.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Its figure has the hub on cell 11, its table on cell 10. This is the table.</source>
      <translation>Die Abbildung hat das Hub auf Feld 11, die Tabelle auf Feld 10. Gezeigt wird der Harkplan der Tabelle.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Its bands end at columns 4 and 9, and it stops at cell 56 although 69 still fits.</source>
      <translation>Die Streifen enden bei Spalte 4 und 9, und der Plan hält bei Feld 56, obwohl 69 noch passt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Its table lists cell 46 twice; the second is read as 49 → 37.</source>
      <translation>Die Tabelle nennt Feld 46 zweimal; das zweite wird als 49 → 37 gelesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>The captions of Figs. 26 and 27 are swapped.</source>
      <translation>Die Bildunterschriften der Abb. 26 und 27 sind vertauscht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Its hubs 54, 56 and 58 are labelled 17, 20 and 9; the arrows give 20, 19 and 11.</source>
      <translation>Die Hubs 54, 56 und 58 sind mit 17, 20 und 9 beschriftet; die Pfeile ergeben 20, 19 und 11.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Published (Kruse 2018): raking {raking}, walking {walking}, transport {transport}. The costs above are recomputed from the printed arrows, by nearest source.</source>
      <translation>Veröffentlicht (Kruse 2018): Harkaufwand {raking}, Wegeaufwand {walking}, Transportaufwand {transport}. Oben stehen die Kosten, die sich aus den gedruckten Pfeilen mit der jeweils nächsten Harkquelle ergeben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Stop now, and keep what has been found so far.</source>
      <translation>Jetzt anhalten und das bisher Gefundene behalten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Continue</source>
      <translation>Weiter</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Search on from this plan.</source>
      <translation>Von diesem Harkplan aus weitersuchen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>The garden or its parameters have changed since this plan was made.</source>
      <translation>Der Garten oder seine Parameter haben sich geändert, seit dieser Harkplan erstellt wurde.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Hubs: {count}</source>
      <translation>Hubs: {count}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/heading.py" />
      <source>Skip empty cells</source>
      <translation>Leerfelder auslassen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/layers.py" />
      <source>Arrows cannot be edited in this view. Esc ends editing by hand.</source>
      <translation>In dieser Ansicht lassen sich keine Pfeile bearbeiten. Esc beendet die Handbearbeitung.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/layers.py" />
      <source>A playback has its own picture. Esc ends it.</source>
      <translation>Eine Wiedergabe hat ihr eigenes Bild. Esc beendet sie.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/page.py" />
      <source>The table has no room in this mode. Esc leaves it.</source>
      <translation>In diesem Modus ist kein Platz für die Tabelle. Esc beendet ihn.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/plan_canvas.py" />
      <source>Raking plan</source>
      <translation>Harkplan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/sheet_panel.py" />
      <source>Sheet {number}: {title}</source>
      <translation>Blatt {number}: {title}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/sheet_panel.py" />
      <source>Task and rules</source>
      <translation>Aufgabe und Regeln</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/sheet_panel.py" />
      <source>Check before handing in</source>
      <translation>Vor der Abgabe prüfen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/sheet_panel.py" />
      <source>Whether your answer is complete and valid, and what will be marked</source>
      <translation>Ob Ihre Antwort vollständig und zulässig ist und was bewertet wird</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/sheet_panel.py" />
      <source>Result, or working = result</source>
      <translation>Ergebnis oder Rechnung = Ergebnis</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/sheet_panel.py" />
      <source>Enter a result</source>
      <translation>Ergebnis eintragen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/step_table.py" />
      <source>Step {place}</source>
      <translation>Schritt {place}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/code_view.py" />
      <source>{name}: {amount} of {limit}</source>
      <translation>{name}: {amount} von {limit}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/panel.py" />
      <source>This algorithm makes no moves that could be asked for.</source>
      <translation>Dieser Algorithmus macht keine Züge, nach denen sich fragen ließe.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/panel.py" />
      <source>The algorithms behind this plan; choose one to jump to it</source>
      <translation>Die Algorithmen hinter diesem Harkplan; wählen Sie einen, um dorthin zu springen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/panel.py" />
      <source>Algorithm</source>
      <translation>Algorithmus</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/panel.py" />
      <source>This strategy has no pseudocode.</source>
      <translation>Diese Strategie hat keinen Pseudocode.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/panel.py" />
      <source>Make the next moves yourself, and be told why a move is wrong</source>
      <translation>Die nächsten Züge selbst machen und erfahren, warum ein Zug falsch ist</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/panel.py" />
      <source>A practice garden; your own is unchanged.</source>
      <translation>Ein Übungsgarten; Ihr eigener bleibt unverändert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Done: {right} of {moves} moves right.</source>
      <translation>Fertig: {right} von {moves} Zügen richtig.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Of these, right but for rounding: {count}.</source>
      <translation>Davon zunächst zu grob gerundet: {count}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Of these, right but for a tie: {count}.</source>
      <translation>Davon richtig bis auf einen Gleichstand: {count}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Show me</source>
      <translation>Zug zeigen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Make this move for me (→)</source>
      <translation>Diesen Zug für mich machen (→)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Another garden</source>
      <translation>Anderer Garten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Practise on a small random garden. Your own garden stays as it is.</source>
      <translation>An einem kleinen Zufallsgarten üben. Ihr eigener Garten bleibt, wie er ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Back to the playback</source>
      <translation>Zurück zur Wiedergabe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Your answer</source>
      <translation>Ihre Antwort</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Work out the costs yourself: type a number or a sum, and press Enter.</source>
      <translation>Rechnen Sie den Aufwand selbst aus: Geben Sie eine Zahl oder eine Summe ein und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Make the algorithm's moves yourself: click a cell, or drag its arrow.</source>
      <translation>Machen Sie die Züge des Algorithmus selbst: Klicken Sie ein Feld an oder ziehen Sie seinen Pfeil.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Wrong at first: {count}.</source>
      <translation>Im ersten Versuch falsch: {count}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Shown: {count}.</source>
      <translation>Gezeigt: {count}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Practise the algorithm</source>
      <translation>Algorithmus üben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Practise the costs</source>
      <translation>Aufwand üben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Next part</source>
      <translation>Nächster Teil</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Next algorithm</source>
      <translation>Nächster Algorithmus</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/teaching/your_turn.py" />
      <source>Move {number} of {moves}, right so far: {right}</source>
      <translation>Zug {number} von {moves}, bisher richtig: {right}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/tour_list.py" />
      <source>Tour</source>
      <translation>Tour</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/tour_list.py" />
      <source>Load</source>
      <translation>Ladung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/tour_list.py" />
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/tour_list.py" />
      <source>Hubs (load)</source>
      <translation>Hubs (Ladung)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/plan/tour_list.py" />
      <source>Shuttle</source>
      <translation>Pendeltour</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/cell_tooltips.py" />
      <source>Successor: cell {cell}</source>
      <translation>Nachfolger: Feld {cell}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/cell_tooltips.py" />
      <source>Share of K: {amount}</source>
      <translation>Anteil an K: {amount}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/cell_tooltips.py" />
      <source>Cell {cell} (row {row}, column {column})</source>
      <translation>Feld {cell} (Zeile {row}, Spalte {column})</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/cell_tooltips.py" />
      <source>Successor: itself, it is a hub</source>
      <translation>Hub (sein eigener Nachfolger)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/cell_tooltips.py" />
      <source>Leaves: {amount}</source>
      <translation>Laubmenge: {amount}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/cell_tooltips.py" />
      <source>Ground factor: {factor}</source>
      <translation>Bodenfaktor: {factor}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/cell_tooltips.py" />
      <source>Capacity: {amount}</source>
      <translation>Kapazität: {amount}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/cell_tooltips.py" />
      <source>The gardener starts here.</source>
      <translation>Hier beginnt die Arbeit.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/cell_tooltips.py" />
      <source>Pile: {amount}</source>
      <translation>Kumulierte Laubmenge: {amount}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/fault_banner.py" />
      <source>Raise the capacity</source>
      <translation>Kapazität erhöhen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/fault_banner.py" />
      <source>Place the compost</source>
      <translation>Kompost setzen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/fault_banner.py" />
      <source>Edit the garden</source>
      <translation>Garten bearbeiten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Size of the garden</source>
      <translation>Größe des Gartens</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Rows</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Rows are added or cut off at the bottom.</source>
      <translation>Zeilen werden unten angefügt oder abgeschnitten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Columns</source>
      <translation>Spalten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Columns are added or cut off on the right.</source>
      <translation>Spalten werden rechts angefügt oder abgeschnitten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Trees (%)</source>
      <translation>Bäume (%)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>The share of the cells on which a tree stands.</source>
      <translation>Der Anteil der Felder, auf denen ein Baum steht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Where the leaves fall.</source>
      <translation>Wohin das Laub fällt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Most per cell</source>
      <translation>Höchstmenge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>The amount on the fullest cell.</source>
      <translation>Die Laubmenge des vollsten Feldes.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Wind</source>
      <translation>Wind</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Wind drives the leaves to the far side.</source>
      <translation>Wind treibt das Laub auf die andere Seite.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Seed</source>
      <translation>Startwert</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>The same seed gives the same garden.</source>
      <translation>Derselbe Startwert ergibt denselben Garten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>New garden</source>
      <translation>Neuer Garten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Blank</source>
      <translation>Leer</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/garden_dialogs.py" />
      <source>Random</source>
      <translation>Zufällig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/import_dialog.py" />
      <source>One more question follows.</source>
      <translation>Es folgt noch eine Frage.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/player.py" />
      <source>Speed (↑ and ↓)</source>
      <translation>Tempo (↑ und ↓)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/player.py" />
      <source>Play or pause</source>
      <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/player.py" />
      <source>Step back</source>
      <translation>Schritt zurück</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/player.py" />
      <source>Step forward</source>
      <translation>Schritt vor</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/player.py" />
      <source>End the playback</source>
      <translation>Wiedergabe beenden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/player.py" />
      <source>Previous cluster, improvement or tour</source>
      <translation>Zurück zum vorigen Cluster, zur vorigen Verbesserung oder Tour</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/player.py" />
      <source>Next cluster, improvement or tour</source>
      <translation>Weiter zum nächsten Cluster, zur nächsten Verbesserung oder Tour</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/step_export.py" />
      <source>{name}, step {step}</source>
      <translation>{name}, Schritt {step}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/step_export.py" />
      <source>This step as a picture…</source>
      <translation>Diesen Schritt als Bild …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/shared/step_export.py" />
      <source>Copy this step as a picture</source>
      <translation>Diesen Schritt als Bild kopieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/state/document.py" />
      <source>Change the picture</source>
      <translation>Bild ändern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/state/document.py" />
      <source>Remove plans</source>
      <translation>Harkpläne entfernen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/state/document.py" />
      <source>{name}, earlier version</source>
      <translation>{name}, frühere Fassung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/state/document.py" />
      <source>Change parameters</source>
      <translation>Parameter ändern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/state/plan_controller.py" />
      <source>This run reached {total}. The cheaper plan from before stays: {kept}.</source>
      <translation>Dieser Lauf erreichte {total}. Der günstigere Harkplan von vorher bleibt: {kept}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/draft.py" />
      <source>“{text}” is not three weights, such as 1 0.5 2.</source>
      <translation>„{text}“ sind keine drei Gewichte wie etwa 1 0,5 2.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>“{name}” has unsaved changes.</source>
      <translation>„{name}“ hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>Study</source>
      <translation>Studie</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>Open a study…</source>
      <translation>Studie öffnen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>A new study discards the last unsaved one, with its results.</source>
      <translation>Eine neue Studie verwirft die letzte ungespeicherte samt ihren Ergebnissen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>Save the study as…</source>
      <translation>Studie speichern unter …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>The study cannot be read or written ({cause}).</source>
      <translation>Die Studie lässt sich nicht lesen oder schreiben ({cause}).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>The latest set-up</source>
      <translation>Der neueste Aufbau</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>Show the results of:</source>
      <translation>Ergebnisse zeigen von:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>Saving…</source>
      <translation>Wird gespeichert …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>New study</source>
      <translation>Neue Studie</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/filing.py" />
      <source>The study was not saved. {cause}</source>
      <translation>Die Studie wurde nicht gespeichert. {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Gardens with cells above their capacity: {count}. Raise each one's capacity to its fullest cell? Otherwise their runs fail.</source>
      <translation>Gärten mit Feldern über ihrer Kapazität: {count}. Die Kapazität jeweils auf das vollste Feld erhöhen? Sonst schlagen ihre Läufe fehl.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Generated gardens</source>
      <translation>Erzeugte Gärten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Sizes</source>
      <translation>Größen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Rows x columns, such as 10x15, 20x20.</source>
      <translation>Zeilen x Spalten, etwa 10x15, 20x20.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Gardens per size</source>
      <translation>Gärten je Größe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Gardens</source>
      <translation>Gärten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Samples</source>
      <translation>Beispiele</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>All samples</source>
      <translation>Alle Beispiele</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>The garden in the editor</source>
      <translation>Der Garten im Editor</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Files…</source>
      <translation>Dateien …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>A folder…</source>
      <translation>Ordner …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Generated gardens…</source>
      <translation>Erzeugte Gärten …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Further notes: {count}</source>
      <translation>Weitere Hinweise: {count}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/garden_list.py" />
      <source>Leave as is</source>
      <translation>So lassen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Only runs that are still missing are made, so a cancelled study resumes.</source>
      <translation>Nur die noch fehlenden Läufe werden gerechnet, sodass eine abgebrochene Studie fortgesetzt wird.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Study file</source>
      <translation>Studiendatei</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Run the example study</source>
      <translation>Beispielstudie starten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Open the last unsaved study</source>
      <translation>Letzte ungespeicherte Studie öffnen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Earlier set-ups…</source>
      <translation>Früherer Aufbau …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Gardens and recipes</source>
      <translation>Gärten und Verfahren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>The code has changed since these results were made: {recipes}. Run the study to make them again.</source>
      <translation>Der Code hat sich seit diesen Ergebnissen geändert: {recipes}. Starten Sie die Studie, um sie neu zu berechnen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>{done} of {all} runs are done; failed: {failed}</source>
      <translation>{done} von {all} Läufen sind fertig; fehlgeschlagen: {failed}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Show the study's gardens and recipes, or leave the room to its results</source>
      <translation>Gärten und Verfahren der Studie zeigen oder den Platz den Ergebnissen überlassen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>The study can be saved once it is done or cancelled.</source>
      <translation>Die Studie lässt sich speichern, sobald sie fertig oder abgebrochen ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Resume the study</source>
      <translation>Studie fortsetzen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/page.py" />
      <source>Run the study</source>
      <translation>Studie starten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>Measure</source>
      <translation>Kenngröße</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>What the summary gives the mean, median, least and greatest of.</source>
      <translation>Die Größe, deren Mittel, Median, Minimum und Maximum die Übersicht zeigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>Summary</source>
      <translation>Übersicht</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>Statistics</source>
      <translation>Statistik</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>Runs</source>
      <translation>Läufe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>Statistics of</source>
      <translation>Kennzahlen für</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>Click a row to see its plan.</source>
      <translation>Klicken Sie auf eine Zeile, um ihren Harkplan zu sehen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>Results as a table…</source>
      <translation>Ergebnisse als Tabelle …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>Chart as a picture…</source>
      <translation>Diagramm als Bild …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/results.py" />
      <source>Copy the chart as a picture</source>
      <translation>Diagramm als Bild kopieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/roster.py" />
      <source>Add</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/roster.py" />
      <source>Remove the selected entries, or all</source>
      <translation>Die gewählten Einträge entfernen, oder alle</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>Recipes</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>The manuscript's ten</source>
      <translation>Die zehn des Manuskripts</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>LHP's 83 variants</source>
      <translation>Die 83 Varianten von LHP</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>The recipe in the strategy panel</source>
      <translation>Das unter Strategie eingestellte Verfahren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>Several values of an option…</source>
      <translation>Mehrere Werte einer Option …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>such as 1 1 1; 1 0.5 2</source>
      <translation>etwa 1 1 1; 1 0,5 2</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>automatic</source>
      <translation>automatisch</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>Weightings</source>
      <translation>Gewichtungen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>Three weights α apart by spaces or commas, and a semicolon before the next three. Empty: each garden's own.</source>
      <translation>Drei Gewichte α, getrennt durch Leerzeichen oder Kommas, und ein Semikolon vor den nächsten drei. Leer: die des jeweiligen Gartens.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>Seeds</source>
      <translation>Startwerte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>How often each recipe with random numbers is run, each time with another seed.</source>
      <translation>Wie oft jedes Verfahren mit Zufallszahlen gerechnet wird, jedes Mal mit einem anderen Startwert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/setup.py" />
      <source>None of these recipes has an option.</source>
      <translation>Keines dieser Verfahren hat eine Option.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/statistics.py" />
      <source>By recipe</source>
      <translation>Je Verfahren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/statistics.py" />
      <source>By garden</source>
      <translation>Je Garten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/statistics.py" />
      <source>Two recipes</source>
      <translation>Zwei Verfahren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/statistics.py" />
      <source>First recipe</source>
      <translation>Erstes Verfahren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/statistics.py" />
      <source>Second recipe</source>
      <translation>Zweites Verfahren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/statistics.py" />
      <source>The time limit for each garden's proof</source>
      <translation>Das Zeitlimit für den Beweis, je Garten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/statistics.py" />
      <source>Prove lower bounds</source>
      <translation>Untere Schranken beweisen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/statistics.py" />
      <source>Prove for each garden a cost that no plan undercuts. The gap needs it.</source>
      <translation>Für jeden Garten einen Aufwand beweisen, den kein Harkplan unterbietet. Daraus ergibt sich die Lücke.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/statistics.py" />
      <source>against</source>
      <translation>gegen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/variation.py" />
      <source>Several values of an option</source>
      <translation>Mehrere Werte einer Option</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/variation.py" />
      <source>such as 1; 2; 5</source>
      <translation>etwa 1; 2; 5</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/variation.py" />
      <source>Option</source>
      <translation>Option</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/variation.py" />
      <source>Each recipe that has the option is run once for each value.</source>
      <translation>Jedes Verfahren mit dieser Option wird für jeden Wert einmal in die Studie aufgenommen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/welcome.py" />
      <source>Which strategy suits which garden?</source>
      <translation>Welche Strategie passt zu welchem Garten?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/welcome.py" />
      <source>Choose the recipes on the left, then run the study.</source>
      <translation>Wählen Sie links die Verfahren und starten Sie dann die Studie.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/study/welcome.py" />
      <source>A study runs many recipes on many gardens and compares their costs. Add your own gardens on the left, or begin with the example: the manuscript's ten recipes on gardens of three sizes and four kinds. It takes a few seconds.</source>
      <translation>Eine Studie wendet viele Verfahren auf viele Gärten an und vergleicht ihren Aufwand. Fügen Sie links eigene Gärten hinzu oder beginnen Sie mit dem Beispiel: die zehn Verfahren des Manuskripts auf Gärten in drei Größen und vier Arten. Das dauert wenige Sekunden.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/canvas.py" />
      <source>Picture of the garden</source>
      <translation>Bild des Gartens</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/dialogs.py" />
      <source>{file} was changed by another window or program since it was opened here.

A copy keeps both versions. Overwriting discards the changes made elsewhere, and reloading those made here.</source>
      <translation>{file} wurde seit dem Öffnen von einem anderen Fenster oder Programm geändert.

Mit einer Kopie bleiben beide Fassungen erhalten. Überschreiben verwirft die fremden Änderungen, Neuladen die eigenen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/dialogs.py" />
      <source>{file} already exists. Replace it?</source>
      <translation>{file} gibt es schon. Ersetzen?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/dialogs.py" />
      <source>Name of the plan:</source>
      <translation>Name des Harkplans:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/dialogs.py" />
      <source>Save a copy…</source>
      <translation>Kopie speichern …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/dialogs.py" />
      <source>Overwrite</source>
      <translation>Überschreiben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/dialogs.py" />
      <source>Reload</source>
      <translation>Neu laden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/dialogs.py" />
      <source>Gardens and projects</source>
      <translation>Gärten und Projekte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/dialogs.py" />
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/feedback.py" />
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/feedback.py" />
      <source>Stopping…</source>
      <translation>Wird angehalten …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/fields.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/widgets/fields.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/export_menu.py" />
      <source>Export</source>
      <translation>Export</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/export_menu.py" />
      <source>Copy as a picture</source>
      <translation>Als Bild kopieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/exporter.py" />
      <source>The picture is on the clipboard.</source>
      <translation>Das Bild liegt in der Zwischenablage.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/exporter.py" />
      <source>Exported. Only a project file also keeps: {lost}.</source>
      <translation>Exportiert. Nur eine Projektdatei enthält außerdem: {lost}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>F5 gives the lecture, and Page Down leads through it. The strip below holds its scenes.</source>
      <translation>F5 startet die Vorlesung, Bild↓ führt hindurch. Die Leiste unten enthält ihre Szenen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>Gardens, projects and studies</source>
      <translation>Gärten, Projekte und Studien</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>Open…</source>
      <translation>Öffnen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>Save as…</source>
      <translation>Speichern unter …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>“{name}” has a lecture. Is the garden for further scenes of it?</source>
      <translation>„{name}“ enthält eine Vorlesung. Ist der Garten für weitere Szenen darin gedacht?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>Your restored work is shown in place of “{file}”.</source>
      <translation>Statt „{file}“ wird Ihre wiederhergestellte Arbeit gezeigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>Use it in this project</source>
      <translation>In diesem Projekt verwenden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>Begin another project</source>
      <translation>Neues Projekt beginnen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>The plan does not fit the garden that is open. {fault}</source>
      <translation>Der Harkplan passt nicht zum geöffneten Garten. {fault}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>Use another garden</source>
      <translation>Anderen Garten verwenden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>Open “{file}”</source>
      <translation>„{file}“ öffnen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/file_actions.py" />
      <source>{name} (copy)</source>
      <translation>{name} (Kopie)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/gif.py" />
      <source>Drawing the frames</source>
      <translation>Die Einzelbilder werden gezeichnet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Centring and alignment</source>
      <translation>Hubzentrierung und Hubausrichtung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Centring chooses a new hub within each cluster: the fullest cell, the median (which needs the least raking), or the cell nearest to the compost. Further criteria settle ties. Alignment then points every arrow along a shortest way to the hub (§3.1).</source>
      <translation>Die Hubzentrierung wählt in jedem Cluster ein neues Hub: das vollste Feld, den Median (mit dem geringsten Harkaufwand) oder das Feld, das dem Kompost am nächsten liegt. Weitere Kriterien entscheiden bei Gleichstand. Die Hubausrichtung lenkt dann jeden Pfeil auf einen kürzesten Weg zum Hub (§3.1).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Laubharktool {version}. Sections, formulas and figures refer to: {source}.</source>
      <translation>Laubharktool {version}. Abschnitte, Formeln und Abbildungen beziehen sich auf: {source}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>A garden is a grid of cells, numbered row by row, each with an amount of leaves. Grey cells are excluded. All leaves must end up on the compost K. The gardener starts in the blue ring.</source>
      <translation>Ein Garten ist ein Raster aus zeilenweise nummerierten Feldern, jedes mit einer Laubmenge. Graue Felder sind ausgeschlossen. Alles Laub muss auf den Kompost K. Die Arbeit beginnt im blauen Ring.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>A plan gives every cell a successor s(a): the neighbour it is raked to, shown as an arrow. A cell without an arrow is a hub, where a pile stays; its total is shown in bold. The cells of one hub form a cluster and share a colour. Arrows may not run in a circle, and no pile may exceed the capacity.</source>
      <translation>Ein Harkplan gibt jedem Feld einen Nachfolger s(a): den Nachbarn, auf den es geharkt wird, gezeigt als Pfeil. Ein Feld ohne Pfeil ist ein Hub, auf dem ein Haufen liegen bleibt; seine Laubmenge steht dort fett. Die Felder eines Hubs bilden ein Cluster und haben dieselbe Farbe. Pfeile dürfen nicht im Kreis laufen, und kein Haufen darf die Kapazität überschreiten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Raking a cell costs its pile, that is its own leaves and all that were raked onto it, times the length of the step. Long chains are expensive, since the same leaves are moved again and again.</source>
      <translation>Ein Feld zu harken kostet seine kumulierte Laubmenge, also das eigene und alles herangeharkte Laub, mal die Länge des Schritts. Lange Ketten sind teuer, weil dasselbe Laub immer wieder bewegt wird.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>A cell is raked only after all cells that point to it. Wherever the gardener cannot rake on, they walk to a source: a cell that nothing is raked to. These unproductive walks add up. The table of a and s(a) shows the order of work.</source>
      <translation>Ein Feld wird erst geharkt, wenn alle seine Vorgänger fertig sind. Wo sich nicht weiterharken lässt, geht man zu einer Harkquelle: einem Feld, auf das nichts geharkt wird. Diese unproduktiven Wege summieren sich. Die Tabelle mit a und s(a) zeigt die Reihenfolge der Arbeit.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>The cart takes each pile to the compost, there and back. Few full piles near the compost are cheap to cart, but take more raking.</source>
      <translation>Der Wagen bringt jeden Haufen zum Kompost, hin und zurück. Wenige volle Haufen nahe am Kompost sind günstig abzufahren, verlangen aber mehr Harkaufwand.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>The goal</source>
      <translation>Das Ziel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>The total K is the sum of the three efforts, each times its weight α. The task is to find the plan with the least K. There are far too many plans to try them all, so the strategies are heuristics. A lower bound tells how much better than a given plan the optimum could be.</source>
      <translation>Der Gesamtaufwand K ist die Summe der drei Aufwände, jeweils multipliziert mit ihrem Gewicht α. Gesucht ist der Harkplan mit dem kleinsten K. Es gibt viel zu viele Harkpläne, um alle zu probieren, daher sind die Strategien Heuristiken. Eine untere Schranke sagt, wie viel besser als ein gegebener Harkplan das Optimum sein könnte.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Everywhere</source>
      <translation>Überall</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Ctrl+1 to Ctrl+4 change the page. Ctrl+B finds the best plan, Ctrl+T compares the ten recipes, F5 starts the presentation, F9 folds the side panel away. The mouse wheel or a pinch zooms. Dragging, Space+drag or two fingers pan, and Ctrl+0 fits. Ctrl+C in a table copies the selected rows.</source>
      <translation>Strg+1 bis Strg+4 wechseln die Seite. Strg+B sucht den besten Harkplan, Strg+T vergleicht die zehn Verfahren, F5 startet die Präsentation, F9 blendet die Seitenleiste aus. Das Mausrad oder Aufziehen mit zwei Fingern zoomt. Ziehen, Ziehen mit gedrückter Leertaste oder Wischen mit zwei Fingern verschiebt, Strg+0 passt ein. Strg+C kopiert in einer Tabelle die markierten Zeilen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Type to overwrite the selected cells: an amount, x for excluded, K for the compost. Arrows, Tab and Enter move; Shift extends the selection; Delete clears; F2 amends. Blocks can be copied to and from a spreadsheet. The middle mouse button pans. Each tool has its key beside its name.</source>
      <translation>Tippen überschreibt die gewählten Felder: eine Laubmenge, x für ein Ausschlussfeld, K für den Kompost. Pfeiltasten, Tab und Eingabe bewegen die Auswahl; Umschalt erweitert sie; Entf leert; F2 bearbeitet. Blöcke lassen sich in eine Tabellenkalkulation und zurück kopieren. Die mittlere Maustaste verschiebt. Neben jedem Werkzeug steht seine Taste.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Click raking, walking or transport above the plan to see it worked out. F8 edits the plan by hand, and Ctrl+K keeps it under a name. Ctrl+R reloads your own strategy.</source>
      <translation>Ein Klick auf Hark-, Wege- oder Transportaufwand über dem Harkplan zeigt die Rechnung. F8 ändert den Harkplan von Hand, Strg+K merkt ihn unter einem Namen. Strg+R lädt Ihre eigene Strategie neu.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Playback</source>
      <translation>Wiedergabe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>F6 plays the work, F7 the algorithm beside its pseudocode. Space plays and pauses, ← and → step, Home and End jump, ↑ and ↓ change the speed, Esc ends it. T lets you make the algorithm's next moves yourself.</source>
      <translation>F6 spielt die Arbeit ab, F7 den Algorithmus neben seinem Pseudocode. Die Leertaste spielt ab und hält an, ← und → gehen schrittweise, Pos1 und Ende springen, ↑ und ↓ ändern das Tempo, Esc beendet. Mit T machen Sie die nächsten Züge des Algorithmus selbst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Presentation</source>
      <translation>Präsentation</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Page Up and Page Down, as a presenter's remote sends them, go through the ten figures, or through a playback's clusters, improvements and tours. Esc returns to the window.</source>
      <translation>Bild↑ und Bild↓, wie ein Presenter sie sendet, blättern durch die zehn Abbildungen oder durch die Cluster, Verbesserungen und Touren einer Wiedergabe. Esc kehrt zum Fenster zurück.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Lecture</source>
      <translation>Vorlesung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Ctrl+L adds what is on screen to the project's lecture, and F5 gives it. Page Up, Page Down and the arrow keys lead through it; B or the full stop blanks the screen. For questions, Q changes a cell, W the weights, and T hands over to Your turn. The next click returns to the lecture.</source>
      <translation>Strg+L hängt an die Vorlesung des Projekts an, was gerade zu sehen ist, und F5 startet sie. Bild↑, Bild↓ und die Pfeiltasten führen hindurch; B oder der Punkt schaltet das Bild schwarz. Bei Fragen ändert Q ein Feld und W die Gewichte, und T übergibt an „Selbst probieren“. Der nächste Klick führt zur Vorlesung zurück.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Compare</source>
      <translation>Vergleich</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Tick two plans in the gallery to see them side by side. Double-click one to show it large, and right-click to rename or remove it.</source>
      <translation>Kreuzen Sie in der Galerie zwei Harkpläne an, um sie nebeneinander zu sehen. Ein Doppelklick zeigt einen groß; mit Rechtsklick lässt er sich umbenennen oder entfernen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Help</source>
      <translation>Hilfe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>The problem</source>
      <translation>Das Problem</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>The strategies</source>
      <translation>Die Strategien</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/help.py" />
      <source>Mouse and keys</source>
      <translation>Maus und Tasten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/history.py" />
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/history.py" />
      <source>Redo</source>
      <translation>Wiederholen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/history.py" />
      <source>Undone: {step}</source>
      <translation>Rückgängig gemacht: {step}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/history.py" />
      <source>Redone: {step}</source>
      <translation>Wiederholt: {step}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/main_window.py" />
      <source>Side panel</source>
      <translation>Seitenleiste</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/main_window.py" />
      <source>Show or fold away the strategies and parameters</source>
      <translation>Verfahren und Parameter ein- oder ausblenden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>Fit</source>
      <translation>Einpassen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>Quit</source>
      <translation>Beenden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>Plans as printed for Fig. 17</source>
      <translation>Gedruckte Harkpläne zu Abb. 17</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>Compare all ten</source>
      <translation>Alle zehn vergleichen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>&amp;Plan</source>
      <translation>Hark&amp;plan</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>Zoom in</source>
      <translation>Vergrößern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>Zoom out</source>
      <translation>Verkleinern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>About the Laubharktool</source>
      <translation>Über das Laubharktool</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>Recent files</source>
      <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>Show the whole garden</source>
      <translation>Den ganzen Garten zeigen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>&amp;Samples</source>
      <translation>Bei&amp;spiele</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>New garden…</source>
      <translation>Neuer Garten …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/menus.py" />
      <source>As the system</source>
      <translation>Systemsprache</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>{file} is a program. Loading it runs its code, so load it only if you trust it.</source>
      <translation>{file} ist ein Programm. Beim Laden wird sein Code ausgeführt; laden Sie es nur, wenn Sie ihm vertrauen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>Reload and run</source>
      <translation>Neu laden und ausführen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>Load a file…</source>
      <translation>Datei laden …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>New from the template…</source>
      <translation>Neu aus der Vorlage …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>my_strategy</source>
      <translation>meine_strategie</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>Now change {file} in any text editor, and save it.</source>
      <translation>Ändern Sie nun {file} in einem beliebigen Texteditor und speichern Sie die Datei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>Load your files anew, and run the chosen strategy again</source>
      <translation>Ihre Dateien neu laden und die gewählte Strategie noch einmal ausführen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>Own strategies</source>
      <translation>Eigene Strategien</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>Load and run</source>
      <translation>Laden und ausführen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/own_strategies.py" />
      <source>{file} has changed.</source>
      <translation>{file} wurde geändert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/presentation.py" />
      <source>Present</source>
      <translation>Präsentieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/presentation.py" />
      <source>Present from this scene</source>
      <translation>Ab dieser Szene präsentieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/presentation.py" />
      <source>Present the page, without the lecture</source>
      <translation>Nur die Seite präsentieren, ohne Vorlesung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/presentation.py" />
      <source>Full screen with large type; Esc returns</source>
      <translation>Vollbild mit großer Schrift; Esc kehrt zurück</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/window/printed_output.py" />
      <source>Printed output</source>
      <translation>Ausgaben von print</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/commands.py" />
      <source>Worksheets…</source>
      <translation>Übungsblätter …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/commands.py" />
      <source>Mark worksheets…</source>
      <translation>Übungsblätter korrigieren …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>You get the sheets and their solutions to print, and for each sheet a file in which a student can hand in the answer.</source>
      <translation>Sie erhalten die Blätter und ihre Lösungen zum Drucken und zu jedem Blatt eine Datei, in der die Antwort abgegeben werden kann.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>The folder holds other worksheets or answers: {files}. Once they are replaced, those sheets can no longer be marked.</source>
      <translation>Im Ordner liegen andere Übungsblätter oder Abgaben: {files}. Werden sie ersetzt, lassen sich jene Blätter nicht mehr korrigieren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Worksheets</source>
      <translation>Übungsblätter</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>new for each set</source>
      <translation>für jeden Satz neu</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Use this project's parameters</source>
      <translation>Parameter dieses Projekts verwenden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Save to a folder…</source>
      <translation>In einen Ordner speichern …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Task</source>
      <translation>Aufgabe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>What every student is to do with their garden.</source>
      <translation>Was die Studierenden mit ihrem Garten tun sollen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Sheets</source>
      <translation>Blätter</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Each has a garden of its own.</source>
      <translation>Jedes hat einen eigenen Garten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Language</source>
      <translation>Sprache</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Making the worksheets…</source>
      <translation>Die Übungsblätter werden erstellt …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>The first sheet</source>
      <translation>Das erste Blatt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Folder for the worksheets</source>
      <translation>Ordner für die Übungsblätter</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Choosing gardens</source>
      <translation>Gärten werden ausgewählt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/making.py" />
      <source>Open the folder</source>
      <translation>Ordner öffnen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/mark_list.py" />
      <source>{verdict} (tutor)</source>
      <translation>{verdict} (manuell)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/mark_list.py" />
      <source>Marks</source>
      <translation>Korrektur</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Folder of the worksheets</source>
      <translation>Ordner der Übungsblätter</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>The grading worksheet, as downloaded from Moodle</source>
      <translation>Die Bewertungstabelle, wie aus Moodle heruntergeladen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>{name} filled in</source>
      <translation>{name} ausgefüllt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Mark worksheets</source>
      <translation>Übungsblätter korrigieren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Choose a zip or files…</source>
      <translation>Zip oder Dateien wählen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>{task}, set {code}, sheets: {count}, in {folder}</source>
      <translation>{task}, Satz {code}, Blätter: {count}, in {folder}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Choose their folder…</source>
      <translation>Ordner der Blätter wählen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Handed in</source>
      <translation>Abgaben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Choose a folder…</source>
      <translation>Ordner wählen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Table of marks…</source>
      <translation>Tabelle der Ergebnisse …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Fill in Moodle's grading worksheet…</source>
      <translation>Moodles Bewertungstabelle ausfüllen …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Feedback for Moodle or ILIAS…</source>
      <translation>Feedback für Moodle oder ILIAS …</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>The zip from Moodle or ILIAS as it is, or the students' files.</source>
      <translation>Die Zip-Datei aus Moodle oder ILIAS, so wie sie ist, oder die Dateien der Studierenden.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Your points and comments are not saved. {cause}</source>
      <translation>Ihre Punkte und Kommentare sind nicht gespeichert. {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>The filled worksheet</source>
      <translation>Die ausgefüllte Bewertungstabelle</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Feedback</source>
      <translation>Feedback</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>The folder in which the worksheets were saved.</source>
      <translation>Der Ordner, in dem die Übungsblätter gespeichert wurden.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Discard them?</source>
      <translation>Sollen sie verworfen werden?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/marking.py" />
      <source>Try again</source>
      <translation>Erneut versuchen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>Keep these points, and go on to the next hand-in that needs a look.</source>
      <translation>Diese Punkte übernehmen und zur nächsten Abgabe gehen, die zu prüfen ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>Open a file</source>
      <translation>Datei öffnen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>Remarks</source>
      <translation>Anmerkungen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>The plan that was handed in, and the solution</source>
      <translation>Der abgegebene Harkplan und die Lösung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>Confirm</source>
      <translation>Bestätigen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>Reset</source>
      <translation>Zurücksetzen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>Go back to the automatic points.</source>
      <translation>Zu den automatisch vergebenen Punkten zurückkehren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>K is {total}, and that of the solution {right}.</source>
      <translation>K ist {total}, in der Lösung {right}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>Comment for the student</source>
      <translation>Kommentar zur Abgabe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/gui/worksheets/review.py" />
      <source>Solution</source>
      <translation>Lösung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/cost_models.py" />
      <source>Manuscript</source>
      <translation>Manuskript</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/cost_models.py" />
      <source>LHP</source>
      <translation>LHP</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/editing.py" />
      <source>The start needs lawn, a path, the compost or a shed.</source>
      <translation>Der Start muss auf Rasen, einem Weg, dem Kompost oder einem Gerätehaus liegen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/editing.py" />
      <source>The compost needs lawn or a path, not an obstacle.</source>
      <translation>Der Kompost muss auf Rasen oder einem Weg liegen, nicht auf einem Hindernis.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/editing.py" />
      <source>A garden needs at least one row and one column.</source>
      <translation>Ein Garten braucht mindestens eine Zeile und eine Spalte.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>Lawn</source>
      <translation>Rasen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>Row {row}, column {column}: {fault}.</source>
      <translation>Zeile {row}, Spalte {column}: {fault}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>A garden needs rows of cells: lists, a two-dimensional array or a DataFrame. Found: {kind}.</source>
      <translation>Ein Garten braucht Zeilen von Feldern: Listen, ein zweidimensionales Array oder einen DataFrame. Gefunden: {kind}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>The DataFrame's columns are called {names}, so it has lost its first row or holds its row labels. Read it with header=None or with index_col=0.</source>
      <translation>Die Spalten des DataFrames heißen {names}. Ihm fehlt also die erste Zeile, oder er enthält seine Zeilenbeschriftung. Lesen Sie ihn mit header=None oder mit index_col=0 ein.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>unknown kind of cell</source>
      <translation>unbekannte Art von Feld</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>leaves must be from 0 to 10⁹</source>
      <translation>Die Laubmenge muss zwischen 0 und 10⁹ liegen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>the ground factor must be positive</source>
      <translation>Der Bodenfaktor muss positiv sein</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>the capacity must be positive</source>
      <translation>Die Kapazität muss positiv sein</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>A garden of {rows} × {columns} is too large: the limit is 250,000 cells.</source>
      <translation>Ein Garten von {rows} × {columns} ist zu groß: Die Grenze liegt bei 250.000 Feldern.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>“{text}” is no amount of leaves</source>
      <translation>„{text}“ ist keine Laubmenge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>Row {row}, column {column} lies outside the garden of {rows} × {columns}.</source>
      <translation>Zeile {row}, Spalte {column} liegt außerhalb des Gartens von {rows} × {columns}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/garden.py" />
      <source>A garden needs rows of numbers, all of the same length.</source>
      <translation>Ein Garten braucht gleich lange Zeilen aus Zahlen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>Around the trees</source>
      <translation>Um die Bäume</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>Evenly at random</source>
      <translation>Gleichmäßig zufällig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>In patches</source>
      <translation>In Flecken</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>No wind</source>
      <translation>Kein Wind</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>From the north</source>
      <translation>Aus Norden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>From the east</source>
      <translation>Aus Osten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>From the south</source>
      <translation>Aus Süden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>From the west</source>
      <translation>Aus Westen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>The most leaves</source>
      <translation>Die Höchstmenge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>Trees can take from 0 to 30 percent of the cells.</source>
      <translation>Bäume können 0 bis 30 Prozent der Felder einnehmen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/generator.py" />
      <source>A new garden needs at least two cells: lawn and a compost.</source>
      <translation>Ein neuer Garten braucht mindestens zwei Felder: Rasen und einen Kompost.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/graphs.py" />
      <source>A problem needs a Garden or an undirected networkx.Graph.</source>
      <translation>Ein Problem braucht einen Garden oder einen ungerichteten networkx.Graph.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/graphs.py" />
      <source>The start {node} is no node of the graph.</source>
      <translation>Der Start {node} ist kein Knoten des Graphen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/graphs.py" />
      <source>The edge {edge} has a `length` and another `weight`. Keep only one.</source>
      <translation>Die Kante {edge} hat verschiedene Werte für `length` und `weight`. Behalten Sie nur einen davon.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/language.py" />
      <source>{first} and {count} more</source>
      <translation>{first} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/numbers.py" />
      <source>“{text}” is not a number.</source>
      <translation>„{text}“ ist keine Zahl.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/numbers.py" />
      <source>{name} must be a number from 0 to 10⁹, not {value}.</source>
      <translation>{name} muss eine Zahl von 0 bis 10⁹ sein, nicht {value}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/numbers.py" />
      <source>{name} must be a positive number (10⁻⁶ to 10⁹), not {value}.</source>
      <translation>{name} muss eine positive Zahl sein (10⁻⁶ bis 10⁹), nicht {value}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/numbers.py" />
      <source>A number is missing.</source>
      <translation>Hier fehlt eine Zahl.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>The diagonal has no effect. Only 8 neighbours have diagonal steps.</source>
      <translation>Die Diagonale wirkt sich nicht aus. Diagonale Schritte gibt es nur bei 8 Nachbarn.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>The capacity has no effect, since every cell has one of its own. It would count for a cell without.</source>
      <translation>Die Kapazität wirkt sich nicht aus, denn jedes Feld hat eine eigene. Sie gilt nur für Felder ohne eigene.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Any capacity from {total} up gives the same K, since the garden has no more leaves than that. A lower one would count.</source>
      <translation>Jede Kapazität ab {total} ergibt dasselbe K, denn mehr Laub liegt nicht im Garten. Eine kleinere würde sich auswirken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>The cart has no effect while the weight of transport and σ are both 0.</source>
      <translation>Der Wagen wirkt sich nicht aus, solange das Gewicht des Transportaufwands und σ beide 0 sind.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Any cart from {pile} up gives the same K: a shuttle trip fetches one pile, and the capacity allows none larger. It would count with tours or a higher capacity.</source>
      <translation>Jeder Wagen ab {pile} ergibt dasselbe K: Eine Pendeltour holt einen Haufen, und die Kapazität erlaubt keinen größeren. Mit Sammeltouren oder mehr Kapazität wäre das anders.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Any cart from {total} up gives the same K, since the garden has no more leaves than that. A smaller one would count.</source>
      <translation>Jeder Wagen ab {total} ergibt dasselbe K, denn mehr Laub liegt nicht im Garten. Ein kleinerer würde sich auswirken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Equal weights multiply every K by {factor}, so the same plans are best. Unequal weights would count.</source>
      <translation>Gleiche Gewichte multiplizieren jedes K mit {factor}, also bleiben dieselben Harkpläne die besten. Mit ungleichen wäre das anders.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>The neighbours are the same in a single row or column. They would differ in a wider garden.</source>
      <translation>In einer einzigen Zeile oder Spalte sind die Nachbarn immer dieselben. In einem breiteren Garten wäre das anders.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>The diagonal has no effect. Only a wider garden has diagonal steps.</source>
      <translation>Die Diagonale wirkt sich nicht aus. Diagonale Schritte gibt es erst in einem breiteren Garten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Tours have no effect while the weight of transport is 0.</source>
      <translation>Sammeltouren wirken sich nicht aus, solange das Gewicht des Transportaufwands 0 ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Tours have no effect with one pile. They need leaves on a second cell.</source>
      <translation>Bei einem einzigen Haufen wirken sich Sammeltouren nicht aus. Dazu muss auf einem zweiten Feld Laub liegen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Tours have no effect, since every pile makes full cartloads. They would count with a cart that leaves a remainder.</source>
      <translation>Sammeltouren wirken sich nicht aus, denn jeder Haufen ergibt volle Wagen. Mit einem Wagen, bei dem Reste bleiben, wäre das anders.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>The cost model has no effect while the weight of walking is 0, since here it changes only the walking.</source>
      <translation>Das Kostenmodell wirkt sich nicht aus, solange das Gewicht des Wegeaufwands 0 ist, denn es ändert hier nur diesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>The stroke size has no effect while the weight of raking is 0.</source>
      <translation>Die Größe des Harkzugs wirkt sich nicht aus, solange das Gewicht des Harkaufwands 0 ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>A stroke size of 1 has no effect, since raking counts whole units anyway. A larger one would count.</source>
      <translation>Ein Harkzug der Größe 1 ändert nichts, denn beim Harken zählen ohnehin ganze Einheiten. Ein größerer würde sich auswirken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Any stroke size from {pile} up gives the same K, since one stroke then moves any pile. A smaller one would count.</source>
      <translation>Jeder Harkzug ab {pile} ergibt dasselbe K, denn er bewegt jeden Haufen auf einmal. Ein kleinerer würde sich auswirken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>γ adds {amount} to every K, so the same plans are best. It would count if leaves could be raked onto the compost.</source>
      <translation>γ erhöht jedes K um {amount}, also bleiben dieselben Harkpläne die besten. Dürfte man auf den Kompost harken, wäre das anders.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Skipping has no effect here. It needs a lawn cell without leaves.</source>
      <translation>Das Auslassen wirkt sich hier nicht aus. Dazu braucht es ein Rasenfeld ohne Laub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Skipping has no effect while the weight of walking is 0.</source>
      <translation>Das Auslassen wirkt sich nicht aus, solange das Gewicht des Wegeaufwands 0 ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_effects.py" />
      <source>Raking onto the compost has no effect here. It needs a lawn cell next to a compost.</source>
      <translation>Das Harken auf den Kompost wirkt sich hier nicht aus. Dazu muss ein Rasenfeld an einen Kompost grenzen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>The most leaves that a cell can hold.</source>
      <translation>Die größte Laubmenge, die ein Feld aufnehmen kann.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>capacity {value}</source>
      <translation>Kapazität {value}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Cart</source>
      <translation>Wagen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>The most leaves that the cart takes on one trip.</source>
      <translation>Die größte Laubmenge, die der Wagen auf einer Fahrt fasst.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>cart {value}</source>
      <translation>Wagen {value}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>To which cells one can rake and walk in one step.</source>
      <translation>Zu welchen Feldern man in einem Schritt harken und gehen kann.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>{value} neighbours</source>
      <translation>{value} Nachbarn</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Diagonal</source>
      <translation>Diagonale</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>The length of a diagonal step: 1 in the manuscript, 1.4142 in the plane.</source>
      <translation>Die Länge eines diagonalen Schritts: 1 im Manuskript, 1,4142 in der Ebene.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>diagonal {value}</source>
      <translation>Diagonale {value}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Transport by</source>
      <translation>Abtransport</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Fetch each pile by itself, or collect several on one tour (§2.2.4).</source>
      <translation>Jeden Haufen einzeln holen oder mehrere auf einer Sammeltour (§2.2.4).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Loading γ</source>
      <translation>Ladeaufwand γ</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>The effort of loading and unloading one unit of leaves (2.20).</source>
      <translation>Der Aufwand, eine Einheit Laub auf- und abzuladen (2.20).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Loading σ</source>
      <translation>Ladeaufwand σ</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>The fixed effort each time the cart is loaded at a hub (2.20).</source>
      <translation>Der fixe Aufwand für jedes Beladen des Wagens an einem Hub (2.20).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Stroke size</source>
      <translation>Harkzug</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>The critical amount M_k that one stroke of the rake moves. With it, raking counts strokes (2.8); without it, leaves (2.6).</source>
      <translation>Die kritische Laubharkmenge M_k, die ein Harkzug bewegt. Mit ihr zählt der Harkaufwand Züge (2.8), ohne sie Laubmengen (2.6).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>stroke size {value}</source>
      <translation>Harkzug {value}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Cost model</source>
      <translation>Kostenmodell</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>LHP rounds amounts up, and also counts the raking steps and the way back as walking.</source>
      <translation>LHP rundet Laubmengen auf und zählt auch die Harkschritte und den Rückweg zum Wegeaufwand.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>cost model {value}</source>
      <translation>Kostenmodell {value}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>A cell that never holds leaves is not visited (§3.1.3).</source>
      <translation>Ein Feld, auf dem nie Laub liegt, wird nicht besucht (§3.1.3).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Rake onto the compost</source>
      <translation>Auf den Kompost harken</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>Leaves may be raked straight onto the compost and then need no carting.</source>
      <translation>Laub darf direkt auf den Kompost geharkt werden und braucht dann keinen Transport.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>as capacity</source>
      <translation>wie Kapazität</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>tours: nearest pile</source>
      <translation>Touren: nächstes Hub</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>tours: savings</source>
      <translation>Touren: Savings</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>proportional</source>
      <translation>proportional</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>empty cells are skipped</source>
      <translation>Leerfelder werden ausgelassen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameter_texts.py" />
      <source>raking onto the compost</source>
      <translation>Harken auf den Kompost</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>8 (diagonal too)</source>
      <translation>8 (auch schräg)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>4 (straight only)</source>
      <translation>4 (nur gerade)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>6 (honeycomb)</source>
      <translation>6 (Waben)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>Shuttle trips</source>
      <translation>Pendeltouren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>Tours: nearest pile</source>
      <translation>Touren: nächstes Hub</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>Tours: savings</source>
      <translation>Touren: Savings</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>“{value}” is no valid {name}. Choose from: {choices}.</source>
      <translation>„{value}“ ist für {name} nicht gültig. Zur Wahl stehen: {choices}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>α needs three weights: raking, walking and transport.</source>
      <translation>α braucht drei Gewichte: für Harken, Wege und Transport.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>The capacity</source>
      <translation>Die Kapazität</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>The diagonal length</source>
      <translation>Die Länge der Diagonale</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>The cart size</source>
      <translation>Das Ladevolumen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>The critical amount</source>
      <translation>Die kritische Laubharkmenge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>{name} must be a whole number.</source>
      <translation>{name} muss eine ganze Zahl sein.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/parameters.py" />
      <source>A weight α</source>
      <translation>Ein Gewicht α</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>{value} is no garden. Give a Garden, rows of amounts or a graph; read_garden and sample_garden open one by its name.</source>
      <translation>{value} ist kein Garten. Geben Sie einen Garden, Zeilen von Laubmengen oder einen Graphen an; read_garden und sample_garden öffnen einen Garten nach seinem Namen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>{cell} (row {row}, column {column})</source>
      <translation>{cell} (Zeile {row}, Spalte {column})</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>The start, cell {cell}, is a tree or a pond. Move it.</source>
      <translation>Der Start, Feld {cell}, ist ein Baum oder ein Teich. Versetzen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>Cut off from the compost: cell {cells}. Open a way there, or exclude these cells.</source>
      <translation>Vom Kompost abgeschnitten: Feld {cells}. Öffnen Sie einen Weg dorthin oder schließen Sie diese Felder aus.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>More leaves than the capacity allows: cell {cells}. Raise the capacity to {needed}, or lower these amounts.</source>
      <translation>Mehr Laub, als die Kapazität erlaubt: Feld {cells}. Erhöhen Sie die Kapazität auf {needed} oder verringern Sie diese Laubmengen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>The parameters must be given as Parameters(…).</source>
      <translation>Die Parameter sind als Parameters(…) anzugeben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>There is nothing to rake. Give at least one cell an amount.</source>
      <translation>Es gibt nichts zu harken. Geben Sie mindestens einem Feld eine Laubmenge.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>The garden has no compost. Place one.</source>
      <translation>Der Garten hat keinen Kompost. Setzen Sie einen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>Cut off from the start: cell {cells}. Open a way there, or move the start.</source>
      <translation>Vom Start abgeschnitten: Feld {cells}. Öffnen Sie einen Weg dorthin oder versetzen Sie den Start.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/problem.py" />
      <source>This garden has no cell {cell}.</source>
      <translation>Dieser Garten hat kein Feld {cell}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/tours.py" />
      <source>Every full cartload of a pile is fetched in a trip of its own. What is left of a pile is never split, and is collected on tours.</source>
      <translation>Jede volle Wagenladung eines Haufens wird in einer eigenen Fahrt geholt. Der Rest eines Haufens wird nie geteilt und auf Touren eingesammelt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/tours.py" />
      <source>Each trip serves one hub, and a pile takes as many trips as it needs.</source>
      <translation>Jede Fahrt bedient ein Hub, und ein Haufen braucht so viele Fahrten wie nötig.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/tours.py" />
      <source>A tour first goes to the remaining pile nearest to the compost, and from each pile to the nearest remaining one; among equals, to the lowest cell number. If that pile does not fit into the cart, or none is left, the tour goes back to the compost, even if another pile would fit.</source>
      <translation>Eine Tour führt zuerst zu dem übrigen Haufen, der dem Kompost am nächsten liegt, und von jedem Haufen zum nächstgelegenen übrigen, bei Gleichstand zur kleinsten Feldnummer. Passt dieser Haufen nicht in den Wagen oder ist keiner mehr übrig, geht es zurück zum Kompost, auch wenn ein anderer Haufen passen würde.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/tours.py" />
      <source>At first each remaining pile has a tour of its own. The saving of two hubs a &lt; b is d(K, a) + d(K, b) − d(a, b), where d is the shortest way. Go once through the pairs with a saving above 0, the greatest first; among equals, by the lower a, then by the lower b. Join their tours from a to b if these are two different tours, a and b are each the first or last hub of theirs, and both loads fit into the cart together.</source>
      <translation>Anfangs hat jeder übrige Haufen eine eigene Tour. Die Ersparnis zweier Hubs a &lt; b ist d(K, a) + d(K, b) − d(a, b), mit d als kürzestem Weg. Gehen Sie die Paare mit einer Ersparnis über 0 einmal durch, die größte zuerst, bei Gleichstand nach dem kleineren a, dann nach dem kleineren b. Verbinden Sie ihre Touren von a nach b, wenn es zwei verschiedene Touren sind, a und b jeweils erstes oder letztes Hub ihrer Tour sind und beide Ladungen zusammen in den Wagen passen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/validity.py" />
      <source>The plan rakes cell {cells}, which is no lawn.</source>
      <translation>Der Harkplan harkt Feld {cells}, das kein Rasen ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/validity.py" />
      <source>The plan has more than one step for cell {cells}.</source>
      <translation>Der Harkplan hat mehr als einen Schritt für Feld {cells}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/validity.py" />
      <source>The plan has no step for cell {cells}.</source>
      <translation>Der Harkplan hat keinen Schritt für Feld {cells}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/validity.py" />
      <source>The cells {cycle} form a cycle, so their leaves never reach a hub.</source>
      <translation>Die Felder {cycle} bilden einen Zyklus, daher erreicht ihr Laub nie ein Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/validity.py" />
      <source>The pile on cell {cell} grows to {pile}, above its capacity of {capacity}.</source>
      <translation>Der Haufen auf Feld {cell} wächst auf {pile} und damit über die Kapazität von {capacity}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/validity.py" />
      <source>Wrong order: cell {cell} is raked to cell {target} after that one was finished.</source>
      <translation>Falsche Reihenfolge: Feld {cell} wird auf Feld {target} geharkt, nachdem dieses schon fertig ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/validity.py" />
      <source>The plan names cell {cell}, which this garden lacks.</source>
      <translation>Der Harkplan nennt Feld {cell}, das es in diesem Garten nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/model/validity.py" />
      <source>Cell {cell} is raked to cell {target}, which is no rakeable neighbour.</source>
      <translation>Feld {cell} wird auf Feld {target} geharkt, das kein harkbarer Nachbar ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/describing.py" />
      <source>This plan also goes to {count} cells without leaves, as the model asks.</source>
      <translation>Dieser Harkplan besucht auch {count} Felder ohne Laub, wie das Modell es verlangt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/describing.py" />
      <source>Loading is free while γ and σ are 0, so many small piles cost nothing extra.</source>
      <translation>Solange γ und σ beide 0 sind, ist das Aufladen kostenlos; viele kleine Haufen kosten also nichts extra.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>Fig. {number}</source>
      <translation>Abb. {number}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>centred by {criteria}</source>
      <translation>zentriert nach: {criteria}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>aligned from the sources</source>
      <translation>von den Harkquellen aus ausgerichtet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>smaller capacities tried</source>
      <translation>auch kleinere Kapazitäten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>Zigzag, centred</source>
      <translation>Zickzack, zentriert</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>Bands, centred</source>
      <translation>Unterteilt, zentriert</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>Depth-first min</source>
      <translation>Tiefensuche Min</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>Depth-first min, aligned</source>
      <translation>Tiefensuche Min, ausgerichtet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>Depth-first max</source>
      <translation>Tiefensuche Max</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>Depth-first max, aligned</source>
      <translation>Tiefensuche Max, ausgerichtet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>Breadth-first</source>
      <translation>Breitensuche</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>aligned</source>
      <translation>ausgerichtet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/manuscript_recipes.py" />
      <source>thirds</source>
      <translation>Drittel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/named_plan.py" />
      <source>Nearest-source order</source>
      <translation>Reihenfolge: nächste Harkquelle</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/named_plan.py" />
      <source>Own order</source>
      <translation>Eigene Reihenfolge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/named_plan.py" />
      <source>Fig. {number} as printed</source>
      <translation>Abb. {number} wie gedruckt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/named_plan.py" />
      <source>{name}, for α = {weights}</source>
      <translation>{name}, für α = {weights}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/named_plan.py" />
      <source>{name}, adapted</source>
      <translation>{name}, angepasst</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/pipeline.py" />
      <source>Trying smaller capacities</source>
      <translation>Kleinere Kapazitäten werden probiert</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/arrows.py" />
      <source>It must return a dictionary with each cell's successor, not {value}.</source>
      <translation>Zurückzugeben ist ein Dictionary mit dem Nachfolger jedes Feldes, nicht {value}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/arrows.py" />
      <source>{value} is no pair of cell numbers.</source>
      <translation>{value} ist kein Paar von Feldnummern.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/calling.py" />
      <source>“{name}” made an invalid plan. {cause}</source>
      <translation>„{name}“ hat einen unzulässigen Harkplan geliefert. {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/calling.py" />
      <source>“{name}” had no plan when its time was up.</source>
      <translation>„{name}“ hatte bei Ablauf der Zeit noch keinen Harkplan.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/calling.py" />
      <source>“{name}” failed. {cause}</source>
      <translation>„{name}“ ist fehlgeschlagen. {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/calling.py" />
      <source>“{name}” has drawn random numbers through a library. Give it the parameter random, so that a study runs it once per seed.</source>
      <translation>„{name}“ hat über eine Bibliothek Zufallszahlen gezogen. Geben Sie der Funktion den Parameter random, damit eine Studie sie für jeden Startwert einmal ausführt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/calling.py" />
      <source>This is the plan that the strategy returns.</source>
      <translation>Diesen Harkplan gibt die Strategie zurück.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/declaring.py" />
      <source>The parameter “{name}” needs a default: a number, True or False, or a tuple of words.</source>
      <translation>Der Parameter „{name}“ braucht einen Vorgabewert: eine Zahl, True oder False oder ein Tupel von Wörtern.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/declaring.py" />
      <source>A strategy needs a name of letters, digits and hyphens in quotes, such as {example}.</source>
      <translation>Eine Strategie braucht einen Namen aus Buchstaben, Ziffern und Bindestrichen in Anführungszeichen, etwa {example}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/declaring.py" />
      <source>The name “{name}” is taken. Choose another.</source>
      <translation>Der Name „{name}“ ist vergeben. Wählen Sie einen anderen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/declaring.py" />
      <source>The function needs the parameters {names}.</source>
      <translation>Die Funktion braucht die Parameter {names}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/guard.py" />
      <source>{file}, line {line}: {code}</source>
      <translation>{file}, Zeile {line}: {code}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/loading.py" />
      <source>{file} declares no strategy. Write {example} above a function.</source>
      <translation>{file} enthält keine Strategie. Schreiben Sie {example} über eine Funktion.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/loading.py" />
      <source>{file} cannot be loaded. {cause}</source>
      <translation>{file} lässt sich nicht laden. {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/loading.py" />
      <source>{file} has two strategies called “{name}”.</source>
      <translation>{file} enthält zwei Strategien namens „{name}“.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/loading.py" />
      <source>Loading runs the whole file. Lines that are only for a script go below {guard}</source>
      <translation>Beim Laden wird die ganze Datei ausgeführt. Zeilen, die nur für ein Skript gedacht sind, gehören unter {guard}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/restrictions.py" />
      <source>A strategy cannot ask for input. Make the value an option: a parameter with a default, such as radius=2.</source>
      <translation>Eine Strategie kann keine Eingabe abfragen. Machen Sie den Wert zu einer Option: einem Parameter mit Vorgabewert, etwa radius=2.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/restrictions.py" />
      <source>Code in a loaded file or a notebook cannot start processes, since they could not import it. To use all cores, run a study: it spreads its runs over them.</source>
      <translation>Code in einer geladenen Datei oder einem Notebook kann keine Prozesse starten, da diese ihn nicht importieren könnten. Um alle Kerne zu nutzen, starten Sie eine Studie: Sie verteilt ihre Läufe darauf.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/plugins/source.py" />
      <source>{file} cannot be read: {cause}</source>
      <translation>{file} lässt sich nicht lesen: {cause}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/ranking.py" />
      <source>at most {excess}% above the optimum (no plan costs less than {bound})</source>
      <translation>höchstens {excess} % über dem Optimum (kein Harkplan kostet weniger als {bound})</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/ranking.py" />
      <source>optimal: no plan costs less</source>
      <translation>optimal: kein Harkplan kostet weniger</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/ranking.py" />
      <source>{excess}% above the optimum of {bound}</source>
      <translation>{excess} % über dem Optimum von {bound}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/ranking.py" />
      <source>less than {amount} above the optimum</source>
      <translation>weniger als {amount} über dem Optimum</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/ranking.py" />
      <source>no plan costs less than {bound}</source>
      <translation>kein Harkplan kostet weniger als {bound}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/recipe.py" />
      <source>Another seed makes a search take other turns.</source>
      <translation>Mit einem anderen Startwert verläuft eine Suche anders.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/recipe.py" />
      <source>Time limit (s)</source>
      <translation>Zeitlimit (s)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/recipe.py" />
      <source>Searches and improvements stop after this many seconds and keep their best plan.</source>
      <translation>Suchen und Verbesserungen enden nach so vielen Sekunden und behalten ihren besten Harkplan.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/recipe.py" />
      <source>Iteration limit</source>
      <translation>Iterationen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/recipe.py" />
      <source>A limit on moves or rounds. With a seed it gives the same plan on every run.</source>
      <translation>Eine Grenze für Züge oder Runden. Mit einem Startwert ergibt sie bei jedem Lauf denselben Harkplan.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/recipe.py" />
      <source>The recipe “{text}” has an open quote.</source>
      <translation>Im Verfahren „{text}“ fehlt ein Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/recipe.py" />
      <source>{flag} needs a value.</source>
      <translation>{flag} braucht einen Wert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/recipe.py" />
      <source>The option “{name}” belongs neither to {strategy} nor to a chosen improvement.</source>
      <translation>Die Option „{name}“ gehört weder zu {strategy} noch zu einer gewählten Verbesserung.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/result.py" />
      <source>K has a term that is in none of its parts. The cost map, the calculation and a change of weights miss it.</source>
      <translation>K enthält einen Term, der zu keinem seiner Anteile gehört. In der Aufwandskarte, in der Rechnung und nach dem Ändern der Gewichte fehlt er.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/solving.py" />
      <source>Step {place} of the plan is no pair of cells: {step}</source>
      <translation>Schritt {place} des Harkplans ist kein Felderpaar: {step}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/strategies/table.py" />
      <source>The strategy “{name}” is not loaded. Load its file first.</source>
      <translation>Die Strategie „{name}“ ist nicht geladen. Laden Sie zuerst ihre Datei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/breakdown.py" />
      <source>{least}–{most} cells</source>
      <translation>{least}–{most} Felder</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/breakdown.py" />
      <source>By size</source>
      <translation>Nach Größe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/breakdown.py" />
      <source>By kind</source>
      <translation>Nach Art</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/breakdown.py" />
      <source>over {count} cells</source>
      <translation>über {count} Felder</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/charts.py" />
      <source>Box plot</source>
      <translation>Boxplot</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/charts.py" />
      <source>Performance profile</source>
      <translation>Leistungsprofil</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/charts.py" />
      <source>Time and size</source>
      <translation>Zeit und Größe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/charts.py" />
      <source>Cost and time</source>
      <translation>Aufwand und Zeit</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/charts.py" />
      <source>There is nothing to draw, since no run has succeeded.</source>
      <translation>Es gibt nichts zu zeichnen, weil kein Lauf gelungen ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/design.py" />
      <source>Run once instead of {seeds} times, for they use no random numbers: {recipes}.</source>
      <translation>Ohne Zufallszahlen und daher nur einmal statt {seeds}-mal gerechnet: {recipes}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/design.py" />
      <source>A study needs at least one garden, one recipe and one seed.</source>
      <translation>Eine Studie braucht mindestens einen Garten, ein Verfahren und einen Startwert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/design.py" />
      <source>A study can have at most a million runs.</source>
      <translation>Eine Studie kann höchstens eine Million Läufe haben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/executors.py" />
      <source>No Dask scheduler answers at {address} ({cause}).</source>
      <translation>Unter {address} antwortet kein Dask-Scheduler ({cause}).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/executors.py" />
      <source>A cluster needs Dask: {command}</source>
      <translation>Ein Rechnerverbund braucht Dask: {command}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/notes.py" />
      <source>{name} in {failed} of {all} runs</source>
      <translation>{name} in {failed} von {all} Läufen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/notes.py" />
      <source>† Failed: {recipes}. Such a recipe's means lack these runs, so they cannot be compared with the others'.</source>
      <translation>† Fehlgeschlagen: {recipes}. Diese Läufe fehlen in den Mittelwerten des Verfahrens, die deshalb nicht mit den übrigen vergleichbar sind.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/notes.py" />
      <source>Left out, since every run on them failed: {gardens}.</source>
      <translation>Nicht berücksichtigt, weil dort jeder Lauf fehlgeschlagen ist: {gardens}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/notes.py" />
      <source>Runs without a percentage, since the best costs nothing: {n}.</source>
      <translation>Läufe ohne Prozentwert, weil der beste Lauf den Aufwand 0 hat: {n}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/notes.py" />
      <source>Only {done} of {all} runs are done, so the means may cover different gardens.</source>
      <translation>Erst {done} von {all} Läufen sind fertig; die Mittelwerte können daher auf verschiedenen Gärten beruhen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>Against “{second}”, “{first}” wins on {wins} of {all} gardens, loses on {losses} and ties on {ties}</source>
      <translation>Gegen „{second}“ gewinnt „{first}“ in {wins} von {all} Gärten, verliert in {losses} und liegt in {ties} gleichauf</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>{failures}, which counts as losing and is not in the average</source>
      <translation>{failures}; das zählt als Niederlage und geht nicht in den Mittelwert ein</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>two-sided Wilcoxon signed-rank test, {p}</source>
      <translation>zweiseitiger Wilcoxon-Vorzeichen-Rang-Test, {p}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>“{name}” is significantly better ({test})</source>
      <translation>„{name}“ ist signifikant besser ({test})</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>“{text}” is not one of the study's recipes: {recipes}.</source>
      <translation>„{text}“ bezeichnet nicht genau eines dieser Verfahren der Studie: {recipes}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>at {percent} % more cost on average</source>
      <translation>bei im Mittel {percent} % mehr Aufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>“{name}” failed on {count}</source>
      <translation>„{name}“ ist in {count} fehlgeschlagen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>a test needs at least {count} gardens without a tie</source>
      <translation>ein Test braucht mindestens {count} Gärten ohne Gleichstand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>the difference is not significant at the 5 % level ({test})</source>
      <translation>der Unterschied ist auf dem 5-%-Niveau nicht signifikant ({test})</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>Choose two different recipes.</source>
      <translation>Wählen Sie zwei verschiedene Verfahren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/pairs.py" />
      <source>at {percent} % less cost on average</source>
      <translation>bei im Mittel {percent} % weniger Aufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/runner.py" />
      <source>{done} of {all} runs</source>
      <translation>{done} von {all} Läufen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/runner.py" />
      <source>{done} of {all} lower bounds</source>
      <translation>{done} von {all} unteren Schranken</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/runner.py" />
      <source>The workers have stopped. Start the study again to resume it.</source>
      <translation>Die Arbeitsprozesse sind ausgefallen. Starten Sie die Studie erneut, um sie fortzusetzen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/store.py" />
      <source>There is no such study.</source>
      <translation>Diese Studie gibt es nicht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/store.py" />
      <source>This is no Laubharktool study.</source>
      <translation>Das ist keine Laubharktool-Studie.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/store.py" />
      <source>It was saved by a newer Laubharktool. Please update.</source>
      <translation>Die Datei wurde von einem neueren Laubharktool gespeichert. Bitte aktualisieren Sie es.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>Leaves under trees</source>
      <translation>Laub unter Bäumen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>Even leaves</source>
      <translation>Laub gleichmäßig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>Leaves in patches</source>
      <translation>Laub in Flecken</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>at most {most}</source>
      <translation>höchstens {most}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>{percent} % trees</source>
      <translation>{percent} % Bäume</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>wind {direction}</source>
      <translation>Wind {direction}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>no pond</source>
      <translation>ohne Teich</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>no shed</source>
      <translation>ohne Gerätehaus</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>Other gardens</source>
      <translation>Andere Gärten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>“{text}” is no size such as 10x15.</source>
      <translation>„{text}“ ist keine Größe wie 10x15.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/subjects.py" />
      <source>{folder}: there is no garden file in this folder.</source>
      <translation>{folder}: In diesem Ordner liegt keine Gartendatei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>mean</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>least</source>
      <translation>Minimum</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>greatest</source>
      <translation>Maximum</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>The percentage of the gardens on which a recipe's mean total is within this percentage of the best recipe's. A recipe that failed on a garden is not.</source>
      <translation>Prozent der Gärten, in denen der mittlere Gesamtaufwand eines Verfahrens höchstens so viel Prozent von dem des besten Verfahrens beträgt. Gärten mit einem fehlgeschlagenen Lauf gelten als nicht erreicht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>Recipe</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>Failed</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>Wins</source>
      <translation>Siege</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>Error</source>
      <translation>Fehlermeldung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>Kind of garden</source>
      <translation>Art des Gartens</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/descriptive.py" />
      <source>Piles</source>
      <translation>Haufen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>A recipe's result on a garden is its mean over the seeds; a garden with a failed run has none. SD: the standard deviation between the seeds on one garden, in points of % of best.</source>
      <translation>Das Ergebnis eines Verfahrens in einem Garten ist sein Mittelwert über die Startwerte; nach einem fehlgeschlagenen Lauf hat es dort keines. SD: Standardabweichung zwischen den Startwerten im selben Garten, in Prozentpunkten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>SD and CI: the standard deviation, and the confidence interval (Student's t) of the mean total, over the seeds on that garden.</source>
      <translation>SD und KI: Standardabweichung und Konfidenzintervall (t-Verteilung) des mittleren Gesamtaufwands über die Startwerte in diesem Garten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>Totals are means over the seeds, and empty where a run failed. The test ranks the logarithms of their ratios, and the average is the geometric mean of these ratios.</source>
      <translation>Angegeben ist der über die Startwerte gemittelte Gesamtaufwand; er fehlt, wo ein Lauf fehlgeschlagen ist. Der Test bildet Ränge aus den Logarithmen der Quotienten, und „im Mittel“ meint das geometrische Mittel dieser Quotienten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>Gap: (mean total − proven lower bound) / mean total on each garden.</source>
      <translation>Lücke: (mittlerer Gesamtaufwand − bewiesene untere Schranke) / mittlerer Gesamtaufwand, je Garten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>95 % CI: from</source>
      <translation>95 % KI: von</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>95 % CI: to</source>
      <translation>95 % KI: bis</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>SD: seeds</source>
      <translation>SD</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>Gap (%)</source>
      <translation>Lücke (%)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>CI: the confidence interval (Student's t) over the seeds, for this one garden only.</source>
      <translation>KI: Konfidenzintervall (t-Verteilung) über die Startwerte, nur für diesen einen Garten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>CI: the confidence interval (Student's t) of the mean over the gardens.</source>
      <translation>KI: Konfidenzintervall (t-Verteilung) des Mittelwerts über die Gärten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>First in % of second</source>
      <translation>Erstes in % des zweiten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>Winner</source>
      <translation>Sieger</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>First</source>
      <translation>Erstes</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>Second</source>
      <translation>Zweites</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>Losses</source>
      <translation>Niederlagen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>Ties</source>
      <translation>Gleichstand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>Conclusion</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>Paired test</source>
      <translation>Gepaarter Test</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/tables/inferential.py" />
      <source>The gap needs lower bounds, of which {missing} of {all} are not proved yet.</source>
      <translation>Die Lücke braucht untere Schranken; {missing} von {all} sind noch nicht bewiesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/variation.py" />
      <source>Where a name does not say otherwise: {options}.</source>
      <translation>Wo der Name nichts anderes sagt, gilt {options}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/variation.py" />
      <source>None of the recipes has the option “{name}”. They have: {options}.</source>
      <translation>Keines der Verfahren hat die Option „{name}“. Sie haben: {options}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/study/variation.py" />
      <source>That makes more than {count} recipes.</source>
      <translation>Das ergibt mehr als {count} Verfahren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>rejected</source>
      <translation>abgelehnt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>The garden before the first decision.</source>
      <translation>Der Garten vor der ersten Entscheidung.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>start</source>
      <translation>Start</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>gardener</source>
      <translation>Standort</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>source</source>
      <translation>Harkquelle</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>walk</source>
      <translation>Weg</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>working order</source>
      <translation>Reihenfolge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>cart</source>
      <translation>Wagen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>hubs in question</source>
      <translation>betrachtete Hubs</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>tour</source>
      <translation>Tour</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>current cell</source>
      <translation>aktuelles Feld</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>candidate</source>
      <translation>Kandidat</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/algorithm_film.py" />
      <source>the cell's own leaves</source>
      <translation>eigenes Laub des Feldes</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>to step {place}</source>
      <translation>zu Schritt {place}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>while raking</source>
      <translation>beim Harken</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>back to the start</source>
      <translation>zurück zum Start</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>to the compost</source>
      <translation>zum Kompost</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>A step costs the pile that it moves: the cell's own leaves and all raked onto it.</source>
      <translation>Ein Schritt kostet die bewegte Laubmenge: das eigene Laub des Feldes und alles zugeharkte.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>Each walk without raking costs its length, from the start on.</source>
      <translation>Jeder Weg ohne Harken kostet seine Länge, vom Start an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>Each trip costs its length, from the compost and back. The cart takes {amount}.</source>
      <translation>Jede Fahrt kostet ihre Länge, vom Kompost aus und wieder zurück. Der Wagen fasst {amount}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>Each trip costs γ = {gamma} per unit of its load and σ = {sigma} per hub.</source>
      <translation>Jede Fahrt kostet γ = {gamma} je Einheit ihrer Ladung und σ = {sigma} je Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>The efforts also count what this rule leaves out ({parameters}).</source>
      <translation>Im Aufwand steckt auch, was diese Regel nicht nennt ({parameters}).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>Own + raked in</source>
      <translation>Eigenes + zugeharkt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>Strokes</source>
      <translation>Harkzüge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>A step costs its strokes times its length. One stroke moves at most {amount}.</source>
      <translation>Ein Schritt kostet die Zahl seiner Harkzüge mal seine Länge. Ein Harkzug bewegt höchstens {amount}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>A step costs the pile that it moves times its length.</source>
      <translation>Ein Schritt kostet die bewegte Laubmenge mal seine Länge.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>In LHP's model every way of the gardener costs its length, raking included.</source>
      <translation>Im LHP-Modell kostet jeder Weg seine Länge, auch beim Harken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>Trips</source>
      <translation>Fahrten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>Walk</source>
      <translation>Weg</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>Purpose</source>
      <translation>Zweck</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/calculation.py" />
      <source>Other terms</source>
      <translation>Weitere Terme</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>Kruse 2018, §2.2</source>
      <translation>Kruse 2018, §2.2</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>What is the total K?</source>
      <translation>Wie groß ist der Gesamtaufwand K?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>The total is K = {total}.</source>
      <translation>Der Gesamtaufwand ist K = {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>For each step, in the working order:</source>
      <translation>Für jeden Schritt, in der Harkreihenfolge:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>Add what it costs to rake the cell's pile on.</source>
      <translation>Addiere den Aufwand, den Haufen des Feldes weiterzuharken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>What does it cost to rake the cell framed in black?</source>
      <translation>Welcher Harkaufwand entsteht am schwarz umrahmten Feld?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>For each walk of the gardener:</source>
      <translation>Für jeden Weg des Gärtners:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>Add the length of the shortest way.</source>
      <translation>Addiere die Länge des kürzesten Weges.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>What does the walk from the black frame to the green one cost?</source>
      <translation>Was kostet der Weg vom schwarzen zum grünen Rahmen?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>For each tour of the cart:</source>
      <translation>Für jede Tour des Wagens:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>Add its length from the compost and back, once for each trip.</source>
      <translation>Addiere ihre Länge vom Kompost aus und zurück, einmal je Fahrt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>What does carting away the piles framed in green cost?</source>
      <translation>Was kostet der Transport der grün umrahmten Haufen?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>Add what loading costs, once for each trip.</source>
      <translation>Addiere den Ladeaufwand, einmal je Fahrt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>What does loading the piles framed in green cost?</source>
      <translation>Was kostet das Aufladen der grün umrahmten Haufen?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>Multiply each effort by its weight α, and add them up.</source>
      <translation>Multipliziere jeden Aufwand mit seinem Gewicht α und addiere alle.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>That is too much.</source>
      <translation>Das ist zu viel.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>That is too little.</source>
      <translation>Das ist zu wenig.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>That is close. Work it out to two decimals.</source>
      <translation>Das ist nah dran. Rechnen Sie auf zwei Nachkommastellen genau.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>from here</source>
      <translation>von hier</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>to here</source>
      <translation>hierhin</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>{way} costs {effort}.</source>
      <translation>{way} kostet {effort}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>Type the number, and press Enter.</source>
      <translation>Geben Sie die Zahl ein und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/cost_practice.py" />
      <source>Sum so far</source>
      <translation>Bisherige Summe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/lecture/documents.py" />
      <source>Drawing the slides</source>
      <translation>Die Folien werden gezeichnet</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/lecture/pages.py" />
      <source>{count} more</source>
      <translation>{count} weitere</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/lecture/questions.py" />
      <source>{name}, after a short search</source>
      <translation>{name}, nach kurzer Suche</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/lecture/slide.py" />
      <source>Step {step} of {steps}</source>
      <translation>Schritt {step} von {steps}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/mistakes.py" />
      <source>Move {number}, cell {cell}: {reason}</source>
      <translation>Zug {number}, Feld {cell}: {reason}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/mistakes.py" />
      <source>By the recipe, cell {cell} is a hub.</source>
      <translation>Nach dem Verfahren ist Feld {cell} ein Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/mistakes.py" />
      <source>By the recipe, cell {a} is raked to cell {b}.</source>
      <translation>Nach dem Verfahren wird Feld {a} auf Feld {b} geharkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/recording.py" />
      <source>The strategy decides otherwise. {sentence}</source>
      <translation>Die Strategie entscheidet anders. {sentence}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/recording.py" />
      <source>The recording ends here; the algorithm goes on.</source>
      <translation>Die Aufzeichnung endet hier; der Algorithmus läuft weiter.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/recording.py" />
      <source>Cell {cell} is turned down: {reason}.</source>
      <translation>Feld {cell} wird abgelehnt: {reason}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/recording.py" />
      <source>The strategy now makes another plan, because it has changed or was stopped early. Only this plan's working order and tours are played.</source>
      <translation>Die Strategie liefert jetzt einen anderen Harkplan, weil sie geändert oder vorzeitig angehalten wurde. Abgespielt werden nur Reihenfolge und Touren dieses Harkplans.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Fetch every full cartload by a shuttle trip.</source>
      <translation>Hole jede volle Wagenladung mit einer Pendeltour.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Add up the lengths of all trips and tours.</source>
      <translation>Addiere die Längen aller Pendel- und Sammeltouren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Kruse 2018, Algorithm 9</source>
      <translation>Kruse 2018, Algorithmus 9</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Kruse 2018, C.4; Clarke and Wright 1964</source>
      <translation>Kruse 2018, C.4; Clarke und Wright 1964</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Full cartloads that go by shuttle: {count}. The purple numbers are left for tours.</source>
      <translation>Volle Wagenladungen für Pendeltouren: {count}. Die violetten Zahlen bleiben für Sammeltouren.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>All trips and tours add up to {total}.</source>
      <translation>Alle Pendel- und Sammeltouren ergeben zusammen {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>While leaves are left on a hub:</source>
      <translation>Solange auf einem Hub Laub liegt:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Take the empty cart to the pile nearest to the compost, and load it.</source>
      <translation>Fahre leer zum Haufen, der dem Kompost am nächsten liegt, und lade ihn auf.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>While the pile nearest to the cart fits:</source>
      <translation>Solange der nächstgelegene Haufen in den Wagen passt:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Go there and load it.</source>
      <translation>Fahre hin und lade ihn auf.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Return to the compost and unload.</source>
      <translation>Kehre zum Kompost zurück und lade ab.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Give each remaining pile a tour of its own.</source>
      <translation>Gib jedem übrigen Haufen eine eigene Tour.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Two piles a, b that fit one cart save d(K, a) + d(K, b) − d(a, b).</source>
      <translation>Zwei Haufen a, b, die in einen Wagen passen, sparen d(K, a) + d(K, b) − d(a, b).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>For each pair that saves something, the greatest saving first:</source>
      <translation>Für jedes Paar mit Ersparnis, die größte zuerst:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>If both are on one tour, skip it.</source>
      <translation>Liegen beide auf einer Tour, überspringe es.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>If one is not at an end of its tour, skip it.</source>
      <translation>Liegt einer nicht am Ende seiner Tour, überspringe es.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>If their tours together overload the cart, skip it.</source>
      <translation>Überladen beide Touren zusammen den Wagen, überspringe es.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Otherwise join the two tours between a and b.</source>
      <translation>Sonst verbinde die Touren zwischen a und b.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>At first every pile is fetched by itself.</source>
      <translation>Anfangs wird jeder Haufen einzeln geholt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Pairs of piles that fit one cart and save something: {count}.</source>
      <translation>Paare von Haufen, die in einen Wagen passen und etwas sparen: {count}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Next pairs (saving)</source>
      <translation>Nächste Paare (Ersparnis)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Some savings</source>
      <translation>Einige Ersparnisse</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Cell {cell} has no pile for these tours to collect.</source>
      <translation>Auf Feld {cell} liegt kein Haufen, den diese Touren abholen müssten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>That would make {load}, and the cart takes {cart}.</source>
      <translation>Das ergäbe {load}, und der Wagen fasst {cart}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Hub {hub} is the nearest, at distance {d}, and fits.</source>
      <translation>Hub {hub} liegt mit der Entfernung {d} am nächsten, und sein Haufen passt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Where does the cart go next? Click a hub or the compost.</source>
      <translation>Wohin fährt der Wagen als Nächstes? Klicken Sie ein Hub oder den Kompost an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>The pile on hub {hub} does not fit.</source>
      <translation>Der Haufen auf Hub {hub} passt nicht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Hubs {a} and {b} would save {saving}.</source>
      <translation>Die Hubs {a} und {b} zu verbinden würde {saving} sparen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Which two hubs are joined next? Click one, then the other.</source>
      <translation>Welche zwei Hubs werden als Nächstes verbunden? Klicken Sie beide nacheinander an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Joining hubs {a} and {b} saves {saving}.</source>
      <translation>Die Hubs {a} und {b} zu verbinden spart {saving}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Length of the tours</source>
      <translation>Länge der Touren</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>Hub {hub} is not at an end of its tour.</source>
      <translation>Hub {hub} liegt nicht an einem Ende seiner Tour.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>That saves {own} too, but a tie goes to the lowest numbers: {a} and {b}.</source>
      <translation>Das spart auch {own}, aber bei Gleichstand gelten die kleinsten Indizes: {a} und {b}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>The nearest pile does not fit, so the cart returns to the compost.</source>
      <translation>Der nächste Haufen passt nicht, daher kehrt der Wagen zum Kompost zurück.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>No pile is left, so the cart returns to the compost.</source>
      <translation>Kein Haufen ist übrig, daher kehrt der Wagen zum Kompost zurück.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>The nearest pile, on hub {hub}, still fits.</source>
      <translation>Der nächste Haufen, auf Hub {hub}, passt noch.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>They are on the same tour already.</source>
      <translation>Beide liegen schon auf derselben Tour.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>That saves {own}, but hubs {a} and {b} save {best}.</source>
      <translation>Das spart {own}, aber die Hubs {a} und {b} sparen {best}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/tours.py" />
      <source>With so many piles, each is paired only with those nearest to it.</source>
      <translation>Bei so vielen Haufen wird jeder nur mit den nächstgelegenen gepaart.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Kruse 2018, Algorithms 6 and 7</source>
      <translation>Kruse 2018, Algorithmen 6 und 7</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Find the sources: the cells that nothing is raked to.</source>
      <translation>Bestimme die Harkquellen: die Felder, auf die nichts geharkt wird.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>While a source is left:</source>
      <translation>Solange eine Harkquelle übrig ist:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Walk to the nearest source.</source>
      <translation>Gehe zur nächsten Harkquelle.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>On a hub, leave the loop.</source>
      <translation>Ist das Feld ein Hub, verlasse die Schleife.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Rake the pile to the cell's successor, and stand there.</source>
      <translation>Harke den Haufen auf den Nachfolger des Feldes und bleibe dort stehen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>If more leaves are still to be raked there, leave the loop.</source>
      <translation>Muss noch weiteres Laub dorthin, verlasse die Schleife.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Add up the walks.</source>
      <translation>Addiere die Wege.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>The sources are framed in green. The work starts on cell {cell}.</source>
      <translation>Die Harkquellen sind grün umrahmt. Die Arbeit beginnt auf Feld {cell}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Cell {other} is at distance {distance}, cell {first} only at {least}.</source>
      <translation>Feld {other} hat die Entfernung {distance}, Feld {first} nur {least}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>With what LHP's cost model adds, the walking is {total}.</source>
      <translation>Mit dem, was das Kostenmodell von LHP hinzuzählt, ist der Wegeaufwand {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>The gardener stands on the cell framed in black. Which source is next?</source>
      <translation>Der Gärtner steht auf dem schwarz umrahmten Feld. Welche Harkquelle ist die nächste?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Cell {cell} is the nearest source, at distance {d}.</source>
      <translation>Feld {cell} ist mit Entfernung {d} die nächste Harkquelle.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Cell {a} is raked to cell {b}.</source>
      <translation>Feld {a} wird auf Feld {b} geharkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Walked so far</source>
      <translation>Bisher gegangen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>All cells are done, and the walks add up to {total}.</source>
      <translation>Alle Felder sind erledigt, und die Wege ergeben zusammen {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>By nearest source the walks add up to {total}. This plan keeps an order of its own, which walks {own}.</source>
      <translation>Geht man immer zur nächsten Harkquelle, ergeben die Wege {total}. Dieser Harkplan behält eine eigene Reihenfolge, mit Wegeaufwand {own}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Nearest (distance)</source>
      <translation>Am nächsten (Entfernung)</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Cell {cell} is a hub, so its pile stays.</source>
      <translation>Feld {cell} ist ein Hub, daher bleibt sein Haufen liegen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>The leaves are on the compost.</source>
      <translation>Das Laub liegt auf dem Kompost.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Nobody has to go to cell {cell}.</source>
      <translation>Zu Feld {cell} muss niemand gehen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Cell {b} is no source: cell {a} is raked to it.</source>
      <translation>Feld {b} ist keine Harkquelle: Feld {a} wird dorthin geharkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Cell {b} still waits for: {cells}.</source>
      <translation>Auf Feld {b} muss noch das Laub dieser Felder: {cells}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/working_order.py" />
      <source>Sources left</source>
      <translation>Übrige Harkquellen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/answers.py" />
      <source>Clusters</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/answers.py" />
      <source>Order</source>
      <translation>Reihenfolge</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/answers.py" />
      <source>right</source>
      <translation>richtig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/answers.py" />
      <source>wrong</source>
      <translation>falsch</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/answers.py" />
      <source>needs a look</source>
      <translation>zu prüfen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>Your answer is complete and valid. Whether it is right is not checked here.</source>
      <translation>Ihre Antwort ist vollständig und zulässig. Ob sie richtig ist, wird hier nicht geprüft.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>What will be marked: {results}.</source>
      <translation>Bewertet wird: {results}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>The garden or its parameters are no longer those of the sheet. Undo that, or open the sheet's file again.</source>
      <translation>Der Garten oder seine Parameter sind nicht mehr die des Blattes. Machen Sie das rückgängig, oder öffnen Sie die Datei des Blattes erneut.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>What will be marked: your arrows ({count}) and your hubs ({hubs}).</source>
      <translation>Bewertet werden Ihre Pfeile ({count}) und Ihre Hubs ({hubs}).</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>No arrow leads from or to cell {cells}, so each counts as a hub of its own.</source>
      <translation>Bei Feld {cells} beginnt und endet kein Pfeil; jedes solche Feld zählt als eigenes Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>Save the file, and hand it in.</source>
      <translation>Speichern Sie die Datei, und geben Sie sie ab.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>Not filled in: {parts}.</source>
      <translation>Nicht ausgefüllt: {parts}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>Your working order is marked too. It walks {length}.</source>
      <translation>Auch Ihre Reihenfolge wird bewertet. Ihr Wegeaufwand ist {length}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>You have not given an order, so the nearest source is always taken next. To give one, choose “{own}”.</source>
      <translation>Sie haben keine Reihenfolge angegeben, daher folgt stets die nächstgelegene Harkquelle. Um eine anzugeben, wählen Sie „{own}“.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>Your answer is not ready to be handed in.</source>
      <translation>Ihre Antwort ist noch nicht bereit zur Abgabe.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>No single result can be read. {line}</source>
      <translation>Es lässt sich kein eindeutiges Ergebnis lesen. {line}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>The working does not lead to the result. {line}</source>
      <translation>Die Rechnung führt nicht zum Ergebnis. {line}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/checking.py" />
      <source>No arrow has been drawn.</source>
      <translation>Es wurde kein Pfeil gezeichnet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/decisions.py" />
      <source>This file holds no decisions of a tutor.</source>
      <translation>Diese Datei enthält keine Korrekturentscheidungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/folder.py" />
      <source>The worksheets of set {code} are in {folder}. Students get their sheet from sheets.pdf and, to hand in a file, their own one of {files}. Keep solutions.pdf and solutions.json to yourself; marking needs the latter.</source>
      <translation>Die Übungsblätter von Satz {code} liegen in {folder}. Die Studierenden erhalten ihr Blatt aus sheets.pdf und, für die Abgabe als Datei, je eine der Dateien {files}. Behalten Sie solutions.pdf und solutions.json für sich; die Korrektur braucht die zweite.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/folder.py" />
      <source>The folder had this set already, and sheets 1 to {count} stay as they were. For new gardens, choose another folder.</source>
      <translation>Dieser Satz lag schon im Ordner; die Blätter 1 bis {count} bleiben, wie sie waren. Für neue Gärten wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/folder.py" />
      <source>Students without the Laubharktool can fill in their .txt file, or take a Moodle quiz that you import from {file}. That file holds the solutions too.</source>
      <translation>Wer das Laubharktool nicht hat, kann die eigene .txt-Datei ausfüllen oder einen Moodle-Test bearbeiten, den Sie aus {file} importieren. Auch diese Datei enthält die Lösungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/folder.py" />
      <source>Solutions</source>
      <translation>Lösungen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/folder.py" />
      <source>This is a file, not a folder.</source>
      <translation>Das ist eine Datei, kein Ordner.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/generation.py" />
      <source>The same seed gives the same gardens. Whoever knows it can make the solutions.</source>
      <translation>Derselbe Startwert ergibt dieselben Gärten. Wer ihn kennt, kann die Lösungen erzeugen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/generation.py" />
      <source>Every cell of a worksheet has at least one unit of leaves, so nothing can be raked with a capacity under 2.</source>
      <translation>Auf jedem Feld eines Übungsblatts liegt mindestens eine Einheit Laub; mit einer Kapazität unter 2 lässt sich daher nichts harken.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/generation.py" />
      <source>This size and capacity allow for only {count} different sheets.</source>
      <translation>Diese Größe und Kapazität erlauben nur {count} verschiedene Blätter.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/generation.py" />
      <source>A worksheet's garden needs at least {fewest} cells, and at most {longest} rows and columns.</source>
      <translation>Der Garten eines Übungsblatts braucht mindestens {fewest} Felder und hat höchstens {longest} Zeilen und Spalten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/generation.py" />
      <source>A set has from 1 to {most} sheets.</source>
      <translation>Ein Satz hat 1 bis {most} Blätter.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/handouts.py" />
      <source>Answer to sheet {number}</source>
      <translation>Antwort zu Blatt {number}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/handouts.py" />
      <source>Handing in</source>
      <translation>Abgabe</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/key.py" />
      <source>This is no folder of worksheets: it has no {file}.</source>
      <translation>Das ist kein Ordner mit Übungsblättern: Die Datei {file} fehlt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/key.py" />
      <source>This is no answer key of the Laubharktool.</source>
      <translation>Das ist kein Lösungsschlüssel des Laubharktools.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>It names no sheet.</source>
      <translation>Die Abgabe nennt kein Blatt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>{file} (sheet {number}, points: {points})</source>
      <translation>{file} (Blatt {number}, Punkte: {points})</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>It names no set, and may answer the sheet of another week.</source>
      <translation>Die Abgabe nennt keinen Satz und gehört vielleicht zum Blatt einer anderen Woche.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>Marking</source>
      <translation>Korrektur läuft</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>Its garden is on none of the sheets.</source>
      <translation>Der Garten steht auf keinem der Blätter.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>This set has no sheet {number}.</source>
      <translation>Dieser Satz hat kein Blatt {number}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>Also handed in, and not marked: {files}.</source>
      <translation>Außerdem abgegeben und nicht bewertet: {files}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>It belongs to set {theirs}, but this is the key of set {ours}.</source>
      <translation>Die Abgabe gehört zu Satz {theirs}, dies sind aber die Lösungen von Satz {ours}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>The file holds a further plan, which is right. Which one is the answer?</source>
      <translation>Die Datei enthält einen weiteren Harkplan, der richtig ist. Welcher ist die Antwort?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>It would be right for the sheet that the file's name says.</source>
      <translation>Für das Blatt, das der Dateiname nennt, wäre die Antwort richtig.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>It holds several answers: {answers}.</source>
      <translation>Die Abgabe enthält mehrere Antworten: {answers}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>The same sheet as: {others}.</source>
      <translation>Dasselbe Blatt wie: {others}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>Identical to: {others}.</source>
      <translation>Identisch mit: {others}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>The file's name says sheet {number}.</source>
      <translation>Der Dateiname nennt Blatt {number}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>Not understood: {line}</source>
      <translation>Nicht verstanden: {line}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marking.py" />
      <source>Unreadable. {fault}</source>
      <translation>Nicht lesbar. {fault}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Right: {right}. Wrong: {wrong}. Needs a look: {look}.</source>
      <translation>Richtig: {right}. Falsch: {wrong}. Zu prüfen: {look}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Most answers do not fit these sheets. Is this the folder of another week?</source>
      <translation>Die meisten Antworten passen nicht zu diesen Blättern. Ist das der Ordner einer anderen Woche?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>The hand-in has changed since you gave these points.</source>
      <translation>Die Abgabe hat sich geändert, seit Sie diese Punkte vergeben haben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Sheet</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Valid</source>
      <translation>Gültig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Correct</source>
      <translation>Richtig</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Distance to the solution</source>
      <translation>Abstand zur Lösung</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>First wrong step</source>
      <translation>Erster falscher Schritt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Why it needs a look</source>
      <translation>Warum zu prüfen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Comment</source>
      <translation>Kommentar</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Student</source>
      <translation>Person</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Verdict</source>
      <translation>Urteil</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Points: {part}</source>
      <translation>Punkte: {part}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/marks.py" />
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/pages.py" />
      <source>Solution to sheet {number}</source>
      <translation>Lösung zu Blatt {number}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/pages.py" />
      <source>Top left: the cell's number. Top right, in bold: its leaves. K is the compost.</source>
      <translation>Links oben: die Nummer des Feldes. Rechts oben, fett: seine Laubmenge. K ist der Kompost.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/pages.py" />
      <source>A circle is a hub with its pile.</source>
      <translation>Ein Kreis ist ein Hub mit seinem Haufen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/pages.py" />
      <source>Set</source>
      <translation>Satz</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/pages.py" />
      <source>Sheet {number}, page {page}</source>
      <translation>Blatt {number}, Seite {page}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/pages.py" />
      <source>Name:</source>
      <translation>Name:</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/pages.py" />
      <source>Sheet {number}</source>
      <translation>Blatt {number}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/pages.py" />
      <source>Bottom left: the working order.</source>
      <translation>Unten links: die Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/paper.py" />
      <source>Setting the pages</source>
      <translation>Seiten werden gesetzt</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/feedback.py" />
      <source>Pages of feedback in {file}: {count}.</source>
      <translation>Feedbackseiten in {file}: {count}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/feedback.py" />
      <source>{points} of {most} points.</source>
      <translation>{points} von {most} Punkten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/feedback.py" />
      <source>Left out, since they need a look: {names}.</source>
      <translation>Ausgelassen, weil noch zu prüfen: {names}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/feedback.py" />
      <source>No platform will know whose these are, so pass them on yourself: {names}.</source>
      <translation>Diese kann keine Plattform zuordnen; geben Sie sie selbst weiter: {names}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/feedback.py" />
      <source>Answer</source>
      <translation>Antwort</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/feedback.py" />
      <source>{points} of {most}</source>
      <translation>{points} von {most}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/feedback.py" />
      <source>✗ differs from the solution.</source>
      <translation>✗ weicht von der Lösung ab.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/grades.py" />
      <source>Left as they were, since they need a look: {names}.</source>
      <translation>Unverändert, weil noch zu prüfen: {names}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/grades.py" />
      <source>Not found in the worksheet: {names}.</source>
      <translation>Nicht in der Bewertungstabelle gefunden: {names}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/grades.py" />
      <source>Locked in Moodle, which will skip them: {names}.</source>
      <translation>In Moodle gesperrt und dort übersprungen: {names}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/grades.py" />
      <source>This is no grading worksheet of Moodle in German or English: it lacks the columns “Grade”, “Maximum Grade” or “Last modified (grade)”.</source>
      <translation>Das ist keine deutsche oder englische Bewertungstabelle aus Moodle: Es fehlt die Spalte „Bewertung“, „Bestwertung“ oder „Zuletzt geändert (Bewertung)“.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/grades.py" />
      <source>Grades written to {file}: {count}.</source>
      <translation>In {file} eingetragene Bewertungen: {count}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/grades.py" />
      <source>Upload the file as it is, with Moodle set to the language of the download. Tick the box that allows updating records modified more recently, or Moodle may skip grades without a word.</source>
      <translation>Laden Sie die Datei unverändert hoch, mit Moodle in derselben Sprache wie beim Herunterladen. Setzen Sie das Häkchen, das das Überschreiben neuerer Datensätze erlaubt; sonst überspringt Moodle womöglich stillschweigend Bewertungen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/grades.py" />
      <source>This assignment is graded on a scale. Set it to points in Moodle.</source>
      <translation>Diese Aufgabe wird mit einer Skala bewertet. Stellen Sie sie in Moodle auf Punkte um.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/grades.py" />
      <source>None of the students is in it. Take it and the zip from the same assignment.</source>
      <translation>Keine der Personen steht darin. Nehmen Sie Tabelle und Zip-Datei aus derselben Aufgabe.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/grades.py" />
      <source>Some versions of Moodle skip a grade of 0, so check those.</source>
      <translation>Manche Moodle-Versionen überspringen die Bewertung 0; prüfen Sie diese nach.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/questions.py" />
      <source>Enter plain numbers such as {example}, with no mark between the thousands.</source>
      <translation>Geben Sie reine Zahlen wie {example} ein, ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/questions.py" />
      <source>A garden of {rows} rows and {columns} columns with the compost on cell {compost}. Each lawn cell with its leaves and its arrow: {steps}.</source>
      <translation>Ein Garten mit {rows} Zeilen und {columns} Spalten und dem Kompost auf Feld {compost}. Jedes Rasenfeld mit Laubmenge und Pfeil: {steps}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/platforms/questions.py" />
      <source>Writing the questions</source>
      <translation>Die Fragen werden geschrieben</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/archives.py" />
      <source>The archive is damaged, encrypted or packed in an unusual way.</source>
      <translation>Das Archiv ist beschädigt, verschlüsselt oder ungewöhnlich gepackt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/archives.py" />
      <source>Reading the hand-ins</source>
      <translation>Die Abgaben werden gelesen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/archives.py" />
      <source>More than {most} files. Is this the right folder?</source>
      <translation>Mehr als {most} Dateien. Ist das der richtige Ordner?</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/archives.py" />
      <source>The hand-ins are larger than 1 GB in all.</source>
      <translation>Die Abgaben sind zusammen größer als 1 GB.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/archives.py" />
      <source>The archive is too large or nested too deeply.</source>
      <translation>Das Archiv ist zu groß oder zu tief verschachtelt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/documents.py" />
      <source>A picture or a PDF is for you to read.</source>
      <translation>Ein Bild oder PDF müssen Sie selbst lesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/documents.py" />
      <source>No answer was found in it.</source>
      <translation>Darin wurde keine Antwort gefunden.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/documents.py" />
      <source>This is neither a project nor an answer form.</source>
      <translation>Das ist weder ein Projekt noch ein Antwortbogen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/documents.py" />
      <source>The document is damaged.</source>
      <translation>Das Dokument ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/form.py" />
      <source>Write each result after its colon. You may write it out as a sum.</source>
      <translation>Schreiben Sie jedes Ergebnis hinter seinen Doppelpunkt, gern auch als ausgeschriebene Summe.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/form.py" />
      <source>Line {line}: “{text}”</source>
      <translation>Zeile {line}: „{text}“</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/form.py" />
      <source>The text is longer than {most} characters.</source>
      <translation>Der Text ist länger als {most} Zeichen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/form.py" />
      <source>It names several sheets: {numbers}.</source>
      <translation>Die Abgabe nennt mehrere Blätter: {numbers}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/form.py" />
      <source>Line {line} is too long.</source>
      <translation>Zeile {line} ist zu lang.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/projects.py" />
      <source>{name}: “{text}”</source>
      <translation>{name}: „{text}“</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/reading/projects.py" />
      <source>By the file's own account, the program made this plan.</source>
      <translation>Laut der Datei hat das Programm diesen Harkplan erstellt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/recognition.py" />
      <source>The garden was altered in cell {cells}.</source>
      <translation>Der Garten wurde verändert: Feld {cells}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/recognition.py" />
      <source>The garden was altered: the start was moved.</source>
      <translation>Der Garten wurde verändert: Der Start wurde verschoben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/recognition.py" />
      <source>The parameters were altered: {names}.</source>
      <translation>Die Parameter wurden verändert: {names}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/__init__.py" />
      <source>“{text}” is no task. Choose from: {choices}.</source>
      <translation>„{text}“ ist keine Aufgabe. Zur Wahl stehen: {choices}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>Find the cheapest plan</source>
      <translation>Den günstigsten Harkplan finden</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>Find the plan with the least total K. Draw an arrow from each cell to the neighbour that it is raked to, circle the hubs, and work out the costs.</source>
      <translation>Finden Sie den Harkplan mit dem geringsten Gesamtaufwand K. Zeichnen Sie von jedem Feld einen Pfeil zu seinem Nachfolger, kreisen Sie die Hubs ein, und berechnen Sie den Aufwand.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>Before you save, give your order: choose “{own}” and click the sources in turn; Shift+click rakes a single step. Otherwise the nearest source is always taken next, which may cost more.</source>
      <translation>Geben Sie vor dem Speichern Ihre Reihenfolge an: Wählen Sie „{own}“ und klicken Sie die Harkquellen der Reihe nach an; Umschalt+Klick harkt nur einen Schritt. Sonst folgt stets die nächstgelegene Harkquelle, was mehr kosten kann.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>List the steps in your working order. Hubs that you list before or after all the arrows are visited where that is cheapest. On paper, number the cells.</source>
      <translation>Schreiben Sie die Schritte in Ihrer Reihenfolge auf. Hubs, die Sie vor oder nach allen Pfeilen aufzählen, werden dort besucht, wo es am günstigsten ist. Auf Papier nummerieren Sie die Felder.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>The arrows of a cheapest plan earn 3 points, and the best order for your arrows 1.</source>
      <translation>Die Pfeile eines günstigsten Harkplans bringen 3 Punkte, die beste Reihenfolge für Ihre Pfeile 1 Punkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>This is the cheapest plan found. It is not proven optimal.</source>
      <translation>Dies ist der günstigste gefundene Harkplan. Dass er optimal ist, ist nicht bewiesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>Every solution is proven optimal.</source>
      <translation>Jede Lösung ist nachweislich optimal.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>This plan is proven optimal. Other plans may cost the same.</source>
      <translation>Dieser Harkplan ist nachweislich optimal. Andere können denselben Aufwand haben.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>Not proven optimal: the solution to sheet {numbers}.</source>
      <translation>Nicht als optimal bewiesen: die Lösung zu Blatt {numbers}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>The order walks {walking} where {least} would do.</source>
      <translation>Die Reihenfolge hat den Wegeaufwand {walking}, obwohl {least} genügt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>A plan of {total} exists.</source>
      <translation>Es gibt einen Harkplan mit K = {total}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>Only the arrows are marked.</source>
      <translation>Nur die Pfeile werden bewertet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>The arrows are right.</source>
      <translation>Die Pfeile sind richtig.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>The steps may not be meant as a working order.</source>
      <translation>Die Schritte sind vielleicht nicht als Reihenfolge gemeint.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>Step {place}: with the arrows so far, no cheapest plan has a hub on cell {a}.</source>
      <translation>Schritt {place}: Mit den bisherigen Pfeilen hat kein günstigster Harkplan ein Hub auf Feld {a}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>Step {place}: with the arrows so far, no cheapest plan rakes cell {a} to {b}.</source>
      <translation>Schritt {place}: Mit den bisherigen Pfeilen harkt kein günstigster Harkplan Feld {a} nach {b}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/best.py" />
      <source>The solution is not proven optimal.</source>
      <translation>Dass die Lösung optimal ist, ist nicht bewiesen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>The working comes to {sum}, which is not the result. {line}</source>
      <translation>Die Rechnung ergibt {sum} und damit nicht das angegebene Ergebnis. {line}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>A result may stand in a line that was not understood. {line}</source>
      <translation>Ein Ergebnis steht vielleicht in einer Zeile, die nicht verstanden wurde. {line}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>Cost a given plan</source>
      <translation>Aufwand eines Harkplans berechnen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>Work out what this plan costs. An arrow points to the neighbour that a cell is raked to, and a circle is a hub.</source>
      <translation>Berechnen Sie den Aufwand dieses Harkplans. Ein Pfeil zeigt von einem Feld zu seinem Nachfolger, ein Kreis ist ein Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>Give each part before it is weighted. Lengths, terms and results may be rounded to two decimals.</source>
      <translation>Geben Sie jeden Teilaufwand ungewichtet an. Längen, Summanden und Ergebnisse dürfen auf zwei Nachkommastellen gerundet werden.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>Enter your results in {project} with the Laubharktool, or in {form} with any text editor. If you write one out as a sum, such as 3 + 5 + 2 = 10, the marking can name a wrong term.</source>
      <translation>Tragen Sie Ihre Ergebnisse mit dem Laubharktool in {project} ein oder mit einem Texteditor in {form}. Schreiben Sie ein Ergebnis als Summe aus, etwa 3 + 5 + 2 = 10, kann die Korrektur einen falschen Summanden nennen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>{right} is right, not {stated}.</source>
      <translation>Richtig ist {right}, nicht {stated}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>Each result earns a point, and so does a K that follows from your parts.</source>
      <translation>Jedes Ergebnis bringt einen Punkt, auch ein K, das aus Ihren Teilaufwänden folgt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>{right} is right, but yours follows from your other results.</source>
      <translation>Richtig ist {right}; Ihr Wert ist ein Folgefehler und kostet keinen Punkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>It is not certain which number is the result. {line}</source>
      <translation>Es ist nicht sicher, welche Zahl das Ergebnis ist. {line}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>It is rounded to fewer than two decimals. {line}</source>
      <translation>Auf weniger als zwei Nachkommastellen gerundet. {line}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>It is right, but already weighted. {line}</source>
      <translation>Richtig, aber schon gewichtet. {line}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/costs.py" />
      <source>This task asks for numbers. They go into {file}.</source>
      <translation>Diese Aufgabe fragt nach Zahlen. Sie gehören in {file}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Ways and distances are the shortest there are, around the trees and across the compost.</source>
      <translation>Wege und Entfernungen sind stets die kürzesten, um die Bäume herum und auch über den Kompost.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Each lawn cell is raked to a neighbouring lawn cell, or is a hub, where its pile stays. A cell's pile is its own leaves and all that are raked onto it. A hub and the cells whose leaves end on it form a cluster. No pile may exceed the capacity of {capacity}.</source>
      <translation>Jedes Rasenfeld wird auf ein benachbartes Rasenfeld geharkt oder ist ein Hub, auf dem sein Haufen liegen bleibt. Der Haufen eines Feldes ist sein eigenes Laub und alles, was darauf geharkt wird. Ein Hub und die Felder, deren Laub dort endet, bilden ein Cluster. Kein Haufen darf die Kapazität von {capacity} überschreiten.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Transport: the length of all trips from the compost to the hubs and back. The cart takes {amount}.</source>
      <translation>Transportaufwand: die Länge aller Fahrten vom Kompost zu den Hubs und zurück. Der Wagen fasst {amount}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>K = {a}·raking + {b}·walking + {c}·transport</source>
      <translation>K = {a}·Harkaufwand + {b}·Wegeaufwand + {c}·Transportaufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Raking: each arrow costs its strokes times the step's length. The strokes are the pile of its cell divided by {amount}, rounded up.</source>
      <translation>Harkaufwand: Jeder Pfeil kostet die Zahl der Harkzüge mal die Länge des Schritts. Die Zahl der Harkzüge ist der Haufen seines Feldes geteilt durch {amount}, aufgerundet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Order: a cell is raked only after all cells that are raked onto it, and you then stand where its arrow points. A source is a lawn cell that nothing is raked onto.</source>
      <translation>Reihenfolge: Ein Feld wird erst nach allen Feldern geharkt, die darauf geharkt werden; danach stehen Sie dort, wohin sein Pfeil zeigt. Eine Harkquelle ist ein Rasenfeld, auf das nichts geharkt wird.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>From the start, go to the nearest source; among equals, to the lowest number. Rake on along the arrows until they end or a cell still waits for other leaves. From there, go to the nearest source that is left.</source>
      <translation>Gehen Sie vom Start zur nächstgelegenen Harkquelle, bei Gleichstand zur kleinsten Nummer. Harken Sie den Pfeilen nach, bis sie enden oder ein Feld noch auf anderes Laub wartet. Gehen Sie von dort zur nächstgelegenen übrigen Harkquelle.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Steps go straight to a neighbour, never diagonally, and have length 1.</source>
      <translation>Ein Schritt führt gerade zu einem Nachbarfeld, nie diagonal, und hat die Länge 1.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>A cell may also be raked onto the compost, which takes any amount.</source>
      <translation>Ein Feld darf auch auf den Kompost geharkt werden, der jede Menge aufnimmt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Nothing is raked onto the compost.</source>
      <translation>Auf den Kompost wird nichts geharkt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>The costs</source>
      <translation>Der Aufwand</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Loading: {gamma} per unit of leaves that is carted, and {sigma} each time the cart is loaded at a hub.</source>
      <translation>Ladeaufwand: {gamma} je gefahrener Einheit Laub und {sigma} für jedes Beladen des Wagens an einem Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Raking: each arrow costs the whole pile of its cell times the step's length.</source>
      <translation>Harkaufwand: Jeder Pfeil kostet den ganzen Haufen seines Feldes mal die Länge des Schritts.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Walking: the length of all ways without raking, from the start on.</source>
      <translation>Wegeaufwand: die Länge aller Wege ohne Harken, vom Start an.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Worksheets cannot state the rule for this yet: {names}.</source>
      <translation>Dafür können Übungsblätter noch keine Regel angeben: {names}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>A step goes to one of the six neighbours and has length 1.</source>
      <translation>Ein Schritt führt zu einem der sechs Nachbarfelder und hat die Länge 1.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>A step goes to one of the eight neighbours, diagonally even past a tree. A straight step has length 1, a diagonal one {length}.</source>
      <translation>Ein Schritt führt zu einem der acht Nachbarn, diagonal auch an einem Baum vorbei. Ein gerader Schritt hat die Länge 1, ein diagonaler die Länge {length}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>The length of every raking step is added.</source>
      <translation>Die Länge jedes Harkschritts kommt hinzu.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>A hub that nothing is raked onto is no source and is not visited.</source>
      <translation>Ein Hub, auf das nichts geharkt wird, ist keine Harkquelle und wird nicht besucht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>A hub that nothing is raked onto is a source too, and is visited.</source>
      <translation>Auch ein Hub, auf das nichts geharkt wird, ist eine Harkquelle und wird besucht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>In the end, walk to the start, and from there to the compost and back.</source>
      <translation>Am Ende gehen Sie zum Start und von dort zum Kompost und zurück.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>There is no way back at the end.</source>
      <translation>Am Ende gibt es keinen Rückweg.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/model_rules.py" />
      <source>Within that, the order is yours to choose.</source>
      <translation>Ansonsten wählen Sie die Reihenfolge frei.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/orders.py" />
      <source>The order leaves out cell {cells}.</source>
      <translation>In der Reihenfolge fehlt Feld {cells}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/plans.py" />
      <source>Open {file} in the Laubharktool, drag the arrows, choose “{check}” and save.</source>
      <translation>Öffnen Sie {file} im Laubharktool, ziehen Sie die Pfeile, wählen Sie „{check}“ und speichern Sie.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/plans.py" />
      <source>Or type a line “Sheet {number}, set {code}” and below it every lawn cell's step, as in 1&gt;2 2&gt;3 [3]: 1&gt;2 is an arrow and [3] a hub.</source>
      <translation>Oder tippen Sie eine Zeile „Blatt {number}, Satz {code}“ und darunter den Schritt jedes Rasenfeldes, etwa 1&gt;2 2&gt;3 [3]: 1&gt;2 ist ein Pfeil und [3] ein Hub.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/plans.py" />
      <source>It holds no plan.</source>
      <translation>Die Datei enthält keinen Harkplan.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/plans.py" />
      <source>These steps were not understood. {line}</source>
      <translation>Diese Schritte wurden nicht verstanden. {line}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>Do all this again with each capacity from {top} down to {least}, in steps of {step}. The cart stays the same, and a cell that has more leaves stays alone. Keep the plan with the least K; among equals, the one for the greatest capacity.</source>
      <translation>Wiederholen Sie all das mit jeder Kapazität von {top} abwärts bis {least}, in Schritten von {step}. Der Wagen bleibt derselbe, und ein Feld mit mehr Laub bleibt allein. Behalten Sie den Harkplan mit dem kleinsten K, bei Gleichstand den zur größten Kapazität.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>For this, each plan is worked in the order of the zigzag's course.</source>
      <translation>Dabei wird jeder Harkplan in der Reihenfolge der Zickzackfolge abgearbeitet.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>Carry out “{method}”</source>
      <translation>„{method}“ ausführen</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>Carry out the steps below on this garden, one after the other. Draw an arrow from each cell to the neighbour that it is raked to in the end, and circle the hubs.</source>
      <translation>Führen Sie die Schritte unten der Reihe nach in diesem Garten aus. Zeichnen Sie von jedem Feld einen Pfeil zu dem Nachbarn, auf den es am Ende geharkt wird, und kreisen Sie die Hubs ein.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>Smaller capacities</source>
      <translation>Kleinere Kapazitäten</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>The arrows are marked, and their order is not.</source>
      <translation>Bewertet werden die Pfeile, nicht ihre Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>Each method below has one turn, of at most {count} passes.</source>
      <translation>Jedes Verfahren unten ist einmal an der Reihe, mit höchstens {count} Durchläufen.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>In the end, compare K with that of the plan before the improvement, worked in the order of the zigzag's course. Unless it is lower, that plan is the answer.</source>
      <translation>Vergleichen Sie am Ende K mit dem des Harkplans vor der Verbesserung, abgearbeitet in der Reihenfolge der Zickzackfolge. Ist es nicht kleiner, so ist jener Harkplan die Antwort.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>Improving</source>
      <translation>Verbessern</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>Nobody can carry out a search or keep a time limit by hand. Choose another recipe, or the task “best”.</source>
      <translation>Eine Suche oder ein Zeitlimit lässt sich nicht von Hand nachvollziehen. Wählen Sie ein anderes Verfahren oder die Aufgabe „best“.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/recipe.py" />
      <source>Go round the methods below until none of them changes anything.</source>
      <translation>Wenden Sie die Verfahren unten reihum an, bis keines mehr etwas ändert.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/sums.py" />
      <source>A term {right} is missing.</source>
      <translation>Ein Summand {right} fehlt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/sums.py" />
      <source>The terms are right, but not their sum.</source>
      <translation>Die Summanden stimmen, ihre Summe nicht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/sums.py" />
      <source>The term for {way} is {right}.</source>
      <translation>Der Summand für {way} ist {right}.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/sums.py" />
      <source>There is a term {term} too many.</source>
      <translation>Ein Summand {term} ist zu viel.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet does not give all the rules for the tours, such as ties.</source>
      <translation>Das gedruckte Blatt nennt nicht alle Regeln für die Touren, etwa für Gleichstände.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet does not say which of several shortest ways is taken.</source>
      <translation>Das gedruckte Blatt sagt nicht, welcher von mehreren kürzesten Wegen gilt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet does not say that a lone hub is a source.</source>
      <translation>Das gedruckte Blatt sagt nicht, dass ein Hub ohne Vorgänger eine Harkquelle ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet does not say how to hand in an order.</source>
      <translation>Das gedruckte Blatt sagt nicht, wie eine Reihenfolge abzugeben ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet does not say in which order the trials are made.</source>
      <translation>Das gedruckte Blatt sagt nicht, in welcher Reihenfolge probiert wird.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet does not say when a pile is raked onto the compost.</source>
      <translation>Das gedruckte Blatt sagt nicht, wann ein Haufen auf den Kompost geharkt wird.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet may have had no room for the rules of aligning.</source>
      <translation>Auf dem gedruckten Blatt war für die Regeln der Ausrichtung vielleicht kein Platz.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet does not say where the next band starts.</source>
      <translation>Das gedruckte Blatt sagt nicht, wo der nächste Streifen beginnt.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet does not say that the zigzag breaks off at the compost.</source>
      <translation>Das gedruckte Blatt sagt nicht, dass der Zickzack am Kompost abbricht.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/teaching/worksheets/tasks/unstated.py" />
      <source>The printed sheet does not say that the median is weighted by the leaves.</source>
      <translation>Das gedruckte Blatt sagt nicht, dass der Median mit den Laubmengen gewichtet ist.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/all_weights.py" />
      <source>Searching for all weights</source>
      <translation>Suche für alle Gewichte</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/compost_map.py" />
      <source>There is no compost on cell {cell}.</source>
      <translation>Auf Feld {cell} liegt kein Kompost.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/compost_map.py" />
      <source>Searching for the compost's place</source>
      <translation>Suche nach dem Platz für den Kompost</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/values.py" />
      <source>These are {count} values, and at most {most} can be compared. Take a larger step.</source>
      <translation>Das sind {count} Werte; vergleichen lassen sich höchstens {most}. Wählen Sie eine größere Schrittweite.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/values.py" />
      <source>Give at least two values, such as 10 20 40, or a range: 10..40.</source>
      <translation>Geben Sie mindestens zwei Werte an, etwa 10 20 40, oder einen Bereich: 10..40.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/values.py" />
      <source>A range needs a step above 0.</source>
      <translation>Ein Bereich braucht eine Schrittweite über 0.</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/varied_parameter.py" />
      <source>Weight of raking</source>
      <translation>Gewicht des Harkens</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/varied_parameter.py" />
      <source>Weight of walking</source>
      <translation>Gewicht der Wege</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/varied_parameter.py" />
      <source>Weight of transport</source>
      <translation>Gewicht des Transports</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/varied_parameter.py" />
      <source>Searching: {value}</source>
      <translation>Suche: {value}</translation>
    </message>
    <message>
      <location filename="../../laubharktool/what_if/varied_parameter.py" />
      <source>Proving a lower bound: {value}</source>
      <translation>Beweis einer unteren Schranke: {value}</translation>
    </message>
  </context>
</TS>
