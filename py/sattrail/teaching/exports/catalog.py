"""Everything that can be exported, declared once for the command line and the page."""

from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sattrail.logic.names import readable_names
from sattrail.teaching.exports import contents, documents, drawing, latex, markup
from sattrail.teaching.task import Task


@dataclass(frozen=True)
class Format:
    title: str
    extension: str
    write: Callable[[Any, Sequence[str]], str] = lambda text, _: str(text)
    """Given the content and the variables' names."""


@dataclass(frozen=True)
class Export:
    title: str
    formats: Mapping[str, Format]
    """The first is the default."""
    content: Callable[[Task, int | None], contents.Work]
    takes_step: bool = False


_PAGES = {
    "text": Format("Text", "txt", markup.as_text),
    "markdown": Format("Markdown", "md", markup.as_markdown),
    "latex": Format("LaTeX", "tex", latex.as_latex),
    "html": Format("HTML", "html", markup.as_html),
}
_PICTURES = {
    "dot": Format("DOT", "dot", drawing.as_dot),
    "tikz": Format("TikZ", "tex", drawing.as_tikz),
    "svg": Format("SVG", "svg", drawing.as_svg),
}
EXPORTS = {
    "table": Export("Step table", _PAGES, contents.page(documents.table_page)),
    "derivation": Export("M ∥ F derivation", _PAGES, contents.page(documents.derivation_page)),
    "worksheet": Export("Worksheet with solution", _PAGES, contents.page(documents.worksheet)),
    "steps": Export("Steps, as they are checked", {"text": Format("Text", "txt")}, contents.steps),
    "implication-graph": Export(
        "Implication graph", _PICTURES, contents.implication_graph, takes_step=True
    ),
    "search-tree": Export("Search tree", _PICTURES, contents.search_tree, takes_step=True),
    "2sat-graph": Export("2-SAT graph", _PICTURES, contents.two_sat_graph, takes_step=True),
    "refutation": Export("Resolution refutation", _PICTURES, contents.refutation),
    "dimacs": Export(
        "Clauses, with their names", {"dimacs": Format("DIMACS", "cnf")}, contents.dimacs
    ),
    "trace": Export("Trace", {"jsonl": Format("JSON Lines", "jsonl")}, contents.trace),
}


def export(
    task: Task, what: str, format_name: str, step: int | None = None
) -> Generator[object, None, str]:
    """Returns the file's text."""
    entry = EXPORTS[what]
    content = yield from entry.content(task, step)
    return entry.formats[format_name].write(content, readable_names(task.cnf.names))
