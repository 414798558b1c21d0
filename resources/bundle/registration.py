"""`laubharktool --register`: a menu entry, and `.laub` files opening in this copy of the bundle.

It holds for the current user and needs no administrator. macOS reads both from the app itself.
"""

import configparser
import io
import os
import re
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from laubharktool.files.disk import write_atomically
from laubharktool.model.errors import InputError

MIME_TYPE = "application/x-laubharktool-project"

_MIME_PACKAGE = f"""<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="{MIME_TYPE}">
    <comment>Laubharktool project</comment>
    <comment xml:lang="de">Laubharktool-Projekt</comment>
    <sub-class-of type="application/json"/>
    <icon name="laubharktool"/>
    <glob pattern="*.laub"/>
  </mime-type>
</mime-info>
"""


def main(*, remove: bool) -> int:
    folder = Path(sys.executable).parent
    try:
        if sys.platform == "win32":
            changed = on_windows(folder / "laubharktool.exe", remove=remove)
        elif sys.platform == "linux":
            changed = on_linux(folder / "laubharktool", remove=remove)
        else:
            changed = []
    except (OSError, InputError, UnicodeError, configparser.Error) as error:
        print(f"laubharktool: error: {error}", file=sys.stderr)
        return 1
    for place in changed:
        print("-" if remove else "+", place)
    return 0


def desktop_entry(program: str) -> str:
    return f"""[Desktop Entry]
Type=Application
Name=Laubharktool
Comment=Plan how to rake a garden
Comment[de]=Planen, wie ein Garten geharkt wird
Exec={_quoted(program)} %f
Icon=laubharktool
Terminal=false
Categories=Education;Math;
MimeType={MIME_TYPE};
StartupWMClass=Laubharktool
"""


def _quoted(text: str) -> str:
    """Quoted as the Desktop Entry Specification asks: for the command, then for the file."""
    quoted = re.sub(r'["`$\\]', r"\\\g<0>", text)
    return '"' + quoted.replace("\\", "\\\\").replace("%", "%%") + '"'


def on_linux(program: Path, *, remove: bool) -> list[str]:
    share = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    entry = desktop_entry(str(program))
    files = {
        "applications/laubharktool.desktop": os.fsencode(entry),
        "mime/packages/laubharktool.xml": _MIME_PACKAGE.encode(),
        "icons/hicolor/scalable/apps/laubharktool.svg": program.with_suffix(".svg").read_bytes(),
    }
    for name, content in files.items():
        if remove:
            (share / name).unlink(missing_ok=True)
        else:
            (share / name).parent.mkdir(parents=True, exist_ok=True)
            (share / name).write_bytes(content)
    _set_default_application(remove=remove)
    # The system's tools must not load the bundle's libraries.
    variables = os.environ | {"LD_LIBRARY_PATH": os.environ.get("LD_LIBRARY_PATH_ORIG", "")}
    for tool, part in (("mime", "mime"), ("desktop", "applications")):
        if command := shutil.which(f"update-{tool}-database"):
            subprocess.run([command, share / part], env=variables, capture_output=True)
    return [str(share / name) for name in files]


def _set_default_application(*, remove: bool) -> None:
    path = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config", "mimeapps.list")
    lists = configparser.RawConfigParser(delimiters=["="], strict=False)
    lists.optionxform = str  # type: ignore[assignment, method-assign]
    lists.read(path, encoding="utf-8")
    lists.read_dict({"Default Applications": {MIME_TYPE: "laubharktool.desktop"}})
    if remove:
        lists.remove_option("Default Applications", MIME_TYPE)
    lists.write(text := io.StringIO(), space_around_delimiters=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, text.getvalue().encode())


def on_windows(program: Path, *, remove: bool) -> list[str]:
    if sys.platform != "win32":
        return []
    import ctypes
    import winreg

    from PySide6.QtCore import QFile, QStandardPaths

    values = {
        r"Software\Classes\.laub": "Laubharktool.Project",
        r"Software\Classes\Laubharktool.Project": "Laubharktool",
        r"Software\Classes\Laubharktool.Project\DefaultIcon": f'"{program}",0',
        r"Software\Classes\Laubharktool.Project\shell": "open",
        r"Software\Classes\Laubharktool.Project\shell\open": "",
        r"Software\Classes\Laubharktool.Project\shell\open\command": f'"{program}" "%1"',
    }
    menu = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.ApplicationsLocation)
    shortcut = Path(menu, "Laubharktool.lnk")
    shortcut.unlink(missing_ok=True)
    for key, value in reversed(values.items()):
        if remove:
            with suppress(FileNotFoundError):
                winreg.DeleteKey(winreg.HKEY_CURRENT_USER, key)
        else:
            winreg.SetValue(winreg.HKEY_CURRENT_USER, key, winreg.REG_SZ, value)
    if not remove and not QFile.link(str(program), str(shortcut)):
        raise OSError(f"{shortcut} cannot be written")
    associations_changed = 0x08000000
    ctypes.windll.shell32.SHChangeNotify(associations_changed, 0, None, None)
    return [str(shortcut), *(f"HKEY_CURRENT_USER\\{key}" for key in list(values)[:2])]
