"""Give each chapter the number, and each appendix the letter, that its front matter declares.

Sphinx can only count from 1. ``chapter: 4`` or ``chapter: A`` on an opening page keeps the
numbers of its sections, figures and equations fixed, whatever comes before it.
"""

import copy
import functools
from collections.abc import Sequence
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.domains.std import StandardDomain
from sphinx.environment import BuildEnvironment


def declared_label(env: BuildEnvironment, docname: str) -> str | None:
    """Return the number or letter that a page declares, if it opens a chapter."""
    label = env.metadata.get(docname, {}).get("chapter")
    return None if label is None else str(label)


def _restore(app: Sphinx, env: Any) -> list[str]:
    """Hand Sphinx its own count again, or it would take every relabelled page for changed."""
    env.toc_secnumbers, env.toc_fignumbers = getattr(env, "counted", ({}, {}))
    return []


def _relabel(app: Sphinx, env: Any) -> list[str]:
    env.counted = copy.deepcopy((env.toc_secnumbers, env.toc_fignumbers))
    labels = {
        numbers[""][0]: label
        for docname, numbers in env.toc_secnumbers.items()
        if (label := declared_label(env, docname))
    }

    def relabelled(number: Sequence[Any]) -> tuple[Any, ...]:
        return (labels.get(number[0], number[0]), *number[1:]) if number else ()

    figure_tables = [table for kinds in env.toc_fignumbers.values() for table in kinds.values()]
    for table in (*env.toc_secnumbers.values(), *figure_tables):
        table.update({anchor: relabelled(number) for anchor, number in table.items()})
    for tree in (*env.tocs.values(), *env.titles.values()):
        for node in tree.findall(nodes.Element):
            if node.get("secnumber"):
                node["secnumber"] = list(relabelled(node["secnumber"]))
    return []


def _pages_that_may_quote_a_change(app: Sphinx, env: Any) -> list[str]:
    """Sphinx rewrites a page whose numbers or labels change, but not those that refer to it."""
    titles = {docname: title.astext() for docname, title in env.titles.items()}
    labels = (env.domaindata["std"]["labels"], env.domaindata["math"]["objects"])
    now = copy.deepcopy((env.toc_secnumbers, env.toc_fignumbers, titles, labels))
    before, env.quotable = getattr(env, "quotable", None), now
    return [] if now == before else sorted(env.found_docs)


class _PagesLoadedOnce:
    """A view of the environment for code that only reads the pages that it asks for."""

    def __init__(self, env: BuildEnvironment) -> None:
        self._env, self.get_doctree = env, functools.cache(env.get_doctree)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._env, name)


class _Labels(StandardDomain):
    """Sphinx loads the whole of a page for each number quoted from it. This loads it once."""

    def __init__(self, env: BuildEnvironment) -> None:
        super().__init__(env)
        self._view: Any = _PagesLoadedOnce(env)

    def resolve_xref(self, env: BuildEnvironment, *reference: Any, **named: Any) -> Any:
        return super().resolve_xref(self._view, *reference, **named)


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_domain(_Labels, override=True)
    # Sphinx counts at priority 500.
    app.connect("env-get-updated", _restore, priority=100)
    app.connect("env-get-updated", _relabel, priority=900)
    app.connect("env-get-updated", _pages_that_may_quote_a_change, priority=901)
    return {"parallel_read_safe": True}
