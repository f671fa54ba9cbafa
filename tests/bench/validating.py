"""SIP indexes, beside libxml2."""

import json
from pathlib import Path

from measure import CLI, ROOT, Figure, alternate, faldone, new_archive, require, run

COUNT = 2_000


def indexes(work: Path) -> list[Figure]:
    archive = new_archive(work)
    rows = json.loads(faldone(archive, "--json", "demo").output)
    samples = []
    for row in rows:
        if row["kind"] == "unita":
            faldone(archive, "package", row["id"], "--out", work / row["id"])
            samples.append((row["numero"], (work / row["id"] / "IndiceSIP.xml").read_text()))
    names = [f"{number}.xml" for number in range(COUNT)]
    for number, name in enumerate(names):
        own, text = samples[number % len(samples)]
        (work / name).write_text(text.replace(f"<Numero>{own}<", f"<Numero>{number + 1}<"))
    (work / "spoiled.xml").write_text(samples[0][1].replace("<Intestazione>", "<Intestazione><Extra/>"))
    xmllint: list[str | Path] = ["xmllint", "--noout", "--schema", ROOT / "schemas/parer/unita-sip.xsd"]
    # Both must be able to refuse.
    run(CLI, "validate", "spoiled.xml", cwd=work, status=1)
    run(*xmllint, "spoiled.xml", cwd=work, status=3)

    def ours() -> list[float]:
        done = run(CLI, "--json", "validate", *names, cwd=work)
        require(len(json.loads(done.output)) == COUNT, "not every index was checked")
        return [done.seconds]

    def baseline() -> list[float]:
        return [run(*xmllint, *names, cwd=work).seconds]

    own_time, theirs = alternate(9, ours, baseline)
    return [Figure(f"Validate {COUNT:,} SIP indexes", own_time[0], theirs[0], 2)]
