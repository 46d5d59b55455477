"""Sections that a browser has kept, with their decisions and result files, made into a permit."""

from collections.abc import Mapping
from dataclasses import replace

from plomada.api.permits.deciding import bringing
from plomada.api.permits.office import Office
from plomada.api.permits.receiving import gathered
from plomada.api.permits.submitting import Delivery, opening
from plomada.formats.guide import Guide
from plomada.formats.writing import write_designs
from plomada.permits.decisions import Entry
from plomada.permits.events import Event
from plomada.permits.permit import Permit
from plomada.permits.standing import Standing
from plomada.reports.wording import Style
from plomada.text import Text
from plomada.typed_text import folded
from plomada.web.drafts import Draft, Work, parsed
from plomada.web.replies import file_stem

_BROWSER = Text("trabajo guardado en el navegador", "work saved in the browser")


class _Saved(Work):
    sections: list[Draft]
    strays: list[Entry]  # decisions whose section was closed or renamed


def migrate(office: Office, cover: Mapping[str, str], by: str, body: bytes, style: Style) -> Standing:
    saved = parsed(_Saved, body)
    files: list[tuple[str, bytes]] = list(saved.files.items())
    entries: list[Entry] = []
    taken: set[str] = set()
    for number, draft in enumerate(saved.sections, 1):
        name = str(draft.tree.get("name") or "").strip() or str(number)
        while folded(name) in taken:
            name += f" ({number})"
        taken.add(folded(name))
        content = write_designs([draft.tree | {"name": name}], "yaml", Guide(style.language))
        files.append((f"{number}-{file_stem(name)}.yaml", content))
        entries += [replace(own, design=name, permit="") for own in draft.decisions]
    # A stray stays one, though a section of this permit may have its name.
    entries += [
        replace(own, design=f"{own.design} (?)") if folded(own.design) in taken else own for own in saved.strays
    ]
    told = [replace(own, origin=Text.join(", ", filter(None, (own.origin, _BROWSER)))) for own in entries]

    def make(permit: Permit) -> list[Event]:
        events = opening(office, cover, by, Delivery(gathered(files), is_for_this_permit=True))
        return [*events, *bringing(office, permit.after(events), told, by)]

    return office.change(None, make)
