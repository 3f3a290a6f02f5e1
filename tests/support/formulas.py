"""Random formulas as nested tuples, with a printer and an evaluator of their own."""

from itertools import product

from hypothesis import strategies as st

NAMES = ["a", "b", "c", "X2", "X10"]
SPELLINGS = {
    "not": ["!", "~", "¬", "−", "not", "NOT", r"\neg", r"\lnot"],
    "and": ["&", "&&", "∧", "/\\", "*", "·", "^", "And", r"\land", r"\wedge"],
    "xor": ["⊕", "xor", r"\oplus"],
    "or": ["|", "||", "∨", "\\/", "+", "v", "or", r"\lor", r"\vee"],
    "implies": ["->", "=>", "-->", "→", "⇒", "⟶", "⊃", "implies", r"\to", r"\Longrightarrow"],
    "iff": ["<->", "<=>", "<==>", "↔", "⇔", "⟺", "≡", "IFF", r"\leftrightarrow"],
    "true": ["TRUE", "true", "⊤", r"\top", "1"],
    "false": ["FALSE", "False", "⊥", r"\bot", "0"],
}
LOOSEST_FIRST = ["iff", "implies", "or", "xor", "and", "not"]

trees = st.recursive(
    st.sampled_from([*NAMES, *NAMES, ("true",), ("false",)]),
    lambda inner: (
        st.tuples(st.just("not"), inner)
        | st.tuples(st.sampled_from(LOOSEST_FIRST[:-1]), inner, inner)
    ),
    max_leaves=9,
)


def spell(tree, rng):
    """Text in random spellings, with only the brackets that precedence calls for."""
    if isinstance(tree, str):
        return tree
    operator, *operands = tree
    symbol = rng.choice(SPELLINGS[operator])
    if not operands:
        return symbol
    texts = []
    for position, operand in enumerate(operands):
        text = spell(operand, rng)
        if not isinstance(operand, str) and len(operand) == 3:
            gap = LOOSEST_FIRST.index(operand[0]) - LOOSEST_FIRST.index(operator)
            if gap < 0 or (gap == 0 and position != (operator == "implies")):
                text = rng.choice(["({})", "[{}]", r"\left({}\right)"]).format(text)
        texts.append(text)
    return f"{symbol} {texts[0]}" if operator == "not" else f" {symbol} ".join(texts)


def value(tree, true_names):
    if isinstance(tree, str):
        return tree in true_names
    operator, *operands = tree
    a, b, *_ = [*(value(operand, true_names) for operand in operands), None, None]
    results = {"true": True, "false": False, "not": not a, "and": a and b, "or": a or b}
    return (results | {"xor": a != b, "iff": a == b, "implies": not a or b})[operator]


def assignments(names):
    """Each row of the truth table, as its true names and as its literals."""
    for row in product((-1, 1), repeat=len(names)):
        literals = tuple(sign * number for number, sign in enumerate(row, 1))
        yield {names[literal - 1] for literal in literals if literal > 0}, literals
