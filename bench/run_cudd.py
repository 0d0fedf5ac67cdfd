"""Runs a program of `programs.js` on CUDD: `python bench/run_cudd.py FILE`."""

import ctypes
import json
import os
import sys
import time
from collections.abc import Callable
from pathlib import Path

from dd import cudd

CUDD_REORDER_SIFT = 4


def main(path: Path) -> None:
    header, *lines = (line.split() for line in path.read_text().splitlines())
    program = [(words[0], [int(word) for word in words[1:]]) for words in lines]
    bdd = cudd.BDD(memory_estimate=4 << 30)
    bdd.configure(reordering=False, max_growth=1.2)
    bdd.declare(*(f"x{at}" for at in range(int(header[1]))))
    operations: dict[str, Callable[..., cudd.Function]] = {
        "var": lambda variable: bdd.var(f"x{variable}"),
        "true": lambda _: bdd.true,
        "false": lambda _: bdd.false,
        "not": lambda _, f: ~f,
        "and": lambda _, f, g: f & g,
        "or": lambda _, f, g: f | g,
        "xor": lambda _, f, g: bdd.apply("xor", f, g),
        "ite": lambda _, f, g, h: bdd.ite(f, g, h),
    }
    registers: dict[int, cudd.Function] = {}
    start = time.perf_counter()
    for operation, numbers in program:
        if operation == "free":
            del registers[numbers[0]]
        elif operation == "sift":
            start = time.perf_counter()
            sift(bdd)
        elif operation == "result":
            seconds = time.perf_counter() - start
            results = [registers[register] for register in numbers]
            nodes = sum(result.dag_size for result in results)
            print(json.dumps({"seconds": seconds, "nodes": nodes, "shared": cudd.count_nodes(results)}), flush=True)
        else:
            target, variable, *operands = numbers
            registers[target] = operations[operation](variable, *(registers[operand] for operand in operands))
    os._exit(0)  # Freeing millions of nodes one by one would only take time.


def sift(bdd: cudd.BDD) -> None:
    """One pass of plain sifting. `dd` offers only group sifting, so this calls the CUDD inside it directly."""
    library = ctypes.CDLL(cudd.__file__)
    # In `dd` 0.6 the manager is the object's first field, after its header and Cython's method table.
    manager = ctypes.c_void_p.from_address(id(bdd) + object.__basicsize__ + ctypes.sizeof(ctypes.c_void_p))
    if library.Cudd_ReadSize(manager) != len(bdd.vars) or not library.Cudd_ReduceHeap(manager, CUDD_REORDER_SIFT, 0):
        sys.exit("CUDD did not sift")


main(Path(sys.argv[1]))
