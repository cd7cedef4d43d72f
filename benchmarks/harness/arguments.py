"""The command line of a benchmark."""

import argparse
from collections.abc import Callable, Collection
from pathlib import Path


def parser_for(description: str | None) -> argparse.ArgumentParser:
    """A parser whose help shows the script's docstring as it is written."""
    return argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )


def existing(text: str) -> Path:
    if not Path(text).exists():
        raise argparse.ArgumentTypeError(f"no such file or folder: {text}")
    return Path(text)


def some_of(choices: Collection[str]) -> Callable[[str], list[str]]:
    """The type of an option that takes names with commas between them."""

    def chosen(text: str) -> list[str]:
        if unknown := [name for name in text.split(",") if name not in choices]:
            raise argparse.ArgumentTypeError(f"{unknown[0]!r} is not one of {','.join(choices)}")
        return text.split(",")

    return chosen
