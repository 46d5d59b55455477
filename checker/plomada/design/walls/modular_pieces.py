"""What a modular wall is stacked from: its modules, what they stand on, and a bridge seat."""

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.polygons import TOLERANCE
from plomada.design.materials.bars_and_meshes import Bars
from plomada.text import Text
from plomada.units.kinds import Length, LineForce, Percent, Pressure, SmallLength


class Module(Block):
    width: Length | None = field(
        "Ancho",
        "Width",
        symbol="b",
        gt=0,
        plausible=(0.4, 15),
        help=("De la cara frontal a la posterior.", "From its front face to its back."),
    )
    height: Length | None = field("Alto", "Height", symbol="h_m", gt=0, plausible=(0.15, 5))
    setback: Length | None = field(
        "Distancia de la puntera a su cara frontal",
        "From the toe to its front face",
        symbol="x",
        ge=0,
        help=("Medida paralela a la base.", "Measured along the base."),
    )
    weight: LineForce | None = field(
        "Peso del módulo vacío, por metro de muro",
        "Weight of the empty module, per metre of wall",
        symbol="W_m",
        gt=0,
        plausible=(0.1, 400),
    )
    fill_ratio: Percent | None = field(
        "Parte de su volumen que ocupa el relleno",
        "Share of its volume that the infill takes",
        symbol="r_i",
        ge=0,
        le=1,
        plausible=(30, 100),
        help=("Sin el volumen de sus paredes.", "Without the volume of its walls."),
    )
    resistance: Pressure | None = field(
        "Presión interior que resisten sus caras, minorada",
        "Factored resistance of its faces to pressure from inside",
        symbol="p_r",
        gt=0,
        plausible=(5, 1500),
        result=True,
    )
    rear_resistance: Pressure | None = field(
        "Presión exterior que resiste su cara posterior, minorada",
        "Factored resistance of its rear face to pressure from behind",
        symbol="p_r,ext",
        gt=0,
        plausible=(5, 1500),
        help=("No hace falta si la armadura es simétrica.", "Not needed if the reinforcement is symmetrical."),
        result=True,
    )
    interlock: LineForce | None = field(
        "Corte que resiste su encastre inferior, minorado",
        "Factored shear resistance of the interlock under it",
        symbol="V_r",
        ge=0,
        plausible=(0, 1000),
        absent=("La junta bajo el módulo resiste solo por fricción.", "The joint under the module has only friction."),
        result=True,
    )
    steel_thickness: SmallLength | None = field(
        "Espesor nominal del acero", "Nominal thickness of the steel", symbol="E_n", gt=0, plausible=(1, 30)
    )
    net_thickness: SmallLength | None = field(
        "Espesor de acero con que se calculó su resistencia",
        "Thickness of steel on which its resistance was calculated",
        symbol="E_d",
        gt=0,
        plausible=(0.3, 30),
    )

    @property
    def back(self) -> float | None:
        return None if self.setback is None or self.width is None else self.setback + self.width


class Footing(Block):
    width: Length | None = field("Ancho", "Width", symbol="B_z", gt=0, plausible=(0.5, 20))
    thickness: Length | None = field("Espesor", "Thickness", symbol="h_z", gt=0, plausible=(0.1, 3))
    heel_bars: Bars | None = field(
        "Barras superiores del talón",
        "Top bars of the heel",
        optional=("No se declaran las barras del talón.", "The bars of the heel are not given."),
    )
    cover: SmallLength | None = field("Su recubrimiento", "Their cover", symbol="r", gt=0, plausible=(10, 200))


class Support(Block):
    width: Length | None = field(
        "Ancho de contacto",
        "Width of contact",
        symbol="b_a",
        gt=0,
        plausible=(0.1, 4),
        help=("Si son patas aisladas, su área por metro de muro.", "For separate legs, their area per metre of wall."),
    )
    offset: Length | None = field("Distancia de la puntera a su eje", "From the toe to its centre", symbol="x_a", ge=0)


class Seat(Block):
    """A beam on the top module, flush with its front face, and a backwall on the beam's rear edge."""

    width: Length | None = field("Ancho de la viga", "Width of the beam", symbol="b_v", gt=0, plausible=(0.5, 8))
    thickness: Length | None = field("Alto de la viga", "Depth of the beam", symbol="h_v", gt=0, plausible=(0.2, 3))
    backwall_height: Length | None = field(
        "Alto del espaldón sobre la viga", "Height of the backwall above the beam", symbol="h_e", gt=0
    )
    backwall_thickness: Length | None = field("Espesor del espaldón", "Thickness of the backwall", symbol="t_e", gt=0)
    cast_integrally: bool | None = field(
        "La viga se hormigona integrada al módulo superior", "The beam is cast integrally with the top module"
    )

    @consistency
    def backwall_stands_on_the_beam(self) -> Conflicts:
        if self.width is not None and (self.backwall_thickness or 0.0) > self.width + TOLERANCE:
            yield (
                ("backwall_thickness",),
                Text("el espaldón es más ancho que la viga", "the backwall is wider than the beam"),
            )
