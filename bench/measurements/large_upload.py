import hashlib
import tarfile
import time

import deliveries
from registry import Figure, measurement
from server import Server


def member(path, data):
    info = tarfile.TarInfo(path)
    info.size = len(data)
    return info.tobuf() + data + bytes(-len(data) % tarfile.BLOCKSIZE)


def tar(model, size, sums):
    """Repeats the model's one title under new names until `size` is reached. Notes each file's MD5 in `sums`."""
    title = {path.relative_to(model).as_posix(): path.read_bytes() for path in deliveries.files(model / "avis0")}
    total = number = 0
    while total < size:
        name = f"avis{number}"
        for path, data in title.items():
            if path.endswith(".pdf"):
                data = deliveries.other_pdf(data, len(sums))
            else:
                data = data.replace(b"avis0", name.encode())
            path = path.replace("avis0", name)
            sums[path] = hashlib.md5(data).hexdigest()
            total += len(data)
            yield member(f"{model.name}/{path}", data)
        number += 1
    manifest = "".join(f"{md5}  {path}\n" for path, md5 in sums.items()).encode()
    for path, data in (("MD5SUMS.txt", manifest), ("transfer_complete", b"")):
        sums[path] = hashlib.md5(data).hexdigest()
        yield member(f"{model.name}/{path}", data)
    yield bytes(2 * tarfile.BLOCKSIZE)


@measurement("large-upload")
def large_upload(bench):
    """A 5 GB delivery goes in as a streamed tar, with the server's heap capped at 512 MB."""
    size, sums = 10**8 if bench.small else 5 * 10**9, {}
    model = deliveries.bulk(bench, "papers", 40)
    with Server(bench.scratch, heap="512m") as server:
        token = server.supplier()
        start = time.monotonic()
        roundtrip = server.call(token, "POST", "/api/deliveries", tar(model, size, sums))
        seconds = time.monotonic() - start
        stored = list(server.items(token, f"/api/roundtrips/{roundtrip['id']}/files"))
        total = sum(file["size"] for file in stored)
        whole = {file["path"]: file["md5"] for file in stored} == sums
        yield Figure("stored with a 512 MB heap", f"{total / 1e9:.2f} GB in {len(stored):,} files",
                     f"{size / 1e9:g} GB, each file with the MD5 that was sent", whole and total >= size)
        yield Figure("time to the answer", f"{seconds:.1f} s, {total / 1e6 / seconds:.0f} MB/s")
        if peak := server.peak_megabytes():
            yield Figure("the server's peak resident memory", f"{peak:.0f} MB")
