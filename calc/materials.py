"""Materials, with strengths that fall as the section grows."""

from dataclasses import dataclass, replace
from functools import cache

from hoistcad.calc.errors import Misfit, suggest
from hoistcad.calc.tables.reader import read_table


@dataclass(frozen=True)
class Strength:
    """Least strengths, in MPa, of a section no thicker than `up_to`."""

    up_to: float
    yield_strength: float
    tensile_strength: float


@dataclass(frozen=True)
class Material:
    name: str
    family: str
    strengths: tuple[Strength, ...]
    modulus: float
    density: float  # kg/m³
    source: str
    poisson: float = 0.3
    condition: str = ""  # the heat treatment that the strengths assume

    @property
    def shear_modulus(self) -> float:
        return self.modulus / (2 * (1 + self.poisson))

    def yield_strength(self, thickness: float) -> float:
        return self._strength(thickness).yield_strength

    def tensile_strength(self, thickness: float) -> float:
        return self._strength(thickness).tensile_strength

    def mass(self, volume: float) -> float:
        """kg in `volume` mm³."""
        return float(volume) * self.density * 1e-9

    def _strength(self, thickness: float) -> Strength:
        for strength in self.strengths:
            if thickness <= strength.up_to:
                return strength
        raise Misfit(
            f"the strength of {self.name} is listed up to {self.strengths[-1].up_to:g} mm "
            f"thick, not for {thickness:.4g} mm"
        )


def _key(name: str) -> str:
    return "".join(name.casefold().split())


@cache
def _by_key() -> dict[str, Material]:
    listed: dict[str, Material] = {}
    aliases: dict[str, str] = {}
    for row in read_table("materials"):
        key = _key(row["name"])
        band = Strength(float(row["up_to_mm"]), float(row["yield"]), float(row["tensile"]))
        modulus, density = float(row["modulus"]), float(row["density"])
        known = listed.get(key, Material(row["name"], row["family"], (), modulus, density, ""))
        source = "; ".join(dict.fromkeys(filter(None, [*known.source.split("; "), row["source"]])))
        condition = known.condition or row["condition"]
        listed[key] = replace(
            known, condition=condition, strengths=(*known.strengths, band), source=source
        )
        aliases |= {_key(alias): key for alias in row["aliases"].split("|") if alias}
    return listed | {alias: listed[key] for alias, key in aliases.items()}


def listed_materials() -> list[Material]:
    return list(dict.fromkeys(_by_key().values()))


def material(name: str) -> Material:
    """The listed material of that name, in any letter case."""
    if _key(name) not in _by_key():
        choices = suggest(name, (known.name for known in listed_materials()))
        raise ValueError(f'"{name}" is not a listed material. {choices}')
    return _by_key()[_key(name)]
