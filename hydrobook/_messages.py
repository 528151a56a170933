"""The error that the tools raise for bad input, and how a message quotes the user's text."""


class Refusal(ValueError):
    """A file or an option cannot be used. The command prints the message, and no traceback."""


def shown(text: object) -> str:
    """Quoted, cut short, and with control characters escaped."""
    text = str(text)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def printable(line: str) -> str:
    """Students choose their files' names, which must not command the terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)
