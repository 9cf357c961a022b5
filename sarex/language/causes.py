"""Why the system or SQLite failed. Their own words are always English."""

import errno

from sarex.language import _, marked

_FULL, _READ_ONLY = marked("the disk is full"), marked("the drive or the file is read-only")
_DENIED, _NOT_A_FOLDER = (
    marked("permission is denied, or another program has it open"),
    marked("part of its path is not a folder"),
)
_CAUSES: dict[int | str | None, str] = {
    errno.ENOENT: marked("the file or its folder does not exist"),
    errno.EACCES: _DENIED,
    errno.EPERM: _DENIED,
    errno.EISDIR: marked("it is a folder"),
    errno.ENOTDIR: _NOT_A_FOLDER,
    errno.EEXIST: _NOT_A_FOLDER,
    errno.ENOSPC: _FULL,
    errno.EROFS: _READ_ONLY,
    errno.EADDRNOTAVAIL: marked("this computer has no such address"),
    "SQLITE_FULL": _FULL,
    "SQLITE_READONLY": _READ_ONLY,
    "SQLITE_NOTADB": marked("the file is not a database"),
    "SQLITE_CORRUPT": marked("its content is malformed"),
}


def cause_of(error: BaseException) -> str:
    """On one line, and without a database's statement, which may hold a user's data. A rare one stays in English."""
    error = getattr(error, "orig", None) or error
    if known := _CAUSES.get(getattr(error, "sqlite_errorname", None) or getattr(error, "errno", None)):
        return _(known)
    return " ".join(str(getattr(error, "strerror", None) or error).split())
