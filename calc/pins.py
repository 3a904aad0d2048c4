"""Dimensions that the user has fixed, and the search for the smallest size that passes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from hoistcad.calc import units
from hoistcad.calc.check import Check, governing
from hoistcad.calc.errors import Misfit, NoDesign, SpecError
from hoistcad.calc.fields import matching, positive, whole_number

T = TypeVar("T")
R = TypeVar("R")

Key = tuple[str, str]


@dataclass(frozen=True)
class Pins:
    """The `[pin.PART]` tables of a spec, seen from one part.

    Sizing passes each free dimension through here, in order, so that what follows from a pinned
    dimension follows from the pinned value: `depth = pins.length("depth", 1.05 * mouth)`.
    """

    values: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    # Rating an existing piece: no free dimension may grow to make up for a worn one.
    measured: bool = False
    part: str = ""
    prefix: str = ""
    # Every dimension that sizing asked about, with its kind (if it has a unit) and its default.
    offered: dict[Key, tuple[units.Kind | None, Any]] = field(default_factory=dict)
    # Each pinned value that sizing has read, in order.
    used: list[tuple[Key, Any]] = field(default_factory=list)

    def of(self, part: str) -> Pins:
        """The pins of the item named `part`."""
        return replace(self, part=self.prefix + part)

    def within(self, prefix: str) -> Pins:
        """The pins of a machine inside a larger one, whose item names start with `prefix`."""
        return replace(self, prefix=self.prefix + prefix, part="")

    def completed(self, nominal: Pins) -> Pins:
        """With every other dimension pinned too, at what a sizing through `nominal` chose."""
        values = {part: dict(stated) for part, stated in self.values.items()}
        for (part, name), (kind, value) in nominal.offered.items():
            stated = units.spell(value, kind) if kind else value
            values.setdefault(part, {}).setdefault(name, stated)
        return replace(self, values=values)

    def length(self, name: str, default: float, *, zero: bool = False) -> float:
        return self.quantity(name, default, units.LENGTH, zero=zero)

    def angle(self, name: str, default: float) -> float:
        return self.quantity(name, default, units.ANGLE)

    def quantity(self, name: str, default: float, kind: units.Kind, *, zero: bool = False) -> float:
        """A positive quantity; with `zero`, one that may also be nothing, as wear may."""

        def read(value: object) -> float:
            number = units.parse(value, kind)
            return number if zero and number == 0 else positive(number, value)

        return self._get(name, float(default), kind, read)

    def number(self, name: str, default: float) -> float:
        return self._get(name, float(default), None, lambda v: positive(units.parse_number(v), v))

    def count(self, name: str, default: int, most: int = 100) -> int:
        def read(value: object) -> int:
            if not 0 <= whole_number(value) <= most:
                raise ValueError(f'"{value}" must be from 0 to {most}.')
            return whole_number(value)

        return self._get(name, default, None, read)

    def choice(self, name: str, default: str, choices: Sequence[str]) -> str:
        return self._get(name, default, None, lambda value: matching(value, choices))

    def has(self, name: str) -> bool:
        return name in self.values.get(self.part, {})

    def _get(self, name: str, default: T, kind: units.Kind | None, read: Callable[[Any], T]) -> T:
        self.offered[self.part, name] = kind, default
        if not self.has(name):
            return default
        try:
            value = read(self.values[self.part][name])
        except ValueError as error:
            raise SpecError(f"pin.{self.part}.{name}", str(error)) from None
        self.used.append(((self.part, name), value))
        return value


def smallest_passing(
    sizes: Iterable[T],
    make: Callable[[T, Pins], R],
    check: Callable[[R], Sequence[Check]],
    pins: Pins,
    *,
    remedy: str = "Choose a stronger material or lower the capacity.",
) -> R:
    """The record that `make` gives for the first of `sizes` to pass every check.

    A size whose dimensions cannot coexist is skipped. Where pins keep every size from passing,
    the result is the size nearest to the one chosen without them, and its checks fail in plain
    view. Where no size passes even without pins, `NoDesign` names the check and the `remedy`.
    """
    ladder = list(sizes)
    first_use = len(pins.used)
    walk = _walk(ladder, make, check, pins)
    pinned = sorted({".".join(key) for key, _ in pins.used[first_use:]})
    if walk.passing is not None and not (pinned and pins.measured):
        return walk.passing[1]
    if not pinned:
        raise NoDesign(f"{walk.obstacle(pins.part)} {remedy}")

    nominal = _walk(ladder, make, check, replace(pins, values={})).passing
    start = len(ladder) - 1 if nominal is None else nominal[0]
    causes = []
    for index in sorted(range(len(ladder)), key=lambda index: abs(index - start)):
        try:
            record = make(ladder[index], pins)
            check(record)
        except Misfit as misfit:
            causes.append(misfit)
        else:
            return record
    raise SpecError(", ".join(f"pin.{name}" for name in pinned), f"cannot be met: {causes[0]}.")


@dataclass
class _Walk(Generic[R]):
    """One walk up a ladder of sizes: the rung and record that passed, or what stood in the way."""

    passing: tuple[int, R] | None = None
    failures: list[Check] = field(default_factory=list)
    misfit: str = "no standard size is large enough"

    def obstacle(self, part: str) -> str:
        if not self.failures:
            return f"No {part or 'size'} fits: {self.misfit}."
        best = min(self.failures, key=lambda check: check.utilisation)
        return (
            f"No standard size passes {best.id} ({best.title}): "
            f"the best reaches a utilisation of {best.utilisation:.2f}."
        )


def _walk(
    ladder: Sequence[T],
    make: Callable[[T, Pins], R],
    check: Callable[[R], Sequence[Check]],
    pins: Pins,
) -> _Walk[R]:
    walk: _Walk[R] = _Walk()
    for index, size in enumerate(ladder):
        try:
            record = make(size, pins)
            checks = check(record)
        except Misfit as misfit:
            walk.misfit = str(misfit)
            continue
        if all(each.passed for each in checks):
            walk.passing = index, record
            break
        walk.failures.append(governing(checks))
    return walk
