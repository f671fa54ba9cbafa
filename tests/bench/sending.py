"""Submissions to the practice ParER, beside curl sending the same packages."""

import json
import re
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import data
from measure import CLI, Figure, alternate, faldone, new_archive, require, run

LATENCY_MS = 50


@contextmanager
def parer(work: Path, late_replies: int) -> Iterator[str]:
    """A new one for each run, since it takes a key only once."""
    with tempfile.TemporaryDirectory(dir=work) as folder:
        delay = {"service": "unita", "fault": "delay", "millis": LATENCY_MS}
        faults = Path(folder, "faults.json")
        faults.write_text(json.dumps([delay] * late_replies))
        command: list[str | Path] = [CLI, "--json", "sandbox", "--dir", folder]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                assert server.stdout
                yield json.loads(server.stdout.readline())["parer"]
                require(json.loads(faults.read_text()) == [], "some replies were not delayed")
            finally:
                server.terminate()


def packages(work: Path, files: Path) -> list[str]:
    """For each unit, curl's arguments for the very request that Faldone would make."""
    archive, forms = new_archive(work), []
    for row in json.loads(faldone(archive, "--json", "import", files).output):
        out = work / row["id"]
        faldone(archive, "package", row["id"], "--out", out)
        part = re.findall("<ID>(.*?)</ID>", (out / "IndiceSIP.xml").read_text())[0]
        account = "-F VERSIONE=1.5 -F LOGINNAME=utente_prova -F PASSWORD=password_prova"
        forms.append(f"{account} -F 'XMLSIP=<{out.name}/IndiceSIP.xml' -F '{part}=@{out.name}/{row['oggetto']}'")
    return forms


def beside_curl(work: Path, files: Path, is_late: bool, rounds: int) -> list[list[float]]:
    forms = packages(work, files)
    late_replies = len(forms) if is_late else 0

    def ours() -> list[float]:
        with parer(work, late_replies) as url:
            archive = new_archive(work, "--parer-url", url)
            faldone(archive, "import", files)
            done = faldone(archive, "--json", "submit", "--all", "--wait")
        states = [row["state"] for row in json.loads(done.output)]
        require(states == ["accepted"] * len(forms), "not every unit was accepted")
        return [done.seconds, done.mebibytes]

    def baseline() -> list[float]:
        with parer(work, late_replies) as url:
            calls = (f"curl -sS --noproxy '*' {form} {url}/sacerws/VersamentoSync\n" for form in forms)
            (work / "send.sh").write_text("".join(calls))
            done = run("sh", "-e", "send.sh", cwd=work)
        receipts = done.output.count("<RapportoVersamento>")
        require(receipts == len(forms), "curl did not get every rapporto")
        return [done.seconds]

    return alternate(rounds, ours, baseline)


def large(work: Path) -> list[Figure]:
    ours, theirs = beside_curl(work, data.pdf(work / "grande.pdf", 900_000_000), False, 3)
    return [
        Figure("Send one 900 MB file: time", ours[0], theirs[0], 1.25),
        Figure("Send one 900 MB file: memory", ours[1], None, 64, "MiB"),
    ]


def many(work: Path) -> list[Figure]:
    # One round: the baseline takes a minute, nearly all of it waiting.
    ours, theirs = beside_curl(work, data.folder(work, 1_000, 20 * data.KIB), True, 1)
    return [Figure(f"Send 1,000 small units, {LATENCY_MS} ms of latency", ours[0], theirs[0], 0.3)]
