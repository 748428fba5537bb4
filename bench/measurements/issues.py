import deliveries
from registry import Figure, measurement
from timing import alternate, median_and_range, time_check, times_as_long


@measurement("issues", needs=("alto4",))
def issues(bench):
    """`check` on ten times the METS/ALTO issues, with a heap of 512 MB."""
    counts = (50, 500) if bench.small else (2_000, 20_000)
    folders = [deliveries.generated(bench, "issues", count) for count in counts]
    for path in (path for folder in folders for path in deliveries.files(folder)):
        path.read_bytes()
    few, many = alternate(bench, *(lambda folder=folder: time_check(folder, heap="512m") for folder in folders))
    yield Figure(f"{counts[0]:,} issues of 4 pages", median_and_range(few))
    yield Figure(f"{counts[1]:,} issues", median_and_range(many), times_as_long(many, few, "a tenth of them"))
