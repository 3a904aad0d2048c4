"""The forces in each tube and fillet weld of the base frame. Every span is simply supported."""

import math
from collections.abc import Iterator

from hoistcad.calc.components.girder import Demand
from hoistcad.calc.components.profiles import Tube
from hoistcad.calc.machines.pulling_unit.layout import ENDS
from hoistcad.calc.machines.pulling_unit.loads import Loads
from hoistcad.calc.machines.unit.carrier import CORNERING, ROAD_FACTOR
from hoistcad.calc.machines.unit.deck import Fillet, flat, on_bearer, support_force
from hoistcad.calc.machines.unit.stability import Applied, Situation, resultant
from hoistcad.calc.mechanics.beams import Load
from hoistcad.calc.mechanics.groups import JointLoad, weld_box, weld_pair


class Members:
    def __init__(self, loads: Loads) -> None:
        self.loads, self.unit = loads, loads.unit
        self.demands: dict[str, list[Demand]] = {}
        self.fillets: dict[str, Fillet] = {}
        self._rails()
        self._tower()
        for index, end in enumerate(ENDS):
            self._outrigger(index, end)
        self._bearers()
        self._rest()
        self.fillets["cleat_weld"] = self.unit.mounting.weld(loads.on_cleats)

    def _stacked(self, name: str, across: Tube, load: JointLoad) -> None:
        """A cross tube on a rail, or under it, welded all round where their flats meet."""
        rail = self.unit.tube("rail")
        group = weld_box(flat(across), flat(rail))
        self.fillets[f"{name}_weld"] = Fillet(group, [load], min(across.wall, rail.wall))

    def _rails(self) -> None:
        self.demands["rail"] = [self._rail(each) for each in self.loads.for_strength]

    def _rail(self, situation: Situation) -> Demand:
        """The tower hands the mast's moment to the rails as a couple between its two edges."""
        unit, (mast, *deck) = self.unit, situation.loads
        axis, spacing = unit.rail_top - unit.tube("rail").depth / 2, 2 * unit.base.rail_y
        turning = resultant((mast,), (0.0, 0.0, axis)).couple[1]
        turning += sum(each.force[0] * (each.at[2] - axis) for each in deck)
        edge = turning / (2 * unit.back)
        loads = [Load(edge, -unit.back)]
        loads += [Load(-z * (1 / 2 + abs(y) / spacing), -x) for (_, _, z), (x, y, _), _ in deck]
        span, loads = -unit.rear, sorted(loads, key=lambda load: load.at)
        shear = sum(each.force * (span - each.at) for each in loads) / span
        moment = at = greatest_moment = 0.0
        greatest_shear = abs(shear)
        for each in loads:
            moment += shear * (each.at - at)
            at, shear = each.at, shear - each.force
            greatest_moment = max(greatest_moment, abs(moment))
            greatest_shear = max(greatest_shear, abs(shear))
        along = abs(sum(each.force[0] for each in situation.loads)) / 2
        return Demand(greatest_moment, shear=greatest_shear, axial=along, case=situation.name)

    def _between_plates(
        self, load: Applied, axis: tuple[float, float], spacing: float, bearing: float, case: str
    ) -> Demand:
        """A tube across the tower, under a `load` that two lugs `spacing` apart bring to it."""
        (x, y, z), _, (roll, pitch, yaw) = resultant((load,), (axis[0], 0.0, axis[1]))
        arm = self.unit.inside - spacing / 2
        down = abs(z) / 2 + abs(roll) / (2 * self.unit.inside)
        along = abs(x) / 2 + abs(yaw) / (2 * self.unit.inside)
        point = abs(z) / 2 + abs(roll) / spacing
        shear = math.hypot(down, along)
        return Demand(down * arm, along * arm, abs(pitch) / 2, shear, abs(y), point, bearing, case)

    def _tower(self) -> None:
        unit, loads = self.unit, self.loads
        head, hinge, rail = (
            unit.tube("head_beam"),
            unit.rig.mast.fittings.foot.hinge,
            unit.tube("rail"),
        )
        assert hinge
        axis = 0.0, unit.tower_top - head.depth / 2
        bearing = hinge.thickness + 2 * (unit.shoe.thickness + unit.cap)
        self.demands["head_beam"] = [
            self._between_plates(each.on_hinge, axis, hinge.cheek_spacing, bearing, each.name)
            for each in loads.on_mast
        ]
        under_cap = [_joint(each.on_hinge, (0, 0, unit.tower_top)) for each in loads.on_mast]
        cap = weld_box(flat(head), min(unit.shoe.plan.width, 2 * unit.inside))
        self.fillets["cap_weld"] = Fillet(cap, [_unpressed(each) for each in under_cap], head.wall)

        raiser, (x, z) = unit.raiser, unit.fixed_pin
        settings = raiser.cylinder.settings(loads.cylinder_duty, loads.spec.hydraulics)
        stall = settings.stall_push
        axis = x, unit.beam_top - unit.tube("cylinder_beam").depth / 2
        spacing, bearing = unit.rig.mast.fittings.bracket.spacing, raiser.bracket.base.width
        self.demands["cylinder_beam"] = [
            self._between_plates(
                Applied((2 * stall * back, 0, -2 * stall * up), (x, 0, z)),
                axis,
                spacing,
                bearing,
                case,
            )
            for case, angle in (("stalled, level", 0), ("stalled, erect", raiser.linkage.swing))
            for back, up in [raiser.linkage.direction(angle)]
        ]

        on_pad = [
            JointLoad.of((2 * force * back, 0, -2 * force * up), (0, 0, z - unit.beam_top))
            for force in (stall, -settings.stall_pull)
            for back, up in map(raiser.linkage.direction, (0, raiser.linkage.swing))
        ]
        wall = unit.tube("cylinder_beam").wall
        self.fillets["pad_weld"] = Fillet(weld_box(*unit.pad_size), on_pad, wall)

        middle = (unit.front + unit.back) / 2, 0.0, unit.rail_top - rail.depth / 2
        laps = []
        for each in loads.on_mast:
            (fx, _, fz), _, (roll, pitch, _) = resultant((each.load,), middle)
            down = fz / 2 - abs(roll) / (2 * unit.inside)
            laps.append(JointLoad(shear_x=fx / 2, shear_y=down, torque=-pitch / 2))
        lap = weld_box(unit.front - unit.back, rail.depth - 2 * rail.corner)
        self.fillets["side_plate_weld"] = Fillet(lap, laps, min(rail.wall, unit.base.side))

    def _outrigger(self, index: int, end: str) -> None:
        """The level force on a foot is taken along the carrier, where it twists the beam."""
        unit = self.unit
        beam, rail = unit.tube(f"{end}_beam"), unit.tube("rail")
        arm, under = unit.base.track / 2 - unit.base.rail_y, unit.beam_bottom(end)
        bearing = min(flat(rail), unit.tube(f"{end}_leg").width)
        feet = [(name, each[index]) for name, each in self.loads.on_feet]
        axis = under + beam.depth / 2
        self.demands[f"{end}_beam"] = [
            Demand(f.down * arm, f.level * arm, f.level * axis, f.down, 0, f.down, bearing, name)
            for name, f in feet
        ]
        self.demands[f"{end}_leg"] = [
            Demand(f.level * under, shear=f.level, axial=f.down, case=name) for name, f in feet
        ]
        jack = self.loads.on_jack(index)
        # The rails hang from the rear beam. They press the front one, which holds them in place.
        face, hanging = (unit.rail_top, jack.down) if index else (unit.rail_bottom, -jack.down)
        twist = jack.level * face
        if not index:
            twist = max(twist - jack.down * flat(beam) / 2, 0.0)
        load = JointLoad(max(hanging, 0.0), jack.level, moment_y=twist)
        self._stacked(f"{end}_beam", beam, load)

    def _bearers(self) -> None:
        unit, rail_y = self.unit, self.unit.base.rail_y
        for spec, stand in zip(self.loads.drum_specs, unit.stands, strict=True):
            name, force = f"{stand.place.name}_bearer", support_force(spec, stand)
            demand, lift = on_bearer(stand, force, rail_y)
            self.demands[name] = [demand]
            self._stacked(name, stand.bearer, JointLoad(demand.point, force / 2))
            seat = weld_box(stand.lap, stand.seat_size[1])
            fillet = Fillet(seat, [JointLoad(lift, force / 2)], stand.bearer.wall)
            self.fillets[f"{stand.place.name}_seat_weld"] = fillet

        pull, bearer, lug = self.loads.pulls[1], unit.tube("anchor_bearer"), unit.base.anchor
        level = abs(self.loads.lines[1].force[0])
        lever, twist = rail_y / 2, level * (unit.anchor_rise + bearer.depth / 2)
        demand = Demand(pull * lever, level * lever, twist, pull, 0, pull, lug.thickness)
        self.demands["anchor_bearer"] = [demand]
        self._stacked("anchor_bearer", bearer, JointLoad(pull, level, moment_y=twist / 2))
        root = JointLoad.of((level, 0, pull), (0, 0, unit.anchor_rise))
        self.fillets["anchor_weld"] = Fillet(
            weld_pair(flat(bearer), lug.thickness), [root], bearer.wall
        )

    def _rest(self) -> None:
        unit = self.unit
        static = sum(each.force[2] * each.at[0] for each in self.loads.mast.stowed) / -unit.rear
        down, side = ROAD_FACTOR * static, CORNERING * static
        height, post = unit.saddle - unit.rail_top, unit.tube("rest_post")
        self.demands["rest_post"] = [
            Demand(side * height, shear=side, axial=down, case="on the road")
        ]
        moment = down * unit.base.rail_y / 2 + side * height / 2
        shear = down / 2 + side * height / (2 * unit.base.rail_y)
        on_beam = Demand(moment, shear=shear, point=down, bearing=post.width, case="on the road")
        self.demands["rear_beam"].append(on_beam)


def _joint(load: Applied, at: tuple[float, float, float]) -> JointLoad:
    (x, y, z), _, couple = resultant((load,), at)
    return JointLoad(z, x, y, *couple)


def shoe_loads(loads: Loads) -> Iterator[JointLoad]:
    return (_joint(each.on_hinge, (0, 0, loads.unit.rig.foot_height)) for each in loads.on_mast)


def _unpressed(load: JointLoad) -> JointLoad:
    """A thrust passes by bearing. Its relief of the welds is left out."""
    return JointLoad(**vars(load) | {"normal": max(load.normal, 0.0)})
