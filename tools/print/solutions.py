"""Print the solutions at the back, in the appendix that the site gives to the library reference."""

from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform
from sphinx_exercise.nodes import exercise_enumerable_node, solution_node

from tools.print import latex

_REFERENCE = "book/appendix/reference"


def _skip_reference(app: Sphinx, docname: str, source: list[str]) -> None:
    if app.builder.format == "latex" and docname.startswith(f"{_REFERENCE}_"):
        source[0] = source[0].replace("% generate:", "%")


class _MoveSolutions(SphinxPostTransform):
    default_priority = 695
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        pages = list(self.document.findall(addnodes.start_of_file))
        exercises = {e["label"]: e for e in self.document.findall(exercise_enumerable_node)}
        chapter = nodes.section("", nodes.title("", "Solutions to the exercises"))
        for page in pages:
            solutions = list(page.findall(solution_node))
            if solutions and not page.next_node(addnodes.start_of_file):
                chapter += self._heading(page["docname"])
                for solution in solutions:
                    chapter += self._moved(solution, exercises[solution["target_label"]])
        self._unlink_reference()
        (appendix,) = (page for page in pages if page["docname"] == _REFERENCE)
        appendix[:] = [chapter]

    def _heading(self, docname: str) -> nodes.Element:
        number = ".".join(map(str, self.env.toc_secnumbers[docname][""]))
        title = nodes.Text(self.env.titles[docname].astext())
        opening = latex(rf"\solutionsof{{{number}}}{{")
        return nodes.paragraph("", "", opening, title, latex("}"))

    def _moved(self, solution: nodes.Element, exercise: nodes.Element) -> list[nodes.Node]:
        label = solution["target_label"]
        numbers = self.env.toc_fignumbers[solution["docname"]]["exercise"]
        number = ".".join(map(str, numbers[label]))
        next(exercise.findall(nodes.paragraph)).insert(0, latex(rf"\exercisehere{{{label}}}"))
        question = next(exercise.findall(nodes.section))
        ending = [part for part in question.children if not isinstance(part, nodes.raw)][-1]
        place = ending if isinstance(ending, nodes.paragraph) else exercise
        place += latex(rf"\tosolution{{{label}}}")
        (body,) = (child for child in solution.children if isinstance(child, nodes.section))
        cells = solution.children[solution.index(body) + 1 :]
        solution.parent.remove(solution)
        # A reference within a page must name that page, once it has left it.
        for link in solution.findall(nodes.reference):
            if "refid" in link:
                link["refuri"] = f"%{solution['docname']}#{link.attributes.pop('refid')}"
        return [latex(rf"\solutionto{{{number}}}{{{label}}}"), *body.children, *cells]

    def _unlink_reference(self) -> None:
        for link in list(self.document.findall(nodes.reference)):
            if link.get("refuri", "").startswith(f"%{_REFERENCE}"):
                link.replace_self(nodes.Text(f"{link.astext()} in the web edition"))


def setup(app: Sphinx) -> dict[str, Any]:
    # Before the generated pages are filled in.
    app.connect("source-read", _skip_reference, priority=450)
    app.add_post_transform(_MoveSolutions)
    return {"parallel_read_safe": True}
