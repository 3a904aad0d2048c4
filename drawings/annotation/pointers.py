"""Marks on a view that point to a section or a detail."""

from itertools import product

from hoistcad.drawings.annotation.space import Space
from hoistcad.drawings.marks import LARGE_TEXT, Arc, Box, Fill, Layer, Line, Text, arrowhead, unit

_STROKE, _SHAFT = 5.0, 7.0


def add_cutting_plane(space: Space, a: complex, b: complex, sight: complex, letter: str) -> None:
    """The plane's line from `a` to `b`, with thick ends and arrows in the line of `sight`."""
    ends, before = [], len(space.marks)
    for start, out in ((a, unit(a - b)), (b, unit(b - a))):
        options = []
        for step, side in product(range(4, 130, 3), (out, -out, -sight)):
            stroke, shaft, _, text = marks = _end(start + out * step, out, sight, side, letter)
            if space.takes(text):
                over = [space.crossing(line.a, line.b) for line in (stroke, shaft)]
                cost = step + 20 * over[1].ink + 9 * over[0].part + 3 * (side != out)
                if not any(each.text for each in over):
                    options.append((cost, start + out * step, marks))
            if options and min(option[0] for option in options) < step:
                break
        if not options:
            # In the crowded bowl of a small hook, the other end names the plane alone.
            ends.append(start + out * 3)
            continue
        _, at, marks = min(options, key=lambda option: option[0])
        ends.append(at)
        space.add(marks)
    if len(space.marks) == before:
        space.faults.append(f"no room for the letter of section {letter}")
    space.add(space.round_texts(Line(ends[0], ends[1], Layer.CENTRE)))


def _end(
    at: complex, out: complex, sight: complex, side: complex, letter: str
) -> tuple[Line, Line, Fill, Text]:
    tip = at + out * _STROKE / 2
    tail = tip - sight * _SHAFT
    return (
        Line(at, at + out * _STROKE, Layer.FRAME),
        Line(tail, tip - sight, Layer.NOTES),
        arrowhead(tip - sight * 0.4, sight, Layer.NOTES, 3.5),
        Text.centred(tail + side * 5, letter, LARGE_TEXT),
    )


def add_detail_letter(space: Space, ring: Arc, letter: str) -> None:
    """`letter` beside the ring, or on a line from it where that is taken."""
    for reach in range(5, 150, 3):
        for share in (0.125, 0.375, 0.875, 0.625, 0.25, 0.75, 0, 0.5, 0.06, 0.44, 0.56, 0.94):
            edge = ring.at(share)
            out = unit(edge - ring.centre)
            text = Text.centred(edge + out * reach, letter, LARGE_TEXT)
            line = Line(edge, edge + out * (reach - 4.5), Layer.NOTES)
            if space.free(Box.around(text.points())) and not space.crossing(line.a, line.b).text:
                space.add([text, line] if reach > 8 else [text])
                return
    space.faults.append(f"no room for the letter of detail {letter}")
