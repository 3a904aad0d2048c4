"""Reads any STEP assembly into named, placed shapes, in mm."""

import io
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import cadquery as cq
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_AsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label, TDF_LabelSequence, TDF_Tool
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

from hoistcad.assemblies.frame import WORLD, Frame
from hoistcad.calc.errors import SpecError
from hoistcad.parts.facets import matrix_of
from hoistcad.verify.step_units import millimetre_document

MOST_PIECES = 20_000


@dataclass(frozen=True, eq=False)
class Product:
    """One distinct shape of the file."""

    name: str
    shape: cq.Shape


@dataclass(frozen=True)
class Occurrence:
    name: str  # unique in the file
    path: tuple[str, ...]  # the sub-assemblies that it is in
    product: Product
    frame: Frame


def read_step(path: Path) -> list[Occurrence]:
    with millimetre_document() as document:
        reader = STEPCAFControl_Reader()
        reader.SetColorMode(False)
        read = reader.ReadStream(path.name.encode("ascii", "replace").decode(), _stream(path))
        if read != IFSelect_RetDone or not reader.Transfer(document):
            raise SpecError(str(path), "is damaged, or holds no geometry.")
        roots = TDF_LabelSequence()
        XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(roots)
        products: dict[str, Product] = {}
        found: list[Occurrence] = []
        for root in roots:
            for occurrence in _walk(root, _name(root), None, WORLD, products):
                found.append(occurrence)
                if len(found) > MOST_PIECES:
                    raise SpecError(str(path), f"has more than {MOST_PIECES} pieces, the limit.")
    if not found:
        raise SpecError(str(path), "holds no geometry.")
    return _uniquely_named(found)


def _stream(path: Path) -> io.BytesIO:
    return io.BytesIO(path.read_bytes().removeprefix(b"\xef\xbb\xbf"))


def _walk(
    label: TDF_Label,
    name: str,
    path: tuple[str, ...] | None,
    frame: Frame,
    products: dict[str, Product],
) -> Iterator[Occurrence]:
    if not XCAFDoc_ShapeTool.IsAssembly_s(label):
        entry = TCollection_AsciiString()
        TDF_Tool.Entry_s(label, entry)
        key = entry.ToCString()
        shape = XCAFDoc_ShapeTool.GetShape_s(label)
        if key not in products and not shape.IsNull():
            products[key] = Product(_name(label) or name or "part", cq.Shape.cast(shape))
        if key in products:
            yield Occurrence(name or products[key].name, path or (), products[key], frame)
        return
    links = TDF_LabelSequence()
    XCAFDoc_ShapeTool.GetComponents_s(label, links)
    below = () if path is None else (*path, name)
    for link in links:
        target = TDF_Label()
        XCAFDoc_ShapeTool.GetReferredShape_s(link, target)
        placed = frame @ Frame(matrix_of(XCAFDoc_ShapeTool.GetLocation_s(link).Transformation()))
        yield from _walk(target, _name(link) or _name(target), below, placed, products)


def _name(label: TDF_Label) -> str:
    """The label's name, unless it is one that a CAD program made up."""
    attribute = TDataStd_Name()
    if not label.IsAttribute(TDataStd_Name.GetID_s()):
        return ""
    label.FindAttribute(TDataStd_Name.GetID_s(), attribute)
    name = "".join(c for c in attribute.Get().ToExtString() if c.isprintable()).strip()
    return "" if name.isdigit() or name.startswith(("=>", "NAUO", "Open CASCADE STEP")) else name


def _uniquely_named(found: list[Occurrence]) -> list[Occurrence]:
    """A name that repeats gets its sub-assemblies in front, and then a number behind."""
    plain = Counter(each.name for each in found)
    names = [e.name if plain[e.name] == 1 else "/".join((*e.path, e.name)) for e in found]
    repeats, seen = Counter(names), Counter[str]()
    unique = []
    for each, name in zip(found, names, strict=True):
        seen[name] += 1
        numbered = name if repeats[name] == 1 else f"{name} #{seen[name]}"
        unique.append(Occurrence(numbered, each.path, each.product, each.frame))
    return unique
