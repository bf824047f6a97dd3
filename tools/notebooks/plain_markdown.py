"""Turn the book's MyST into the Markdown that every notebook program shows."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from markdown_it import MarkdownIt
from mdit_py_plugins.colon_fence import colon_fence_plugin

Lookup = Callable[[str, str], str]
"""Gives the text that the book shows for a role's name and content."""

_PARSER = MarkdownIt().use(colon_fence_plugin)
_OPENING = re.compile(r"\{([\w-]+)\} *(.*)")
_OPTION = re.compile(r":([\w-]+): *(.*)\n?")
_TARGET = re.compile(r"^\([\w-]+\)=\n?", re.MULTILINE)
# Code and maths come first, so that a brace in them is not taken for a role.
_INLINE = re.compile(
    r"(?P<ticks>`+).+?(?P=ticks)"
    r"|\$\$(?P<latex>.+?)\$\$(?:[ \t]*\((?P<label>[^)\s]+)\))?"
    r"|\$[^$]+\$"
    r"|\{(?P<role>[a-z][\w:-]*)\}`(?P<content>[^`]+)`",
    re.DOTALL,
)


class NotPlainError(Exception):
    """A notebook uses something that has no plain form."""


@dataclass(frozen=True)
class Block:
    """A passage in plain Markdown, and the directive that it came from, if any."""

    text: str
    directive: str = ""


def blocks(source: str, lookup: Lookup) -> Iterator[Block]:
    """Split a Markdown cell at its directives, and make each piece plain."""
    lines, done = source.splitlines(keepends=True), 0
    for token in _PARSER.parse(source):
        opening = _OPENING.match(token.info) if token.type.endswith("fence") else None
        if opening and token.map:
            if token.level:
                raise NotPlainError(f"{{{opening[1]}}} is inside a list or a quotation")
            yield from _prose("".join(lines[done : token.map[0]]), lookup)
            yield Block(_directive(opening[1], opening[2], token.content, lookup), opening[1])
            done = token.map[1]
    yield from _prose("".join(lines[done:]), lookup)


def _prose(source: str, lookup: Lookup) -> Iterator[Block]:
    if text := _inline(_TARGET.sub("", source), lookup).strip():
        yield Block(text)


def _inline(source: str, lookup: Lookup) -> str:
    def plain(found: re.Match[str]) -> str:
        if found["role"]:
            return re.sub(r"[\\*_$<`]", r"\\\g<0>", lookup(found["role"], found["content"]))
        if found["latex"]:
            latex = found["latex"].strip()
            if found["label"]:
                latex += rf" \tag{{{lookup('eq', found['label']).strip('()')}}}"
            return f"$$\n{latex}\n$$"
        return found[0]

    return _INLINE.sub(plain, source)


def _directive(name: str, argument: str, content: str, lookup: Lookup) -> str:
    options = {}
    while option := _OPTION.match(content):
        options[option[1]], content = option[2], content[option.end() :]
    body = "\n\n".join(block.text for block in blocks(content, lookup))
    title = _inline(argument, lookup)
    match name:
        case "figure":
            return f"**{lookup('numref', options['name'])}** {body}"
        case "admonition":
            return "\n".join(f"> {line}".rstrip() for line in f"**{title}**\n\n{body}".split("\n"))
        case "exercise":
            heading = lookup("numref", f"Exercise {{number}} <{options['label']}>")
            return f"### {heading}{f' ({title})' if title else ''}\n\n{body}"
        case "solution":
            return f"### {lookup('numref', f'Solution to Exercise {{number}} <{title}>')}\n\n{body}"
    raise NotPlainError(f"the directive {{{name}}} has no plain form")
