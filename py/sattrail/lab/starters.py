"""Heuristics to start from, as the page's editor offers them."""

STARTERS = {
    "Shortest clause": '''\
def choose(state):
    """Satisfy the clause that is closest to failing."""
    if not state.clauses:
        return None
    shortest = min(state.clauses, key=len)
    return shortest[0]
''',
    "Most frequent literal": '''\
from collections import Counter

def choose(state):
    """Satisfy as many clauses as one literal can."""
    counts = Counter(literal for clause in state.clauses for literal in clause)
    return max(counts, key=counts.get, default=None)
''',
    "Balanced and short": '''\
from collections import Counter

def choose(state):
    """Split where both branches shorten many short clauses."""
    weight = Counter()
    for clause in state.clauses:
        for literal in clause:
            weight[literal] += 5 ** -len(clause)
    best = max(state.unassigned, key=lambda v: weight[v] * weight[-v])
    return best if weight[best] >= weight[-best] else -best
''',
    "Last variable, true": '''\
def choose(state):
    """The textbook's order, turned round."""
    return state.unassigned[-1]
''',
}
