import itertools
import random
import statistics
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import deliveries
from days import Day
from registry import Figure, measurement
from server import Server
from timing import at_most, p95

OPERATORS = 20


def browse(server, token, roundtrip, times, stop, seed):
    """An operator who opens a page about every two seconds."""
    chance, route = random.Random(seed), f"/roundtrips/{roundtrip['id']}"
    while not stop.wait(chance.uniform(1, 3)):
        page = f"{route}/pages/{chance.randint(1, roundtrip['pages'])}"
        path = chance.choice(["/", route, f"{route}/editions/1", page, page])
        start = time.monotonic()
        if (status := server.request(token, "GET", path).status) != 200:
            raise RuntimeError(f"GET {path}: {status}")
        times.append((start, time.monotonic() - start))


@measurement("fairness")
def fairness(bench):
    """A small delivery and 20 operators, while 200,000 files are validated."""
    large, serials, times, stop = deliveries.sized(bench, "files", 25_000), itertools.count(), [], threading.Event()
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
            busy, beside = time.monotonic(), []
            while not beside or not server.call(server.admin, "GET", route)["checkedAt"]:
                beside.append(small()[0])
                time.sleep(2)
            busy = busy, time.monotonic()
        finally:
            stop.set()
        for each in operators:
            each.result()
    yield at_most(f"40 pages to review, {len(beside)} times beside the large batch", beside, usual, 3)
    slowest = max(beside) / statistics.median(usual)
    yield Figure("the slowest of them", f"{slowest:.2f} times the usual", "at most 3", slowest <= 3)
    calm, loaded = (p95([seconds for start, seconds in times if first <= start <= last]) for first, last in (quiet, busy))
    yield Figure(f"pages for {OPERATORS} operators, p95", f"{loaded * 1000:.0f} ms beside {calm * 1000:.0f} ms", "at most 1 s", loaded <= 1)
