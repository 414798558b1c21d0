"""Where the bundled program starts."""

import multiprocessing
import os
import sys

from resources.bundle import GENERIC_PROCESSOR


def main() -> int:
    os.environ.update(GENERIC_PROCESSOR)
    from laubharktool.__main__ import main as program
    from laubharktool.__main__ import provide_streams
    from laubharktool.system import child_process
    from laubharktool.system.shipped import user_cache_folder

    provide_streams()
    # PyInstaller sets a temporary one, for which matplotlib lists all fonts anew at every start.
    os.environ["MPLCONFIGDIR"] = str(user_cache_folder() / "matplotlib")
    multiprocessing.freeze_support()
    match sys.argv[1:]:
        case [child_process.BUNDLE_FLAG, *call]:
            child_process.call(*call)
            return 0
        case ["--register" | "--unregister" as flag]:
            from resources.bundle import registration

            return registration.main(remove=flag == "--unregister")
    return program()


if __name__ == "__main__":
    sys.exit(main())
