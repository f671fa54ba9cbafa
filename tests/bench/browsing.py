"""What the window asks of an archive of a million units, beside one of a hundred thousand."""

import hashlib
import random
import shutil
import sqlite3
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path

import data
from measure import KEPT, ROOT, Desk, Figure, alternate, desk_on, faldone, require

ARCHIVES = KEPT / "archives"
MULTIPLY = Path(__file__).with_name("multiply.sql")
ACTS = ["Delibera", "Determina", "Istanza", "Ordinanza", "Contratto", "Verbale", "Parere"]
MATTERS = ["manutenzione stradale", "mensa scolastica", "permesso di costruire", "tributi"]
NAMES = ["Rossi", "Bianchi", "Ferrari", "Esposito", "Romano", "Colombo", "Ricci", "Marino"]
RARE_NAME, RARE_COUNT = "Scognamiglio", 20
REFUSED = 50
PAGE = {"kind": "unita", "limit": 100}
SEARCH = PAGE | {"inFiles": True, "atMost": 10_000}
UNDER_WAY = ["queued", "sending", "unconfirmed", "delivered"]

Calls = list[tuple[str, dict[str, object]]]
PANORAMICA: Calls = [
    ("overview", {}),
    ("tray", {}),
    ("listVersamenti", {"query": {"states": UNDER_WAY, "limit": 10}}),
]
SCREENS: dict[str, Calls] = {
    "first page of Documenti": [("listRecords", {"query": PAGE})],
    "first page, one year by oggetto": [("listRecords", {"query": PAGE | {"anno": 2020, "sort": "oggetto"}})],
    "first page of Versamenti": [
        ("listVersamenti", {"query": {"limit": 100}}),
        ("failureGroups", {}),
        ("queueStatus", {}),
    ],
    "search for a rare name": [("search", {"query": SEARCH | {"search": RARE_NAME}})],
    "search for a key": [("search", {"query": SEARCH | {"search": "PG-2020-9876"}})],
    "Panoramica": PANORAMICA,
}


def numbers(count: int) -> Iterator[tuple[int, int, int, str]]:
    source, yearly = random.Random(count), count // 10
    for n in range(1, count):
        name = RARE_NAME if n % (count // RARE_COUNT) == 77 else source.choice(NAMES)
        oggetto = f"{source.choice(ACTS)} per {source.choice(MATTERS)}, {name}"
        yield n, 2016 + n // yearly, n % yearly + 1, oggetto


def archive_of(count: int, work: Path) -> Path:
    """It takes minutes to make, so one that was kept serves until the format or its recipe changes."""
    migrations = sorted(ROOT.glob("src-tauri/crates/archive/src/kernel/db/migrations/*.sql"))
    recipe = b"".join(path.read_bytes() for path in [*migrations, MULTIPLY]) + repr(list(numbers(2_000))).encode()
    archive = ARCHIVES / f"units-{count}-{hashlib.sha256(recipe).hexdigest()[:8]}"
    if archive.exists():
        return archive
    print(f"Making an archive of {count:,} units…", file=sys.stderr)
    for outdated in ARCHIVES.glob(f"units-{count}-*"):
        shutil.rmtree(outdated)
    unfinished = archive.with_suffix(".part")
    faldone(unfinished, "init", "--demo")
    faldone(unfinished, "import", data.pdf(work / "atto.pdf", data.KIB))
    faldone(unfinished, "submit", "--all", "--wait")
    with closing(sqlite3.connect(unfinished / "faldone.sqlite")) as database:
        database.executescript(
            """PRAGMA journal_mode = OFF; PRAGMA cache_size = -1000000; PRAGMA temp_store = MEMORY;
            UPDATE versamenti SET next_check_at = NULL;
            CREATE TEMP TABLE numbers (n INTEGER PRIMARY KEY, anno, numero, oggetto)"""
        )
        database.executemany("INSERT INTO numbers VALUES (?, ?, ?, ?)", numbers(count))
        database.executescript(f"BEGIN; {MULTIPLY.read_text()} COMMIT;")
    # The first search indexes them all.
    faldone(unfinished, "search", RARE_NAME)
    return unfinished.rename(archive)


def seconds_of(desk: Desk, calls: Calls) -> float:
    return sum(desk.timed(name, **params)[0] for name, params in calls)


def side(count: int, work: Path) -> Callable[[], list[float]]:
    archive = archive_of(count, work)

    def measured() -> list[float]:
        started = time.perf_counter()
        with desk_on(archive) as desk:
            seconds_of(desk, [("status", {}), *PANORAMICA])
            start_up = time.perf_counter() - started
            require(desk.call("listRecords", query=PAGE)["total"] == count, "units are missing")
            for words, expected in [(RARE_NAME, RARE_COUNT), ("PG-2020-9876", 1)]:
                found = desk.call("search", query=SEARCH | {"search": words})["total"]
                require(found >= expected, f"the search for {words} found {found}")
            require(len(desk.call("failureGroups")[0]["records"]) == REFUSED, "failures are missing")
            screens = ([seconds_of(desk, calls) for _ in range(9)] for calls in SCREENS.values())
            return [*map(statistics.median, screens), start_up]

    return measured


def million(work: Path) -> list[Figure]:
    ours, fewer = alternate(9, side(1_000_000, work), side(100_000, work))
    figures = zip([*SCREENS, "start-up"], ours, fewer, strict=True)
    return [Figure(f"1,000,000 units: {name}", a * 1000, b * 1000, 2, "ms") for name, a, b in figures]
