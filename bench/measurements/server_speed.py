import shutil

import deliveries
from registry import Figure, measurement
from server import Server, seconds_between
from timing import alternate, at_most, check, spread


def received(bench, folder, uploads):
    """The seconds from completion to review, on a new server, whose cache is empty."""
    with Server(bench.scratch / "run", heap="1g") as server:
        roundtrip = server.wait(server.upload(server.supplier(), folder), pause=1)
        if roundtrip["counts"]["error"]:
            raise RuntimeError(f"{folder} has errors.")
    shutil.rmtree(bench.scratch / "run")
    uploads.append(roundtrip["files"])
    return seconds_between(roundtrip, "completedAt", "checkedAt")


@measurement("server")
def server_speed(bench):
    """The server beside check on 200,000 files, and both beside a tenth of that."""
    large = deliveries.sized(bench, "files", 25_000)
    tenth = deliveries.bulk(bench, "files", 100 if bench.small else 2500)
    sizes = []
    check_large, server_large, check_tenth, server_tenth = alternate(
        bench, lambda: check(large, heap="1g"), lambda: received(bench, large, sizes),
        lambda: check(tenth, heap="1g"), lambda: received(bench, tenth, sizes))
    yield at_most(f"the server beside check, on {sizes[0]:,} files", server_large, check_large, 2)
    if "files" in bench.named:
        yield Figure(f"check and the server on {sizes[1]:,} files", f"{spread(check_tenth)} and {spread(server_tenth)}")
    else:
        yield at_most(f"check beside {sizes[1]:,} files", check_large, check_tenth, 12)
        yield at_most(f"the server beside {sizes[1]:,} files", server_large, server_tenth, 12)
