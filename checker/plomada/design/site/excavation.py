"""How each lift of a cut is dug."""

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.geometry import RIGHT_ANGLE
from plomada.text import Text
from plomada.units.kinds import Angle, Length

_PHASES = ("behind_berm", "first_slots")  # what the rules call the stages that they add to a lift


class Berm(Block):
    width: Length = field("Ancho de la corona", "Width of its top", symbol="b", ge=0, plausible=(0, 20), required=True)
    slope: Angle = field(
        "Pendiente desde la horizontal",
        "Slope from the horizontal",
        symbol="β_b",
        gt=0,
        lt=RIGHT_ANGLE,
        plausible=(10, 85),
        required=True,
    )


class Slots(Block):
    width: Length = field("Ancho de cada uno", "Width of each", symbol="b", gt=0, plausible=(0.5, 15), required=True)
    spacing: Length = field(
        "Separación entre ejes de los que se abren a la vez",
        "Spacing of those that are open together",
        symbol="s",
        gt=0,
        required=True,
    )

    @consistency
    def ground_is_left_between_them(self) -> Conflicts:
        if self.spacing < 2 * self.width * (1 - 1e-9):
            cause = Text(
                "entre dos bataches abiertos queda al menos el ancho de uno: dé el doble del ancho, o más",
                "at least one slot's width is left between two open ones: give twice the width, or more",
            )
            yield ("spacing",), cause


class Excavation(Block):
    name: str | None = field("Nombre", "Name")
    depth: Length = field("Profundidad excavada", "Depth excavated", symbol="h", gt=0, required=True)
    berm: Berm | None = field(
        "Berma que se deja contra la cara",
        "Berm left against the face",
        help=(
            "Llega al fondo de la etapa anterior. Los soil nails se instalan a través de ella, y luego se retira.",
            "It rises to the floor of the stage before. Nails are installed through it, and then it is removed.",
        ),
        optional=("La etapa se excava sin berma.", "The lift is dug with no berm."),
    )
    slots: Slots | None = field(
        "Bataches (paneles alternos)",
        "Slots (alternate panels)",
        help=(
            "Cada uno se reviste, y sus filas trabajan, antes de abrir el vecino.",
            "Each is faced, and its rows are at work, before its neighbour is opened.",
        ),
        optional=("La etapa se abre en todo su largo.", "The lift is opened along its whole length."),
    )

    @consistency
    def its_name_is_free(self) -> Conflicts:
        if self.name in _PHASES:
            yield ("name",), Text("ese nombre está reservado: use otro", "that name is reserved: use another")
