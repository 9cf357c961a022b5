"""How large an area the available effort should cover, and how likely it is to find what is there.

Distances are in nautical miles, speeds in knots, and effort and areas in square nautical miles.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from math import expm1

from sarex.language import _
from sarex.sar.errors import Unreadable

_SMALLEST, _LARGEST = 1e-6, 1e9


@dataclass(frozen=True)
class Sortie:
    """One unit's time on scene."""

    sweep_width: float
    knots: float
    hours: float

    def __post_init__(self) -> None:
        _check(_("Sweep width, speed and search time must be more than zero."), *vars(self).values())

    @property
    def effort(self) -> float:
        return self.sweep_width * self.knots * self.hours


@dataclass(frozen=True)
class Coverage:
    """An effort spread evenly over an area."""

    effort: float
    square_miles: float

    @property
    def factor(self) -> float:
        return self.effort / self.square_miles

    @property
    def detection(self) -> float:
        """POD: the probability of finding the object if it is in the area."""
        return -expm1(-self.factor)

    def success(self, containment: float) -> float:
        """POS, given the probability that the area holds the object."""
        return containment * self.detection

    def track_spacing(self, sweep_width: float) -> float | None:
        return sweep_width / self.factor if self.effort else None


@dataclass(frozen=True)
class Plan:
    relative_effort: float
    search_factor: float
    radius: float
    """Half the side of the square, or half the width of the corridor."""
    coverage: Coverage


def plan_search(error: float, sorties: Iterable[Sortie], line_miles: float | None = None) -> Plan:
    """The optimal area in normal conditions: around a point, or along a datum line of the given length."""
    effort = sum(sortie.effort for sortie in sorties)
    if not effort:
        raise Unreadable(_("Assign at least one unit to plan a search."))
    length = error if line_miles is None else line_miles
    _check(_("The probable error and the length of the track line must be more than zero."), error, length)
    relative = effort / (error * length)
    exact = 0.7179 * relative**0.257 if line_miles is None else 0.8204 * relative**0.3411
    # A planner carries three figures of the factor forward, and should get the same area by hand.
    factor = float(f"{exact:.3g}")
    radius = factor * error
    size = 2 * radius * (2 * radius if line_miles is None else line_miles)
    return Plan(relative, factor, radius, Coverage(effort, size))


def _check(refusal: str, *values: float) -> None:
    if not all(_SMALLEST <= value <= _LARGEST for value in values):
        raise Unreadable(refusal)
