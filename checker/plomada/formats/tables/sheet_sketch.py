"""The wall's sketch on a sheet of a workbook, as shapes.

openpyxl writes no shapes, and pictures only with an imaging library; so the drawing is added to the saved file.
"""

import io
import zipfile
from xml.sax.saxutils import escape

from plomada.design.inputs.paths import note_at, parse_path
from plomada.formats.sketches import AREAS, XY, Dimension, Part, sketch_of
from plomada.text import Language, Text

TITLE = Text("Croquis", "Sketch")

_CAPTION = Text(
    "Croquis sin escala. Cada medida se escribe en el dato que lleva su nombre.",
    "A sketch, not to scale. Each dimension is entered in the input of that name.",
)
_EMU = 12_000  # for one unit of the sketch
_MARGIN = 30
_COLOURS = {"soil": "EFE6D2", "fill": "E3D3A8", "wall": "C4CCD6", "other": "E2E6EB"}
_INK, _BLUE = "1F2933", "1565C0"
_OFFICE = "http://schemas.openxmlformats.org"
_RELATION = f"{_OFFICE}/officeDocument/2006/relationships"
_DRAWING = "xl/drawings/sketch.xml"


def with_sketch(workbook: bytes, sheet: int, wall_type: str, language: Language) -> bytes:
    """`sheet` counts from 1, and must be empty."""
    kind = "application/vnd.openxmlformats-officedocument.drawing+xml"
    endings = {
        "[Content_Types].xml": ("</Types>", f'<Override PartName="/{_DRAWING}" ContentType="{kind}"/>'),
        f"xl/worksheets/sheet{sheet}.xml": ("</worksheet>", f'<drawing xmlns:r="{_RELATION}" r:id="rId1"/>'),
    }
    link = f'<Relationship Id="rId1" Type="{_RELATION}/drawing" Target="/{_DRAWING}"/>'
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as old, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new:
        for part in old.infolist():
            end, added = endings.get(part.filename, ("", ""))
            content = old.read(part)
            new.writestr(part, content.replace(end.encode(), (added + end).encode()) if end else content)
        new.writestr(
            f"xl/worksheets/_rels/sheet{sheet}.xml.rels",
            f'<Relationships xmlns="{_OFFICE}/package/2006/relationships">{link}</Relationships>',
        )
        new.writestr(_DRAWING, _drawing(wall_type, language))
    return stream.getvalue()


def _drawing(wall_type: str, language: Language) -> str:
    pieces = [piece for piece in sketch_of(wall_type) if not piece.when]
    dimensions = [piece for piece in pieces if isinstance(piece, Dimension)]
    shapes = [
        *(_part(piece) for piece in pieces if isinstance(piece, Part)),
        *(_path(own.line, False, "<a:noFill/>" + _line(_BLUE, 1, has_arrows=True)) for own in dimensions if own.line),
        *(_label((own.label[0], own.label[1] - 8), 116, _name(own, language)) for own in dimensions),
        _label((320, -8), 640, _CAPTION(language)),
    ]
    anchors = "".join(
        f'<xdr:absoluteAnchor><xdr:pos x="{x}" y="{y}"/><xdr:ext cx="{width}" cy="{height}"/><xdr:sp><xdr:nvSpPr>'
        f'<xdr:cNvPr id="{n}" name="{TITLE(language)} {n}"/><xdr:cNvSpPr/></xdr:nvSpPr><xdr:spPr><a:xfrm>'
        f'<a:off x="{x}" y="{y}"/><a:ext cx="{width}" cy="{height}"/></a:xfrm>{look}</xdr:spPr>{text}</xdr:sp>'
        "<xdr:clientData/></xdr:absoluteAnchor>"
        for n, (box, look, text) in enumerate(shapes, 2)
        for x, y, width, height in [_placed(*box)]
    )
    spaces = f'xmlns:xdr="{_OFFICE}/drawingml/2006/spreadsheetDrawing" xmlns:a="{_OFFICE}/drawingml/2006/main"'
    return f"<xdr:wsDr {spaces}>{anchors}</xdr:wsDr>"


_Shape = tuple[tuple[int, int, int, int], str, str]  # its box, its outline and colours, its text


def _placed(left: int, top: int, width: int, height: int) -> tuple[int, int, int, int]:
    return (left + _MARGIN) * _EMU, (top + _MARGIN) * _EMU, width * _EMU, height * _EMU


def _name(dimension: Dimension, language: Language) -> str:
    note = note_at(parse_path(dimension.key))
    assert note is not None
    return note.label(language)


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>'


def _line(colour: str, points: int, has_arrows: bool = False) -> str:
    ends = '<a:headEnd type="triangle"/><a:tailEnd type="triangle"/>' * has_arrows
    return f'<a:ln w="{points * 12_700}">{_fill(colour)}{ends}</a:ln>'


def _part(part: Part) -> _Shape:
    if part.kind not in AREAS:
        return _path(part.points, False, "<a:noFill/>" + _line(_INK, 6 if part.kind == "bond" else 1))
    colour = _COLOURS[part.kind]
    return _path(part.points, True, _fill(colour) + _line(_INK if part.kind in ("wall", "other") else colour, 1))


def _path(points: tuple[XY, ...], is_closed: bool, look: str) -> _Shape:
    xs, ys = zip(*points, strict=True)
    left, top, width, height = min(xs), min(ys), max(max(xs) - min(xs), 1), max(max(ys) - min(ys), 1)
    first, *rest = (f'<a:pt x="{x - left}" y="{y - top}"/>' for x, y in points)
    steps = f"<a:moveTo>{first}</a:moveTo>" + "".join(f"<a:lnTo>{point}</a:lnTo>" for point in rest)
    path = f'<a:path w="{width}" h="{height}">{steps}{"<a:close/>" * is_closed}</a:path>'
    return (left, top, width, height), f"<a:custGeom><a:pathLst>{path}</a:pathLst></a:custGeom>{look}", ""


def _label(middle: XY, width: int, words: str) -> _Shape:
    font = f'<a:rPr sz="1000" b="1">{_fill(_INK)}<a:latin typeface="Calibri"/></a:rPr>'
    run = f"<a:r>{font}<a:t>{escape(words)}</a:t></a:r>"
    body = '<a:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"/>'
    text = f'<xdr:txBody>{body}<a:p><a:pPr algn="ctr"/>{run}</a:p></xdr:txBody>'
    look = '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln>'
    return (middle[0] - width // 2, middle[1] - 20, width, 40), look, text
