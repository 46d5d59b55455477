"""Builds a folder that runs Plomada on Windows with nothing installed: `python -m tools.windows PYTHON_ZIP`.

PYTHON_ZIP is python.org's "Windows embeddable package (64-bit)". It runs on any system, and takes its wheels from pip's
index.
"""

import argparse
import compileall
import importlib.metadata
import importlib.resources
import io
import os
import py_compile
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from plomada.version import __version__

ROOT = Path(__file__).resolve().parents[1]
FOLDER = "Plomada"
PACKAGES = Path("python", "Lib", "site-packages")
# Each is one of the launchers with which pip makes commands, the Python that it starts, and the module that it runs.
LAUNCHERS = {
    "Abrir Plomada.exe": ("w64.exe", "pythonw.exe", "plomada.cli.desktop"),
    "plomada.exe": ("t64.exe", "python.exe", "plomada.cli.main"),
}
_AMD64 = b"PE\0\0\x64\x86"
_READ_ME = f"""Plomada {__version__}

Extraiga la carpeta entera, en cualquier lugar, y haga doble clic en «Abrir Plomada». Se abre la página en su navegador,
y una ventanita que cierra Plomada cuando usted termina. No instala nada ni necesita permisos o internet.
En una terminal: plomada.exe --help

Extract the whole folder, anywhere, and double-click "Abrir Plomada". The page opens in your browser, with a small
window that closes Plomada when you are done. It installs nothing, and needs no rights and no internet.
In a terminal: plomada.exe --help
"""

Pip = Callable[[Sequence[str]], None]


class BuildError(Exception):
    pass


def build(python_zip: Path, output: Path, pip: Pip) -> Path:
    """The folder appears whole, in place of an earlier build, or not at all."""
    target = output / FOLDER
    if target.exists() and not (target / PACKAGES / "plomada").is_dir():
        raise BuildError(f"{target} is not an earlier build: move it, or choose another --output")
    output.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=output) as scratch:
        folder = Path(scratch, FOLDER)
        version = unpack_python(python_zip, folder / "python")
        pip(["wheel", "--no-deps", "--wheel-dir", scratch, str(ROOT)])
        [wheel] = Path(scratch).glob("*.whl")
        with zipfile.ZipFile(wheel) as own:
            own.extractall(folder / PACKAGES)
        install(requirements((ROOT / "pyproject.toml").read_text("utf-8")), folder / PACKAGES, version, pip)
        fill_cache(folder / PACKAGES)
        if version == "{}.{}".format(*sys.version_info):
            # By hash, since a zip keeps no exact times. Another version's Python compiles on its first run.
            mode = py_compile.PycInvalidationMode.CHECKED_HASH
            compileall.compile_dir(folder / PACKAGES, quiet=2, stripdir=str(folder), invalidation_mode=mode)
        for name, parts in LAUNCHERS.items():
            (folder / name).write_bytes(launcher(*parts))
        (folder / "LEAME - README.txt").write_text(_READ_ME, "utf-8-sig", newline="\r\n")
        shutil.rmtree(target, ignore_errors=True)
        folder.rename(target)
    return target


def unpack_python(python_zip: Path, folder: Path) -> str:
    """Gives its version, such as `3.12`."""
    try:
        with zipfile.ZipFile(python_zip) as archive:
            archive.extractall(folder)
    except (OSError, zipfile.BadZipFile) as error:
        raise BuildError(f"{python_zip} cannot be unpacked: {error}") from None
    paths = next(folder.glob("python3*._pth"), None)
    if paths is None or not all((folder / python).is_file() for _, python, _ in LAUNCHERS.values()):
        raise BuildError(f"{python_zip} is not Python's embeddable package, which has python3NN._pth at its top")
    if _AMD64 not in (folder / "python.exe").read_bytes()[:1024]:
        raise BuildError(f"{python_zip} is not for 64-bit Intel or AMD: take the one that ends in -embed-amd64.zip")
    version = f"3.{paths.stem.removeprefix('python3')}"
    supported = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["requires-python"]
    if not re.fullmatch(r"3\.\d+", version) or version not in Requirement(f"python{supported}").specifier:
        raise BuildError(f"{python_zip} is Python {version}, and Plomada needs {supported}")
    # This file is the whole of Python's path: no setting or other Python of the user's reaches it.
    paths.write_bytes(f"{paths.stem}.zip\r\n.\r\nLib\\site-packages\r\n".encode())
    return version


def requirements(pyproject: str) -> list[str]:
    """Of the product with every extra that a user can have."""
    project = tomllib.loads(pyproject)["project"]
    extras = [own for name, listed in project["optional-dependencies"].items() if name != "dev" for own in listed]
    return [*project["dependencies"], *extras]


def install(wanted: Sequence[str], packages: Path, version: str, pip: Pip) -> None:
    """pip chooses wheels for Windows, but reads `sys_platform == "win32"` as of this system: so the rest is added."""
    options = ["--platform", "win_amd64", "--python-version", version, "--implementation", "cp", "--only-binary=:all:"]
    asked: set[str] = set()
    while absent := lacking(wanted, packages, version):
        if asked & set(absent):
            raise BuildError(f"no set of wheels for Windows satisfies {', '.join(absent)}")
        asked.update(absent)
        pip(["install", "--no-compile", "--no-warn-conflicts", "--target", str(packages), *options, *absent])
    shutil.rmtree(packages / "bin", ignore_errors=True)  # commands for this system


def lacking(wanted: Iterable[str], packages: Path, version: str) -> list[str]:
    windows = {"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows", "platform_machine": "AMD64"}
    windows |= {"python_version": version, "python_full_version": f"{version}.0"}
    found = importlib.metadata.Distribution.discover(path=[str(packages)])
    present = {canonicalize_name(own.metadata["Name"]): own for own in found}
    waiting, seen, absent = [(line, "") for line in wanted], set(), set()
    while waiting:
        if (entry := waiting.pop()) in seen:
            continue
        seen.add(entry)
        needed = Requirement(entry[0])
        if needed.marker and not needed.marker.evaluate(windows | {"extra": entry[1]}):
            continue
        own = present.get(canonicalize_name(needed.name))
        if own and needed.specifier.contains(own.version, prereleases=True):
            waiting += ((line, extra) for line in own.requires or () for extra in ("", *needed.extras))
        else:
            needed.marker = None
            absent.add(str(needed))
    return sorted(absent)


def fill_cache(packages: Path) -> None:
    """By the folder's own copy of Plomada, on this system's libraries: what it writes is data, and names no system."""
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(packages / "plomada", Path(scratch, "plomada"))
        script = "from plomada.engine.catalog import built_in; built_in().ship()"
        subprocess.run([sys.executable, "-B", "-c", script], cwd=scratch, env=_without_settings(), check=True)
        shutil.copytree(Path(scratch, "plomada", "_data", "cache"), packages / "plomada" / "_data" / "cache")


def _without_settings() -> dict[str, str]:
    return {name: value for name, value in os.environ.items() if name != "PYTHONSAFEPATH"} | {"PLOMADA_CACHE": ""}


def launcher(stub: str, python: str, module: str) -> bytes:
    """The stub starts the Python named after it, wherever the folder is, on the zip that ends the file."""
    script = io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        archive.writestr(zipfile.ZipInfo("__main__.py"), f"from {module} import run\n\nraise SystemExit(run())\n")
    start = importlib.resources.files("distlib").joinpath(stub).read_bytes()
    return start + f"#!<launcher_dir>\\python\\{python}\r\n".encode() + script.getvalue()


def _pip(words: Sequence[str]) -> None:
    subprocess.run([sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", *words], check=True)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.windows", description=__doc__)
    parser.add_argument("python_zip", type=Path, metavar="PYTHON_ZIP")
    parser.add_argument("--output", type=Path, default=ROOT / "dist", help="where the folder and its zip go")
    arguments = parser.parse_args()
    try:
        folder = build(arguments.python_zip, arguments.output.resolve(), _pip)
    except (BuildError, subprocess.CalledProcessError) as error:
        print(error, file=sys.stderr)
        return 2
    packed = shutil.make_archive(str(folder.with_name(f"{FOLDER}-{__version__}-windows")), "zip", folder.parent, FOLDER)
    print(f"Wrote {folder} and {packed}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
