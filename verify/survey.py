"""Finds the pairs of placed solids that may meet, and has each distinct pair judged once."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from hoistcad.assemblies.frame import WORLD, Frame, inverted
from hoistcad.verify.pair import CONTACT, Pair, Verdict, judge
from hoistcad.verify.solid import Solid

# Placements that agree to this many decimals are the same placement.
_DECIMALS = 7
# Pairs go to a worker in batches, so that a solid travels once for many of them.
_LARGEST_BATCH, _LEAST_BATCHES = 24, 24


@dataclass(frozen=True, eq=False)
class Placed:
    name: str
    solid: Solid
    frame: Frame


Question = tuple[Placed, Placed, float | None]  # two solids, and the gap that counts as touching


class Survey:
    """Remembers its verdicts: a pair that repeats, in one pose or in another, costs nothing."""

    def __init__(self, pool: Executor) -> None:
        self._pool = pool
        self._verdicts: dict[Hashable, Verdict] = {}
        self._boxes: dict[Hashable, NDArray[np.float64]] = {}

    def neighbours(self, placed: Sequence[Placed], reach: float = 0) -> Iterator[tuple[int, int]]:
        """The pairs whose boxes come within `reach`, by a sweep along the roomiest axis."""
        if not placed:
            return
        boxes = np.array([self._box(each) for each in placed])
        low, high = boxes[:, 0], boxes[:, 1] + reach
        axis = np.argmax(np.ptp(low, axis=0) / (high - low).mean(axis=0))
        order = np.argsort(low[:, axis], kind="stable")
        low, high = low[order], high[order]
        for i, end in enumerate(np.searchsorted(low[:, axis], high[:, axis], side="right")):
            meets = ((low[i + 1 : end] <= high[i]) & (high[i + 1 : end] >= low[i])).all(axis=1)
            for j in order[i + 1 : end][meets]:
                yield min(int(order[i]), int(j)), max(int(order[i]), int(j))

    def verdicts(self, questions: Sequence[Question]) -> list[Verdict]:
        """A verdict for each question, with its centre in the frame that holds both solids."""
        if not questions:
            return []
        frames = np.array([(a.frame.matrix, b.frame.matrix) for a, b, _ in questions])
        placements = inverted(frames[:, 0]) @ frames[:, 1]
        keys = [
            (a.solid, b.solid, placement.tobytes(), reach)
            for (a, b, reach), placement in zip(questions, _rounded(placements), strict=True)
        ]
        fresh: dict[Hashable, Pair] = {}
        for n in np.flatnonzero(~self._lie_apart(questions, placements)).tolist():
            if keys[n] not in self._verdicts:
                a, b, reach = questions[n]
                fresh.setdefault(keys[n], Pair(a.solid, b.solid, Frame(placements[n]), reach))
        self._judge(fresh)
        found = (self._verdicts.get(key, Verdict()) for key in keys)
        return [
            replace(verdict, centre=a.frame.point(verdict.centre)) if verdict.volume else verdict
            for verdict, (a, _, _) in zip(found, questions, strict=True)
        ]

    def _judge(self, pairs: Mapping[Hashable, Pair]) -> None:
        """The intricate solids go first, so that the workers finish together."""
        order = sorted(pairs, key=lambda key: _intricacy(pairs[key]), reverse=True)
        batch = min(len(order) // _LEAST_BATCHES + 1, _LARGEST_BATCH)
        judged = self._pool.map(judge, [pairs[key] for key in order], chunksize=batch)
        self._verdicts.update(zip(order, judged, strict=True))

    def _lie_apart(
        self, questions: Sequence[Question], placements: NDArray[np.float64]
    ) -> NDArray[np.bool_]:
        """By each solid's box in its own frame, which stays slim round a slanting guy."""
        solids = {placed.solid for a, b, _ in questions for placed in (a, b)}
        own = {solid: self._box(Placed("", solid, WORLD)) for solid in solids}
        a, b = np.array([(own[a.solid], own[b.solid]) for a, b, _ in questions]).swapaxes(0, 1)
        reach = np.array([[(gap or 0) + CONTACT] for _, _, gap in questions])
        apart = np.zeros(len(questions), dtype=bool)
        for box, other, frames in ((a, b, placements), (b, a, inverted(placements))):
            turn, shift = frames[:, :3, :3], frames[:, :3, 3]
            centre = np.einsum("nij,nj->ni", turn, other.mean(axis=1)) + shift
            half = np.einsum("nij,nj->ni", abs(turn), np.ptp(other, axis=1) / 2)
            beyond = (centre - half > box[:, 1] + reach) | (centre + half < box[:, 0] - reach)
            apart |= beyond.any(axis=1)
        return apart

    def _box(self, placed: Placed) -> NDArray[np.float64]:
        turn, shift = placed.frame.matrix[:3, :3], placed.frame.matrix[:3, 3]
        key = placed.solid, _rounded(turn).tobytes()
        if key not in self._boxes:
            points = (placed.solid.mesh.vertices + placed.solid.mesh.swell) @ turn.T
            self._boxes[key] = np.array([points.min(axis=0), points.max(axis=0)])
        return self._boxes[key] + shift


def _intricacy(pair: Pair) -> list[int]:
    return sorted((len(pair.a.mesh.faces), len(pair.b.mesh.faces)), reverse=True)


def _rounded(matrix: NDArray[np.float64]) -> NDArray[np.float64]:
    # Adding zero turns -0.0 into 0.0.
    return matrix.round(_DECIMALS) + 0.0
