import io
import statistics
import tarfile
import time

import days
from registry import Figure, measurement
from server import Server
from timing import milliseconds

PAGES_PER_TITLE = 20
VIEWS = {"the light table": "/sample?id={}&at=100", "the roundtrip's page": "/roundtrips/{}"}


def day(name, pages):
    """Every page is the same PDF, so that it is checked once, and has malformed XML, which is a finding of its own."""
    pdf = next(data for path, data in days.model(1).items() if path.endswith(".pdf"))
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w|") as tar:
        for number in range(pages):
            title, page = f"avis{number // PAGES_PER_TITLE}", number % PAGES_PER_TITLE + 1
            for ending, data in ("pdf", pdf), ("xml", b"<"):
                entry = tarfile.TarInfo(
                    f"{name}/{title}/udgave1/pages/{name[:8]}-{title}-udgave1-page{page:03}.{ending}"
                )
                entry.size = len(data)
                tar.addfile(entry, io.BytesIO(data))
            yield buffer.getvalue()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue()


@measurement("desk")
def desk(bench):
    """The light table and the roundtrip's page for 25,000 pages with a fault on each, against a tenth of that."""
    most = 5_000 if bench.small else 25_000
    with Server(bench.scratch, heap="1g") as server:
        supplier, operator = server.supplier(), server.user("operator", "operator")

        def seconds(path):
            start = time.monotonic()
            if (status := server.request(operator, "GET", path).status) != 200:
                raise RuntimeError(f"GET {path}: {status}")
            return time.monotonic() - start

        ids = []
        for name, pages in ("20160501-RT1", most // 10), ("20160502-RT1", most):
            roundtrip = server.wait(server.call(supplier, "POST", "/api/deliveries", day(name, pages)))
            if roundtrip["pages"] != pages or roundtrip["counts"]["error"] < pages:
                raise RuntimeError(f"{name} has {roundtrip['pages']} pages and {roundtrip['counts']}.")
            ids.append(roundtrip["id"])
        first = [seconds(f"/roundtrips/{id}") for id in ids][-1]
        size = server.call(operator, "GET", f"/api/roundtrips/{ids[-1]}/sample")["size"]
        yield Figure(f"the sample of {most:,} pages with a fault on each", f"{size} pages")
        for name, path in VIEWS.items():
            # The first half warms the server.
            rounds = [[seconds(path.format(id)) for id in ids] for _ in range(100)][50:]
            tenth, whole = (statistics.median(each) for each in zip(*rounds))
            yield Figure(name, milliseconds(whole), f"{whole / tenth:.2f} × that for {most // 10:,}")
        yield Figure("the first view of that page, which reads all findings", milliseconds(first))
