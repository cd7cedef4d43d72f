"""Compiles the kernels: the Python modules that have a .pxd header beside them."""

import os
import runpy
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

SHARED = "exactlp._cython"  # Cython's support code, compiled once instead of once a kernel
JOBS = min(os.cpu_count() or 1, 8)
CHECKED = os.environ.get("EXACTLP_BOUNDS_CHECKS") == "1"

# Without fused multiply-adds every platform rounds alike, and so takes the same pivots.
# The last two change no value: they let floor and sqrt be inlined.
GCC = ["-O2", "-g0", "-ffp-contract=off", "-fno-trapping-math", "-fno-math-errno"]
FLAGS = ["/O2"] if os.name == "nt" else GCC

kernels = [
    Extension(
        ".".join(header.with_suffix("").parts),
        [header.with_suffix(".py").as_posix()],
        extra_compile_args=FLAGS,
    )
    for header in sorted(Path("exactlp").rglob("*.pxd"))
    if header.with_suffix(".py").exists()
]
DIRECTIVES = {
    "language_level": 3,
    "binding": False,
    "show_performance_hints": not CHECKED,
    "auto_pickle": False,
    "infer_types": True,
    "cdivision": True,
    "wraparound": False,
    "boundscheck": CHECKED,
    "initializedcheck": CHECKED,
}
BUILD = Path("build/checked" if CHECKED else "build/cython")

if __name__ == "__main__":  # Cython's worker processes may import this file
    in_doubles = cythonize(
        [Extension(SHARED, [], extra_compile_args=FLAGS), *kernels],
        build_dir=BUILD.as_posix(),
        nthreads=JOBS,
        shared_utility_qualified_name=SHARED,
        compiler_directives=DIRECTIVES,
    )
    wide = runpy.run_path("wide_kernel.py")["extension"](BUILD / "wide", FLAGS, DIRECTIVES)
    setup(ext_modules=[wide, *in_doubles], options={"build_ext": {"parallel": JOBS}})
