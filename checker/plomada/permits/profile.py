"""An office's profile: how its documents look, and the rules that it holds every permit to."""

import hashlib
from typing import Annotated, Literal

import yaml
from pydantic import Field

from plomada.engine.loading.folders import OVERLAY_FILE
from plomada.engine.standard import Vocabulary
from plomada.permits.events import Stored
from plomada.text import Language, Text
from plomada.units.display import UnitSystem
from plomada.units.numbers import DecimalMark

Country = Literal["AR", "GT", "other"]
COUNTRIES: dict[Country, Text] = {
    "AR": Text("Argentina", "Argentina"),
    "GT": Text("Guatemala", "Guatemala"),
    "other": Text("Otro", "Other"),
}
_UNNAMED = Text("Límites de la oficina", "The office's limits")

_Id = Annotated[str, Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$", max_length=60)]
_FolderName = Annotated[str, Field(pattern=r"^[a-z0-9-][a-z0-9.-]*$")]
RuleFolders = dict[_FolderName, dict[str, str]]  # by a folder's name, the text of each of its files


class Profile(Stored):
    letterhead: list[str] = Field(default=[])
    country: Country | None = None
    language: Language | None = None  # of what it issues; else that of whoever issues it
    units: UnitSystem | None = None
    decimal: DecimalMark = "point"
    standards: list[str] = Field(default=[])  # in place of those that a design names
    overlay_id: _Id = "office"
    limits: dict[_Id, dict[str, str]] = Field(default={})  # by standard and quantity
    folders: RuleFolders = Field(default={})  # overlays and standards that were written by hand

    def overlay(self, standard: str) -> str:
        """Its limits for one standard, as any overlay is written."""
        title = Text.verbatim(self.letterhead[0]) if self.letterhead else _UNNAMED
        header = {"id": self.overlay_id, "title": {"es": title("es"), "en": title("en")}, "amends": standard}
        return yaml.safe_dump(header | {"quantities": self.limits[standard]}, allow_unicode=True, sort_keys=False)

    @property
    def words(self) -> Vocabulary | None:
        """Those of its country; elsewhere, each standard's own."""
        return "hormigon" if self.country == "AR" else "concreto" if self.country == "GT" else None

    @property
    def rule_folders(self) -> RuleFolders:
        amended = (standard for standard, limits in self.limits.items() if limits)
        return self.folders | {f"limits.{standard}": {OVERLAY_FILE: self.overlay(standard)} for standard in amended}

    @property
    def rules_mark(self) -> str:
        """It changes with whatever in the profile could change a verdict."""
        return hashlib.sha256(ascii((self.standards, self.overlay_id, self.limits, self.folders)).encode()).hexdigest()
