"""An input file as text: decompressed, decoded, and with one kind of line end."""

import codecs
import io
import os
import re
import sys
import warnings
import zlib
from collections.abc import Callable, Iterator
from itertools import chain, islice

from exactlp.errors import InputError, ReadWarning

MAX_BYTES = 256 << 20

_CHUNK = 1 << 16
_MARKS = (  # UTF-32 comes first: its little-endian mark begins with that of UTF-16
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_ARCHIVES = {b"PK\x03\x04": "zip", b"\xfd7zXZ": "xz", b"\x28\xb5\x2f\xfd": "zstd"}


class LineError(InputError):
    """An error that knows how far into the file the reader came."""

    reached = 0


class Source:
    """The text of a file, and the warnings about it. These wait until the file is accepted."""

    def __init__(self, name: str, text: str, notes: dict[str, str] | None = None) -> None:
        self.name = name
        self.text = text
        self.notes = dict(notes or {})

    def copy(self) -> "Source":
        """The same text, for an attempt at reading whose warnings may be thrown away."""
        return Source(self.name, self.text, self.notes)

    def lines(self) -> Iterator[tuple[int, str]]:
        """The numbered lines, split a block at a time so that they are never all in memory."""
        return enumerate(chain.from_iterable(block.split("\n") for block in self.blocks()), 1)

    def blocks(self) -> Iterator[str]:
        """The text in pieces of whole lines."""
        start = 0
        while (end := self.text.find("\n", start + _CHUNK)) >= 0:
            yield self.text[start:end]
            start = end + 1
        yield self.text[start:].removesuffix("\n")

    def line(self, number: int) -> str:
        return next(islice(self.lines(), number - 1, None))[1]

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def line_of(self, name: str) -> int:
        """The first line that has a name. This is a search: keeping each name's line is slow."""
        word = re.escape(name)
        found = re.search(rf"(?<![^\s\d.+\-<>=:*]){word}(?![^\s+\-<>=:\\])", self.text)
        return self.line_at(found.start() if found else self.text.find(name))

    def error(self, line: int, cause: str, reached: int = 0) -> LineError:
        error = LineError(f"{self.name}:{line}: {cause}")
        error.reached = max(line, reached)
        return error

    def note(self, line: int, kind: str, message: str) -> None:
        """Keep a warning, unless there is one of its kind already."""
        if kind not in self.notes:
            self.notes[kind] = f"{self.name}:{line}: {message}"

    def warn(self) -> None:
        """Issue the warnings, as from the caller of the function that calls this."""
        for message in self.notes.values():
            warnings.warn(message, ReadWarning, stacklevel=3)


def load(path: str | os.PathLike[str]) -> Source:
    """Read a file, or standard input for `-`. The content tells compression and encoding."""
    name = os.fspath(path)
    source = Source("<stdin>" if name == "-" else name, "")
    try:
        if name == "-":
            if sys.stdin is None:
                raise OSError("it is closed")
            data = _drain(sys.stdin.buffer.read, source.name)
        else:
            with open(name, "rb") as file:
                data = _drain(file.read, name)
    except OSError as error:
        raise InputError(f"{source.name}: cannot read: {error.strerror or error}") from error
    data = _decompress(data, source.name)
    text = _decode(data, source)
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = text.replace("\xa0", " ")  # a no-break space, as pasted from a page
    source.text = text.lstrip("\ufeff").removesuffix("\x1a")  # DOS ends a file with Ctrl-Z
    if "\0" in text:
        raise source.error(source.line_at(text.index("\0")), "a NUL byte: this is not a text file")
    return source


def _drain(read: Callable[[int], bytes], name: str) -> bytearray:
    data = bytearray()
    while block := read(_CHUNK):
        data += block
        if len(data) > MAX_BYTES:
            raise InputError(
                f"{name}: the content is larger than the limit of {MAX_BYTES >> 20} MiB"
            )
    return data


def _decompress(data: bytearray, name: str) -> bytearray:
    try:
        if data.startswith(b"\x1f\x8b"):
            import gzip

            return _drain(gzip.GzipFile(fileobj=io.BytesIO(data)).read, name)
        if data.startswith(b"BZh"):
            import bz2

            return _drain(bz2.BZ2File(io.BytesIO(data)).read, name)
    except EOFError:
        raise InputError(f"{name}: the compressed file is cut short") from None
    except (OSError, zlib.error) as error:
        raise InputError(f"{name}: the compressed file is damaged: {error}") from None
    for magic, kind in _ARCHIVES.items():
        if data.startswith(magic):
            raise InputError(f"{name}: unpack this {kind} file first; only gzip and bzip2 are read")
    return data


def _declared_encoding(data: bytearray) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Every format begins with ASCII, so a zero byte there gives unmarked UTF-16 away.
    return {0: "utf-16-be", 1: "utf-16-le"}.get(data.find(0, 0, 2))


def _decode(data: bytearray, source: Source) -> str:
    declared = _declared_encoding(data)
    try:
        return data.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if declared:
        raise source.error(line, f"the text is not valid {declared.upper()}")
    source.note(line, "encoding", "the text is not UTF-8, so it is read as Windows-1252")
    # Windows gives its five unassigned bytes their own code points; Python's codec refuses them.
    table = {
        code: bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(128, 160)
    }
    return data.decode("latin-1").translate(table)
