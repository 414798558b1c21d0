"""PyInstaller's recipe. build.py has put the icons and the compiled kernels into WORK."""

import sys
from pathlib import Path

from PyInstaller.utils.hooks import qt

from laubharktool.system.shipped import VERSION
from resources.bundle import contents, licences
from resources.bundle.build import WORK
from resources.bundle.registration import MIME_TYPE
from resources.installer import ROOT

# Unused plug-ins are left out before the analysis, or their libraries would come along.
collect_plugins = qt.pyside6_library_info.collect_plugins
qt.pyside6_library_info.collect_plugins = lambda kind: [
    plugin for plugin in collect_plugins(kind) if contents.is_used(plugin[0])
]

found = Analysis(
    [str(Path(SPECPATH, "entry.py"))],
    pathex=[str(ROOT)],
    datas=contents.data(WORK / "kernels"),
    hiddenimports=contents.modules(),
    excludes=contents.EXCLUDED,
    hooksconfig={"matplotlib": {"backends": "Agg"}},
)
files = [
    (name, source, kind)
    for name, source, kind in found.binaries + found.datas
    if contents.is_used(name) and (kind != "SYMLINK" or contents.is_used(source))
]
licences.write([source for _, source, _ in [*found.pure, *files]], WORK / "licences")
modules = PYZ(found.pure)


def program(name, console):
    icon = str(WORK / "icon.ico") if sys.platform == "win32" else None
    return EXE(
        modules, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon
    )


programs = [program("laubharktool", console=False)]
if sys.platform == "win32":
    programs.append(program("console", console=True))
folder = COLLECT(*programs, files, name="Laubharktool")

if sys.platform == "darwin":
    identifier = "app.laubharktool"
    BUNDLE(
        folder,
        name="Laubharktool.app",
        icon=str(WORK / "icon.icns"),
        bundle_identifier=identifier,
        version=VERSION,
        info_plist={
            "LSMinimumSystemVersion": "14.0",  # As Qt 6.12 asks.
            "CFBundleLocalizations": ["de", "en"],
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "Laubharktool project",
                    "CFBundleTypeRole": "Editor",
                    "LSHandlerRank": "Owner",
                    "LSItemContentTypes": [f"{identifier}.project"],
                }
            ],
            "UTExportedTypeDeclarations": [
                {
                    "UTTypeIdentifier": f"{identifier}.project",
                    "UTTypeConformsTo": ["public.json"],
                    "UTTypeTagSpecification": {
                        "public.filename-extension": ["laub"],
                        "public.mime-type": [MIME_TYPE],
                    },
                }
            ],
        },
    )
