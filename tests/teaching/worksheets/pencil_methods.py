"""The student of `pencil` carries out the numbered steps of a sheet."""

import re
from itertools import pairwise

from tests.teaching.worksheets.pencil import NUMBER, Pencil


class Methods(Pencil):
    def arrows(self):
        stages = [(h.split(". ", 1)[1], text) for h, text in self.sections if h[0].isdigit()]
        titles = [title for title, _ in stages]
        ends = [k for k, title in enumerate(titles) if title in ("Smaller capacities", "Improving")]
        building = titles[: min(ends, default=len(titles))]
        arrows = self._build(building)
        order = self.course_order if "in the order of the zigzag's course" in self.text else None
        if "Smaller capacities" in titles:
            self.need("the one for the greatest capacity", "The cart stays the same")
            top, least, step = map(
                int, re.search(r"from (\d+) down to (\d+), in steps of (\d+)", self.text).groups()
            )
            whole, plans = self.capacity, [arrows]
            for self.capacity in range(top, least - 1, -step):
                plans.append(self._build(building))
            self.capacity = whole
            arrows = min(plans, key=lambda plan: self.costs(plan, order and order(plan))["total"])
        if "Improving" in titles:
            better = self._improve(arrows, stages[titles.index("Improving") + 1 :])
            if self.costs(better)["total"] < self.costs(arrows, order and order(arrows))["total"]:
                return better
        return arrows

    def _build(self, titles):
        first, *later = titles
        name = first.split(" (")[0].lower().replace("-", "_").replace(",", "").split(" ")
        arrows = getattr(self, "_".join(name[:3]).removesuffix("_least").removesuffix("_most"))()
        if any("ligning" in title for title in later):
            for hub, cells in self.clusters(arrows).items():
                arrows |= self.aligned(
                    cells, self._centre(cells) if "criteria" in self.text else hub
                )
        if "Rake onto the compost" in later:
            self.need("If both are equal, it stays", "Walking is left out", "trips of its own")
            for hub in self.lawn_beside(self.compost):
                if arrows[hub] == hub:
                    transport, loading = self.carting({hub: self.pile(arrows, hub)}, singly=True)
                    raking = self.total(raking=self.raking(arrows, hub, self.compost))
                    if raking < self.total(transport=transport, loading=loading):
                        arrows[hub] = self.compost
        return arrows

    # Constructions

    def _corner(self):
        corner = re.search(r"corner “(\w+)-(\w+)” \(north is up\)", self.text)
        return corner[1] == "South", corner[2] == "east"

    def _course(self):
        south, east = self._corner()
        by_rows = self.either("runs along the rows", "runs along the columns")
        rows, columns = list(range(self.rows)), list(range(self.columns))
        if "that have no lawn at all are left out" in self.text:
            used_rows, used_columns = zip(*map(self.place, self.leaves), strict=True)
            rows = rows[min(used_rows) : max(used_rows) + 1]
            columns = columns[min(used_columns) : max(used_columns) + 1]
        rows, columns = rows[:: -1 if south else 1], columns[:: -1 if east else 1]
        lines, across = (rows, columns) if by_rows else (columns, rows)
        bands = [across]
        if found := re.search(r"The bands are the (?:columns|rows) ([0-9–, ]+), from", self.text):
            self.need("starts anew in that band's corner", "from the side of the starting corner")
            spans = [[int(end) - 1 for end in span.split("–")] for span in found[1].split(", ")]
            bands = [[x for x in across if span[0] <= x <= span[-1]] for span in spans]
            bands = bands[:: -1 if (east if by_rows else south) else 1]
        return [
            (line * self.columns + x if by_rows else x * self.columns + line) + 1
            for band in bands
            for turn, line in enumerate(lines)
            for x in band[:: -1 if turn % 2 else 1]
        ]

    def course_order(self, arrows):
        return [a for a in self._course() if a in arrows]

    def zigzag(self):
        self.need("The cell before one of them becomes a hub", "do not exceed the capacity")
        arrows = {}
        for a, b in pairwise([*self._course(), None]):
            if a in self.leaves:
                arrows[a] = a
                if (
                    b in self.lawn_beside(a)
                    and self.pile(arrows, a) + self.leaves[b] <= self.capacity
                ):
                    arrows[a] = b
        return arrows

    def _grown(self, first, grow):
        """Clusters that are opened in the order of `first`. `grow` has `free` and `join`."""
        self.need("It fits if its leaves and all those of the cluster together do not exceed")
        arrows = {}
        for hub in sorted(self.leaves, key=first):
            if hub not in arrows:
                arrows[hub], self.cluster = hub, [hub]
                self.drawn = arrows
                grow(hub)
        return arrows

    def _free(self, a):
        return [b for b in self.lawn_beside(a) if b not in self.drawn]

    def _fits(self, a):
        return self.load([*self.cluster, a]) <= self.capacity

    def _join(self, a, b):
        self.drawn[a] = b
        self.cluster.append(a)

    def _flooded(self, first, neighbours, take):
        def grow(hub):
            waiting = [hub]
            while waiting:
                current = waiting.pop(take)
                for b in sorted(self._free(current), key=neighbours):
                    if self._fits(b):
                        self._join(b, current)
                        waiting.append(b)

        return self._grown(first, grow)

    def cluster_oriented(self):
        self.need("row by row from the corner", "every row from the side of that corner")
        south, east = self._corner()

        def counted(a):
            row, column = self.place(a)
            return -row if south else row, -column if east else column

        return self._flooded(counted, counted, 0)

    def _rule(self, title):
        keys = {
            "lowest number": lambda a: 0,
            "highest number": lambda a: -a,
            "most leaves": lambda a: -self.leaves[a],
            "least leaves": self.leaves.get,
            "nearest to the compost": self.way[self.compost].get,
        }
        return keys[title]

    def _named_rule(self, name):
        self.need("own leaves, or their distance", "the lowest cell number comes first")
        key = self._rule(re.search(f"{name} rule: ([a-z ]+)\\.", self.text)[1])
        return lambda a: (key(a), a)

    def successive_clusters(self):
        take = -1 if self.either("the one that came last", "the one that came first") else 0
        return self._flooded(self._named_rule("Cell"), self._named_rule("Neighbour"), take)

    def simultaneous_clusters(self):
        self.need("Two clusters fit together if all their leaves do not exceed the capacity")
        cluster, visited, arrows = {a: [a] for a in self.leaves}, set(), {}
        for a in sorted(self.leaves, key=self._named_rule("Cell")):
            visited.add(a)
            for b in sorted(set(self.lawn_beside(a)) - visited, key=self._named_rule("Neighbour")):
                both = cluster[a] + cluster[b]
                if self.load(both) <= self.capacity:
                    cluster |= dict.fromkeys(both, both)
                    break
                if len(cluster[a]) > 1 and len(cluster[b]) > 1:
                    break
        for cells in cluster.values():
            arrows |= self.aligned(cells, min(cells, key=self._named_rule("Hub")), outward=True)
        return arrows

    def _fullest(self, a):
        self.need("own leaves, never their piles. Among equals, the lowest cell number comes first")
        return -self.leaves[a], a

    def hub_oriented_breadth_first(self):
        self.need("waiting there already is not queued again", "begins with an empty queue")

        def grow(hub):
            queue = [(b, hub) for b in sorted(self._free(hub), key=self._fullest)]
            while queue and self.load(self.cluster) != self.capacity:
                a, target = queue.pop(0)
                if self._fits(a):
                    self._join(a, target)
                    new = [b for b in self._free(a) if self.leaves[b] <= self.leaves[a]]
                    queue += [
                        (b, a) for b in sorted(new, key=self._fullest) if b not in dict(queue)
                    ]

        return self._grown(self._fullest, grow)

    def hub_oriented_depth_first(self):
        self.need("no fuller than the current cell", "A step back leads along one arrow")
        sign = -1 if self.either("Rake the fullest candidate", "Rake the emptiest") else 1

        def grow(hub):
            a = hub
            while True:
                lighter = [b for b in self._free(a) if self.leaves[b] <= self.leaves[a]]
                if candidates := [(sign * self.leaves[b], b) for b in lighter if self._fits(b)]:
                    self._join(b := min(candidates)[1], a)
                    a = b
                elif a == hub:
                    return
                else:
                    a = self.drawn[a]

        return self._grown(self._fullest, grow)

    # Centring and aligning

    def _centre(self, cells):
        self.need("Make the lowest candidate the hub")
        way, keys = self.ways(cells), []
        for title in re.search(r"The criteria, in turn: ([a-z, ]+)\.", self.text)[1].split(", "):
            if title == "median":
                self.need("weighted by the leaves", "to the candidate inside the cluster")
                keys.append(lambda h: round(sum(self.leaves[a] * way[a][h] for a in cells), 6))
            else:
                keys.append(self._rule(title))
        return min(cells, key=lambda a: (*(key(a) for key in keys), a))

    def aligned(self, cells, hub, outward=False):
        self.need("along a shortest way to its hub, inside the cluster")
        way, arrows = self.ways(cells)[hub], {hub: hub}
        if not outward and "the lowest number is taken" in self.text:
            for a in set(cells) - {hub}:
                inside = (b for b in self.steps[a] if b in cells)
                arrows[a] = min(b for b in inside if round(way[b] + self.steps[a][b], 7) == way[a])
            return arrows
        self.need("among equals, the one listed first", "goes to the end of the list")
        listed, known = [hub], {hub: 0}
        while listed:
            listed.remove(a := min(listed, key=known.get))
            for b, length in self.steps[a].items():
                through = round(known[a] + length, 7)
                if b in cells and (b not in known or through < known[b]):
                    arrows[b], known[b] = a, through
                    listed = [*(c for c in listed if c != b), b]
        return arrows

    # Improvements

    def _improve(self, arrows, stages):
        self.need("tried by ascending number", "strictly lower", "the one tried first is taken")
        limit = re.search(r"one turn, of at most (\d+) passes", self.text)
        self.plan = dict(arrows)
        while True:
            before = dict(self.plan)
            for title, text in stages:
                one_pass = getattr(self, title.split(" (")[0].lower().replace("-", "_"))
                for _ in range(int(limit[1]) if limit else 1000):
                    old = dict(self.plan)
                    one_pass(text)
                    if self.plan == old:
                        break
            if limit or self.plan == before:
                return self.plan

    def _better(self, changes, first):
        """The first or the best change that lowers K, with that K."""
        least, found = self.costs(self.plan)["total"], None
        for change in changes:
            trial = self.plan | change
            if self.is_allowed(trial) and (total := self.costs(trial)["total"]) < least:
                least, found = total, (total, change)
                if first:
                    break
        return found

    def _take(self, changes, first=True):
        found = self._better(changes, first)
        self.plan |= found[1] if found else {}

    def _in_turn(self):
        self.need("by the numbers that their hubs have when it begins")
        if self.onto_compost:
            self.need("it forms a cluster, whose hub it is and stays")
        for hub in sorted({*self.clusters(self.plan), self.compost}):
            if cells := self.clusters(self.plan).get(hub):
                yield hub, cells

    def _others(self, a, among):
        return [{a: b} for b in self.targets(a) if b in among and self.plan[a] not in (a, b)]

    def swap(self, text):
        self.need("begin again with the cluster's first cell")
        first = "note the first neighbour" in text
        for hub, cells in self._in_turn():
            while noted := [
                n for a in cells if (n := self._better(self._others(a, [hub, *cells]), first))
            ]:
                is_first = "Make the first change noted, and" in text
                self.plan |= (noted[0] if is_first else min(noted, key=lambda n: n[0]))[1]

    def multi_swap(self, text):
        self.need("go on with the cell's next neighbour", "the old hub is raked to the new one")
        for hub, cells in self._in_turn():
            for a in cells:
                inside = [b for b in self.targets(a) if b in (hub, *cells)]
                if self.plan[a] == a:
                    self._take({a: b, b: b} for b in inside)
                else:
                    for b in inside:
                        self._take([{a: b}])

    def relocate(self, text):
        for a in self.leaves:
            if "take the one that lowers K most" in text:
                self._take(self._others(a, self.steps), first=False)
            elif self.plan[a] != a:
                self.need("at once, and go on with the next neighbour")
                for b in self.targets(a):
                    self._take([{a: b}])

    def merge(self, text):
        self.need("gathered on its own hub keeps its arrows")
        limit = None if "No cluster is skipped" in text else self.number(f"M_krit is {NUMBER}")
        for hub, cells in self._in_turn():
            if hub == self.compost:
                self.need("The cluster that ends on the compost is skipped")
            elif limit is None or self.load(cells) <= limit:
                trials = (
                    ({} if a == hub else self.aligned(cells, a, outward=True)) | {a: b}
                    for a in cells
                    for b in self.targets(a)
                    if b not in cells
                )
                self._take(trials, "Take the first trial" in text)
