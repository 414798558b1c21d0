"""The `laubharktool` command: the window, or the command line."""

import os
import sys

from laubharktool.cli import main as command_line


def main() -> int:
    provide_streams()
    # A user's file may call pyplot, whose windows would crash on any thread but the first.
    os.environ["MPLBACKEND"] = "agg"
    arguments = sys.argv[1:]
    if not command_line.wants_window(arguments):
        return command_line.main(arguments)
    from laubharktool.gui.app.launch import launch

    plugins, rest = command_line.split_plugins(arguments)
    return launch(rest[0] if rest else None, plugins)


def provide_streams() -> None:
    """`pythonw`, and a bundle that was started by a double click, have no standard streams."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode, encoding="utf-8"))  # noqa: SIM115


if __name__ == "__main__":
    sys.exit(main())
