import shutil
import subprocess
from datetime import datetime, timezone
from functools import partial

import deliveries
from registry import Figure, measurement
from server import Server, send
from timing import alternate, median_and_range, times_as_long


def until_complete(bench, way, folder):
    """The seconds from the start of the client until the roundtrip is complete, on a new server."""
    with Server(bench.scratch / "run", heap="1g") as server:
        token = server.supplier()
        start = datetime.now(timezone.utc)
        way(folder, server.port, token)
        completed = server.call(token, "GET", "/api/roundtrips")["items"][0]["completedAt"]
    shutil.rmtree(bench.scratch / "run")
    return (datetime.fromisoformat(completed.replace("Z", "+00:00")) - start).total_seconds()


def tar_to_curl(folder, port, token):
    with subprocess.Popen(["tar", "-C", folder.parent, "-cf", "-", folder.name], stdout=subprocess.PIPE) as tar:
        curl = ["curl", "--fail", "--silent", "-H", f"Authorization: Bearer {token}", "-X", "POST", "-T", "-"]
        address = f"http://127.0.0.1:{port}/api/deliveries"
        subprocess.run([*curl, address], stdin=tar.stdout, stdout=subprocess.DEVNULL, check=True)


@measurement("send")
def send_speed(bench):
    """send of 20,000 small files until the roundtrip is complete, against tar piped to curl."""
    pages = deliveries.KINDS["files"][bench.small] // 10
    folder = bench.given_deliveries.get("files") or deliveries.generated(bench, "files", pages)
    ours, theirs = alternate(bench, *(partial(until_complete, bench, way, folder) for way in (send, tar_to_curl)))
    yield Figure(f"tar piped to curl, {len(deliveries.files(folder)):,} files", median_and_range(theirs))
    yield Figure("`send` of the same", median_and_range(ours), times_as_long(ours, theirs, "tar and curl"))
