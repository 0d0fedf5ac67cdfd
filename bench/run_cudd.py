"""Runs a program of `programs.js` on the CUDD inside PyPI's `dd`: `python bench/run_cudd.py LIBRARY FILE`.

LIBRARY is `cudd.c`, compiled.
"""

import ctypes
import sys
from pathlib import Path

from dd import cudd

OPERATIONS = ["var", "true", "false", "not", "and", "or", "xor", "ite", "free", "sift"]


def integers(values: list[int]) -> ctypes.Array[ctypes.c_int]:
    return (ctypes.c_int * len(values))(*values)


def main(library: str, path: Path) -> None:
    (_, variables, registers), *lines, (_, *results) = (line.split() for line in path.read_text().splitlines())
    fields = [field for name, *rest in lines for field in [OPERATIONS.index(name), *map(int, rest), 0, 0, 0, 0, 0][:6]]
    ctypes.CDLL(cudd.__file__, mode=ctypes.RTLD_GLOBAL)
    steps, roots = integers(fields), integers([int(result) for result in results])
    ctypes.CDLL(library).run(int(variables), int(registers), steps, len(lines), roots, len(roots))


main(sys.argv[1], Path(sys.argv[2]))
