"""Running programs, timing them side by side, and what a row of the table holds."""

import json
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Json = Any

ROOT = Path(__file__).resolve().parents[2]
KEPT = ROOT / "target" / "bench"
CLI = Path(os.environ.get("FALDONE_CLI") or ROOT / "target/release/faldone-cli").resolve()


@dataclass
class Figure:
    """Without a limit, it is only for information. Without a baseline, the limit is absolute."""

    work: str
    ours: float
    baseline: float | None
    limit: float | None
    unit: str = "s"


@dataclass
class Run:
    seconds: float
    mebibytes: float
    output: str


def require(holds: bool, otherwise: str) -> None:
    """Work that was not done must not pass for quick work."""
    if not holds:
        raise SystemExit(f"The benchmark is void: {otherwise}")


def run(*command: str | Path, cwd: Path | None = None, status: int = 0) -> Run:
    """Memory is asked of GNU time: a child of this program would count this program's too."""
    with tempfile.NamedTemporaryFile("r") as peak, tempfile.TemporaryFile("w+") as output:
        measured: list[str | Path] = ["/usr/bin/time", "-q", "-f", "%M", "-o", peak.name, *command]
        with tempfile.TemporaryFile("w+") as errors:
            started = time.perf_counter()
            done = subprocess.run(measured, cwd=cwd, stdout=output, stderr=errors, check=False)
            seconds = time.perf_counter() - started
            errors.seek(0)
            require(done.returncode == status, f"{command[0]} gave {done.returncode}: {errors.read()[-2000:]}")
        output.seek(0)
        return Run(seconds, int(peak.read()) / 1024, output.read())


def faldone(archive: Path, *arguments: str | Path) -> Run:
    return run(CLI, "--archive", archive, *arguments)


def new_archive(parent: Path, *options: str) -> Path:
    archive = Path(tempfile.mkdtemp(dir=parent))
    faldone(archive, "init", "--demo", *options)
    return archive


def alternate(rounds: int, *sides: Callable[[], list[float]]) -> list[list[float]]:
    """The median of each of each side's figures. Sides take turns, also at going first."""
    samples: list[list[list[float]]] = [[] for _ in sides]
    for turn in range(rounds):
        for step in range(len(sides)):
            index = (turn + step) % len(sides)
            os.sync()
            samples[index].append(sides[index]())
    return [[statistics.median(figure) for figure in zip(*side, strict=True)] for side in samples]


class Desk:
    """The core as the window runs it, background work included."""

    def __init__(self, archive: Path) -> None:
        self.process = subprocess.Popen(
            [CLI, "calls"],
            env=os.environ | {"FALDONE_ARCHIVE": str(archive)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def timed(self, name: str, **params: object) -> tuple[float, Json]:
        assert self.process.stdin and self.process.stdout
        print(json.dumps({"name": name, "params": params}), file=self.process.stdin, flush=True)
        answer = json.loads(self.process.stdout.readline())
        require("error" not in answer, f"{name} failed: {answer.get('error')}")
        return answer["seconds"], answer["result"]

    def call(self, name: str, **params: object) -> Json:
        return self.timed(name, **params)[1]


@contextmanager
def desk_on(archive: Path) -> Iterator[Desk]:
    desk = Desk(archive)
    with desk.process:
        yield desk
