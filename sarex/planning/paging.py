"""A long list, a page at a time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Page(Generic[T]):
    items: Sequence[T]
    number: int
    last: int
    total: int
    """How many items all the pages hold."""


def turn_to(asked: int, size: int, total: int, fetch: Callable[[int, int], Sequence[T]]) -> Page[T]:
    """The page with that number, or else the nearest. `fetch` gives the items from one place up to another."""
    last = max(ceil(total / size), 1)
    number = min(max(asked, 1), last)
    return Page(fetch((number - 1) * size, number * size), number, last, total)
