"""Imports, beside copying a folder and making a bag of it."""

import json
import tempfile
from collections.abc import Callable
from pathlib import Path

import data
from measure import KEPT, Figure, alternate, faldone, new_archive, require, run


def importer(work: Path, files: Path, count: int) -> Callable[[], list[float]]:
    def side() -> list[float]:
        archive = new_archive(work)
        done = faldone(archive, "import", files)
        require(done.output.count("\n") == count, "not every file was imported")
        verified = json.loads(faldone(archive, "--json", "verify").output)
        require(verified["ok"] and verified["files"] == count, "the store lacks files")
        return [done.seconds, done.mebibytes]

    return side


def beside_bagit(work: Path, count: int, kibibytes: int, limit: float) -> list[Figure]:
    files = data.folder(work, count, kibibytes * data.KIB)

    def baseline() -> list[float]:
        bag = Path(tempfile.mkdtemp(dir=work)) / "bag"
        steps = [
            run("cp", "-r", files, bag),
            run(KEPT / "venv/bin/bagit.py", "--quiet", "--sha256", "--processes", "2", bag),
            run("sync"),
        ]
        hashes = (bag / "manifest-sha256.txt").read_text()
        require(hashes.count("\n") == count, "the bag lacks files")
        return [sum(step.seconds for step in steps)]

    def with_deferred_work() -> list[float]:
        archive = new_archive(work)
        checked = faldone(archive, "--json", "import", files)
        indexed = faldone(archive, "list", "--search", f"documento-{count - 1}.pdf")
        require("documento" in indexed.output, "the search found nothing")
        return [checked.seconds + indexed.seconds]

    ours, theirs = alternate(3, importer(work, files, count), baseline)
    (whole,) = alternate(1, with_deferred_work)
    return [
        Figure(f"Import {count:,} files of {kibibytes} KiB", ours[0], theirs[0], limit),
        Figure("… also checking each draft and indexing it for search", whole[0], theirs[0], None),
    ]


def large(work: Path) -> list[Figure]:
    return beside_bagit(work, 2_000, 512, 0.7)


def small(work: Path) -> list[Figure]:
    return beside_bagit(work, 10_000, 20, 1)


def many(work: Path) -> list[Figure]:
    sides = [importer(work, data.folder(work, n, 4 * data.KIB), n) for n in (100_000, 10_000)]
    # One turn: it takes minutes, and its hundreds of batches even themselves out.
    ours, fewer = alternate(1, *sides)
    return [
        Figure("Import 100,000 files: time", ours[0], fewer[0], 12),
        Figure("Import 100,000 files: memory", ours[1], fewer[1], 2, "MiB"),
    ]
