"""The standards at hand: those that come with Plomada, and a user's own standards and overlays."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from plomada import resources
from plomada.engine.loading import cache as kept
from plomada.engine.loading.folders import OVERLAY_FILE, STANDARD_FILE, Folder, content_hash, read_folder
from plomada.engine.standard import Standard
from plomada.problems import CauseError, InputError, Problem, with_suggestion
from plomada.text import Text

if TYPE_CHECKING:
    from plomada.engine.loading.building import Built

CROSS_CHECK = "cross-check"


class Catalog:
    """Each standard is loaded when it is first asked for."""

    def __init__(self, rule_folders: Iterable[Path] = ()) -> None:
        self._paths = {file.parent.name: file.parent for file in sorted(resources.RULES.glob(f"*/{STANDARD_FILE}"))}
        self._overlays: dict[str, list[Folder]] = {}
        self._loaded: dict[str, Standard] = {}
        self._standard_in: dict[Path, str] = {}
        folders = [read_folder(Path(path)) for path in dict.fromkeys(rule_folders)]
        self.users_folders = folders
        for folder in sorted(folders, key=lambda folder: OVERLAY_FILE in folder.files):
            self._add(folder)

    @property
    def ids(self) -> list[str]:
        """Those that a user may choose."""
        return [name for name in self._paths if name != CROSS_CHECK]

    @property
    def all_ids(self) -> list[str]:
        """With the rules that run beside whichever are chosen."""
        return [*self.ids, CROSS_CHECK]

    @property
    def own_standards(self) -> list[str]:
        """Those that the user's folders define or amend."""
        return [name for name in self._standard_in.values() if name != CROSS_CHECK]

    def _add(self, folder: Folder) -> None:
        if (STANDARD_FILE in folder.files) == (OVERLAY_FILE in folder.files):
            cause = Text("la carpeta debe tener {a} o bien {b}", "the folder must have either {a} or {b}")
            raise InputError(Problem(cause.format(a=STANDARD_FILE, b=OVERLAY_FILE), str(folder.path)))
        file, key = (STANDARD_FILE, "id") if STANDARD_FILE in folder.files else (OVERLAY_FILE, "amends")
        document = folder.document(file)
        name = str(_entry(document.data, key) or "")
        try:
            if file == OVERLAY_FILE:
                self._overlays.setdefault(name := self.resolve(name), []).append(folder)
            elif self._paths.setdefault(name, folder.path).resolve() != folder.path.resolve():
                raise CauseError(
                    Text("ya hay una norma con ese id: use un overlay", "a standard has that id: use an overlay")
                )
        except CauseError as error:
            raise InputError(document.problem((key,), error.cause)) from None
        self._standard_in[folder.path] = name

    def standard_in(self, folder: Path) -> str:
        """The id of the standard that one of the user's folders defines or amends."""
        return self._standard_in[folder]

    def resolve(self, name: str) -> str:
        """The id of a standard as people write it: `CIRSOC 804` is `cirsoc-804`."""
        plain = "-".join(name.lower().replace("_", " ").split())
        if plain not in self._paths:
            cause = Text("norma desconocida «{name}» (hay: {ids})", "unknown standard '{name}' (there are: {ids})")
            raise CauseError(with_suggestion(cause.format(name=name, ids=", ".join(self.ids)), plain, self._paths))
        return plain

    def covering(self, wall_type: str) -> list[str]:
        """The ids of the standards for this type of wall. Only their headers are read."""
        headers = {name: read_folder(self._paths[name]).document(STANDARD_FILE).data for name in self.ids}
        listed = {name: _entry(header, "walls") for name, header in headers.items()}
        return [name for name, walls in listed.items() if wall_type in (walls if isinstance(walls, list) else [walls])]

    def standard(self, name: str) -> Standard:
        name = self.resolve(name)
        if name not in self._loaded:
            key = self._key(name)
            if (standard := kept.recall(key)) is None:
                kept.remember(key, standard := self.build(name).standard)
            self._loaded[name] = standard
        return self._loaded[name]

    def ship(self) -> None:
        """Leave every standard, checked, beside the rules: a distribution then starts at once on its first run."""
        for name in self.all_ids:
            kept.ship(self._key(name), self.standard(name))

    def _key(self, name: str) -> str:
        folders = [*_libraries(), read_folder(self._paths[name]), *self._overlays.get(name, [])]
        return "\n".join(f"{part.path} {content_hash([part])}" for part in folders)

    def build(self, name: str) -> "Built":
        """Read and check a standard afresh."""
        from plomada.engine.loading.building import build  # not needed when the cache has it

        return build(*self.folders(name))

    def folders(self, name: str) -> tuple[Folder, list[Folder]]:
        """A standard's own, and its overlays."""
        name = self.resolve(name)
        return read_folder(self._paths[name]), self._overlays.get(name, [])


def _entry(data: Any, key: str) -> Any:
    return data.get(key) if isinstance(data, dict) else None


@cache
def _libraries() -> list[Folder]:
    paths = [path for path in sorted(resources.RULES.iterdir()) if path.is_dir()]
    return [read_folder(path) for path in paths if not (path / STANDARD_FILE).exists()]


@cache
def built_in() -> Catalog:
    return Catalog()


def load_standard(name: str) -> Standard:
    return built_in().standard(name)
