from math import pi
from random import Random

import pytest
from geographiclib.geodesic import Geodesic
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from sarex.sar.errors import Unreadable
from sarex.sar.positions import Position
from sarex.sar.regions import contains
from sarex.sar.search.areas import SearchArea, line_miles
from sarex.sar.search.picture import Area, Line, Mark, Picture, Unit
from sarex.sar.search.planning import Sortie, plan_search

DATE_LINE = Position(0, 180)
places = st.builds(Position, st.floats(-70, 70), st.floats(-180, 180) | st.sampled_from([180, -180, 179.9]))
bearings = st.floats(0, 360) | st.sampled_from([0, 90, 180, 270])
legs = st.lists(st.tuples(bearings, st.floats(0.5, 80) | st.just(20)), min_size=1, max_size=6)


def flown(start, *moves):
    points = [start]
    for bearing, miles in moves:
        points.append(points[-1].moved(bearing, miles))
    return tuple(points)


def ground_inside(ring):
    polygon = Geodesic.WGS84.Polygon()
    for corner in ring:
        polygon.AddPoint(corner.latitude, corner.longitude)
    return polygon.Compute()[2] / 1852**2


def test_a_point_datum_matches_the_worked_example():
    plan = plan_search(10, [Sortie(sweep_width=2, knots=125, hours=4)])
    coverage = plan.coverage
    assert (coverage.effort, plan.relative_effort, plan.search_factor) == (1000, 10, 1.30)
    assert (plan.radius, coverage.square_miles) == (13, 676)
    assert [round(v, 2) for v in (coverage.factor, coverage.track_spacing(2), coverage.detection)] == [1.48, 1.35, 0.77]
    assert coverage.success(0.5) == approx(0.386, abs=0.001)
    assert SearchArea("square", (DATE_LINE,), plan.radius).coverage([Sortie(2, 125, 4)]) == coverage


def test_a_line_datum_adds_up_its_units_and_uses_its_own_curve():
    plan = plan_search(10, [Sortie(2, 125, 3), Sortie(1, 50, 5)], line_miles=100)
    assert (plan.relative_effort, plan.search_factor) == (1, 0.82)
    assert plan.coverage.square_miles == approx(1640)


@pytest.mark.parametrize(
    "make",
    [
        lambda: Sortie(0, 100, 1),
        lambda: Sortie(1, float("nan"), 1),
        lambda: plan_search(10, []),
        lambda: plan_search(0, [Sortie(1, 1, 1)]),
        lambda: plan_search(1, [Sortie(1, 1, 1)], 0),
        lambda: SearchArea("circle", (DATE_LINE,), 501),
        lambda: SearchArea("circle", (), 5),
        lambda: SearchArea("square", (DATE_LINE,), 5, float("inf")),
        lambda: SearchArea("corridor", (DATE_LINE, Position(0, -180)), 5),
        lambda: SearchArea("corridor", (DATE_LINE, Position(0, 0)), 5),
    ],
)
def test_figures_that_make_no_search_are_refused(make):
    with pytest.raises(Unreadable):
        make()


@given(places, st.floats(0.01, 200), bearings, bearings)
def test_squares_and_circles_hold_what_is_within_reach(centre, radius, turned, bearing):
    square, circle = SearchArea("square", (centre,), radius, turned), SearchArea("circle", (centre,), radius)
    assert circle.holds(centre.moved(bearing, radius * 0.999))
    assert not circle.holds(centre.moved(bearing, radius * 1.001))
    assert square.holds(centre.moved(turned + 45, radius * 1.41))
    assert not square.holds(centre.moved(turned + 90, radius * 1.001))
    for area in (square, circle):
        assert ground_inside(area.outline()) == approx(area.square_miles, rel=0.003)


@settings(max_examples=60)
@given(places, legs, st.floats(0.1, 30))
def test_a_corridor_agrees_with_its_own_outline_however_it_turns(start, moves, radius):
    area = SearchArea("corridor", flown(start, *moves), radius)
    assert sum(map(ground_inside, (area.outline(), *area.holes()))) == approx(area.square_miles, rel=0.005)
    assert area.square_miles <= 1.01 * (2 * radius * line_miles(area.points) + (len(moves) - 1) * pi * radius**2 / 2)
    assert area.miles_inside((area.points,)) == approx(line_miles(area.points), rel=0.001)
    random, disagreements = Random(1), 0
    for _ in range(40):
        spot = random.choice(area.points).moved(random.uniform(0, 360), random.uniform(0, 2 * radius))
        drawn = contains(area.outline(), spot) and not any(contains(hole, spot) for hole in area.holes())
        disagreements += drawn != area.holds(spot)
    assert disagreements <= (4 if radius < 2 else 2)  # A region's edges are not geodesics.


@pytest.mark.parametrize(
    ("moves", "size", "holes"),
    [
        ([(90, 100)], 1000, 0),
        ([(90, 40), (90, 60)], 1000, 0),
        ([(90, 50), (0, 50)], 1000 - 25 + 25 * pi / 4, 0),
        ([(90, 100), (270, 100), (90, 100)], 1000 + 25 * pi, 0),
        ([(90, 40), (0, 40), (270, 40), (180, 40)], 1600 - 100 + 75 * pi / 4, 1),
    ],
)
def test_a_corridor_across_the_date_line_counts_shared_ground_once(moves, size, holes):
    area = SearchArea("corridor", flown(Position(0, 179.7), *moves), 5)
    assert (area.square_miles, len(area.holes())) == (approx(size, rel=0.001), holes)
    assert area.holds(Position(0.05, -179.9))
    assert not area.holds(Position(0, 0))


def test_only_the_recorded_track_inside_the_area_counts():
    area = SearchArea("square", (DATE_LINE,), 10)
    west, east = DATE_LINE.moved(270, 300), DATE_LINE.moved(90, 300)
    assert area.miles_inside(((west, east, west),)) == approx(40)
    assert area.miles_inside(((west, west.moved(90, 295)), (east.moved(270, 295), east))) == approx(10)
    assert area.miles_inside(((Position(0, -0.2), Position(0, 0.2)),)) == 0
    assert area.coverage([Sortie(1, 100, 1)], flown=[(5, ((west, east),))]).factor == approx(0.5)
    assert (area.coverage().detection, area.coverage().track_spacing(2)) == (0, None)


def test_a_picture_comes_back_from_json():
    line = flown(DATE_LINE, (90, 10))
    picture = Picture(
        route=Line("Route", line),
        sightings=(Mark("Smoke", DATE_LINE),),
        units=(Unit("Rescue 1", track=(line,)),),
        areas=(Area("A-1", SearchArea("corridor", line, 2)),),
    )
    assert Picture.model_validate_json(picture.model_dump_json()) == picture
    assert picture.marks()[-1] == ("unit", Mark("Rescue 1", line[-1]))
