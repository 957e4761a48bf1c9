"""The `hypermatch` command of the wheel, and `python -m hypermatch`."""
import os
import signal
import sys

from ._errors import InputError
from ._program import program


def main() -> None:
    # Python ignores these, and the solvers that `conform` starts would inherit that.
    for number in signal.SIGPIPE, signal.SIGXFSZ:
        signal.signal(number, signal.SIG_DFL)
    try:
        os.execv(program(), ["hypermatch", *sys.argv[1:]])
    except (InputError, OSError) as error:
        print(f"hypermatch: error: {error}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
