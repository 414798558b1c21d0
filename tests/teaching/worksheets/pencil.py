"""A student with a pencil, who knows only the picture and the English words of a sheet.

Nothing is imported from the package. Every rule is looked up in the text before it is applied, so
a sheet that stops stating one cannot be solved.
"""

import math
import re
from itertools import combinations, pairwise, permutations, product

TREE, COMPOST = "tree", "K"
NUMBER = r"([0-9]+(?:\.[0-9]+)?)"


class Pencil:
    def __init__(self, picture, sections):
        """`picture` has rows of amounts, `TREE` and `COMPOST`; `sections` are (heading, text)."""
        self.sections = sections
        self.text = " ".join(text for _, text in sections)
        self.rows, self.columns = len(picture), len(picture[0])
        cells = dict(enumerate((entry for row in picture for entry in row), 1))
        self.leaves = {a: entry for a, entry in cells.items() if entry not in (TREE, COMPOST)}
        (self.compost,) = [a for a, entry in cells.items() if entry == COMPOST]
        self.capacity = self.number(f"exceed the capacity of {NUMBER}")
        self.onto_compost = self.either(
            "may also be raked onto the compost", "Nothing is raked onto"
        )
        self.need("around the trees and across the compost")
        self.steps = {
            a: {b: length for b in cells if cells[b] != TREE and (length := self._step(a, b))}
            for a in cells
            if cells[a] != TREE
        }
        self.way = self.ways(self.steps)

    def need(self, *phrases):
        for phrase in phrases:
            assert phrase in self.text, f"The sheet does not say: {phrase}"

    def either(self, yes, no):
        self.need(yes if yes in self.text else no)
        return yes in self.text

    def number(self, pattern):
        return float(re.search(pattern, self.text)[1])

    def place(self, a):
        return divmod(a - 1, self.columns)

    def _step(self, a, b):
        (r, c), (s, d) = self.place(a), self.place(b)
        if "six neighbours" in self.text:  # The picture shifts every second row to the right.
            across = abs(c + r % 2 / 2 - d - s % 2 / 2)
            return (abs(r - s), across) in ((0, 1), (1, 0.5))
        if abs(r - s) == abs(c - d) == 1 and "never diagonally" not in self.text:
            self.need("diagonally even past a tree")
            return self.number(f"a diagonal one {NUMBER}")
        return abs(r - s) + abs(c - d) == 1

    def ways(self, cells):
        way = {
            a: {b: 0 if a == b else self.steps[a].get(b, math.inf) for b in cells} for a in cells
        }
        for via, a, b in product(cells, repeat=3):
            way[a][b] = min(way[a][b], round(way[a][via] + way[via][b], 7))
        return way

    def lawn_beside(self, a):
        return [b for b in self.steps[a] if b in self.leaves]

    def targets(self, a):
        return [b for b in self.steps[a] if b in self.leaves or self.onto_compost]

    def end(self, arrows, a):
        """The hub, the compost, or None for a cycle."""
        for _ in range(len(arrows) + 1):
            if arrows.get(a, a) == a:
                return a
            a = arrows[a]
        return None

    def clusters(self, arrows):
        found = {}
        for a in sorted(arrows):
            found.setdefault(self.end(arrows, a), []).append(a)
        return found

    def load(self, cells):
        return sum(self.leaves[a] for a in cells)

    def is_allowed(self, arrows):
        found = self.clusters(arrows)
        piles = [self.load(cells) for hub, cells in found.items() if hub != self.compost]
        if None in found or max(piles, default=0) > self.capacity:
            return False
        return all(self.pile(arrows, a) <= self.capacity for a in found.get(self.compost, []))

    def pile(self, arrows, a):
        return self.leaves[a] + sum(self.pile(arrows, b) for b in arrows if arrows[b] == a != b)

    # The costs

    def costs(self, arrows, order=None):
        parts = {
            "raking": sum(self.raking(arrows, a, b) for a, b in arrows.items() if a != b),
            "walking": self.walking(arrows, order or self.nearest_order(arrows)),
        }
        piles = {hub: self.pile(arrows, hub) for hub in sorted(arrows) if arrows[hub] == hub}
        parts["transport"], parts["loading"] = self.carting(piles)
        return parts | {"total": self.total(**parts)}

    def total(self, raking=0, walking=0, transport=0, loading=0):
        formula = f"K = {NUMBER}·raking \\+ {NUMBER}·walking \\+ {NUMBER}·transport( \\+ loading)?"
        a, b, c, plus = re.search(formula, self.text).groups()
        total = float(a) * raking + float(b) * walking + float(c) * transport
        return round(total + (loading if plus else 0), 7)

    def raking(self, arrows, a, b):
        pile = self.pile(arrows, a)
        if not self.either("costs the whole pile", "rounded up"):
            pile = math.ceil(pile / self.number(f"divided by {NUMBER}"))
        return pile * self.steps[a][b]

    def sources(self, arrows):
        self.need("A source is a lawn cell that nothing is raked onto")
        lone = self.either("is a source too, and is visited", "is no source and is not visited")
        fed = {b for a, b in arrows.items() if a != b}
        return {a for a in arrows if a not in fed and (lone or arrows[a] != a)}

    def nearest_order(self, arrows):
        self.need("nearest source; among equals, to the lowest number", "still waits for other")
        left, order, here = self.sources(arrows), [], 1
        while left:
            here = min(left, key=lambda a: (self.way[here][a], a))
            left.remove(here)
            while True:
                order.append(here)
                here = arrows[here]
                waits = any(arrows[a] == here and a not in order for a in arrows if a != here)
                if waits or arrows.get(here, here) == here:
                    break
        return order

    def walking(self, arrows, order):
        self.need("you then stand where its arrow points", "all ways without raking")
        stands = [1, *(arrows[a] for a in order)]
        length = sum(self.way[here][a] for here, a in zip(stands, order, strict=False))
        if "The length of every raking step is added" in self.text:
            length += sum(self.steps[a][b] for a, b in arrows.items() if a != b)
        if self.either("walk to the start, and from there to the compost and back", "no way back"):
            length += self.way[stands[-1]][1] + 2 * self.way[1][self.compost]
        return length

    def carting(self, piles, *, singly=False):
        cart = self.number(f"The cart takes {NUMBER}")
        if singly or self.either("Each trip serves one hub", "Every full cartload"):
            tours = [[hub] for hub, pile in piles.items() for _ in range(math.ceil(pile / cart))]
        else:
            tours = [[hub] for hub, pile in piles.items() for _ in range(int(pile // cart))]
            rests = {hub: pile % cart for hub, pile in piles.items() if pile % cart}
            by_saving = self.either("The saving of two hubs", "A tour first goes to")
            tours += (self._savings if by_saving else self._nearest_piles)(rests, cart)
        ways = (pairwise([self.compost, *tour, self.compost]) for tour in tours)
        transport, loading = sum(self.way[a][b] for way in ways for a, b in way), 0
        if "Loading:" in self.text:
            loading = self.number(f"Loading: {NUMBER} per unit") * sum(piles.values())
            loading += self.number(f"and {NUMBER} each time") * sum(map(len, tours))
        return transport, loading

    def _nearest_piles(self, rests, cart):
        self.need("among equals, to the lowest cell number", "even if another pile would fit")
        left, tours = set(rests), []
        while left:
            tours.append(tour := [])
            while left:
                here = tour[-1] if tour else self.compost
                hub = min(left, key=lambda a, here=here: (self.way[here][a], a))
                if sum(rests[a] for a in (*tour, hub)) > cart:
                    break
                tour.append(hub)
                left.remove(hub)
        return tours

    def _savings(self, rests, cart):
        self.need("saving above 0, the greatest first; among equals, by the lower a, then by")
        self.need("each the first or last hub of theirs", "d(K, a) + d(K, b) − d(a, b)")
        home, tours = self.way[self.compost], [[hub] for hub in rests]
        pairs = [
            (-round(home[a] + home[b] - self.way[a][b], 7), a, b) for a, b in combinations(rests, 2)
        ]
        for _, a, b in sorted(pair for pair in pairs if pair[0] < 0):
            one, other = (next(tour for tour in tours if hub in tour) for hub in (a, b))
            at_ends = a in (one[0], one[-1]) and b in (other[0], other[-1])
            if one is not other and at_ends and sum(rests[h] for h in one + other) <= cart:
                tours = [tour for tour in tours if tour not in (one, other)]
                tours.append(
                    one[:: 1 if one[-1] == a else -1] + other[:: 1 if other[0] == b else -1]
                )
        return tours

    def least_total(self):
        """By trying every plan in every order."""
        totals = []
        for chosen in product(*([a, *self.targets(a)] for a in self.leaves)):
            arrows = dict(zip(self.leaves, chosen, strict=True))
            if not self.is_allowed(arrows):
                continue
            if self.either("the order is yours to choose", "go to the nearest source"):
                worked = self.sources(arrows) | {a for a, b in arrows.items() if a != b}
                orders = (
                    order
                    for order in permutations(worked)
                    if all(arrows[a] not in order[:k] for k, a in enumerate(order))
                )
                order = min(orders, key=lambda order, arrows=arrows: self.walking(arrows, order))
                totals.append(self.costs(arrows, order)["total"])
            else:
                totals.append(self.costs(arrows)["total"])
        return min(totals)
