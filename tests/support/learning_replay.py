"""Replays a clause-learning trace from its events alone, and asserts that each step is legal."""

from collections import defaultdict


class Replay:
    def __init__(self, clauses):
        self.given = [set(clause) for clause in clauses]
        self.live = {}
        self.holders = defaultdict(set)
        self.count = 0
        self.reasons = {}
        """The trail, in order: each true literal's clause, or None for a decision."""
        self.resolvent = None
        for clause in self.given:
            self._add(clause)

    def play(self, events):
        for event in events:
            getattr(self, event["type"])(**{k: v for k, v in event.items() if k != "type"})

    def _add(self, literals):
        self.count += 1
        self.live[self.count] = set(literals)
        for literal in literals:
            self.holders[literal].add(self.count)

    def _assign(self, literal, reason):
        assert self.resolvent is None, "a conflict is still open"
        assert literal not in self.reasons and -literal not in self.reasons
        self.reasons[literal] = reason

    def _not_false(self, clause):
        return {literal for literal in clause if -literal not in self.reasons}

    def _implied(self, literals):
        """Whether unit propagation refutes the clause's negation."""
        true = {-literal for literal in literals}
        for literal, reason in self.reasons.items():
            if reason is None:
                break
            true.add(literal)
        queue = list(true)
        for literal in queue:
            for number in self.holders[-literal]:
                rest = [x for x in self.live[number] if -x not in true]
                if not rest:
                    return True
                if len(rest) == 1 and rest[0] not in true:
                    true.add(rest[0])
                    queue.append(rest[0])
        return False

    def decide(self, literal, by=None):
        for clause in self.live.values():
            if clause.isdisjoint(self.reasons):
                assert len(self._not_false(clause)) > 1, "a unit or a conflict was overlooked"
        self._assign(literal, None)

    def propagate(self, literal, clause):
        assert self._not_false(self.live[clause]) == {literal}
        self._assign(literal, clause)

    def conflict(self, clause):
        assert not self._not_false(self.live[clause])
        self.resolvent = self.live[clause]

    def resolve(self, clause, pivot, literals):
        assert self.reasons[pivot] == clause and -pivot in self.resolvent
        self.resolvent = (self.resolvent | self.live[clause]) - {pivot, -pivot}
        assert sorted(literals) == sorted(self.resolvent)

    def minimize(self, removed, literals):
        assert removed and sorted(removed + literals) == sorted(self.resolvent)
        self.resolvent = set(literals)

    def learn(self, clause, literals, parents=None, lbd=None, bumped=None, decay=None):
        assert clause == self.count + 1 and self._implied(literals)
        if parents:
            positive, negative = (self.live[parent] for parent in parents)
            (pivot,) = (x for x in positive if -x in negative)
            assert pivot > 0
            assert set(literals) == self._not_false(positive | negative) - {pivot, -pivot}
        else:
            assert literals == [-x for x in reversed(self.reasons) if -x in self.resolvent]
            level, levels = 0, {}
            for literal, reason in self.reasons.items():
                level += reason is None
                levels[-literal] = level
            assert [levels[x] for x in literals].count(level) == 1
            assert lbd == len({levels[x] for x in literals})
            assert set(map(abs, literals)) <= set(bumped)
        self._add(literals)

    def backtrack(self, keep):
        trail = list(self.reasons.items())
        assert trail[keep][1] is None, "only whole levels are undone"
        self.reasons = dict(trail[:keep])
        self.resolvent = None

    def restart(self):
        assert None in self.reasons.values() and self.resolvent is None

    def rephase(self, literals):
        assert not any(clause.isdisjoint(literals) for clause in self.given)

    def forget(self, clause):
        assert clause not in self.reasons.values()
        for literal in self.live.pop(clause):
            self.holders[literal].remove(clause)

    def result(self, verdict, model=()):
        if verdict == "UNSAT":
            assert self.resolvent is not None and None not in self.reasons.values()
        else:
            true = set(model)
            assert not any(-literal in true for literal in true)
            assert not any(map(true.isdisjoint, self.given))
