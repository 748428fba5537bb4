import hashlib
import os
import shutil

import deliveries
from registry import Figure, measurement
from server import Server, send
from wire import Wire


def replace(path, data):
    """The old file is a link into the cache, and must not be written to."""
    path.unlink()
    path.write_bytes(data)


def second_roundtrip(first, parent):
    """A copy in which every 50th page has another PDF, and the manifest says so."""
    second = shutil.copytree(first, parent / first.name.replace("RT1", "RT2"), copy_function=os.link)
    manifest = (second / "MD5SUMS.txt").read_text()
    for serial, page in enumerate(sorted(second.rglob("*.pdf"))[49::50]):
        old = page.read_bytes()
        new = deliveries.other_pdf(old, serial)
        replace(page, new)
        manifest = manifest.replace(hashlib.md5(old).hexdigest(), hashlib.md5(new).hexdigest())
    replace(second / "MD5SUMS.txt", manifest.encode())
    return second


@measurement("resend")
def resend(bench):
    """An RT2 with 2% of its pages changed moves at most 3% of RT1's bytes."""
    first = deliveries.bulk(bench, "papers", 200 if bench.small else 400)
    size = sum(path.stat().st_size for path in deliveries.files(first))
    with Server(bench.scratch) as server:
        token = server.supplier()
        for folder in (first, second_roundtrip(first, bench.scratch)):
            with Wire(server.port) as wire:
                report, seconds = send(folder, wire.port, token)
            yield Figure(f"RT{report['roundtrip']}", f"{report['sent']['files']:,} of {report['files']:,} files sent, "
                         f"{wire.bytes / 1e6:.2f} MB on the wire, {seconds:.1f} s to the verdict")
        yield Figure(f"RT2 on the wire, of RT1's {size / 1e6:.1f} MB", f"{wire.bytes / size:.2%}", "at most 3%",
                     wire.bytes <= 0.03 * size)
