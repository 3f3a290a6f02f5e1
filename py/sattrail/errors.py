"""The errors that a user can cause. Any other exception is a fault of ours."""


class InputError(ValueError):
    """The input cannot be used. `line` and `column` count characters from 1."""

    def __init__(self, cause: str, line: int = 1, column: int = 1, length: int = 1) -> None:
        super().__init__(cause, line, column, length)
        self.cause = cause
        self.line = line
        self.column = column
        self.length = length

    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.cause}"


class SettingsError(ValueError):
    """An algorithm, a setting or an argument that does not exist or does not fit."""


class HeuristicError(ValueError):
    """A decision that came from the user is illegal, or the user's function failed."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


def describe_fault(error: Exception) -> str:
    """What to say in place of a traceback."""
    return f"This is a fault in sattrail, not yours ({type(error).__name__}: {error})."
