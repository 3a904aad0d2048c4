"""The eye in a plate that a rope's socket or a block is pinned to."""

from hoistcad.calc.components.lug import Lug, check_lug, least_lug_radius, round_lug
from hoistcad.calc.materials import Material
from hoistcad.calc.pins import Pins, smallest_passing
from hoistcad.calc.rules import Rules
from hoistcad.calc.tables.stock import PLATES, round_up, sizes_from

_HOLE_CLEARANCE, _THINNEST, _THINNEST_OF_PIN = 1.0, 12.0, 0.4


def size_eye(
    name: str, pull: float, pin: float, steel: Material, rules: Rules, pins: Pins, least: float = 0
) -> Lug:
    """Its plate is at least `least` thick, or else in proportion to the pin."""

    def make(size: float, pins: Pins) -> Lug:
        thickness, hole = pins.length(f"{name}_thickness", size), pin + _HOLE_CLEARANCE
        radius = max(hole, least_lug_radius(size, hole, pin, pull, steel, rules))
        return round_lug(thickness, hole, pin, round_up(radius, 5))

    plates = sizes_from(PLATES, least or max(_THINNEST, _THINNEST_OF_PIN * pin))
    return smallest_passing(
        plates, make, lambda lug: check_lug(pins.part, lug, pull, steel, rules), pins
    )
