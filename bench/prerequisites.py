"""What a measurement may need besides Newsdock, and where to get it."""
import os
import shutil
from pathlib import Path

DEBIAN_PACKAGES = {"md5sum": "coreutils", "jpylyzer": "python3-jpylyzer", "xmllint": "libxml2-utils"}
SCHEMAS = {"alto": "alto-v2.0.xsd", "mix": "mix.xsd", "mods": "mods-3-1.xsd"}
SCHEMA_NEEDS = {"schemas": SCHEMAS.values(), "alto4": ["alto-4-4.xsd"]}


def schemas_folder():
    """Where newsdock looks too."""
    return Path(os.environ.get("NEWSDOCK_SCHEMAS") or Path.home() / ".local/share/newsdock/schemas")


def missing(needs):
    """Describes each need that is not met. A need is a program, or a key of SCHEMA_NEEDS."""
    for need in needs:
        if need in SCHEMA_NEEDS:
            if absent := [file for file in SCHEMA_NEEDS[need] if not (schemas_folder() / file).is_file()]:
                remedy = "run `./newsdock schemas fetch`, or name another folder with --schemas"
                yield f"{', '.join(absent)} in {schemas_folder()}: {remedy}"
        elif not shutil.which(need):
            yield f"{need}, which is in Debian's package {DEBIAN_PACKAGES[need]}"
