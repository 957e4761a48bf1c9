"""One exception for each of the program's exit codes."""


class Error(Exception):
    """The base of this package's exceptions."""


class WrongAnswer(Error, AssertionError):
    """An answer was rejected."""


class InputError(Error, ValueError):
    """Bad options, an instance or a file that is refused, or output that cannot be written."""


class Undecided(Error):
    """The time or the memory ran out. Nothing is claimed either way."""


class InternalError(Error):
    """One of hypermatch's own invariants failed, or the program died."""
