"""The rules that an office holds its permits to: those of its profile, and any folders that the call names."""

import contextlib
import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path, PurePosixPath

from plomada.api.checks import Checker
from plomada.design.submission import Submission
from plomada.engine.catalog import Catalog
from plomada.engine.loading.folders import content_hash, read_folder
from plomada.permits.profile import Profile
from plomada.problems import InputError, Problem
from plomada.text import Text
from plomada.version import __version__

_UNWRITABLE = Text("no se pueden guardar ahí las reglas ({why})", "the rules cannot be written there ({why})")


class OfficeRules:
    def __init__(self, profile: Profile, base: Catalog, folder: Path) -> None:
        self.profile, self.base, self.folder = profile, base, folder

    @cached_property
    def mark(self) -> str:
        parts = (__version__, self.profile.rules_mark, content_hash(self.base.users_folders))
        return hashlib.sha256(" ".join(parts).encode()).hexdigest()[:16]

    @cached_property
    def catalog(self) -> Catalog:
        if not (folders := self.profile.rule_folders):
            return self.base
        return _catalog(self.base, tuple(self._laid_out(name, files) for name, files in folders.items()))

    def _laid_out(self, name: str, files: dict[str, str]) -> Path:
        """A working copy of a folder of the profile, which is written again whenever it is not as it should be."""
        path = self.folder / "rules" / f"{name}.{hashlib.sha256(ascii(files).encode()).hexdigest()[:16]}"
        with contextlib.suppress(InputError):
            if read_folder(path).files == {inner: text.encode() for inner, text in files.items()}:
                return path
            shutil.rmtree(path, ignore_errors=True)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=path.parent, prefix=".") as scratch:
                write_folder(Path(scratch, name), files)
                try:
                    os.rename(Path(scratch, name), path)
                except OSError:
                    if not path.is_dir():  # else another process has just written the same
                        raise
        except OSError as error:
            raise InputError(Problem(_UNWRITABLE.format(why=error.strerror), str(path))) from None
        return path

    def checker(self, submission: Submission) -> Checker:
        """Under the demanded standards that cover the wall. If none does, each says so, and the wall is incomplete."""
        demanded = self.profile.standards
        covering = [name for name in demanded if submission.design.type in self.catalog.standard(name).walls]
        return Checker(self.catalog, covering or demanded)

    def files(self) -> Iterator[tuple[str, bytes]]:
        """All that is not Plomada's own."""
        for folder in self.catalog.users_folders:
            yield from ((f"{folder.path.name}/{name}", content) for name, content in folder.files.items())


@lru_cache(maxsize=4)
def _catalog(base: Catalog, paths: tuple[Path, ...]) -> Catalog:
    """A folder that is both named and in the profile is applied once."""
    kept = {content_hash([read_folder(path)]) for path in paths}
    return Catalog([*(own.path for own in base.users_folders if content_hash([own]) not in kept), *paths])


def write_folder(path: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        file = path.joinpath(*(part for part in PurePosixPath(name).parts if part not in ("/", "..")))
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(text.encode())
