"""The command line. A command is a module with `add_arguments(parser)` and `run(arguments)`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from sattrail.cli.common import Status
from sattrail.errors import HeuristicError, InputError, SettingsError

COMMANDS = (
    "solve",
    "trace",
    "count",
    "cnf",
    "generate",
    "experiment",
    "exercise",
    "export",
    "check-proof",
    "check-steps",
)


def main(argv: Sequence[str] | None = None) -> int:
    # Names may be in any script, and a pipe on Windows would default to a legacy code page.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    words = _attach_expressions(sys.argv[1:] if argv is None else argv)
    arguments = _parser(words).parse_args(words)
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        return _fail(str(error), Status.FAILED)
    except (SettingsError, HeuristicError) as error:
        return _fail(f"sattrail: {error}", Status.BAD_USAGE)
    except BrokenPipeError:
        # The reader has had enough, as `head` does. Python's last flush must not complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return Status.OK
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        return _fail(f"sattrail: {place}{error.strerror or error}", Status.FAILED)
    except MemoryError:
        return _fail("sattrail: out of memory", Status.UNKNOWN)
    except KeyboardInterrupt:
        return _fail("sattrail: interrupted", Status.INTERRUPTED)
    return status


def _parser(words: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="sattrail", description="Watch SAT solvers think.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    # Loading only the command that is asked for keeps the start quick.
    for name in [word for word in words[:1] if word in COMMANDS] or COMMANDS:
        module = import_module(f"sattrail.cli.{name.replace('-', '_')}")
        description = module.__doc__ or ""
        command = commands.add_parser(
            name,
            help=description.partition("\n")[0],
            description=description,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def _attach_expressions(words: Sequence[str]) -> list[str]:
    """Rewrite `-e -a` as `-e=-a`, since argparse would take the formula for an option."""
    attached: list[str] = []
    for word in words:
        if attached[-1:] == ["-e"] and word.startswith("-"):
            attached[-1] = f"-e={word}"
        else:
            attached.append(word)
    return attached


def _fail(message: str, status: Status) -> int:
    print(message, file=sys.stderr)
    return status
