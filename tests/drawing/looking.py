"""What a scene shows where a cell takes so many pixels."""

from laubharktool.drawing.scene import Texts


def shown(scene, kind, pixels=40):
    return [item for item in scene.items if isinstance(item, kind) and item.shown_at(pixels)]


def labels(scene, pixels=40):
    return [[t.label(k) for k in range(len(t.points))] for t in shown(scene, Texts, pixels)]
