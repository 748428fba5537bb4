"""The tools that a library would run without Newsdock. Each function raises if they find a fault.

Listing the files and reading the checksum files is part of their work, as it is of Newsdock's."""
import os
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import jvm
from prerequisites import SCHEMAS, schemas_folder

STANDARDS_BY_ENDING = {"alto": (".alto.xml",), "mix": (".mix.xml",), "mods": (".mods.xml", ".edition.xml")}
# The schemas that ALTO and MODS import, as they lie in Newsdock's libraries.
IMPORTED_SCHEMAS = {"xlink.xsd": "schemas2/xlink.xsd", "xml.xsd": "org/xmlresolver/www.w3.org/2001/xml.xsd"}


def md5sum(batch, processes):
    _md5sum(_paths(batch), processes)


def microfilm_tools(batch, schemas, processes):
    """md5sum, jpylyzer and xmllint, one after the other. `schemas` is a folder from `gather_schemas`."""
    paths = _paths(batch)
    _md5sum(paths, processes)
    _jpylyzer(paths, processes)
    _xmllint(paths, schemas, processes)


def verapdf(day, threads):
    """A faultless delivery may break the rules of PDF/A that its profile tolerates, so the verdicts do not count."""
    pdfs = sum(path.endswith(".pdf") for path in _paths(day))
    judged = int(subprocess.check_output(jvm.command("VeraPdfAlone", day, str(threads))))
    if judged != pdfs:
        raise RuntimeError(f"veraPDF judged only {judged} of {pdfs} PDFs.")


def gather_schemas(folder):
    """Fills a new folder with all that xmllint needs to validate without the network."""
    folder.mkdir()
    for file in SCHEMAS.values():
        shutil.copyfile(schemas_folder() / file, folder / file)
    for file, resource in IMPORTED_SCHEMAS.items():
        (folder / file).write_bytes(jvm.resource(resource))
    return folder


def _paths(folder):
    return [f"{parent}/{name}" for parent, _, names in os.walk(folder) for name in names]


def _md5sum(paths, processes):
    lines = []
    for path in paths:
        if path.endswith(".md5"):
            with open(path, "rb", buffering=0) as sidecar:
                lines.append(f"{sidecar.read(32).decode()}  {path.removesuffix('.md5')}")
    _in_parallel(["md5sum", "--quiet", "-c"], lines, "\n", processes)


def _jpylyzer(paths, processes):
    scans = [path for path in paths if path.endswith(".jp2")]
    reports = _in_parallel(["xargs", "-0", "jpylyzer", "--nopretty"], scans, "\0", processes)
    valid = sum(len(re.findall(rb"<isValid[^>]*>True<", report)) for report in reports)
    if valid != len(scans):
        raise RuntimeError(f"jpylyzer passes only {valid} of {len(scans)} scans.")


def _xmllint(paths, schemas, processes):
    for standard, endings in STANDARDS_BY_ENDING.items():
        command = ["xargs", "-0", "xmllint", "--noout", "--nonet", "--path", ".", "--schema", SCHEMAS[standard]]
        _in_parallel(command, [path for path in paths if path.endswith(endings)], "\0", processes, cwd=schemas)


def _in_parallel(command, items, terminator, processes, cwd=None):
    """Gives each process an equal share of the items on its standard input, and returns their outputs."""

    def run(share):
        stdin = os.fsencode(terminator.join(share) + terminator)
        done = subprocess.run(command, input=stdin, capture_output=True, cwd=cwd)
        if done.returncode:
            output = (done.stdout[-1000:] + done.stderr[-1000:]).decode(errors="replace")
            raise RuntimeError(f"{' '.join(command)} exited with {done.returncode}: {output}")
        return done.stdout

    with ThreadPoolExecutor(processes) as pool:
        return list(pool.map(run, filter(None, (items[first::processes] for first in range(processes)))))
