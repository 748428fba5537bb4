import contextlib
import random
import time

from days import Day
from postgres import Postgres
from registry import Figure, measurement
from server import Server
from timing import p95

PAGES = {"queue": "/", "batch": "/batches/{}", "roundtrip": "/roundtrips/{}", "edition": "/roundtrips/{}/editions/1"}
# Each table's columns that differ in copy number n of roundtrip 1. A tenth of the copies wait in review.
COPIES = {
    "batch": {"id": "n", "name": "'batch' || n", "day": "t.day - n"},
    "roundtrip": {"id": "n", "batch_id": "n", "name": "'batch' || n || '-RT1'",
                  "state": "case when n % 10 = 0 then 'in-review' else 'rejected' end",
                  "decision": "case when n % 10 > 0 then 'reject' end", "decided_at": "case when n % 10 > 0 then now() end",
                  "decided_by": "case when n % 10 > 0 then 'operator' end"},
    "event": {"id": "n * 10 + t.id", "roundtrip_id": "n"},
    "finding": {"id": "n * 1000 + t.id", "roundtrip_id": "n"},
    "finding_place": {"finding_id": "n * 1000 + t.finding_id", "roundtrip_id": "n"},
    "file": {"roundtrip_id": "n"},
    "edition": {"roundtrip_id": "n"},
    "page": {"roundtrip_id": "n"},
}


def filled(folder, batches, running):
    """A server with one real roundtrip of 500 files, and copies of its rows."""
    folder.mkdir()
    database = running.enter_context(Postgres(folder / "postgres"))
    server = running.enter_context(Server(folder, **database.environment))
    server.wait(server.call(server.supplier(), "POST", "/api/deliveries", Day(0, 166, faulty=True).tar()), "measuredAt")
    for table, changed in COPIES.items():
        columns = database.sql(f"select string_agg(attname, ' ' order by attnum) from pg_attribute "
                               f"where attrelid = '{table}'::regclass and attnum > 0 and not attisdropped").split()
        values = ", ".join(changed.get(column, f"t.{column}") for column in columns)
        database.sql(f"insert into {table} overriding system value select {values} from generate_series(2, {batches}) n, {table} t order by n")
    database.sql("vacuum analyze")
    database.sql("checkpoint")
    return server, server.user("operator", "operator"), batches, int(database.sql("select count(*) from file"))


@measurement("stored")
def stored(bench):
    """Pages with 10,000 batches and 5 million files stored, beside a tenth of that."""
    batches, chance = 400 if bench.small else 10_000, random.Random(1)
    with contextlib.ExitStack() as running:
        both = [filled(bench.scratch / str(size), size, running) for size in (batches, batches // 10)]
        times = {name: ([], []) for name in PAGES}
        for _ in range(600):
            for name, path in PAGES.items():
                for (server, token, size, _), seconds in zip(both, times[name]):
                    start = time.monotonic()
                    if (status := server.request(token, "GET", path.format(chance.randint(1, size))).status) != 200:
                        raise RuntimeError(f"GET {path}: {status}")
                    seconds.append(time.monotonic() - start)
    yield Figure("stored", " beside ".join(f"{size:,} batches with {files:,} files" for _, _, size, files in both))
    for name, seconds in times.items():
        # The first half warms the servers.
        large, tenth = (p95(each[300:]) for each in seconds)
        yield Figure(f"{name}, p95", f"{large * 1000:.1f} ms beside {tenth * 1000:.1f} ms, {large / tenth:.2f} times", "at most 1.5", large <= 1.5 * tenth)
