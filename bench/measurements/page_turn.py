import http.client
import statistics
import time

import deliveries
from registry import Figure, measurement
from server import Server, send
from timing import milliseconds


class Browser:
    """Keeps its connection and the ETags that it has been given."""

    def __init__(self, port, token):
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=300)
        self.token, self.tags = token, {}

    def seconds(self, *paths):
        start = time.monotonic()
        for path in paths:
            known = {"If-None-Match": self.tags[path]} if path in self.tags else {}
            self.connection.request("GET", path, headers={"Authorization": f"Bearer {self.token}", **known})
            response = self.connection.getresponse()
            response.read()
            if response.status not in (200, 304):
                raise RuntimeError(f"GET {path}: {response.status}")
            if response.getheader("ETag"):
                self.tags[path] = response.getheader("ETag")
        return time.monotonic() - start


@measurement("page-turn")
def page_turn(bench):
    """Turning to a preloaded page in the viewer, against one that must be drawn first."""
    pages = deliveries.PAGES_PER_TITLE
    with Server(bench.scratch) as server:
        token = server.supplier()
        report, _ = send(deliveries.generated(bench, "papers", pages), server.port, token)
        browser = Browser(server.port, token)
        cold, preloaded = [], []
        for position in range(1, pages + 1):
            page = f"/roundtrips/{report['id']}/pages/{position}"
            pictures = f"{page}/image.jpg?plain=true", f"/api{page}/iiif/info.json"
            if position % 2 == 0:
                browser.seconds(*pictures)
            (cold if position % 2 else preloaded).append(browser.seconds(page, *pictures))
        # The first turns start the child process, which would flatter the ratio.
        cold, preloaded = statistics.median(cold[3:]), statistics.median(preloaded[3:])
        yield Figure("turning to a page that must be drawn", milliseconds(cold))
        yield Figure("turning to a preloaded page", milliseconds(preloaded), f"{preloaded / cold:.2f} × the first")
