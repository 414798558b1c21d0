"""The graph that `to_networkx` returns. Importing this module imports networkx."""

from typing import Any

import networkx as nx


class _Node(dict[str, Any]):
    """Answers `position` from `row` and `column`. A stored pair could not be written as GraphML."""

    def __missing__(self, name: str) -> tuple[int, int]:
        if name not in self:
            raise KeyError(name)
        return self["row"], self["column"]

    def __contains__(self, name: object) -> bool:
        return name in self.keys() or (name == "position" and self.keys() >= {"row", "column"})

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if name in self else default  # noqa: SIM401


class GardenGraph(nx.Graph):
    node_attr_dict_factory = _Node
