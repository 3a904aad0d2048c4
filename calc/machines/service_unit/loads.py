"""What the swinging mast, the winch and the fast line put on the supports and the skid."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from hoistcad.calc.components.power_screw import SHOE_FRICTION, ScrewLoad
from hoistcad.calc.machines.hoist_drum import HoistDrumSpec
from hoistcad.calc.machines.hoist_drum.loads import own_mass
from hoistcad.calc.machines.hoisting import hoist_lines
from hoistcad.calc.machines.service_unit.clamp import CLAMP, OnTrunnion
from hoistcad.calc.machines.service_unit.foot import FOOT
from hoistcad.calc.machines.service_unit.layout import (
    OUTRIGGERS,
    SKID,
    SUPPORTS,
    WINCH,
    ServiceUnit,
)
from hoistcad.calc.machines.service_unit.spec import ServiceUnitSpec
from hoistcad.calc.machines.unit.carrier import BRAKING, CORNERING, ROAD_FACTOR
from hoistcad.calc.machines.unit.stability import Applied, Situation, resultant, scaled, weight
from hoistcad.calc.machines.unit.tackle import Tackle
from hoistcad.calc.mechanics.groups import JointLoad
from hoistcad.calc.space import Vector

_NONE = (0.0, 0.0, 0.0)


def winch_spec(spec: ServiceUnitSpec, tackle: Tackle, lift: float) -> HoistDrumSpec:
    distance = spec.height - spec.carrier.deck_height
    return tackle.drum_spec(spec, WINCH, service="hoist", lift=lift, sheave_distance=distance)


def towards(start: Vector, end: Vector, force: float = 1.0) -> Applied:
    x, y, z = (force * (b - a) / math.dist(start, end) for a, b in zip(start, end, strict=True))
    return Applied((x, y, z), start)


def tackle_lever(unit: ServiceUnit, raised: float) -> float:
    """From the pivot to the line between the raising tackle's pins."""
    return resultant((towards(unit.fork(raised), unit.anchor),), unit.pivot).couple[1]


@dataclass(frozen=True)
class Held:
    """The mast on its pivot, and what keeps it from swinging. Forces are on the carrier."""

    name: str
    level: bool
    pivot: Applied
    tackle: float = 0.0
    anchor: Vector = _NONE
    stop: float = 0.0  # presses the screw towards -X
    saddle: Vector = _NONE


@dataclass(frozen=True)
class Loads:
    spec: ServiceUnitSpec
    unit: ServiceUnit
    unguyed: list[Situation]  # of the mast alone; the first has it level, and two weights lead each
    masses: Mapping[str, float]  # by group

    @cached_property
    def winch(self) -> HoistDrumSpec:
        return winch_spec(self.spec, self.unit.rig.tackle, self.unit.lift)

    def _fittings(self, raised: float) -> tuple[Applied, ...]:
        unit = self.unit
        stool = unit.rig.point((0, 0, unit.stool.underside / 2), raised)
        return weight(self.masses[FOOT], stool), weight(self.masses[CLAMP], unit.pivot)

    @cached_property
    def stowed(self) -> tuple[Applied, ...]:
        return *self.unguyed[0].loads[:2], *self._fittings(0)

    @cached_property
    def swinging(self) -> list[tuple[bool, Situation]]:
        """Whether the mast is level, and all the loads on it."""
        level, erect = self._fittings(0), self._fittings(1)
        return [
            (lying, each.adding(*(level if lying else erect)))
            for each in self.unguyed
            for lying in [each.loads[0] == self.unguyed[0].loads[0]]
        ]

    @cached_property
    def held(self) -> list[Held]:
        return [*self._rigging_up(), *self._on_the_road()]

    def _rigging_up(self) -> Iterator[Held]:
        """The tackle pulls the foot down and back, and the stop pushes it forward."""
        unit = self.unit
        for level, (name, loads) in self.swinging:
            factor, raised = (self.spec.mast_rules.raising_factor, 0) if level else (1.0, 1)
            total = resultant(tuple(scaled(each, factor) for each in loads), unit.pivot)
            if level or total.couple[1] < 0:
                pull = max(-total.couple[1], 0.0) / tackle_lever(unit, raised)
                rope = towards(unit.fork(raised), unit.anchor, pull)
                on_pivot = resultant((total, rope), unit.pivot)
                yield Held(name, level, on_pivot, pull, scaled(rope, -1).force)
            else:
                push = total.couple[1] / (unit.pivot[2] - unit.stop[2])
                on_pivot = resultant((total, Applied((push, 0.0, 0.0), unit.stop)), unit.pivot)
                yield Held(name, level, on_pivot, stop=push)

    def _on_the_road(self) -> Iterator[Held]:
        unit = self.unit
        span = unit.pivot[0] - unit.rest
        for name, along, aside in (("braking", BRAKING, 0.0), ("cornering", 0.0, CORNERING)):
            shaken = tuple(
                Applied((along * down, aside * down, ROAD_FACTOR * down), at)
                for (_, _, down), at, _ in self.stowed
            )
            total = resultant(shaken, unit.pivot)
            _, pitch, yaw = total.couple
            saddle = Applied((0.0, -yaw / span, pitch / span), (unit.rest, 0.0, unit.pivot[2]))
            on_pivot = resultant((total, scaled(saddle, -1)), unit.pivot)
            yield Held(f"on the road, {name}", True, on_pivot, saddle=saddle.force)

    @cached_property
    def on_bearings(self) -> list[tuple[Held, Vector]]:
        """On either of the two, mirror images left out. One takes all the force along the pivot."""
        apart = 2 * self.unit.support_y
        found = {}
        for each in self.held:
            (x, y, z), _, (roll, _, yaw) = each.pivot
            for side in (-1, 1):
                force = x / 2 - side * yaw / apart, abs(y), z / 2 + side * roll / apart
                found[tuple(map(round, force))] = each, force
        return list(found.values())

    @property
    def bearing_forces(self) -> list[Vector]:
        return [force for _, force in self.on_bearings]

    @cached_property
    def on_trunnions(self) -> list[OnTrunnion]:
        found = []
        for each, (x, _, z) in self.on_bearings:
            tilt = math.radians(-90 if each.level else self.unit.rig.rake)
            cos, sin = math.cos(tilt), math.sin(tilt)
            found.append(OnTrunnion(x * cos - z * sin, x * sin + z * cos, each.name))
        return found

    @property
    def tackle(self) -> float:
        return max(each.tackle for each in self.held)

    @property
    def on_stop(self) -> ScrewLoad:
        """The flat head slides on the anvil, so friction loads it across."""
        push = max(each.stop for each in self.held)
        return ScrewLoad(push, SHOE_FRICTION * push)

    @property
    def centre(self) -> Vector:
        """Where the carrier's own mass is taken to hang: midway between the outriggers."""
        return (self.unit.tail + self.unit.head) / 2, 0.0, self.unit.deck

    @cached_property
    def on_deck(self) -> tuple[Applied, ...]:
        unit, winch = self.unit, self.unit.stand.winch
        drum = own_mass(self.winch, winch).mass + winch.rope.mass(winch.stored)
        return (
            weight(self.masses[SKID] + self.masses[OUTRIGGERS], self.centre),
            weight(self.masses[SUPPORTS], (unit.tail, 0.0, (unit.beam_top + unit.pivot[2]) / 2)),
            weight(drum, unit.axle),
        )

    @cached_property
    def fast_line(self) -> Applied:
        pull = self.spec.mast_rules.impact_factor * float(hoist_lines(self.winch).fast)
        return towards(self.unit.axle, self.unit.rig.at_crown(self.unit.rig.crown.fast_line), pull)

    def situations(self, ballast: float) -> list[Situation]:
        """While it hoists, the mast stands on its foot screw, and only the fast line is left."""
        deck = *self.on_deck, weight(ballast, self.centre)
        rigging = (each.adding(*deck) for _, each in self.swinging)
        return [*rigging, Situation("hoisting", (self.fast_line, *deck))]

    @cached_property
    def on_jack(self) -> ScrewLoad:
        """The greatest on any outrigger. Two of the four are taken to share the level force."""
        cases, factor = (
            self.situations(self.unit.steel.ballast),
            self.spec.mast_rules.raising_factor,
        )
        down = max(max(self.unit.feet.reactions(each)) for each in cases)
        level = max(
            math.hypot(*(sum(load.force[n] for load in each.loads) for n in (0, 1)))
            for each in cases
        )
        return ScrewLoad(factor * down, level / 2)

    @property
    def travelling(self) -> tuple[Applied, ...]:
        return *self.stowed, *self.on_deck

    @property
    def on_cleats(self) -> list[JointLoad]:
        return list(self.unit.mounting.loads(self.travelling, self.unit.steel.ballast).values())
