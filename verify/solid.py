"""A solid with what every later step needs to know of it, worked out once."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import cadquery as cq
import manifold3d
import numpy as np
import trimesh
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps

from hoistcad.verify.mesh import Mesh, tessellate

MASS_AGREEMENT = 0.005

# Chord error as a share of the part's mean wall (2 V / A), and the facet angle in radians.
# A coarse mesh serves most parts; wires and thin tubes need the later rungs to weigh true.
_MESH_RUNGS = ((0.02, 0.45), (0.008, 0.3), (0.003, 0.2), (0.001, 0.12))
# The default quadrature misses by tenths of a percent on lofts and sweeps.
_VOLUME_PRECISION = 1e-6
# The area only scales the chord error, and the default quadrature is slow on a loft.
_AREA_PRECISION = 1e-2


@dataclass(frozen=True, eq=False)
class Solid:
    shape: cq.Shape
    mesh: Mesh
    volume: float
    centre: tuple[float, float, float]  # of gravity
    mesh_volume: float
    watertight: bool

    @cached_property
    def envelope(self) -> manifold3d.Manifold:
        """A mesh that encloses the solid, for trimesh's boolean engine. Flat faces are exact."""
        vertices, faces = self.mesh.vertices + self.mesh.swell, self.mesh.faces.astype(np.uint64)
        return manifold3d.Manifold(manifold3d.Mesh64(vertices, np.ascontiguousarray(faces)))

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "envelope"}


def volume_and_centre(shape: cq.Shape) -> tuple[float, tuple[float, float, float]]:
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape.wrapped, properties, _VOLUME_PRECISION)
    return properties.Mass(), properties.CentreOfMass().Coord()


def measure(shape: cq.Shape, ready: Mesh | None = None) -> Solid:
    """Weigh `shape`, and mesh it finely enough that the mesh weighs the same.

    A `ready` mesh is tried first, and held to the same agreement.
    """
    volume, centre = volume_and_centre(shape)
    for mesh in _meshes(shape, volume, ready):
        surface = trimesh.Trimesh(mesh.vertices, mesh.faces, process=False)
        watertight = bool(surface.is_watertight and surface.is_winding_consistent)
        if watertight and abs(surface.volume - volume) < MASS_AGREEMENT * volume:
            break
    return Solid(shape, mesh, volume, centre, float(surface.volume), watertight)


def _meshes(shape: cq.Shape, volume: float, ready: Mesh | None) -> Iterator[Mesh]:
    if ready:
        yield ready
    surface = GProp_GProps()
    BRepGProp.SurfaceProperties_s(shape.wrapped, surface, _AREA_PRECISION)
    wall = 2 * abs(volume) / surface.Mass()
    for share, angle in _MESH_RUNGS:
        yield tessellate(shape, share * wall, angle)
