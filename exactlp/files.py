"""Output files that appear whole or not at all."""

import errno
import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO, cast

from exactlp.errors import InputError

Path = str | os.PathLike[str]

_OPEN_STREAMS = ("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/self/fd/")


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """Give a stream whose bytes replace `path` only if the block ends without an exception.

    A name that ends in `.gz` or `.bz2` is compressed. Standard output (`-`), devices and pipes
    cannot be replaced, so they are written as the bytes come.
    """
    name = os.fspath(path)
    with _reporting(name), _destination(name) as raw, _compressing(raw, name) as stream:
        yield stream


def save(pieces: Iterable[str], path: Path) -> None:
    """Write text as it is made, so that a long proof is never in memory twice."""
    with atomic_write(path) as file:
        file.writelines(map(str.encode, pieces))


def suffix_of(path: Path) -> str:
    """In lower case, and under any that asks for compression."""
    return os.path.splitext(os.fspath(path).lower().removesuffix(".gz").removesuffix(".bz2"))[1]


def require_writable(path: Path) -> None:
    """Raise now the error that `atomic_write` would raise on opening `path`. Nothing is changed."""
    name = os.fspath(path)
    with _reporting(name):
        if name == "-":
            _require_standard_output()
        elif _replaceable(name):
            draft = _draft_name(os.path.realpath(name))
            open(draft, "xb").close()
            os.unlink(draft)


def _require_standard_output() -> None:
    if sys.stdout is None:
        raise OSError("it is closed")


@contextmanager
def _reporting(name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        place = "standard output" if name == "-" else name
        raise InputError(f"{place}: cannot write: {error.strerror or error}") from error


def _replaceable(name: str) -> bool:
    """Whether `name` is a regular file or new. Raises OSError if it may not be written."""
    if not os.path.basename(name) or os.path.isdir(name):
        code = errno.EISDIR if name else errno.ENOENT
        raise OSError(code, os.strerror(code))
    try:
        mode = os.stat(name).st_mode
    except FileNotFoundError:
        return True
    if not os.access(name, os.W_OK):  # a rename would go ahead regardless
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))
    return stat.S_ISREG(mode) and not os.path.abspath(name).startswith(_OPEN_STREAMS)


@contextmanager
def _destination(name: str) -> Iterator[BinaryIO]:
    if name == "-":
        _require_standard_output()
        sys.stdout.flush()
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    elif _replaceable(name):
        with _replacing(os.path.realpath(name)) as stream:  # a symbolic link stays a link
            yield stream
    else:
        with open(name, "ab") as stream:
            yield stream


def _draft_name(target: str) -> str:
    return os.path.join(os.path.dirname(target), f".exactlp-{os.urandom(8).hex()}.tmp")


def _open_nameless(folder: str) -> BinaryIO | None:
    """A file that vanishes with the process, even a killed one, where the system has such."""
    if hasattr(os, "O_TMPFILE") and os.path.isdir("/proc/self/fd"):
        with suppress(OSError):
            return open(os.open(folder, os.O_TMPFILE | os.O_WRONLY, 0o666), "wb")
    return None


@contextmanager
def _replacing(target: str) -> Iterator[BinaryIO]:
    draft = _draft_name(target)
    nameless = _open_nameless(os.path.dirname(target))
    try:
        with nameless or open(draft, "xb") as stream:
            yield stream
            stream.flush()
            if nameless:
                # The descriptor is ignored, but makes Python call linkat, which follows the link.
                os.link(f"/proc/self/fd/{stream.fileno()}", draft, src_dir_fd=stream.fileno())
        with suppress(FileNotFoundError):
            os.chmod(draft, stat.S_IMODE(os.stat(target).st_mode))
        os.replace(draft, target)
    except BaseException:
        with suppress(OSError):
            os.unlink(draft)
        raise


@contextmanager
def _compressing(raw: BinaryIO, name: str) -> Iterator[BinaryIO]:
    if name.lower().endswith(".gz"):
        import gzip

        # No name and no time in the header: the same content gives the same bytes.
        with gzip.GzipFile("", "wb", compresslevel=1, fileobj=raw, mtime=0) as zipped:
            yield cast(BinaryIO, zipped)
    elif name.lower().endswith(".bz2"):
        import bz2

        with bz2.BZ2File(raw, "wb", compresslevel=1) as bzipped:
            yield cast(BinaryIO, bzipped)
    else:
        yield raw
