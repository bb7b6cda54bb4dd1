"""Times beambook, as whole processes, beside SymPy and Hugo. See docs/performance.md."""

import argparse
import gzip
import os
import platform
import re
import shutil
import socket
import statistics
import subprocess
import tempfile
import time
import urllib.request
from pathlib import Path

import books
import costly
import peers

BEAMBOOK = str(Path(__file__).resolve().parents[2] / "bin" / "beambook")
REPEATS = 10
SAVES = 15
PATIENCE = 120


def timed(*command: object, options: str = "") -> float:
    start = time.perf_counter()
    environment = {**os.environ, "BEAMBOOK_JAVA_OPTS": f"{os.environ.get('BEAMBOOK_JAVA_OPTS', '')} {options}"}
    subprocess.run([str(word) for word in command], check=True, stdout=subprocess.DEVNULL, env=environment)
    return time.perf_counter() - start


def cold(book: Path, options: str = "") -> float:
    for made in book.iterdir():
        if made.name != "problems":
            shutil.rmtree(made)
    return timed(BEAMBOOK, "build", book, options=options)


def edit(file: Path, turn: int) -> str:
    """Changes a load and the statement, and returns words that only the new page has."""
    words = f"Edit number {turn}."
    text = re.sub(r"\{(force|distributed|moment): \d+", rf"{{\1: {41 + turn}", file.read_text("utf-8"), count=1)
    file.write_text(re.sub(r"( Edit number \d+\.)?\n\Z", f" {words}\n", text, count=1), "utf-8")
    return words


def rebuild(book: Path, file: Path, turn: int) -> float:
    stated = file.read_bytes()
    edit(file, turn)
    seconds = timed(BEAMBOOK, "build", book)
    file.write_bytes(stated)
    return seconds


def wait_for(address: str, words: str) -> None:
    deadline = time.monotonic() + PATIENCE
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    while time.monotonic() < deadline:
        try:
            with direct.open(address, timeout=PATIENCE) as page:
                if words.encode() in page.read():
                    return
        except OSError:
            time.sleep(0.1)
        time.sleep(0.005)
    raise TimeoutError(f"{address} never showed {words!r}")


def preview(book: Path, file: Path) -> list[float]:
    """From saving a file until the server gives the new page."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    address = f"http://127.0.0.1:{port}/{file.relative_to(book / 'problems').with_suffix('.html').as_posix()}"
    with subprocess.Popen([BEAMBOOK, "serve", book, "--port", str(port)], stdout=subprocess.DEVNULL) as server:
        try:
            wait_for(address, "Find the reactions")
            # An author reads the page before the first edit.
            time.sleep(5)
            waits = []
            for turn in range(REPEATS, REPEATS + SAVES):
                start = time.perf_counter()
                wait_for(address, edit(file, turn))
                waits.append(time.perf_counter() - start)
                time.sleep(1)
            return waits
        finally:
            server.terminate()


def report(work: str, figure: str) -> None:
    print(f"| {work} | {figure} |", flush=True)


def measure(folder: Path, count: int, large: int, with_peers: bool) -> None:
    book = folder / "book"
    books.write(book / "problems", count)
    file = books.file(book / "problems", count // 2)
    timed(BEAMBOOK, "--version")
    print("| Work | Measured |\n|---|---|")
    builds, rebuilds, sympy = [], [], 0.0
    # The three take turns, so that a machine whose speed drifts treats them alike.
    for turn in range(REPEATS):
        builds.append(cold(book))
        rebuilds.append(rebuild(book, file, turn))
        if with_peers:
            sympy += peers.sympy_seconds(books.beams(count)[turn::REPEATS])
    build, again = statistics.median(builds), statistics.median(rebuilds)
    report(f"Cold build of {count:,} problems", f"{build:.1f} s, from {min(builds):.1f} to {max(builds):.1f} s")
    pages = [page.read_bytes() for page in sorted((book / "site").glob("chapter-*/beam-*.html"))]
    sizes = statistics.median(map(len, pages)), statistics.median(len(gzip.compress(page, 6)) for page in pages)
    report("Median problem page", f"{sizes[0] / 1000:.0f} KB, {sizes[1] / 1000:.0f} KB gzipped")
    report("`build` after one edit", f"{again:.2f} s, {again / build:.0%} of the cold build")
    waits = preview(book, file)
    report(
        "`serve`, from saving to the new page",
        f"{statistics.median(waits) * 1000:.0f} ms, at worst {max(waits) * 1000:.0f} ms",
    )
    solves = [timed(BEAMBOOK, "solve", books.file(book / "problems", number)) for number in range(9)]
    report("`solve` on one file", f"{statistics.median(solves):.2f} s")
    if with_peers:
        report("SymPy on the same beams", f"{sympy:.0f} s, {sympy / build:.1f} times the cold build")
        report(
            "Hugo on the statements alone", f"{timed(*peers.hugo_command(folder / 'hugo', book / 'problems')):.1f} s"
        )
    if large:
        shutil.rmtree(book)
        books.write(book / "problems", large)
        long = cold(book, "-Xmx1g")
        report(
            f"Cold build of {large:,} problems in a 1 GB heap",
            f"{long:.0f} s, {long / build:.1f} times that of {count:,}",
        )


def measure_costly(folder: Path) -> None:
    timed(BEAMBOOK, "--version")
    print("| `check` on | Measured |\n|---|---|")
    file = folder / "costly.md"
    for name, text in costly.PROBLEMS.items():
        file.write_text(text, "utf-8")
        report(name, f"{statistics.median(timed(BEAMBOOK, 'check', file) for _ in range(3)):.1f} s")


def main() -> None:
    parser = argparse.ArgumentParser(prog="bin/benchmark", description=__doc__)
    parser.add_argument("--problems", type=int, default=1000, help="the size of the book (default 1000)")
    parser.add_argument("--large", type=int, default=10_000, help="the size of the large book; 0 leaves it out")
    parser.add_argument("--no-peers", action="store_true", help="leave out SymPy and Hugo")
    parser.add_argument("--costly", action="store_true", help="time single large problems instead of books")
    arguments = parser.parse_args()
    print(f"{os.cpu_count()} cores, {platform.machine()}, load {os.getloadavg()[0]:.1f}\n")
    with tempfile.TemporaryDirectory() as folder:
        if arguments.costly:
            measure_costly(Path(folder))
        else:
            measure(Path(folder), arguments.problems, arguments.large, not arguments.no_peers)


if __name__ == "__main__":
    main()
