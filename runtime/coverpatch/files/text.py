"""The one place where a user's file becomes text, however an editor or instrument saved it."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from coverpatch.files.errors import FileError, FilePath, checked_path

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LINE_END = re.compile(r"\r*\n|\r")
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")


@dataclass(frozen=True)
class TextFile:
    """A file's text with plain line feeds, and how to save an edited text in the same way."""

    text: str
    encoding: str
    mark: bytes
    newline: str

    def encode(self, text: str) -> bytes:
        return self.mark + text.replace("\n", self.newline).encode(self.encoding)


def read_text(path: FilePath, max_bytes: int) -> TextFile:
    """Read a text file of at most `max_bytes`, or raise an InputError that names it."""
    try:
        with Path(checked_path(path)).open("rb") as file:
            data = file.read(max_bytes + 1)
    except OSError as error:
        raise FileError(path, "", f"cannot be read: {error.strerror}") from None
    if len(data) > max_bytes:
        raise FileError(path, "", f"the file is larger than the limit of {max_bytes:,} bytes")
    mark, encodings = _likely_encodings(data)
    for encoding in encodings:
        try:
            text = data[len(mark) :].decode(encoding)
        except UnicodeDecodeError:
            continue
        # Joined files hold further marks, and old tools end a file with Ctrl-Z or zeros.
        text = text.replace("\ufeff", "").rstrip("\x1a\0")
        if _BINARY.search(text):
            break
        if not text.strip():
            raise FileError(path, "", "the file is empty")
        line_end = _LINE_END.search(text)
        return TextFile(
            _LINE_END.sub("\n", text), encoding, mark, line_end[0] if line_end else "\n"
        )
    raise FileError(path, "", "this is not a text file, or it is damaged")


def _likely_encodings(data: bytes) -> tuple[bytes, tuple[str, ...]]:
    """The byte-order mark, if any, and the encodings to try in turn."""
    # The Windows code pages of alphabetic scripts agree on ASCII, µ and °, which is all that
    # values hold. Latin-1 takes any byte and gives it back unchanged, so comments survive.
    eight_bit = ("utf-8", "cp1252", "latin-1")
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return mark, eight_bit if encoding == "utf-8" else (encoding,)
    head = data.rstrip(b"\0")[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8:
        return b"", ("utf-16-le" if odd > even else "utf-16-be",)
    return b"", eight_bit
