"""Counts of models as text. They can have hundreds of thousands of digits."""

import decimal


def digits(number: int) -> str:
    """In decimal. `str` refuses more than 4,300 digits, and 15,000 free variables give more.

    Converting takes quadratic time, so the factors of two, one for each free variable, are left
    to `decimal`, which multiplies huge numbers quickly.
    """
    twos = max((number & -number).bit_length() - 1, 0)
    return str(_scaled(number >> twos, twos, decimal.MAX_PREC))


def roughly(number: int) -> str:
    """Short enough to read: past 24 digits only the first four, as in "1.267 × 10^30"."""
    if number < 10**24:
        return f"{number:,}"
    dropped = number.bit_length() - 64
    mantissa, exponent = f"{_scaled(number >> dropped, dropped, 30):.29e}".split("e+")
    return f"{mantissa[:5]} × 10^{exponent}"


def _scaled(number: int, twos: int, precision: int) -> decimal.Decimal:
    context = decimal.Context(prec=precision, Emax=decimal.MAX_EMAX)
    return context.multiply(decimal.Decimal(number), context.power(2, twos))
