"""Generated documents."""

import random
from pathlib import Path

KIB = 1024
PIECE = 1024 * KIB


def pdf(path: Path, size: int) -> Path:
    """Random bytes in a PDF's header and trailer, different for each name."""
    head, tail, source = b"%PDF-1.4\n", b"\n%%EOF\n", random.Random(path.name)
    with path.open("wb") as file:
        file.write(head)
        for left in range(size - len(head) - len(tail), 0, -PIECE):
            file.write(source.randbytes(min(left, PIECE)))
        file.write(tail)
    return path


def folder(parent: Path, count: int, size: int) -> Path:
    path = parent / f"{count}-of-{size}"
    path.mkdir()
    for number in range(count):
        pdf(path / f"documento-{number}.pdf", size)
    return path
