"""Triangle meshes of solids."""

from dataclasses import dataclass, field

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from hoistcad.parts.facets import SAG_MARGIN, facets_of

# Faces share the nodes of their common edge, to within the kernel's own tolerance.
_SAME_NODE = 1e-5


@dataclass(frozen=True, eq=False)
class Mesh:
    vertices: NDArray[np.float64]
    faces: NDArray[np.int64]  # counter-clockwise, seen from outside
    chord: float  # mm: the chord error asked for
    # Added to the vertices, this lifts each curved face until its facets enclose the solid.
    swell: NDArray[np.float64] = field(default_factory=lambda: np.zeros((1, 3)))

    @property
    def error(self) -> float:
        """mm by which the swollen mesh may stand off the true surface."""
        return 2 * float(np.linalg.norm(self.swell, axis=1).max(initial=0))


def tessellate(solid: cq.Shape, chord: float, angle: float) -> Mesh:
    """Mesh `solid` to an absolute `chord` error (mm) and `angle` between facets (radians)."""
    BRepMesh_IncrementalMesh(solid.wrapped, chord, False, angle, False)
    patches = [patch for patch in (_patch(f, chord) for f in solid.Faces()) if patch is not None]
    # A shape keeps its mesh, which would then travel to every worker with it.
    BRepTools.Clean_s(solid.wrapped)
    if not patches:
        return Mesh(np.empty((0, 3)), np.empty((0, 3), dtype=np.int64), chord, np.empty((0, 3)))
    return _welded(patches)


def _patch(face: cq.Face, chord: float) -> Mesh | None:
    facets = facets_of(face)
    if facets is None:
        return None
    points, corners, source = facets
    normals = np.zeros_like(points)
    if face.geomType() != "PLANE":
        a, b, c = points[corners].transpose(1, 0, 2)
        np.add.at(normals, corners, np.cross(b - a, c - a)[:, None])
        normals /= np.linalg.norm(normals, axis=1, keepdims=True).clip(min=np.finfo(float).tiny)
    return Mesh(points, corners, chord, normals * source.Deflection() * SAG_MARGIN)


def _welded(patches: list[Mesh]) -> Mesh:
    points = np.vstack([patch.vertices for patch in patches])
    starts = np.cumsum([0, *(len(patch.vertices) for patch in patches)])
    faces = np.vstack([patch.faces + start for patch, start in zip(patches, starts, strict=False)])
    pairs = KDTree(points).query_pairs(_SAME_NODE, output_type="ndarray")
    links = coo_array((np.ones(len(pairs)), pairs.T), shape=(len(points), len(points)))
    count, node = connected_components(links, directed=False)
    _, first = np.unique(node, return_index=True)
    swell = np.zeros((count, 3))
    np.add.at(swell, node, np.vstack([patch.swell for patch in patches]))
    faces = node[faces].astype(np.int64)
    collapsed = (faces == np.roll(faces, 1, axis=1)).any(axis=1)
    return Mesh(points[first], faces[~collapsed], patches[0].chord, swell)
