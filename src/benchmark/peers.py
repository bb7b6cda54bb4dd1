"""The same books for SymPy and for Hugo, which each do a part of what beambook does."""

import time
from pathlib import Path

import books


def sympy_seconds(beams: list[books.Beam]) -> float:
    """The time to find each beam's reactions, and its four curves as TeX."""
    from sympy import Rational, Symbol, latex
    from sympy.physics.continuum_mechanics.beam import Beam

    start = time.perf_counter()
    for beam in beams:
        model = Beam(Rational(beam.length), books.STIFFNESS, 1)
        reactions = []
        for number, (kind, at) in enumerate(beam.supports):
            for order in (-1, -2) if kind == "fixed" else (-1,):
                reactions.append(Symbol(f"R{number}{order}"))
                model.apply_load(reactions[-1], Rational(at), order)
                (model.bc_deflection if order == -1 else model.bc_slope).append((Rational(at), 0))
        for kind, size, begin, end in beam.loads:
            if kind == "distributed":
                model.apply_load(-size, Rational(begin), 0, end=Rational(end))
            else:
                model.apply_load(size if kind == "moment" else -size, Rational(begin), -2 if kind == "moment" else -1)
        model.solve_for_reaction_loads(*reactions)
        for curve in (model.shear_force(), model.bending_moment(), model.slope(), model.deflection()):
            latex(curve)
    return time.perf_counter() - start


def hugo_command(site: Path, problems: Path) -> list[str]:
    """Sets up a site with a page for each problem's title and statement, and returns its build command."""
    layouts = site / "layouts" / "_default"
    layouts.mkdir(parents=True)
    (layouts / "single.html").write_text("<!doctype html><title>{{ .Title }}</title>{{ .Content }}", "utf-8")
    (layouts / "list.html").write_text(
        '{{ range .Pages }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}', "utf-8"
    )
    (site / "config.toml").write_text('title = "Benchmark"\n', "utf-8")
    return ["hugo", "--quiet", "--source", str(site), "--contentDir", str(problems)]
