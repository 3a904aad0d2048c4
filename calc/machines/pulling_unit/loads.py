"""What the mast, the drums and the ropes put on the base, in each situation."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hoistcad.calc.components.clevis import bracket_mass
from hoistcad.calc.components.cylinder import CylinderDuty
from hoistcad.calc.components.jack import JackLoad
from hoistcad.calc.design import AssumedMass
from hoistcad.calc.machines.hoist_drum import HoistDrumSpec
from hoistcad.calc.machines.hoist_drum.loads import own_mass
from hoistcad.calc.machines.hoisting import hoist_lines, swab_pull
from hoistcad.calc.machines.mast.assess import analysis_of
from hoistcad.calc.machines.mast.cases import LOADED
from hoistcad.calc.machines.mast.foot import SHOE, on_the_carrier
from hoistcad.calc.machines.mast.parts_list import ground_masses, mast_items
from hoistcad.calc.machines.pulling_unit.layout import BASE, HOIST, SWAB, PullingUnit
from hoistcad.calc.machines.pulling_unit.raising import (
    CYLINDERS,
    RAISING,
    cylinder_duty,
    lifting_moment,
    swing_of,
)
from hoistcad.calc.machines.pulling_unit.spec import PullingUnitSpec
from hoistcad.calc.machines.unit.rig import Rig
from hoistcad.calc.machines.unit.stability import (
    Applied,
    Situation,
    resultant,
    scaled,
    unguyed_situations,
    weight,
)
from hoistcad.calc.machines.unit.tackle import Tackle
from hoistcad.calc.mechanics.groups import JointLoad
from hoistcad.calc.space import Vector

# At least: from a drum's axle up to the mast's foot, and from its seat up to the sheaves.
_BELOW_THE_FOOT = 700.0
_ALLOWANCE = 1.03  # over the pieces' own volume, for pins, screws and washers


def drum_spec(spec: PullingUnitSpec, tackle: Tackle, lift: float | None = None) -> HoistDrumSpec:
    """The hoist drum's for a `lift`, and otherwise the swab drum's."""
    distance = spec.height + _BELOW_THE_FOOT
    if lift is None:
        return tackle.drum_spec(spec, SWAB, service="swab", sheave_distance=distance)
    return tackle.drum_spec(spec, HOIST, service="hoist", lift=lift, sheave_distance=distance)


@dataclass(frozen=True)
class OnMast:
    """All that the mast puts on the tower in one situation, at the hinge."""

    name: str
    load: Applied
    hoisting: bool = False
    swabbing: bool = False
    cylinders: Applied | None = None  # the part of `load` that goes through them

    @property
    def on_hinge(self) -> Applied:
        if self.cylinders is None:
            return self.load
        return resultant((self.load, scaled(self.cylinders, -1)), self.load.at)


class MastLoads:
    """These depend on the rig alone, so they outlast the trials of a base."""

    def __init__(self, spec: PullingUnitSpec, rig: Rig) -> None:
        self.hinge: Vector = (0.0, 0.0, rig.origin)
        self.unguyed = list(unguyed_situations(spec, rig))
        own = rig.mast_spec(spec)
        found = analysis_of(rig.mast, own)
        grounded = ground_masses(list(mast_items(rig.mast, own, found)), own)
        self.shoe = weight(next(each.mass for each in grounded if each.group == SHOE), self.hinge)
        self.guyed = [
            OnMast(each.case.name, Applied(force, self.hinge, couple), each.case.kind in LOADED)
            for each in found.of(*LOADED, "storm")
            for force, couple in [on_the_carrier(each, rig.rake)]
        ]
        # The two weights come first in each situation, and the first has the mast level.
        self.stowed = self.unguyed[0].loads[:2]


@dataclass(frozen=True)
class Loads:
    spec: PullingUnitSpec
    unit: PullingUnit
    mast: MastLoads
    frame_volume: float

    @cached_property
    def drum_specs(self) -> tuple[HoistDrumSpec, HoistDrumSpec]:
        tackle = self.unit.rig.tackle
        return drum_spec(self.spec, tackle, self.unit.lift), drum_spec(self.spec, tackle)

    @cached_property
    def cylinder_duty(self) -> CylinderDuty:
        return cylinder_duty(self.spec, self.unit.rig, self.unit.raiser.linkage, self.mast.unguyed)

    @cached_property
    def masses(self) -> tuple[AssumedMass, AssumedMass]:
        """Of the base, and of the cylinders with their brackets and pins."""
        unit, steel, raiser = self.unit, self.spec.materials, self.unit.raiser
        bolts = [(len(stand.winch.mounting_holes), stand.bolts) for stand in unit.stands]
        bolts.append((len(unit.shoe.plan.holes), unit.shoe_screws))
        # A head, a nut and two washers weigh as much as four diameters more of the shank.
        small = sum(
            n * each.diameter**2 * (each.bolt.length + 4 * each.diameter) for n, each in bolts
        )
        volume = self.frame_volume + 2 * sum(jack.volume for jack in unit.base.jacks) + small
        pin = steel.pin.mass(raiser.fork_pin.diameter**2 * raiser.fork_pin.pin.grip)
        each = raiser.cylinder.mass(steel) + bracket_mass(raiser.bracket, steel) + pin
        return (
            self.spec.own_mass(math.ceil(_ALLOWANCE * steel.support.mass(volume)), BASE),
            self.spec.own_mass(math.ceil(_ALLOWANCE * CYLINDERS * each), RAISING),
        )

    @property
    def middle(self) -> Vector:
        """Where the carrier's own mass is taken to hang."""
        return self.unit.rear / 2, 0.0, self.unit.base.deck

    @cached_property
    def _steelwork(self) -> tuple[Applied, ...]:
        """The tower and the front beam make the base's front third as heavy as the rest."""
        unit, (base, raising) = self.unit, self.masses
        drums = (
            weight(own_mass(spec, stand.winch).mass, unit.axle(stand))
            for spec, stand in zip(self.drum_specs, unit.stands, strict=True)
        )
        x, z = unit.fixed_pin
        centre = (unit.rear / 3, 0.0, unit.rail_top)
        return weight(base.mass, centre), weight(raising.mass, (x, 0.0, z)), self.mast.shoe, *drums

    def weights(self, *, swabbing: bool = False) -> tuple[Applied, ...]:
        """On the base, with the rope that is wound on the drums."""
        wound = (
            weight(stand.winch.rope.mass(stand.winch.stored), self.unit.axle(stand))
            for stand in self.unit.stands[: 1 if swabbing else 2]
        )
        return *self._steelwork, *wound

    @cached_property
    def pulls(self) -> tuple[float, float, float]:
        """Of the fast, the dead and the swab line, with the mast's impact factor."""
        (hoist, swab), impact = self.drum_specs, self.spec.mast_rules.impact_factor
        lines = hoist_lines(hoist)
        swabbed = float(swab_pull(swab, self.unit.swab.rope))
        return impact * float(lines.fast), impact * float(lines.dead), impact * swabbed

    @cached_property
    def lines(self) -> tuple[Applied, ...]:
        """The same pulls, where they act on the base."""
        unit, crown = self.unit, self.unit.rig.crown
        assert crown.swab_lines
        ends = unit.axle(unit.stands[0]), unit.anchor, unit.axle(unit.stands[1])
        tops = map(unit.rig.at_crown, (crown.fast_line, crown.dead_line, crown.swab_lines[1]))
        lines = []
        for pull, at, top in zip(self.pulls, ends, tops, strict=True):
            x, y, z = (pull * (b - a) / math.dist(at, top) for a, b in zip(at, top, strict=True))
            lines.append(Applied((x, y, z), at))
        return tuple(lines)

    def on_deck(self, case: OnMast) -> tuple[Applied, ...]:
        pulling = self.lines[:2] if case.hoisting else self.lines[2:] if case.swabbing else ()
        return self.weights(swabbing=case.swabbing) + pulling

    @cached_property
    def on_mast(self) -> list[OnMast]:
        """For the frame's strength: lift-off has the raising factor."""
        return [
            *self.mast.guyed,
            self._swabbing,
            *self._unguyed(self.spec.mast_rules.raising_factor),
        ]

    @property
    def _swabbing(self) -> OnMast:
        """Both parts of the line press the foot. What the guys add to that is left out."""
        down = sum(each.force[2] for each in self.mast.stowed) - 2 * self.pulls[2]
        return OnMast("swabbing", Applied((0.0, 0.0, down), self.mast.hinge), swabbing=True)

    def _unguyed(self, lift_off: float) -> Iterator[OnMast]:
        linkage, (x, z) = self.unit.raiser.linkage, self.unit.fixed_pin
        for each in self.mast.unguyed:
            angle = swing_of(each, linkage)
            factor = 1.0 if angle else lift_off
            push = factor * lifting_moment(self.unit.rig, each) / linkage.lever(angle)
            back, up = linkage.direction(angle)
            total = resultant(tuple(scaled(load, factor) for load in each.loads), self.mast.hinge)
            yield OnMast(
                each.name, total, cylinders=Applied((push * back, 0.0, -push * up), (x, 0.0, z))
            )

    def situations(self, cases: list[OnMast], *, ballast: bool = True) -> list[Situation]:
        carrier = weight(self.unit.base.ballast if ballast else 0.0, self.middle)
        return [Situation(each.name, (each.load, *self.on_deck(each), carrier)) for each in cases]

    @cached_property
    def for_strength(self) -> list[Situation]:
        return self.situations(self.on_mast)

    def for_stability(self, *, ballast: bool = True) -> list[Situation]:
        cases = [*self.mast.guyed, self._swabbing, *self._unguyed(1.0)]
        return self.situations(cases, ballast=ballast)

    @cached_property
    def on_feet(self) -> list[tuple[str, tuple[JackLoad, JackLoad]]]:
        """By situation, on a front foot and a rear one. They share the level force by friction."""
        found = []
        for each in self.for_strength:
            x, y, z = (sum(load.force[n] for load in each.loads) for n in range(3))
            share = min(math.hypot(x, y) / abs(z), 1.0)
            front, rear = (max(down, 0.0) for down in self.unit.feet.reactions(each))
            found.append(
                (each.name, (JackLoad(front, share * front), JackLoad(rear, share * rear)))
            )
        return found

    def on_jack(self, index: int) -> JackLoad:
        each = [feet[index] for _, feet in self.on_feet]
        return JackLoad(max(load.down for load in each), max(load.level for load in each))

    @property
    def travelling(self) -> tuple[Applied, ...]:
        return *self.mast.stowed, *self.weights()

    @property
    def on_cleats(self) -> list[JointLoad]:
        return list(self.unit.mounting.loads(self.travelling, self.unit.base.ballast).values())
