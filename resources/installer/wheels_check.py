"""`run.py wheels`: resolve the dependencies from wheels alone, for every supported platform."""

import subprocess
import sys
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor

from resources.installer.environment import declared
from resources.installer.platforms import PLATFORMS, Platform, versions


class UnresolvableError(Exception):
    pass


def requirements(*extras: str) -> list[str]:
    project = declared()
    optional = project["optional-dependencies"]
    return [*project["dependencies"], *(line for extra in extras for line in optional[extra])]


def resolve(wanted: Iterable[str], target: str, minor: int) -> list[str]:
    """Pinned versions for another platform. Unlike pip, uv reads markers as that platform would."""
    command = [sys.executable, "-m", "uv", "pip", "compile", "-", "--quiet", "--no-header"]
    command += ["--no-annotate", "--only-binary=:all:", "--prerelease=disallow"]
    command += [f"--python-platform={target}", f"--python-version=3.{minor}"]
    done = subprocess.run(command, input="\n".join(wanted), capture_output=True, encoding="utf-8")
    if done.returncode:
        raise UnresolvableError(" ".join(done.stderr.split()))
    return done.stdout.splitlines()


def faults(platform: Platform) -> list[str]:
    found = []
    for minor in platform.pythons:
        extras = ["matlab"] if minor in platform.pythons_with_mat_io else []
        try:
            resolve(requirements(*extras), platform.target, minor)
        except UnresolvableError as error:
            found.append(f"  Python 3.{minor}: {error}")
    return found


def main() -> int:
    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(faults, PLATFORMS.values()))
    for platform, found in zip(PLATFORMS.values(), results, strict=True):
        pythons, with_mat_io = versions(platform.pythons), versions(platform.pythons_with_mat_io)
        verdict = "FAILED" if found else "ok"
        print(f"{platform.name}: {pythons}, mat-io {with_mat_io}: {verdict}", *found, sep="\n")
    return int(any(results))


if __name__ == "__main__":
    sys.exit(main())
