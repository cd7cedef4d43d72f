"""The steps of a refutation, kept in a temporary file once they outgrow memory."""

import tempfile
import weakref
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from threading import Lock
from typing import Any

from exactlp.errors import InputError

IN_MEMORY = 1 << 24
_BLOCK = 1 << 16


class Spool:
    """Bytes that only grow, and that vanish with the last reference to them."""

    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(IN_MEMORY)  # noqa: SIM115
        self._lock = Lock()
        self.size = 0
        weakref.finalize(self, self._file.close)

    def append(self, data: bytes) -> None:
        with self._using():
            self._file.seek(self.size)
            self.size += self._file.write(data)

    def read(self, start: int, end: int) -> bytes:
        with self._using():
            self._file.seek(start)
            return self._file.read(end - start)

    def shared(self) -> int:
        """A descriptor at which another process finds all that has been appended."""
        with self._using():
            descriptor = self._file.fileno()
            self._file.flush()
            return descriptor

    @contextmanager
    def _using(self) -> Iterator[None]:
        try:
            with self._lock:
                yield
        except OSError as error:
            cause = f"cannot keep the proof: {error.strerror}; TMPDIR names another folder"
            raise InputError(f"{tempfile.tempdir or 'temporary files'}: {cause}") from error


class Steps:
    """Lines that can be read any number of times."""

    def blocks(self) -> Iterator[bytes]:
        """The text, in pieces of whole lines."""
        raise NotImplementedError

    def __iter__(self) -> Iterator[str]:
        for block in self.blocks():
            yield from block.decode().split("\n")[:-1]

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpacked, ([zlib.compress(block, 1) for block in self.blocks()],)


class Recording(Steps):
    """Lines from a source that can be read only once. They are kept as they are first used."""

    def __init__(self, source: Iterable[str]) -> None:
        self._source, self._spool, self._ends = iter(source), Spool(), [0]

    def blocks(self) -> Iterator[bytes]:
        count = 0
        while count + 1 < len(self._ends) or self._record():
            yield self._spool.read(self._ends[count], self._ends[count + 1])
            count += 1

    def _record(self) -> bool:
        block = bytearray()
        for line in self._source:
            block += f"{line}\n".encode()
            if len(block) > _BLOCK:
                break
        if block:
            self._spool.append(bytes(block))
            self._ends.append(self._spool.size)
        return bool(block)


def _unpacked(blocks: list[bytes]) -> Steps:
    """Pickles name this function."""
    texts = (zlib.decompress(block).decode() for block in blocks)
    return Recording(line for text in texts for line in text.split("\n")[:-1])
