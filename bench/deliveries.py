"""Large, faultless deliveries from the demo's builders, made once and kept.

No two files in one have the same bytes, so no check comes from the server's cache."""
import hashlib
import itertools
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import jvm

# The pages of each kind: in full, and with --small.
KINDS = {"scans": (1000, 40), "files": (25_000, 500), "papers": (2400, 80)}
PAPERS_NAME = "20160501-RT1"
PAGES_PER_TITLE = 40
MODEL_TITLE = "avis0"


def standard(bench, kind):
    """The user's delivery of that kind, or else the generated one. It is read once, to be in the page cache."""
    folder = bench.given_deliveries.get(kind) or generated(bench, kind, KINDS[kind][bench.small])
    for path in files(folder):
        path.read_bytes()
    return folder


def generated(bench, kind, pages):
    """The folder of a delivery of `papers`, `scans` or `files`, or of so many `issues`. Do not change it."""
    home = bench.cache / f"{kind}-{pages}"
    if not home.exists():
        print(f"bench: making {home}.", file=sys.stderr)
        part = home.with_suffix(".part")
        shutil.rmtree(part, ignore_errors=True)
        part.mkdir(parents=True)
        if kind == "papers":
            write(part / PAPERS_NAME, papers(model_title(), pages // PAGES_PER_TITLE))
        elif kind == "issues":
            subprocess.run(jvm.command("MakeIssues", part, str(pages)), check=True)
        else:
            size = "large" if kind == "scans" else "small"
            subprocess.run(jvm.command("MakeFilms", part, size, str(pages)), check=True)
        # Or the system would write it to disk while a run is timed.
        os.sync()
        part.rename(home)
    return next(home.iterdir())


def files(folder):
    return sorted(path for path in folder.rglob("*") if path.is_file())


def write(folder, contents):
    for path, data in contents:
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(data)


def made_by(program, *arguments):
    """The bytes, by path, of what is in the folders of a small delivery that a program in java/ makes."""
    with tempfile.TemporaryDirectory() as temporary:
        subprocess.run(jvm.command(program, temporary, *arguments), check=True)
        root = next(Path(temporary).iterdir())
        return {path.relative_to(root).as_posix(): path.read_bytes() for path in files(root) if path.parent != root}


def model_title():
    return made_by("MakeDayWithPhotos", MODEL_TITLE, str(PAGES_PER_TITLE))


def papers(model, titles):
    """Yields the path and bytes of each file of a day that repeats the model title under new names."""
    manifest, serials = [], itertools.count()
    for number in range(titles):
        title = f"avis{number}"
        for path, data in model.items():
            path = path.replace(MODEL_TITLE, title)
            if path.endswith(".pdf"):
                data = numbered_pdf(data, next(serials))
            else:
                data = data.replace(MODEL_TITLE.encode(), title.encode())
            manifest.append(f"{hashlib.md5(data).hexdigest()}  {path}\n")
            yield path, data
    yield "MD5SUMS.txt", "".join(manifest).encode()
    yield "transfer_complete", b""


def numbered_pdf(pdf, serial):
    """The same valid page, with the serial number at the start of its file identifier."""
    starts = [found.end() for found in re.finditer(rb"/ID\s*\[\s*<", pdf)]
    if not starts:
        raise ValueError("The PDF has no file identifier.")
    end = starts[-1] + 8
    return b"".join((pdf[: starts[-1]], b"%08d" % serial, pdf[end:]))
