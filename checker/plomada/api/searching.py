"""Which files of a folder or a pattern are read as designs, and why any that could hold one is not."""

import glob
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from plomada.engine.loading.folders import OVERLAY_FILE, STANDARD_FILE, clause_order
from plomada.formats.reading import DESIGN_SUFFIXES, file_content, read_documents
from plomada.problems import InputError, Problem
from plomada.text import Text
from plomada.typed_text import folded

REVIEW_SUFFIX = ".review.yaml"

# What a design may be saved as by mistake: Notepad adds `.txt` to any name.
_OTHER_SUFFIXES = (".txt", ".xlsb", ".xlt", ".xltx", ".xltm", ".ots", ".fods", ".numbers")
_PACKED_SUFFIXES = (".zip", ".rar", ".7z")
# Excel and LibreOffice keep one beside each open workbook, and macOS beside each file on a foreign disk.
_COMPANION_PREFIXES = ("~$", ".~lock.", "._")
_DESIGN_KEY = re.compile(rb"(?mi)^\W{0,3}(?<!  )(?:type|geometry)\W?:")

_CLOSED = Text("no se puede abrir la carpeta ({why})", "the folder cannot be opened ({why})")
_OTHER_FORMAT = Text(
    "se omite: si es un diseño, guárdelo como .xlsx, .csv o .yaml",
    "skipped: if it is a design, save it as .xlsx, .csv or .yaml",
)
_PACKED = Text("se omite: si trae diseños, descomprímalo", "skipped: if it holds designs, unpack it")
_HIDDEN = Text("se omite, porque su nombre empieza con un punto", "skipped, as its name starts with a point")
_LINK = Text("se omite, porque es un enlace a otra carpeta", "skipped, as it is a link to another folder")
_RULES = Text(
    "se omiten sus archivos de reglas; para aplicarlas, use --rules",
    "skipped as designs: its files of rules; to apply them, use --rules",
)


@dataclass(slots=True)
class Search:
    problems: list[Problem] = field(default_factory=list)
    skipped: list[Problem] = field(default_factory=list)

    def within(self, folder: Path) -> Iterator[Path]:
        def closed(error: OSError) -> None:
            self.problems.append(Problem(_CLOSED.format(why=error.strerror), str(error.filename)))

        of_rules: set[str] = set()
        for parent, folders, names in os.walk(folder, onerror=closed):
            folders[:] = sorted((name for name in folders if name[0] != "."), key=clause_order)
            self.skipped += (Problem(_LINK, str(own)) for name in folders if (own := Path(parent, name)).is_symlink())
            if os.path.dirname(parent) in of_rules:
                of_rules.add(parent)
            elif STANDARD_FILE in names or OVERLAY_FILE in names:
                of_rules.add(parent)
                self.skipped.append(Problem(_RULES, parent))
            for name in sorted(sorted(names), key=clause_order):
                path = Path(parent, name)
                if self._is_to_be_read(path) and not (parent in of_rules and _is_of_rules(path)):
                    yield path

    def _is_to_be_read(self, path: Path) -> bool:
        name = path.name.lower()
        if is_companion(path) or name.endswith(REVIEW_SUFFIX):
            return False
        if name.endswith(DESIGN_SUFFIXES) and name[0] != ".":
            return True
        if name.endswith(".txt") and not _speaks_of_a_design(path):
            return False
        for suffixes, why in (
            (DESIGN_SUFFIXES, _HIDDEN),
            (_OTHER_SUFFIXES, _OTHER_FORMAT),
            (_PACKED_SUFFIXES, _PACKED),
        ):
            if name.endswith(suffixes):
                self.skipped.append(Problem(why, str(path)))
        return False


def is_pattern(path: Path) -> bool:
    """Windows' shells leave patterns as they are."""
    return bool({"*", "?"} & set(str(path))) and not os.path.exists(path)


def matching(pattern: Path) -> list[Path]:
    """Only `*` and `?` stand for other characters: a folder may well be called `[2024]`."""
    found = (Path(name) for name in glob.glob(str(pattern).replace("[", "[[]"), recursive=True))
    return sorted(path for path in found if not is_companion(path) and not path.name.lower().endswith(REVIEW_SUFFIX))


def is_companion(path: Path) -> bool:
    return path.name.startswith(_COMPANION_PREFIXES)


def _speaks_of_a_design(path: Path) -> bool:
    """Most text files are notes, or other programs' results."""
    try:
        start = file_content(path)[:65_536].replace(b"\0", b"")
    except InputError:
        return True
    return bool(_DESIGN_KEY.search(start) or re.search(rb'geometry(?:\.height|"\s*:|>)', start))


def _is_of_rules(path: Path) -> bool:
    """In a folder of rules, YAML is a rule's unless it has a design's keys."""
    if path.suffix.lower() not in (".yaml", ".yml"):
        return False
    content = b""
    try:
        content = file_content(path)
        trees = [document.data for document in read_documents(content, str(path))]
    except InputError:
        return _DESIGN_KEY.search(content) is None
    return not any(isinstance(tree, dict) and {"type", "geometry"} & set(map(folded, tree)) for tree in trees)
