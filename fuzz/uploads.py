"""Targets for the other files that people upload."""

import csv
import io
import json
from collections.abc import Iterator
from functools import cache

from PIL import Image

from fuzz.packing import packed, unpacked
from fuzz.target import Target
from fuzz.texts import CASE
from sarex.documents.checklist_files.blank_workbook import blank_workbook
from sarex.documents.checklist_files.filled import read_answers
from sarex.documents.checklist_files.reading import read_checklist
from sarex.documents.checklists import shipped_checklists
from sarex.documents.geography.tracks import read_track, thinned
from sarex.documents.geography.writing import as_gpx
from sarex.documents.rulebooks import SHIPPED
from sarex.documents.tables.opening import open_tables
from sarex.documents.uploads import checked_document
from sarex.language import LANGUAGES, speaking
from sarex.planning.directory import kinds, writing
from sarex.planning.directory.reading import read_directory
from sarex.planning.directory.values import written
from sarex.sar.positions import Position
from sarex.sar.search.picture import Picture, Unit

_BY_FORM = {
    "amount": "110",
    "hours": "2.5",
    "date": "2024-03-25",
    "hex": CASE["hex_id"],
    "aftn": "ZZZZYCYX",
    "position": "0435N07408W",
    "email": "rcc@example.org",
    "phone": "+999 555 0101",
}


def _checklist(data: bytes) -> None:
    read_checklist(*unpacked(data))[0].model_dump_json()


def _answers(data: bytes) -> None:
    read_answers(*unpacked(data), list(shipped_checklists().values()))


def _checklist_seeds() -> Iterator[bytes]:
    """A blank workbook, and the same as CSV with its first grade given throughout."""
    checklist = shipped_checklists()["objectives"]
    workbook = blank_workbook(checklist, "EXERCISE")
    yield packed("checklist.xlsx", workbook)
    writer = csv.writer(text := io.StringIO())
    for sheet in open_tables(workbook, "checklist.xlsx").sheets:
        writer.writerows([["[Scale]"]] if text.getvalue() else [])
        for row in sheet.rows:
            if row.text(0) in checklist.items and 2 in row.cells:
                row.cells[4] = checklist.scale[0].value
            writer.writerow(map(row.text, range(max(row.cells) + 1)))
    yield packed("checklist.csv", text.getvalue().encode())


@cache
def _kinds() -> dict[str, kinds.Kind]:
    return kinds.kinds_under(SHIPPED)


def _directory(data: bytes) -> None:
    for line in read_directory(*unpacked(data), _kinds()).lines:
        json.dumps(
            [written(line.kind.fields[name], value) for name, value in line.values.items()], ensure_ascii=False
        ).encode()


def _directory_seeds() -> Iterator[bytes]:
    for kind in _kinds().values():
        values = {name: _BY_FORM.get(one.form, next(iter(one.options), "Example")) for name, one in kind.fields.items()}
        for language in LANGUAGES:
            with speaking(language):
                content = writing.write_csv([(kind, [values])])
            yield packed("directory.csv", content)
        yield packed("directory.xlsx", writing.write_workbook([(kind, [values])]))


def _track(data: bytes) -> None:
    as_gpx(Picture(units=(Unit("U1", track=thinned(read_track(data, "track.gpx"), 4)),)), "Track")


def _track_seeds() -> Iterator[bytes]:
    line = tuple(Position(4 + step % 2 / 10, 179.5 + step / 10) for step in range(6))
    track = as_gpx(Picture(units=(Unit("U1", track=(line, line[:2])),)), "Track")
    yield track
    yield track.replace(b"trkseg", b"rte").replace(b"trkpt", b"rtept")


def _image_seeds() -> Iterator[bytes]:
    image, exif = Image.radial_gradient("L").resize((8, 6)), Image.Exif()
    exif.update({0x0112: 6, 0x010F: "Camera", 0x011A: 72.0})  # It is on its side, so it has to be turned.
    for kind, mode in (("JPEG", "RGB"), ("JPEG", "CMYK"), ("PNG", "RGBA"), ("PNG", "P"), ("WEBP", "RGB"), ("GIF", "P")):
        image.convert(mode).save(file := io.BytesIO(), kind, exif=exif)
        yield file.getvalue()
    yield b"%PDF-1.4\n%%EOF"


TARGETS = {
    "checklist": Target(_checklist, _checklist_seeds),
    "filled-checklist": Target(_answers, _checklist_seeds),
    "directory": Target(_directory, _directory_seeds),
    "gpx": Target(_track, _track_seeds),
    "image": Target(lambda data: checked_document(data, "upload"), _image_seeds),
}
