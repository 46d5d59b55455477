"""Gabions, masonry, bars, drains and deadmen of walls designed by factors of safety."""

import math

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.geometry import Geometry
from plomada.design.walls.gabions import Gabions
from plomada.design.walls.masonry import MasonryWall
from plomada.design.walls.stem_and_footing_bars import Rebar
from plomada.text import Text
from plomada.units.kinds import Length, SmallLength

_SAME_LENGTH = 0.005  # m: drawings give centimetres


class WeepHoleGrid(Block):
    diameter: SmallLength | None = field("Diámetro", "Diameter", symbol="Ø", gt=0, plausible=(20, 500))
    horizontal_spacing: Length | None = field("Separación horizontal", "Horizontal spacing", symbol="s_h", gt=0)
    vertical_spacing: Length | None = field(
        "Separación vertical",
        "Vertical spacing",
        symbol="s_v",
        gt=0,
        absent=("Hay una sola fila de agujeros de drenaje.", "There is a single row of weep holes."),
    )
    filter: bool | None = field("Tienen filtro en la entrada", "They have a filter at the inlet")


class CollectorPipe(Block):
    diameter: SmallLength | None = field("Diámetro", "Diameter", symbol="Ø", gt=0, plausible=(40, 1000))
    filter: bool | None = field("Va en una zanja de filtro", "It lies in a filter trench")
    cleanouts: bool | None = field("Tiene registros en los extremos", "It has cleanouts at its ends")


class WeepHoles(Block):
    weep_holes: WeepHoleGrid | None = field("Agujeros de drenaje (lloraderos)", "Weep holes")
    collector_pipe: CollectorPipe | None = field("Tubo perforado al pie", "Perforated pipe at the foot")
    outlet_height: Length | None = field(
        "Altura de la salida de drenaje más baja",
        "Height of the lowest drain outlet",
        help=(
            "Sobre el terreno de enfrente o el nivel normal del agua, el que esté más alto.",
            "Above the ground in front or the normal water level, whichever is higher.",
        ),
    )


class Deadman(Block):
    """The concrete block that holds the ties of a sheet-pile wall. The ties are the design's one row of anchors."""

    distance: Length | None = field(
        "Distancia de la tablestaca a su cara frontal", "From the sheet piles to its front face", symbol="L", gt=0
    )
    bottom_depth: Length | None = field(
        "Profundidad de su fondo",
        "Depth of its underside",
        symbol="h_2",
        gt=0,
        help=("Medida desde el coronamiento.", "Measured from the top of the wall."),
    )
    height: Length | None = field("Alto", "Height", symbol="h_m", gt=0, plausible=(0.2, 8))
    length: Length | None = field(
        "Largo de muerto por tirante",
        "Length of deadman for each tie",
        symbol="l_m",
        gt=0,
        help=("Si es corrido, la separación de los tirantes.", "If it is continuous, the spacing of the ties."),
    )

    @consistency
    def is_buried(self) -> Conflicts:
        if self.height and self.bottom_depth and self.height > self.bottom_depth:
            yield (
                ("height",),
                Text(
                    "el muerto no puede ser más alto que su profundidad", "the deadman cannot be taller than it is deep"
                ),
            )


class SmallWallInputs(Block):
    gabions: Gabions | None = field("Gaviones", "Gabions")
    masonry: MasonryWall | None = field("Muro de mampostería", "Masonry wall")
    rebar: Rebar | None = field("Armado", "Reinforcing bars")
    deadman: Deadman | None = field("Muerto de anclaje", "Deadman")

    def _section(self) -> Geometry:
        return getattr(self, "geometry", None) or Geometry.model_construct()

    @consistency
    def courses_fill_the_section(self) -> Conflicts:
        courses = self.gabions.courses if self.gabions else None
        if not courses:
            return
        heights = [course.height for course in courses if course.height is not None]
        stacked = {"height": sum(heights) if len(heights) == len(courses) else None, "base_width": courses[0].width}
        for key, of_courses in stacked.items():
            stated = getattr(self._section(), key)
            if stated and of_courses and not math.isclose(stated, of_courses, abs_tol=_SAME_LENGTH):
                cause = Text("las hiladas de gaviones dan {size} m", "the gabion courses give {size} m")
                yield ("geometry", key), cause.format(size=f"{of_courses:g}")

    @consistency
    def bars_lie_inside_their_members(self) -> Conflicts:
        section = self._section()
        thicknesses = {"stem": section.stem_base, "toe": section.base_thickness, "heel": section.base_thickness}
        thicknesses["key"] = section.key.width if section.key else None
        for name, thickness in thicknesses.items():
            member = getattr(self.rebar, name, None)
            if member and member.cover_to_centre and thickness is not None and member.cover_to_centre >= thickness:
                yield (
                    ("rebar", name, "cover_to_centre"),
                    Text("el recubrimiento debe ser menor que el espesor", "the cover must be less than the thickness"),
                )

    @consistency
    def the_frame_and_the_shells_fit_in_the_block(self) -> Conflicts:
        thickness = self._section().stem_base
        for name in ("columns", "bond_beams"):
            member = getattr(self.masonry, name, None)
            depth = member and (member.depth or thickness)
            if member and depth and member.cover_to_centre and 2 * member.cover_to_centre > depth:
                cause = Text("el recubrimiento no cabe en la sección", "the cover does not fit in the section")
                yield ("masonry", name, "cover_to_centre"), cause
        if thickness and self.masonry and self.masonry.face_shell and 2 * self.masonry.face_shell > thickness:
            cause = Text("las dos paredes no caben en el espesor", "the two shells do not fit in the thickness")
            yield ("masonry", "face_shell"), cause

    @consistency
    def bars_stop_within_the_stem(self) -> Conflicts:
        section = self._section()
        cutoffs = self.rebar.stem.cutoffs if self.rebar and self.rebar.stem else None
        for row, cutoff in enumerate(cutoffs or ()):
            if cutoff.height and section.height and cutoff.height >= section.height - (section.base_thickness or 0.0):
                yield (
                    ("rebar", "stem", "cutoffs", row, "height"),
                    Text("el corte debe quedar bajo el coronamiento", "the cut-off must lie below the top"),
                )
