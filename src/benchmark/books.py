"""Generates seeded books of distinct beam problems, for beambook and for the tools that it is timed beside."""

import random
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

CHAPTER_SIZE = 50
STIFFNESS = 8000


@dataclass(frozen=True)
class Beam:
    """In kN and m. Supports are (type, at); loads are (kind, size, from, to), positive down or clockwise."""

    length: Fraction
    supports: tuple[tuple[str, Fraction], ...]
    loads: tuple[tuple[str, int, Fraction, Fraction], ...]
    probe: Fraction


def beams(count: int) -> list[Beam]:
    """The first beams of one endless sequence, so a smaller book is the start of a larger one."""
    rng = random.Random(2026)
    found: dict[Beam, None] = {}
    while len(found) < count:
        found[_beam(rng)] = None
    return list(found)


def _beam(rng: random.Random) -> Beam:
    halves = rng.randint(8, 24)
    places = [Fraction(i, 2) for i in range(halves + 1)]
    end = places[-1] if rng.random() < 0.6 else places[-rng.randint(2, 4)]
    supports = rng.choice(
        [
            (("fixed", places[0]),),
            (("pin", places[0]), ("roller", end)),
            (("pin", places[0]), ("roller", places[rng.randint(2, halves - 5)]), ("roller", end)),
        ]
    )
    loads = []
    for _ in range(rng.randint(2, 5)):
        kind = rng.choice(["force", "force", "distributed", "distributed", "moment"])
        start, stop = sorted(rng.sample(places[1:], 2))
        loads.append((kind, rng.randint(2, 40), start, stop if kind == "distributed" else start))
    return Beam(places[-1], supports, tuple(loads), rng.choice(places[1:-1]))


def _number(value: Fraction) -> str:
    return f"{float(value):g}"


def problem(number: int, beam: Beam) -> str:
    """A problem file with about ten finds and the default methods."""
    lines = ["---", f"title: Beam {number}", "units: {length: m, force: kN}", "beam:"]
    lines += [f"  length: {_number(beam.length)}", f"  EI: {STIFFNESS}", "  supports:"]
    lines += [f"    - {{type: {kind}, at: {_number(at)}}}" for kind, at in beam.supports]
    lines.append("  loads:")
    for kind, size, start, stop in beam.loads:
        place = f"from: {_number(start)}, to: {_number(stop)}" if kind == "distributed" else f"at: {_number(start)}"
        lines.append(f"    - {{{kind}: {size}, {place}{', direction: clockwise' if kind == 'moment' else ''}}}")
    probe = _number(beam.probe)
    finds = [f"reaction at {_number(at)}" for _, at in beam.supports]
    finds += [f"shear left of {probe}", f"moment left of {probe}", f"slope at {probe}", f"deflection at {probe}"]
    finds += ["max moment", "position of max moment", "max deflection", "position of max deflection"]
    lines += [
        f"find: [{', '.join(finds)}]",
        "---",
        f"Find the reactions, and the largest $M$ and $y$ of beam {number}.",
        "",
    ]
    return "\n".join(lines)


def file(folder: Path, number: int) -> Path:
    return folder / f"chapter-{number // CHAPTER_SIZE + 1}" / f"beam-{number + 1}.md"


def write(folder: Path, count: int) -> None:
    for number, beam in enumerate(beams(count)):
        path = file(folder, number)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(problem(number + 1, beam), encoding="utf-8")
