"""A picture's named points, lines and areas as GPX 1.1 and KML 2.2."""

import re
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from sarex.documents.geography.cutting import cut_line, cut_ring, unwrapped
from sarex.documents.geography.kinds import KINDS
from sarex.language import _
from sarex.sar.positions import Position
from sarex.sar.search.picture import Picture
from sarex.sar.search.plane import Point

_Lines = Sequence[Sequence[Position]]
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_GLOBE = (-180, -90, 180, 90)


def as_gpx(picture: Picture, name: str) -> bytes:
    """GPX has no areas, so each is a track that closes on itself."""
    root = Element("gpx", version="1.1", creator="Sarex", xmlns="http://www.topografix.com/GPX/1/1")
    _texts(SubElement(root, "metadata"), name=name, desc=_warning())
    for kind, mark in picture.marks():
        _texts(_gpx_point(root, "wpt", mark.position), name=mark.label or _(KINDS[kind].name), type=_(KINDS[kind].name))
    for kind, label, lines in _figures(picture):
        track = _texts(SubElement(root, "trk"), name=label or _(KINDS[kind].name), type=_(KINDS[kind].name))
        for line in lines:
            segment = SubElement(track, "trkseg")
            for position in line:
                _gpx_point(segment, "trkpt", position)
    return _file(root)


def as_kml(picture: Picture, name: str) -> bytes:
    """What crosses the 180th meridian is cut there, or flat maps would draw it the long way round."""
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = _texts(SubElement(root, "Document"), name=name, description=_warning())
    # Only the styles in use, so that a player's file does not so much as mention a decoy.
    for kind in dict.fromkeys([mark[0] for mark in picture.marks()] + [figure[0] for figure in _figures(picture)]):
        colour = KINDS[kind].colour
        style, backwards = SubElement(document, "Style", id=kind), colour[5:] + colour[3:5] + colour[1:3]
        _texts(SubElement(style, "IconStyle"), color=f"ff{backwards}")
        _texts(SubElement(style, "LineStyle"), color=f"ff{backwards}", width="2")
        _texts(SubElement(style, "PolyStyle"), color=f"{'40' if kind == 'area' else '00'}{backwards}")

    def placemark(kind: str, label: str) -> Element:
        what = _(KINDS[kind].name)
        # Viewers read a description as HTML, so users' text goes only in the name.
        return _texts(SubElement(document, "Placemark"), name=label or what, description=what, styleUrl=f"#{kind}")

    for kind, mark in picture.marks():
        _coordinates(SubElement(placemark(kind, mark.label), "Point"), unwrapped([mark.position]))
    for kind, label, lines in _figures(picture):
        parts = SubElement(placemark(kind, label), "MultiGeometry")
        flat = [unwrapped(line, lines[0][0].longitude) for line in lines]
        filled = kind in ("area", "region") and flat[0][0] == flat[0][-1]  # A ring around a pole does not close.
        for shift in (0, -360, 360):
            moved = [[(x + shift, y) for x, y in line] for line in flat]
            if filled:
                _polygon(parts, [cut_ring(ring[:-1], _GLOBE) for ring in moved])
            else:
                for part in (part for line in moved for part in cut_line(line, _GLOBE)):
                    _coordinates(_texts(SubElement(parts, "LineString"), tessellate="1"), part)
    return _file(root)


def _warning() -> str:
    return _("Exercise only: not a real emergency")


def _figures(picture: Picture) -> Iterator[tuple[str, str, _Lines]]:
    for region in picture.regions:
        if region.points:
            yield "region", region.label, [[*region.points, region.points[0]]]
    for area in picture.areas:
        yield "area", area.label, [[*ring, ring[0]] for ring in (area.area.outline(), *area.area.holes())]
    if picture.route and picture.route.points:
        yield "route", picture.route.label, [picture.route.points]
    for unit in picture.units:
        if lines := [line for line in unit.track if line]:
            yield "track", unit.label, lines


def _gpx_point(parent: Element, tag: str, position: Position) -> Element:
    longitude = round(position.longitude, 6)
    # The schema allows -180 but not 180.
    return SubElement(parent, tag, lat=f"{position.latitude:.6f}", lon=f"{-180 if longitude == 180 else longitude:.6f}")


def _polygon(parent: Element, rings: list[list[Point]]) -> None:
    if rings[0]:
        polygon = _texts(SubElement(parent, "Polygon"), tessellate="1")
        for place, ring in enumerate(filter(None, rings)):
            boundary = SubElement(polygon, "innerBoundaryIs" if place else "outerBoundaryIs")
            _coordinates(SubElement(boundary, "LinearRing"), [*ring, ring[0]])


def _coordinates(parent: Element, points: list[Point]) -> None:
    _texts(parent, coordinates=" ".join(f"{x:.6f},{y:.6f}" for x, y in points))


def _texts(parent: Element, /, **children: str) -> Element:
    for tag, text in children.items():
        SubElement(parent, tag).text = _NOT_XML.sub("\ufffd", text)
    return parent


def _file(root: Element) -> bytes:
    indent(root)
    content: bytes = tostring(root, encoding="UTF-8", xml_declaration=True)
    return content
