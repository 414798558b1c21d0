"""Eigene Strategien für das Laubharktool. Datei ändern, speichern und dort neu laden.

Die Felder sind zeilenweise ab 1 nummeriert. Ein `problem` lässt sich lesen, aber nicht ändern:

    problem.cells            die Felder, die zu harken sind
    problem.leaves[a]        die Laubmenge auf Feld a
    problem.capacity[a]      wie viel dort höchstens liegen darf
    problem.neighbours[a]    die Felder, auf die es geharkt werden kann
    problem.distance(a, b)   der Fußweg von a nach b
    problem.to_compost[a]    der Weg des Wagens zum Kompost

Ein Harkplan ist ein Dictionary mit dem Nachfolger jedes Feldes. Ein Hub zeigt auf sich selbst.
"""

import laubharktool


# `report` und die Optionen, hier `share`, dürfen fehlen. Jeder Parameter mit einem Vorgabewert ist
# eine Option; sie erscheint unter „Weitere Strategien“ und als --share in der Kommandozeile.
@laubharktool.construction("stars", title="Sterne")
def stars(problem, report, share=1.0):
    """Das vollste freie Feld wird Hub und nimmt alle freien Nachbarn auf, die noch passen."""
    arrows = {}
    for hub in sorted(problem.cells, key=lambda a: -problem.leaves[a]):
        if hub in arrows:
            continue
        arrows[hub] = hub
        pile = problem.leaves[hub]
        # Jede Meldung ist ein Schritt von „Algorithmus abspielen“.
        report(f"Feld {hub} wird Hub.", hub, {hub: hub})
        for a in problem.neighbours[hub]:
            if a not in arrows and pile + problem.leaves[a] <= share * problem.capacity[hub]:
                arrows[a] = hub
                pile += problem.leaves[a]
                report(f"Feld {a} wird nach {hub} geharkt.", a, {a: hub})
    return arrows


# Eine Verbesserung erscheint unter „Weitere Strategien“. `random` folgt dem Startwert.
@laubharktool.improvement("turn", title="Pfeil drehen")
def turn(problem, arrows, random, tries=2000):
    """Dreht zufällige Pfeile und behält jede Drehung, die den Harkplan billiger macht."""
    least = laubharktool.trial_cost(problem, arrows)
    for _ in range(tries):
        a = random.choice(problem.cells)
        trial = arrows | {a: random.choice([a, *problem.neighbours[a]])}
        # Ein unzulässiger Harkplan kostet unendlich viel.
        total = laubharktool.trial_cost(problem, trial)
        if total < least:
            arrows, least = trial, total
            # Mit yield statt return bleibt beim Anhalten der bisher beste Harkplan erhalten.
            yield arrows
