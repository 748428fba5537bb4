import deliveries
import jvm
from registry import measurement
from timing import alternate, check, faster, timed


def peers(which, folder):
    return lambda: timed([deliveries.SHARED / "conformance/peers", which, folder])[0]


@measurement("fixity")
def fixity(bench):
    """check --only layout,fixity on scans, beside md5sum."""
    scans = deliveries.sized(bench, "scans", 1000)
    yield faster("layout and fixity beside md5sum",
                 *alternate(bench, lambda: check(scans, "--only", "layout,fixity"), peers("md5sum", scans)), 1.5)


@measurement("scans")
def scans(bench):
    """check on scans, beside md5sum, jpylyzer and xmllint on every core."""
    scans = deliveries.sized(bench, "scans", 1000)
    yield faster("check beside the peers", *alternate(bench, lambda: check(scans), peers("all", scans)), 1.0)


@measurement("files")
def files(bench):
    """check on 200,000 files with a 512 MB heap, beside the same peers."""
    files = deliveries.sized(bench, "files", 25_000)
    yield faster("check beside the peers", *alternate(bench, lambda: check(files, heap="512m"), peers("all", files)), 1.3)


@measurement("papers")
def papers(bench):
    """check on PDF pages, beside veraPDF alone."""
    papers = deliveries.sized(bench, "papers", 2400)
    yield faster("check beside veraPDF", *alternate(bench, lambda: check(papers), lambda: timed(jvm.command("VeraAlone", papers))[0]), 1.2)
