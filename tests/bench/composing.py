"""Typing in the largest fascicolo that ParER takes, beside one of ten units."""

import statistics
from collections.abc import Callable
from pathlib import Path

import data
from measure import Desk, Figure, alternate, desk_on, faldone, new_archive, require

COMPLETE = {"classificazione": "6.3", "dataApertura": "1/2/2020", "dataChiusura": "3/4/2021"}
# Emptying the oggetto brings a finding, and the first letter takes it away.
KEYSTROKES = ["", "P", "Pr", "Pra", "Prat"]


def typing(desk: Desk, record: str, fascicolo: str) -> float:
    samples = []
    for text in KEYSTROKES:
        seconds, typed = desk.timed("typeInRecord", id=record, edits=[{"path": "oggetto", "value": text}])
        errors = [finding["path"] for finding in typed["view"]["findings"] if finding["severity"] == "error"]
        require(errors == ([] if text else ["oggetto"]), f"typing {text!r} gave errors at {errors[:5]}")
        samples.append(seconds)
        # When typing pauses, the window reads again what is on screen.
        desk.call("openRecord", id=fascicolo)
        desk.call("overview")
    return statistics.median(samples)


def side(work: Path, count: int) -> Callable[[], list[float]]:
    archive = new_archive(work)
    faldone(archive, "import", "--folders", "fascicoli", data.folder(work, count, data.KIB))
    # A search reads every file first, which leaves the background nothing to do.
    faldone(archive, "search", "documento", "--limit", "1")

    def measured() -> list[float]:
        with desk_on(archive) as desk:
            fascicolo = desk.call("listRecords", query={"kind": "fascicolo"})["rows"][0]["id"]
            edits = [{"path": path, "value": value} for path, value in COMPLETE.items()]
            content = desk.call("editRecord", id=fascicolo, edits=edits)["content"]
            require(len(content) == count, "the fascicolo lacks units")
            unit = content[count // 2]["row"]["id"]
            return [typing(desk, record, fascicolo) for record in (unit, fascicolo)]

    return measured


def keystroke(work: Path) -> list[Figure]:
    # One turn, of several keystrokes: each is followed by reading the whole fascicolo.
    ours, fewer = alternate(1, side(work, 9_999), side(work, 10))
    figures = zip(["one of its units", "its own fields"], ours, fewer, strict=True)
    return [Figure(f"Fascicolo of 9,999: keystroke in {at}", a * 1000, b * 1000, 2, "ms") for at, a, b in figures]
