"""The document's scenes, made ready in the background long before they are presented."""

from functools import partial

from PySide6.QtCore import QObject, QSize, Qt, Signal
from PySide6.QtGui import QGuiApplication, QImage

from laubharktool.files.project import LectureScene
from laubharktool.gui.shared.slide_painting import paint_slide
from laubharktool.gui.state.document import Document
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.teaching.lecture.prepared import PreparedScene

_THUMBNAIL_WIDTH = 256


class Preparations(QObject):
    changed = Signal()
    """There is one more thumbnail."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._worker = Worker(self)
        self.scenes: dict[LectureScene, PreparedScene] = {}
        self.thumbnails: dict[LectureScene, QImage] = {}
        self._under_way: LectureScene | None = None
        for signal in (document.lecture_changed, document.opened):
            signal.connect(self._follow)
        self._follow()

    def prepared(self, scene: LectureScene, job: Job) -> PreparedScene:
        """For a worker, since it may have to be made first."""
        return self.scenes.get(scene) or self.scenes.setdefault(scene, PreparedScene(scene, job))

    def renew_own_strategies(self) -> None:
        """Their playbacks are recorded again, since their code may have been loaded meanwhile."""
        for scene in self._document.project.lecture:
            recipes = (plan.recipe for plan in scene.contents.plans)
            if scene.script.playback and any(r and r.own_strategies for r in recipes):
                self.scenes.pop(scene, None)
                self.thumbnails.pop(scene, None)
        self._follow()

    def _follow(self) -> None:
        lecture = self._document.project.lecture
        for gone in set(self.scenes.copy()) - set(lecture):
            del self.scenes[gone]
        self.thumbnails = {s: image for s, image in self.thumbnails.items() if s in lecture}
        scene = next((scene for scene in lecture if scene not in self.thumbnails), None)
        if scene is None:
            self._worker.cancel()
        elif not (self._worker.busy and self._under_way in lecture):
            self._under_way = scene
            screen = QGuiApplication.primaryScreen()
            work = partial(self._thumbnail, scene, screen.size(), screen.devicePixelRatio())
            self._worker.submit(work, partial(self._take, scene))

    def _thumbnail(self, scene: LectureScene, size: QSize, ratio: float, job: Job) -> QImage:
        """Of the last stop. Painting at the screen's size leaves its chart ready for the stage."""
        try:
            prepared = self.prepared(scene, job)
        except InputError:  # The stage says what is wrong with it.
            return QImage()
        image = paint_slide(prepared.slide(prepared.stops[-1]), size, ratio).image
        return image.scaledToWidth(_THUMBNAIL_WIDTH, Qt.TransformationMode.SmoothTransformation)

    def _take(self, scene: LectureScene, thumbnail: QImage) -> None:
        self.thumbnails[scene] = thumbnail
        self.changed.emit()
        self._follow()
