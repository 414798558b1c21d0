"""The `laubharktool` command: the window, or the command line."""

import sys

from laubharktool.cli import main as command_line


def main() -> int:
    arguments = sys.argv[1:]
    if not command_line.wants_window(arguments):
        return command_line.main(arguments)
    from laubharktool.gui.app.launch import launch

    return launch(arguments[0] if arguments else None)


if __name__ == "__main__":
    sys.exit(main())
