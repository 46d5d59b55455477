"""The folder for Windows, built here from stand-ins: no network, and nothing of it is run."""

import io
import shutil
import zipfile
from pathlib import Path

import pytest

from plomada import resources
from plomada.engine.catalog import Catalog, built_in
from plomada.engine.loading import cache
from result_files import zipped
from tools import windows

AMD64 = b"MZ" + bytes(62) + b"PE\0\0\x64\x86"
PYTHON = {"python.exe": AMD64, "pythonw.exe": AMD64, "python399._pth": "python399.zip\n.\n#import site\n"}
REQUIRES = {
    "tqdm": ['colorama; platform_system == "Windows"', 'pyinotify; sys_platform == "linux"', 'rich; extra == "fancy"'],
    "colorama": ['tzdata; os_name == "nt"'],
}


class Pip:
    """Installs what it is asked for, and none of what that requires only on Windows."""

    def __init__(self, version="999"):
        self.calls, self.version = [], version

    def __call__(self, words):
        self.calls.append(words)
        if words[0] == "wheel":
            Path(words[words.index("--wheel-dir") + 1], "own.whl").write_bytes(zipped({"plomada/__init__.py": ""}))
            return
        target = Path(words[words.index("--target") + 1])
        for line in words[words.index("--only-binary=:all:") + 1 :]:
            name = windows.Requirement(line).name
            (info := target / f"{name.replace('-', '_')}-{self.version}.dist-info").mkdir(parents=True, exist_ok=True)
            requires = "".join(f"Requires-Dist: {own}\n" for own in REQUIRES.get(name, ()))
            (info / "METADATA").write_text(f"Name: {name}\nVersion: {self.version}\n{requires}")


@pytest.fixture
def build(tmp_path, monkeypatch):
    monkeypatch.setattr(windows, "fill_cache", lambda packages: (packages / "filled").touch())

    def build(pip, parts=PYTHON):
        (tmp_path / "python.zip").write_bytes(zipped(parts))
        return windows.build(tmp_path / "python.zip", tmp_path / "dist", pip)

    return build


def test_the_folder_has_python_the_product_and_what_windows_alone_needs(build):
    folder = build(pip := Pip())
    names = {path.name.partition("-")[0] for path in (folder / windows.PACKAGES).iterdir()}
    assert names >= {"plomada", "filled", "numpy", "typst", "uvicorn", "colorama", "tzdata"}
    assert not names & {"pytest", "pyinotify", "rich"}
    assert all("win_amd64" in words and "3.99" in words for words in pip.calls[1:])
    assert (folder / "python" / "python399._pth").read_text().split() == ["python399.zip", ".", r"Lib\site-packages"]
    assert [path.name for path in folder.parent.iterdir()] == ["Plomada"]


@pytest.mark.parametrize(
    ("name", "subsystem", "python", "module"),
    [("Abrir Plomada.exe", 2, b"pythonw.exe", "desktop"), ("plomada.exe", 3, b"python.exe", "main")],
)
def test_only_the_command_has_a_console_and_both_find_python_beside_them(build, name, subsystem, python, module):
    content = (build(Pip()) / name).read_bytes()
    assert content[content.index(b"PE\0\0") + 92] == subsystem  # of the PE header: 2 has windows, 3 a console
    assert b"#!<launcher_dir>\\python\\" + python + b"\r\nPK" in content
    assert f"from plomada.cli.{module} import run".encode() in zipfile.ZipFile(io.BytesIO(content)).read("__main__.py")


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ({"setup.py": ""}, "not Python's embeddable package"),
        (PYTHON | {"python.exe": AMD64[:-2] + b"\x4c\x01"}, "not for 64-bit"),
        ({"python.exe": AMD64, "pythonw.exe": AMD64, "python310._pth": ""}, "is Python 3.10"),
    ],
)
def test_a_wrong_zip_is_refused(build, parts, cause):
    with pytest.raises(windows.BuildError, match=cause):
        build(Pip(), parts)


def test_a_failed_build_leaves_the_earlier_one_and_no_other_folder_is_replaced(build):
    folder = build(Pip())
    with pytest.raises(windows.BuildError, match="no set of wheels"):
        build(Pip(version="0"))
    assert (folder / "plomada.exe").exists()
    shutil.rmtree(folder / "python")
    with pytest.raises(windows.BuildError, match="not an earlier build"):
        build(Pip())


def test_a_shipped_cache_holds_in_another_folder(tmp_path, monkeypatch):
    standard, before = built_in().standard("usac-1997"), resources.ROOT
    monkeypatch.setattr(resources, "SHIPPED_CACHE", tmp_path / "cache")
    monkeypatch.setenv("PLOMADA_CACHE", "")
    cache.ship(key := Catalog()._key("usac-1997"), standard)
    [entry] = (tmp_path / "cache").iterdir()
    assert f"{before}/rules".encode() not in entry.read_bytes()
    monkeypatch.setattr(resources, "ROOT", after := tmp_path / "Mis diseños")
    recalled = cache.recall(key.replace(str(before), str(after)))
    assert [rule.file for rule in recalled.rules] == [
        str(after / Path(own.file).relative_to(before)) for own in standard.rules
    ]
    assert cache.recall(key.replace(str(before), str(after)) + "amended") is None
