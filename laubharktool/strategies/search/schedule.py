"""The stages of one annealing run."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from laubharktool.strategies.compiled.flat import Record
from laubharktool.strategies.search.state import LEVEL

T = dict(t0=.35,t1=.09,w0=.15,w1=.03,f0=.4,f1=2.,f2=6.,ws=.5,m0=.03,m1=.005,m2=.003,up=1.1,src=1.2,tread=0.,sl=1.5,u0=.6,u1=.1,fa=.6,j0=.5,j1=.1,jsl=1.,fj=.4,
  rc=4,op=6,li=4,sp=2,ex=83,p5=1.,p6=.5,p7=1.,p8=25,lv=400,lsrc=1.2,stop=1.,tw=.05,cyc=600,mem=400,uw=.01)


class Scales(NamedTuple):
    leaf: float
    raking: float
    walking: float
    carting: float
    trip: float
    sigma: float


class Level(NamedTuple):
    temperature: float
    warmth: float
    fine: float
    waste: float
    mercy: float


@dataclass(frozen=True)
class Stage:
    first: Level
    last: Level
    share: float = 0.0
    ordered: bool = False
    judged: bool = False
    source: float = 0.0
    stop: float = 0.0
    slack: float = 0.0

    def levels(self, begin: float, end: float, count: int) -> Record:
        along = np.linspace(begin, end, count + 1)[1:, None]
        return (np.array(self.first) ** (1 - along) * np.array(self.last) ** along).view(LEVEL)[:, 0]


def unit(scales):
    return scales.raking + scales.walking or scales.trip / 20 or 1.0


def hard_fine(scales):
    return 1e4 * (unit(scales) + scales.trip) / scales.leaf


def strict(scales, temperature):
    return Level(temperature, 0.0, hard_fine(scales), 1.0, 0.0)


def stages(scales: Scales, parameters, cells: int, tours: bool) -> list[Stage]:
    u, w = unit(scales), scales.walking
    per_leaf = u / scales.leaf
    lhp = parameters.cost_model == "lhp"
    judged = lhp or parameters.transport != "shuttle"
    ordered = w > 0 and not lhp
    waste, stop = (T["tw"], T["stop"] * scales.carting + scales.sigma) if tours else (1.0, 0.0)
    cold = T["u1"] * min(x for x in (w, scales.raking, u) if x > 0)
    share = T["fa"]
    shape = Stage(
        Level(T["t0"] * u, T["w0"], T["f0"] * per_leaf, T["ws"] * waste, T["m0"]),
        Level(T["t1"] * u if ordered or judged else cold, T["w1"], T["f1"] * per_leaf, waste, T["m1"]),
        share,
        source=T["lsrc" if lhp else "src"] * w,
        stop=stop,
    )
    result = [shape]
    if ordered:
        result.append(Stage(
            Level(max(T["u0"] * w, shape.last.temperature), T["w1"], T["f1"] * per_leaf, waste, T["m1"]),
            Level(cold, T["uw"], T["f2"] * per_leaf, waste, T["m2"]),
            1 - share, ordered=True, stop=stop, slack=T["sl"] * w))
    if judged:
        first, last = (Level(t, 0.0, hard_fine(scales), waste, 0.0) for t in (T["j0"] * (w or u / 4), T["j1"] * (w or u / 4)))
        result.append(Stage(first, last, T["fj"], ordered, True, 0.0 if ordered else shape.source, stop, T["jsl"] * (w + scales.carting * (parameters.transport != "shuttle"))))
    return result
