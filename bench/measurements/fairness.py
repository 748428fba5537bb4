import itertools
import random
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import deliveries
from days import Day
from registry import Figure, measurement
from server import Server
from timing import median_and_range, milliseconds, p95, times_as_long

OPERATORS = 20
# Decoding all pictures of the large batch beside this load would take a quarter of an hour.
ROUNDS_WHILE_DECODING = 10


def browse(server, token, roundtrip, times, stop, seed):
    """An operator who opens a page about every two seconds."""
    rng, route = random.Random(seed), f"/roundtrips/{roundtrip['id']}"
    while not stop.wait(rng.uniform(1, 3)):
        page = f"{route}/pages/{rng.randint(1, roundtrip['pages'])}"
        path = rng.choice(["/", route, f"{route}/editions/1", page, page])
        start = time.monotonic()
        if (status := server.request(token, "GET", path).status) != 200:
            raise RuntimeError(f"GET {path}: {status}")
        times.append((start, time.monotonic() - start))


@measurement("fairness")
def fairness(bench):
    """A small delivery and 20 operators, while 200,000 files are validated."""
    large, serials, times, stop = deliveries.standard(bench, "files"), itertools.count(), [], threading.Event()
    with Server(bench.scratch, heap="1g") as server, ThreadPoolExecutor(OPERATORS) as pool:
        token, operator = server.supplier(), server.user("operator", "operator")

        def small():
            archive, start = Day(next(serials), 40).tar(), time.monotonic()
            roundtrip = server.wait(server.call(token, "POST", "/api/deliveries", archive), pause=0.05)
            return time.monotonic() - start, roundtrip

        def alone():
            seconds, roundtrip = small()
            return seconds, server.wait(roundtrip, "measuredAt")

        first = alone()[1]
        operators = [pool.submit(browse, server, operator, first, times, stop, seed) for seed in range(OPERATORS)]
        try:
            for _ in range(5):
                alone()
            quiet = time.monotonic()
            usual = [alone()[0] for _ in range(7)]
            quiet = quiet, time.monotonic()
            route = f"/api/roundtrips/{server.upload(server.supplier('films'), large)['id']}"
            busy, loaded, decoding = time.monotonic(), [], []
            while len(decoding) < ROUNDS_WHILE_DECODING:
                loaded.append(small()[0])
                time.sleep(2)
                now = server.call(server.admin, "GET", route)
                if now["checkedAt"]:
                    break
                if now["browsableAt"]:
                    decoding.append(now["progress"])
            else:
                if decoding[-1] == decoding[0]:
                    raise RuntimeError(f"The large batch stands still at {decoding[0]}%.")
            busy = busy, time.monotonic()
        finally:
            stop.set()
        for each in operators:
            each.result()
    yield Figure("checking 40 PDF pages", median_and_range(usual))
    ratio = times_as_long(loaded, usual, "the first")
    yield Figure("the same while the large batch is checked", median_and_range(loaded), ratio)

    def page_p95(begin, end):
        return milliseconds(p95([seconds for start, seconds in times if begin <= start <= end]))

    yield Figure(f"a page for one of {OPERATORS} operators, p95", page_p95(*quiet))
    yield Figure("the same while the large batch is checked", page_p95(*busy))
