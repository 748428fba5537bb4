import hashlib
import os
import shutil

import deliveries
import peers
from proxy import CountingProxy
from registry import Figure, measurement
from server import Server, seconds_between, send
from timing import median_and_range, timed, times_as_long

PHASES = "createdAt", "completedAt", "browsableAt", "checkedAt"


def replace(path, data):
    """The old file is a link into the cache, and must not be written to."""
    path.unlink()
    path.write_bytes(data)


def second_roundtrip(first, parent):
    """A copy in which every 50th page has another PDF, and the manifest says so."""
    second = shutil.copytree(first, parent / first.name.replace("RT1", "RT2"), copy_function=os.link)
    manifest = (second / "MD5SUMS.txt").read_text()
    pages = sorted(second.rglob("*.pdf"))
    for serial, page in enumerate(pages[49::50], len(pages)):
        old = page.read_bytes()
        new = deliveries.numbered_pdf(old, serial)
        replace(page, new)
        manifest = manifest.replace(hashlib.md5(old).hexdigest(), hashlib.md5(new).hexdigest())
    replace(second / "MD5SUMS.txt", manifest.encode())
    return second


@measurement("resend")
def resend(bench):
    """The time to the verdict: of an RT1 against veraPDF alone, and of an RT2 with 2% changed against its RT1."""
    first = deliveries.generated(bench, "papers", 200) if bench.small else deliveries.standard(bench, "papers")
    second = second_roundtrip(first, bench.scratch)
    size = sum(path.stat().st_size for path in deliveries.files(first))
    alone_times, first_times, second_times = [], [], []
    for _ in range(bench.rounds):
        alone_times.append(timed(peers.verapdf, first, 1))
        with Server(bench.scratch / "run", heap="1g") as server:
            token = server.supplier()
            report, seconds = send(first, server.port, token)
            first_times.append(seconds)
            roundtrip = server.wait(server.call(token, "GET", f"/api/roundtrips/{report['id']}"))
            with CountingProxy(server.port) as proxy:
                second_times.append(send(second, proxy.port, token)[1])
        shutil.rmtree(bench.scratch / "run")
    yield Figure("veraPDF alone on papers, 1 core", median_and_range(alone_times))
    ratio = times_as_long(first_times, alone_times, "veraPDF")
    yield Figure(
        f"`send` of the same as RT1 ({size / 1e6:,.0f} MB), to the verdict", median_and_range(first_times), ratio
    )
    phases = (f"{seconds_between(roundtrip, start, end):.0f} s" for start, end in zip(PHASES, PHASES[1:]))
    yield Figure("of that: receiving, checking, decoding pictures", ", ".join(phases))
    ratio = times_as_long(second_times, first_times, "RT1")
    yield Figure("`send` of RT2, with 2% of the pages changed", median_and_range(second_times), ratio)
    yield Figure("bytes transferred for RT2", f"{proxy.bytes / 1e6:.1f} MB", f"{proxy.bytes / size:.2%} of RT1")
