"""Encodings, compressed files, lists of integers, and the limits."""

import bz2
import copy
import gzip
import lzma
import tracemalloc

import pytest

import sattrail
from sattrail import InputError
from sattrail.logic.printing import format_formula
from sattrail.reading import from_clauses, read
from tests.support.large_inputs import LARGE_INPUTS, nested_negations

FORMULA = "# Übung 1\n(дождь → wet) ∧\n¬wet\n"
PACKERS = [gzip.compress, lzma.compress, bz2.compress]


def cause_of(source, reader=read):
    with pytest.raises(InputError) as refusal:
        reader(source)
    return str(refusal.value)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_every_unicode_encoding_and_line_end_gives_the_same_problem(encoding, line_end):
    assert read(FORMULA.replace("\n", line_end).encode(encoding)) == read(FORMULA)


@pytest.mark.parametrize("encoding", ["cp1252", "mac-roman", "cp850"])
def test_a_legacy_code_page_passes_in_a_comment_but_is_never_guessed_elsewhere(encoding):
    assert read("c Übung… à\np cnf 1 1\n1 0\n".encode(encoding, "ignore")).content == [[1]]
    assert cause_of("a &\n¬b".encode(encoding)).startswith("line 2, column 1: This character")


@pytest.mark.parametrize("pack", PACKERS)
def test_a_compressed_file_is_unpacked_and_a_damaged_one_is_refused(pack):
    packed = pack(FORMULA.encode("utf-16"))
    assert read(packed) == read(FORMULA)
    assert "damaged" in cause_of(packed[:-9])


@pytest.mark.parametrize(
    ("data", "kind"), [(b"%PDF-1.7", "PDF"), (b"PK\x03\x04", "ZIP"), (b"\x7fELF\0\1\1", "binary")]
)
def test_a_file_that_is_not_text_is_refused_by_name(data, kind):
    assert kind in cause_of(data)


def test_a_decompression_bomb_is_refused_without_being_unpacked():
    gigabyte = gzip.compress(b" " * 2**22) * 2**8
    tracemalloc.start()
    cause = cause_of(gigabyte)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert "64 MB" in cause
    assert peak < 2**28


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: "a" * (2**26 + 1), "64 MB"),
        (lambda: "p cnf 2000001 0", "2,000,000"),
        (lambda: "1 -2000001 0", "2,000,000"),
        (lambda: "1 " + "9" * 5000 + " 0", "2,000,000"),
        (lambda: "[[2000001]]", "2,000,000"),
        (lambda: "(" * 100_001 + "a", "100,000"),
        (lambda: "!" * 100_001 + "a", "100,000"),
    ],
)
def test_input_past_a_limit_is_refused_by_the_name_of_the_limit(make, limit):
    assert limit in cause_of(make())


def test_a_formula_with_too_many_names_is_refused_before_it_is_parsed(monkeypatch):
    monkeypatch.setattr("sattrail.reading.variables.MOST_VARIABLES", 3)
    assert read("a and b or c # d e f").variables == ["a", "b", "c"]
    assert "limit" in cause_of(") a & b & c & d")
    assert cause_of("α & β & γ & δ").startswith("line 1, column 13: This goes past the limit")


def test_input_at_the_limits_is_read():
    assert len(read("p cnf 2000000 1\n-2000000 0").variables) == 2_000_000
    assert read("(" * 100_000 + "a" + ")" * 100_000).variables == ["a"]


def test_a_deep_formula_can_be_printed_compared_and_copied():
    formula = read(nested_negations(3000)).content
    assert format_formula(formula) == "¬a ∧ " + "¬" * 3000 + "a"
    assert copy.deepcopy(formula) == formula


@pytest.mark.parametrize(("make", "size", "verdict"), LARGE_INPUTS)
def test_a_large_input_is_solved(make, size, verdict):
    assert sattrail.solve(make(size)).verdict == verdict


def test_lists_of_integers_are_copied_and_lose_repeated_literals():
    clauses = [[3, -1, 3], [], (2, -2)]
    problem = from_clauses(clauses)
    clauses[1].append(1)
    assert (problem.variables, problem.content) == (["1", "2", "3"], [[3, -1], [], [2, -2]])


@pytest.mark.parametrize("bad", [0, 1.0, True, "1", None, [1], -2_000_001])
def test_a_bad_literal_in_a_list_is_refused_with_its_place(bad):
    assert cause_of([[1], [1, 2, bad]], from_clauses).startswith("line 2, column 3: ")


def test_a_flat_list_is_refused():
    assert "lists of integers" in cause_of([1, 2], from_clauses)
