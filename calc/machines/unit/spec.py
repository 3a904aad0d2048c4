"""The one duty of a whole unit."""

from hoistcad.calc.fields import (
    Angle,
    Length,
    Mass,
    Number,
    Offset,
    Section,
    setting,
    table,
)
from hoistcad.calc.machines.crown_block.spec import CrownMaterials, CrownRules
from hoistcad.calc.machines.hoist_drum.spec import DrumMaterials, DrumRules
from hoistcad.calc.machines.hoisting import HoistSpec
from hoistcad.calc.machines.hook_block.spec import HookBlockMaterials, HookBlockRules
from hoistcad.calc.machines.mast.spec import (
    GREATEST_RAKE,
    HEIGHTS,
    MastMaterials,
    MastRules,
    PoseName,
    Site,
    pose_setting,
)


class UnitRules(CrownRules, DrumRules, HookBlockRules):
    """One table for the block, the crown and the drums, so that they agree on the rope."""

    overturning_factor: Number = setting(
        1.5, "The moment that holds the unit down over the moment that tips it.", ge=1, le=5
    )
    block_clearance: Length = setting(150.0, "Least gap beside the hanging block.", le=2000)
    overtravel: Length = setting(
        1000.0, "From the block at its highest to the crown's seat, to stop in.", le=5000
    )


class UnitSite(Site):
    foot_height: Offset = setting(
        0.0, "Least height of the mast's mounting face above the ground.", ge=0, le=5000
    )
    lowest_hook: Length = setting(
        1000.0, "Of the hook's underside above the ground, at the end of its travel.", le=10_000
    )


class Carrier(Section):
    """The vehicle, which is not designed here."""

    deck_height: Length = setting(1100.0, "Top of its chassis, above the ground.", ge=600, le=2000)
    rail_spacing: Length = setting(
        860.0, "Between the middles of its chassis rails.", ge=600, le=2000
    )
    mass: Mass | None = setting(
        None, "What it adds against overturning. Unset: the least that is needed."
    )


class UnitSpec(HoistSpec):
    hanging_mass: Mass | None = setting(
        None, "Least mass to take for the block and the rope of its falls. Unset: as weighed."
    )
    height: Length = setting(
        17_000.0,
        "Along the extended mast, from its foot to the crown seat.",
        ge=HEIGHTS[0],
        le=HEIGHTS[1],
    )
    rake: Angle = setting(4.0, "The mast's lean towards the well.", ge=0, le=GREATEST_RAKE)
    travel: Length | None = setting(None, "The hook's travel that the work needs, to be checked.")
    pose: PoseName = pose_setting()
    site: UnitSite = table(UnitSite, "Wind and ground.")
    carrier: Carrier = table(Carrier, "The vehicle.")
    rules: UnitRules = table(UnitRules, "Factors and allowables of all but the mast.")
    mast_rules: MastRules = table(MastRules, "Factors and allowables of the mast and its base.")
    mast_materials: MastMaterials = table(MastMaterials, "Materials of the mast.")
    crown_materials: CrownMaterials = table(CrownMaterials, "Materials of the crown.")
    block_materials: HookBlockMaterials = table(HookBlockMaterials, "Materials of the hook block.")
    drum_materials: DrumMaterials = table(DrumMaterials, "Materials of the drums.")
