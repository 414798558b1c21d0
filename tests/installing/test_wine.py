import subprocess
import sys

import pytest

from resources.installer import wine


@pytest.mark.skipif(sys.platform == "win32", reason="Wine is started from Linux")
def test_a_run_ends_though_a_grandchild_holds_its_output_open():
    grandchild = "import sys; sys.stdin.read(); print('late')"
    child = f"import subprocess, sys; subprocess.Popen([sys.executable, '-c', {grandchild!r}])"
    with subprocess.Popen(
        [sys.executable, "-c", child + "; print('done')"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
    ) as process:
        assert b"".join(wine._output(process)) == b"done\n"
        assert process.communicate()[0] == b"late\n"
