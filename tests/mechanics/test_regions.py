import random

import pytest

from plomada.mechanics.columns import level_at
from plomada.mechanics.points import Point
from plomada.mechanics.regions import layered


def box(left, bottom, right, top):
    return [Point(left, bottom), Point(right, bottom), Point(right, top), Point(left, top)]


def material_at(ground, x, y):
    return [material for material, top in ground.strata if y < level_at(top, x)][-1]


@pytest.mark.parametrize("seed", range(5))
def test_any_patchwork_keeps_every_material_in_its_place(seed):
    chance = random.Random(seed)
    cells = {(x, y): chance.randrange(3) for x in range(6) for y in range(chance.randint(1, 5))}
    ground = layered([(material, box(x, y, x + 1, y + 1)) for (x, y), material in cells.items()])
    assert {(x, y): material_at(ground, x + 0.5, y + 0.5) for x, y in cells} == cells
    assert all(level_at(ground.surface, x + 0.5) == sum(own == x for own, _ in cells) for x in range(6))
    assert (ground.floor, ground.voids) == ([(0, 0), (6, 0)], [])


def test_rock_is_the_floor_only_where_no_soil_is_under_it():
    regions = [(9, box(0, 0, 8, 1)), (0, box(0, 1, 8, 3)), (9, box(4, 3, 5, 6)), (1, box(5, 3, 8, 6))]
    ground = layered(regions, rock=[9])
    assert ground.floor == [(0, 1), (8, 1)]
    assert [material_at(ground, x, y) for x, y in [(4.5, 4), (6, 4), (4.5, 2)]] == [9, 1, 0]


def test_a_hollow_is_reported():
    assert layered([(0, box(0, 0, 8, 1)), (1, box(2, 2, 4, 3))]).voids == [3]
