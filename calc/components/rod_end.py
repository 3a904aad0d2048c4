"""What a clevis bracket is pinned to: a bushed rod eye, or a rod clevis.

The pin lies along Y through the origin, and the rod leaves along +Z.
"""

import math
from dataclasses import dataclass

from hoistcad.calc.check import Check
from hoistcad.calc.components.keeper import Keeper
from hoistcad.calc.components.lug import check_lug, round_lug
from hoistcad.calc.materials import Material
from hoistcad.calc.mechanics import threads
from hoistcad.calc.mechanics.sections import tube_section, von_mises
from hoistcad.calc.record import Record
from hoistcad.calc.rules import Rules
from hoistcad.calc.sources import STATICS
from hoistcad.calc.space import Point
from hoistcad.calc.terms import given, step

_THREAD = "ISO metric basic profile"
# Over the radius: a wide eye still tapers, so that it swings clear of the base.
_WIDEST_NECK = 1.5


@dataclass(frozen=True)
class RodEnd(Record):
    bore: float
    radius: float
    width: float
    shoulder: float  # from the pin to where the flat body ends
    thread: str
    thread_length: float


@dataclass(frozen=True)
class RodEye(RodEnd):
    """A flat eye that tapers to a shoulder, with a threaded stem beyond it."""

    @property
    def neck(self) -> float:
        """Across the shoulder, in the plane of the eye."""
        return min(self.width, self.radius * _WIDEST_NECK)

    def validate(self) -> None:
        fits = threads.thread(self.thread).diameter < self.neck
        self.require(fits, "an eye {width:g} wide and of radius {radius:g} cannot carry {thread}")
        self.require(self.shoulder > self.radius, "the shoulder ({shoulder:g}) is within the eye")
        self.require(self.bore < 2 * self.radius, "the bore ({bore:g}) leaves no metal round it")


@dataclass(frozen=True)
class RodClevis(RodEnd):
    """A fork whose slot runs to `throat`, tapped from there through a round `boss`."""

    slot: float
    throat: float
    boss: float
    keeper_screw: float = 0
    keeper_centres: tuple[Point, ...] = ()  # (x, z), tapped in the +Y cheek

    def validate(self) -> None:
        size = threads.thread(self.thread).diameter
        clear = (
            math.hypot(*at) > (self.bore + self.keeper_screw) / 2 for at in self.keeper_centres
        )
        self.require(all(clear), "the keeper's screws break into the bore ({bore:g})")
        self.require(self.slot < self.width, "the slot ({slot:g}) leaves no cheeks")
        self.require(size < self.slot, "{thread} cuts into the cheeks of a slot of {slot:g}")
        self.require(
            size < self.boss < min(self.width, 2 * self.radius),
            "a boss of {boss:g} does not fit between {thread} and the body",
        )
        self.require(
            self.radius < self.throat < self.shoulder < self.throat + self.thread_length,
            "the throat ({throat:g}), the shoulder ({shoulder:g}) and the boss are out of order",
        )

    @property
    def cheek(self) -> float:
        return (self.width - self.slot) / 2


def keeper_centres(keeper: Keeper | None) -> tuple[Point, ...]:
    """With the keeper towards the rod."""
    return tuple((across, along) for along, across in keeper.screw_centres) if keeper else ()


def ruling_size(width: float, radius: float) -> float:
    """The diameter that sets the strength of a rod end, which is cut from heat-treated bar."""
    return max(width, 2 * radius)


def check_rod_end(
    part: str, end: RodEnd, pin: float, load: float, steel: Material, rules: Rules
) -> list[Check]:
    """`pin` is what bears in the bore."""
    thickness, share = (end.cheek, load / 2) if isinstance(end, RodClevis) else (end.width, load)
    lug, ruling = (
        round_lug(thickness, end.bore, pin, end.radius),
        ruling_size(end.width, end.radius),
    )
    eye = check_lug(part, lug, share, steel, rules, ruling=ruling)
    return eye + check_rod_shank(part, end, load, steel, rules)


def check_rod_shank(
    part: str, end: RodEnd, load: float, steel: Material, rules: Rules
) -> list[Check]:
    """All between the eye and the rod. The rod's own thread is not checked."""
    size, force = threads.thread(end.thread), given("F", load, "N")
    major, minor = given("d", size.diameter, "mm"), given("D_1", size.nut_minor, "mm")
    length, ruling = given("l", end.thread_length, "mm"), ruling_size(end.width, end.radius)
    normal, shear = rules.normal_stress(steel, ruling), rules.shear_stress(steel, ruling)

    def stress(name: str, title: str, demand: float, allowed: float, source: str) -> Check:
        return Check(part, name, title, demand, allowed, "MPa", source)

    checks = []
    if isinstance(end, RodClevis):
        area = tube_section(given("D", end.boss, "mm"), major).area
        stripping = threads.thread_shear_stress(force, major, length, threads.NUT_FULLNESS)
        span, depth = (
            given("s", end.slot + end.cheek, "mm"),
            given("h", end.shoulder - end.throat, "mm"),
        )
        net = step("b", 2 * given("R", end.radius, "mm") - major, "mm")
        bending = step("σ", 6 * (force * span / 4) / (net * depth**2), "MPa")
        both = von_mises(bending, step("τ", force / (2 * net * depth), "MPa"))
        checks.append(stress("bridge", "Bending between the cheeks", both, normal, STATICS))
    else:
        area = given("A_s", size.stress_area, "mm²")
        stripping = threads.thread_shear_stress(force, minor, length, threads.SCREW_FULLNESS)
    pitch = given("p", size.pitch, "mm")
    pressure = threads.thread_bearing_pressure(force, major, minor, length, pitch)
    return [
        *checks,
        stress("tension", "Tension at the thread", force / area, normal, _THREAD),
        stress("thread_shear", "Thread shear", stripping, shear, _THREAD),
        stress("thread_bearing", "Pressure on the thread's flanks", pressure, normal, _THREAD),
    ]
