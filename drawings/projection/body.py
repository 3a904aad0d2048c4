"""A solid made ready to be seen from any side."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.GeomAbs import GeomAbs_BSplineSurface, GeomAbs_Cylinder, GeomAbs_Plane
from OCP.TopAbs import TopAbs_REVERSED

from hoistcad.drawings.projection.axes import Floats, normalised
from hoistcad.drawings.projection.edges import loops, sharp_edges
from hoistcad.drawings.projection.silhouette import Patch
from hoistcad.parts.facets import facets_of

_FACET_ANGLE = 0.4
_CHORD_SHARE, _GREATEST_CHORD = 1 / 800, 0.5
_ROUND_ENOUGH = math.radians(175)  # less of a cylinder than this is a fillet, with no axis drawn


class Cylinder(NamedTuple):
    start: Floats
    end: Floats
    radius: float
    hollow: bool


@dataclass(frozen=True, eq=False)
class Cap:
    """One face that a cutting plane makes."""

    edges: list[Floats]
    loops: list[Floats]
    triangles: Floats


class Body:
    """`coarse` is for a small view of the solid, as in an assembly."""

    def __init__(self, shape: cq.Shape, *, coarse: bool = False) -> None:
        # Meshing leaves its triangles on the shape, which belongs to the caller.
        self.shape = shape.copy()
        size = _rough_box(self.shape).DiagonalLength
        self.chord = min(size * _CHORD_SHARE, _GREATEST_CHORD) * (2 if coarse else 1)
        angle = _FACET_ANGLE * (1.5 if coarse else 1)
        BRepMesh_IncrementalMesh(self.shape.wrapped, self.chord, False, angle, False)
        self.freeform = False
        self._patches: list[Patch] = []
        self._silhouettes: dict[tuple[float, ...], list[Floats]] = {}
        self._caps: dict[tuple[float, ...], list[Cap]] = {}
        corners, slack = [], []
        for face in self.shape.Faces():
            kind = BRepAdaptor_Surface(face.wrapped).GetType()
            self.freeform |= kind == GeomAbs_BSplineSurface
            corners.append(triangles_of(face, None if kind == GeomAbs_Plane else self._patches))
            slack.append(np.full(len(corners[-1]), 0 if kind == GeomAbs_Plane else self.chord))
        self.triangles: Floats = np.concatenate(corners)
        self.slack: Floats = np.concatenate(slack)  # how far each may lie from its surface
        self.edges = sharp_edges(self.shape, self.chord)
        self.points: Floats = np.concatenate([self.triangles[:, 0], *self.edges])

    def silhouettes(self, toward: Floats) -> list[Floats]:
        """Where the curved faces turn away from a viewer in the direction `toward`."""
        key = tuple(toward.round(6))
        if key not in self._silhouettes:
            self._silhouettes[key] = [c for patch in self._patches for c in patch.outline(toward)]
        return self._silhouettes[key]

    def caps(self, normal: Floats, offset: float) -> list[Cap]:
        """The faces made by the plane whose points have `offset` along `normal`."""
        key = (*normal.round(6), round(offset, 4))
        if key not in self._caps:
            self._caps[key] = self._cut(normal, offset)
        return self._caps[key]

    def _cut(self, normal: Floats, offset: float) -> list[Cap]:
        return [self._cap(face) for face in section(self.shape, normal, offset)]

    def _cap(self, face: cq.Face) -> Cap:
        BRepMesh_IncrementalMesh(face.wrapped, self.chord / 2, False, _FACET_ANGLE / 2, False)
        wires = [wire for wire in loops(face, self.chord / 2) if wire]
        closed = [np.concatenate([edge[:-1] for edge in wire]) for wire in wires]
        return Cap([edge for wire in wires for edge in wire], closed, triangles_of(face))

    @cached_property
    def cylinders(self) -> list[Cylinder]:
        """The shafts and holes."""
        turned: dict[tuple[float, ...], float] = defaultdict(float)
        found = {}
        for face in self.shape.Faces():
            surface = BRepAdaptor_Surface(face.wrapped)
            if surface.GetType() != GeomAbs_Cylinder:
                continue
            cylinder = surface.Cylinder()
            origin = np.array(cylinder.Location().Coord())
            along = np.array(cylinder.Axis().Direction().Coord())
            span = (surface.FirstVParameter(), surface.LastVParameter())
            start, end = sorted((origin + along * v for v in span), key=lambda p: tuple(p.round(3)))
            hollow = (face.wrapped.Orientation() == TopAbs_REVERSED) == cylinder.Direct()
            key = (*start.round(2), *end.round(2), round(cylinder.Radius(), 3))
            turned[key] += surface.LastUParameter() - surface.FirstUParameter()
            found[key] = Cylinder(start, end, cylinder.Radius(), hollow)
        return [cylinder for key, cylinder in found.items() if turned[key] > _ROUND_ENOUGH]


def triangles_of(face: cq.Face, patches: list[Patch] | None = None) -> Floats:
    """The corners of a meshed face's triangles, counter-clockwise from outside."""
    facets = facets_of(face)
    if facets is None:
        return np.empty((0, 3, 3))
    points, corners, source = facets
    if patches is not None:
        nodes = np.array([source.UVNode(n + 1).Coord() for n in range(len(points))])
        patches.append(Patch(face, nodes, corners))
    return points[corners]


def _rough_box(shape: cq.Shape) -> cq.BoundBox:
    """Generous, but far quicker than the exact box of a loft."""
    box = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, box, False)
    return cq.BoundBox(box)


def section(shape: cq.Shape, normal: Floats, offset: float) -> list[cq.Face]:
    """The faces of `shape` in the plane whose points have `offset` along `normal`."""
    box, normal = _rough_box(shape), normalised(normal)
    centre = np.array(box.center.toTuple())
    origin = centre + normal * (offset - centre @ normal)
    side = 2 * box.DiagonalLength
    return shape.intersect(cq.Face.makePlane(side, side, tuple(origin), tuple(normal))).Faces()
