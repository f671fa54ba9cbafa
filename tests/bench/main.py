"""Runs the benchmarks and prints their ratios. A missed target is a result, not a failure."""

import argparse
import os
import shutil
import signal
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import browsing
import composing
import importing
import sending
import validating
from measure import KEPT, Figure

ROWS: dict[str, Callable[[Path], list[Figure]]] = {
    "import-large": importing.large,
    "import-small": importing.small,
    "validate": validating.indexes,
    "send-large": sending.large,
    "send-many": sending.many,
    "million": browsing.million,
    "keystroke": composing.keystroke,
    "import-many": importing.many,
}


def line(figure: Figure) -> str:
    def amount(value: float) -> str:
        return f"{value:.{2 if value < 10 else 1 if value < 100 else 0}f} {figure.unit}"

    if figure.baseline is None:
        judged, suffix, beside = figure.ours, f" {figure.unit}", ["", ""]
    else:
        judged, suffix = figure.ours / figure.baseline, "×"
        beside = [amount(figure.baseline), f"{judged:.2f}×"]
    verdict = ["", ""]
    if figure.limit is not None:
        verdict = [f"{figure.limit:g}{suffix}", "met" if judged <= figure.limit else "**missed**"]
    return "| " + " | ".join([figure.work, amount(figure.ours), *beside, *verdict]) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=", ".join(ROWS))
    parser.add_argument("--keep", action="store_true", help="keep the archives of `million` for the next run")
    arguments = parser.parse_args()
    names = arguments.rows or list(ROWS)
    if unknown := set(names) - set(ROWS):
        parser.error(f"no such row: {', '.join(sorted(unknown))}")
    # So that what was generated is deleted then too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.2f}\n", file=sys.stderr)
    print("| Work | Faldone | Baseline | Ratio | At most | Target |")
    print("| --- | ---: | ---: | ---: | ---: | --- |", flush=True)
    # On the project's disk, since the temporary folder may be in memory. Nothing is deleted
    # before the end, because a file system that has just freed many files is slow to make more.
    with tempfile.TemporaryDirectory(dir=KEPT) as scratch:
        os.environ["FALDONE_HOME"] = scratch
        try:
            for name in names:
                for figure in ROWS[name](Path(tempfile.mkdtemp(dir=scratch))):
                    print(line(figure), flush=True)
        finally:
            if not arguments.keep:
                shutil.rmtree(browsing.ARCHIVES, ignore_errors=True)


if __name__ == "__main__":
    main()
