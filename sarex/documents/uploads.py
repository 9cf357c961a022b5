"""Images and PDFs that people upload: checked by their content, never by their name."""

import io
import warnings
from dataclasses import dataclass

from sarex.core.problems import BadInput
from sarex.language import _

LARGEST = 10 * 1024 * 1024
MOST_PIXELS = 50_000_000
LONGEST_SIDE = 2000
_UPRIGHT = {
    2: "FLIP_LEFT_RIGHT",
    3: "ROTATE_180",
    4: "FLIP_TOP_BOTTOM",
    5: "TRANSPOSE",
    6: "ROTATE_270",
    7: "TRANSVERSE",
    8: "ROTATE_90",
}
"""By EXIF orientation."""


@dataclass(frozen=True)
class Upload:
    content: bytes
    media_type: str


def checked_document(content: bytes, name: str) -> Upload:
    """A PDF as it came, or an image re-encoded."""
    _check_size(content, name)
    if content.startswith(b"%PDF-") and b"%%EOF" in content[-2048:]:
        return Upload(content, "application/pdf")
    return _re_encoded(content, name, _("This is not a whole PDF or image (JPEG, PNG, WebP or GIF)."))


def checked_image(content: bytes, name: str) -> Upload:
    _check_size(content, name)
    return _re_encoded(content, name, _("This is not a whole image (JPEG, PNG, WebP or GIF)."))


def _check_size(content: bytes, name: str) -> None:
    if len(content) > LARGEST:
        raise BadInput.at(name, _("This file is too large: the limit is {size} MB.", size=LARGEST // 2**20))


def _re_encoded(content: bytes, name: str, refusal: str) -> Upload:
    """Only the pixels are kept, upright and no larger than a page needs. A photo's location is left behind."""
    from PIL import ExifTags, Image

    too_many = _("This image has more than {count} million pixels.", count=MOST_PIXELS // 10**6)
    try:
        with warnings.catch_warnings(action="ignore"):
            opened = Image.open(io.BytesIO(content), formats=["JPEG", "PNG", "WEBP", "GIF"])
        if opened.width * opened.height > MOST_PIXELS:
            raise BadInput.at(name, too_many)
        photo = opened.format in ("JPEG", "MPO", "WEBP") and not opened.has_transparency_data
        opened.draft("RGB", (LONGEST_SIDE, LONGEST_SIDE))
        image = opened.convert("RGB" if photo else "RGBA")
        # Not ImageOps.exif_transpose, which writes the other tags back and fails on any of the wrong type.
        if turn := _UPRIGHT.get(opened.getexif().get(ExifTags.Base.Orientation, 1)):
            image = image.transpose(Image.Transpose[turn])
    except Image.DecompressionBombError:
        raise BadInput.at(name, too_many) from None
    except BadInput:
        raise
    except Exception:  # Decoders raise whatever they trip over in a broken file.
        raise BadInput.at(name, refusal) from None
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    image.info.clear()
    image.save(encoded := io.BytesIO(), "JPEG" if photo else "PNG", quality=85)
    return Upload(encoded.getvalue(), "image/jpeg" if photo else "image/png")
