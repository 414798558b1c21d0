"""The lecture that comes with the program. It is edited in the window, like any project."""

from laubharktool.files.project import SUFFIX, Project, load_project
from laubharktool.system.shipped import RESOURCES


def example_lecture(language: str) -> Project:
    """In one of `LANGUAGES`."""
    return load_project(RESOURCES / "lectures" / f"introduction_{language}{SUFFIX}")
