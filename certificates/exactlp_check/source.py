"""The text of a file, however it was compressed or encoded, within a limit on its size."""

import codecs
import io
import os
import re
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from importlib import import_module
from itertools import chain
from typing import BinaryIO

from .errors import Unusable

MAX_BYTES = 1 << 29
MAX_UNPACKED_BYTES = 1 << 28  # about a second of unpacking
MAX_LINE_BYTES = 1 << 29  # of one step; the steps together have no limit
_BLOCK = 1 << 18
_PACKINGS = {b"\x1f\x8b": "gzip", b"BZh": "bz2"}
_STEPS = re.compile(rb'"steps": \[[ \t\r]*\n(?=[ \t\r]*")')

Warn = Callable[[str], object]


def read_text(path: str | os.PathLike[str], warn: Warn = lambda _: None) -> str:
    """The text of the file at `path`, or of standard input for `-`."""
    return _read(os.fspath(path), warn, None)[0]


def read_certificate(
    path: str | os.PathLike[str], warn: Warn = lambda _: None
) -> tuple[str, Iterator[str]]:
    """As `read_text`, but only as far as the steps. The lines after that are read on demand."""
    return _read(os.fspath(path), warn, _STEPS)


def _read(name: str, warn: Warn, stop: re.Pattern[bytes] | None) -> tuple[str, Iterator[str]]:
    with _naming(name):
        blocks = _blocks(name)
        packed = bool(next(blocks))
        whole, tail, rest = io.BytesIO(), b"", b""
        for block in blocks:
            window = tail + block
            found = stop and stop.search(window)
            if found:
                rest = window[found.end() :]
            size = whole.tell() + len(block) - len(rest)
            _require_room(size, packed)
            whole.write(block)
            if found:
                whole.truncate(size)
                break
            tail = window[-100:]
        text = decode(whole.getvalue(), lambda message: warn(f"{name}: {message}"))
    return text, _lines(name, chain([rest], blocks))


def decode(data: bytes, warn: Warn = lambda _: None) -> str:
    """Decode by the byte-order mark; failing that as UTF-8, and failing that as Windows-1252."""
    encoding = "utf-8"
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif data.startswith(codecs.BOM_UTF8):
        encoding = "utf-8-sig"
    elif b"\0" in data[:2]:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if encoding != "utf-8":
        raise Unusable(f"line {line}: the text is not valid {encoding.upper()}")
    warn(f"line {line}: the text is not UTF-8, so it is read as Windows-1252")
    # As on Windows, each of the five unassigned bytes stands for its own code point.
    table = "".join(bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(256))
    return data.decode("latin-1").translate(table)


def _blocks(name: str) -> Iterator[bytes]:
    """The mark of the file's packing, or nothing, and then what it holds."""
    if name == "-" and sys.stdin is None:
        raise Unusable("standard input is closed")
    with nullcontext(sys.stdin.buffer) if name == "-" else open(name, "rb") as file:
        start = file.read(3)
        magic = next(filter(start.startswith, _PACKINGS), b"")
        yield magic
        stream = _Unread(start, file)
        if magic:
            stream = import_module(_PACKINGS[magic]).open(stream)
        while block := stream.read(_BLOCK):
            yield block


class _Unread:
    """A stream with its first bytes put back, as a pipe cannot be rewound."""

    def __init__(self, start: bytes, file: BinaryIO) -> None:
        self.start, self.file = start, file

    def read(self, size: int) -> bytes:
        taken, self.start = self.start[:size], self.start[size:]
        return taken + self.file.read(size - len(taken))


def _lines(name: str, blocks: Iterator[bytes]) -> Iterator[str]:
    """Steps are ASCII, so any other byte will be rejected whatever it is taken for."""
    with _naming(name):
        line = io.StringIO()
        for block in blocks:
            first, *others = block.decode("ascii", "replace").split("\n")
            line.write(first)
            if line.tell() > MAX_LINE_BYTES:
                raise Unusable(f"a line has more than {MAX_LINE_BYTES} bytes, which is the limit")
            if others:
                yield line.getvalue()
                line = io.StringIO()
                line.write(others.pop())
                yield from others
        if line.tell():
            yield line.getvalue()


def _require_room(size: int, packed: bool) -> None:
    limit = MAX_UNPACKED_BYTES if packed else MAX_BYTES
    if size > limit:
        advice = " for a compressed file; unpack it first" if packed else ""
        raise Unusable(f"it holds more than {limit} bytes, which is the limit{advice}")


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except (OSError, EOFError, zlib.error, Unusable) as error:
        cause = getattr(error, "strerror", None) or error
        raise Unusable(f"cannot read {name}: {cause}") from None
