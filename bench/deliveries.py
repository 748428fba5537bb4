"""Large, faultless deliveries, made once and kept."""
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from registry import ROOT

SHARED = Path(os.environ.get("NEWSDOCK_SHARED", ROOT.parent / "shared"))


def bulk(bench, kind, pages):
    """The folder of a delivery of `papers`, `scans` or `files`. Do not change it."""
    home = bench.cache / f"{kind}-{pages}"
    if not home.exists():
        maker = SHARED / "conformance/bulk"
        if not maker.exists():
            sys.exit(f"bench: {maker} is missing. NEWSDOCK_SHARED can name another folder than {SHARED}.")
        part = home.with_suffix(".part")
        shutil.rmtree(part, ignore_errors=True)
        part.mkdir(parents=True)
        subprocess.run([sys.executable, maker, kind, str(pages), part], check=True, stdout=subprocess.DEVNULL)
        part.rename(home)
    return next(home.iterdir())


def sized(bench, kind, pages):
    """The user's delivery of that kind, or else one of these pages. It has been read once, so that no run is first."""
    folder = bench.named.get(kind) or bulk(bench, kind, pages // 25 if bench.small else pages)
    for path in files(folder):
        path.read_bytes()
    return folder


def files(folder):
    return sorted(path for path in folder.rglob("*") if path.is_file())


def other_pdf(pdf, serial):
    """The same valid page with bytes of its own."""
    start = re.search(rb"SERIAL-\d{16}", pdf).start()
    return pdf[:start] + b"SERIAL-%016d" % serial + pdf[start + 23:]
