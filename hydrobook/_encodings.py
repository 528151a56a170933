"""Bytes to text, however a spreadsheet or an editor has saved them."""

import codecs
import contextlib
import io
import itertools
import locale
import re
from collections.abc import Collection, Iterable

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",  # it starts as UTF-16's does, so it goes first
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "mac_roman", "cp850")
_SAMPLE = 200_000  # bytes from which an encoding is guessed
_BLOCK = 2**20  # characters at a time


def marked(data: bytes) -> str | None:
    """The encoding that a byte-order mark names."""
    return next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)


def guessed(data: bytes) -> list[str]:
    """The likeliest encoding, if any is likely. It is poor on a few accents."""
    from charset_normalizer import from_bytes

    best = from_bytes(data[:_SAMPLE]).best()
    return [best.encoding] if best else []


def decodes(data: bytes, encoding: str) -> bool:
    """Whether there is such an encoding, and all of `data` is in it."""
    try:
        text = _stream(data, encoding, "strict")
        while text.read(_BLOCK):
            pass
    except (LookupError, ValueError):
        return False
    return True


def lines(data: bytes, encoding: str) -> Iterable[str]:
    """Decoded as they are needed, so that the bytes are the only whole copy of the file."""
    text = _stream(data, encoding, "replace")
    return itertools.chain([text.readline().removeprefix("\ufeff")], text)


def decoded(data: bytes, names: Collection[str] = ()) -> tuple[str, str]:
    """The text, with any byte-order mark, and the encoding that gives the same bytes back.

    `names` that the text may hold tell one code page from another.
    """
    if (encoding := marked(data)) and encoding != "utf-8":
        return data.decode(encoding, "replace"), encoding
    with contextlib.suppress(UnicodeDecodeError):
        return data.decode(), "utf-8"
    data = data.removeprefix(codecs.BOM_UTF8)
    pages = [locale.getencoding(), *_CODE_PAGES]
    if re.search(rb"[\x80-\xff]{4}", data):  # whole words in another alphabet
        pages[1:1] = guessed(b" ".join(re.findall(rb"[^\s,;\"]*[\x80-\xff][^\s,;\"]*", data)))
    texts = []
    for page in pages:
        with contextlib.suppress(UnicodeError):
            if (text := data.decode(page)).encode(page) == data:
                texts.append((text, page))
    return max(texts, key=lambda found: sum(name in found[0] for name in names))


def _stream(data: bytes, encoding: str, errors: str) -> io.TextIOWrapper:
    name = codecs.lookup(encoding).name
    if name in ("utf-16", "utf-32") and not marked(data):  # it must be told its byte order
        name += "-be" if data[0] == 0 else "-le"
    return io.TextIOWrapper(io.BytesIO(data), name, errors, newline="")
