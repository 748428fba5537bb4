"""The named measurements. Each module in measurements/ adds its own with @measurement."""
from __future__ import annotations

import importlib
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
_known = {}


@dataclass(frozen=True)
class Bench:
    """What a measurement is given. `cache` is kept between runs, and `scratch` is removed after each."""
    cache: Path
    scratch: Path
    small: bool
    rounds: int
    named: dict[str, Path]


@dataclass(frozen=True)
class Figure:
    """What a measurement yields. One with no target only informs."""
    what: str
    value: str
    target: str | None = None
    met: bool | None = None

    def __str__(self):
        verdict = f" (target: {self.target}): {'met' if self.met else 'NOT MET'}" if self.target else ""
        return f"{self.what}: {self.value}{verdict}"


def measurement(name):
    def register(function):
        _known[name] = function
        return function
    return register


def load():
    for module in sorted((ROOT / "bench/measurements").glob("*.py")):
        importlib.import_module(f"measurements.{module.stem}")
    return _known
