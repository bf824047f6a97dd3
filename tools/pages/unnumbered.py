"""Leave a chapter's last page without a number, if its front matter says ``numbered: false``."""

from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.transforms.post_transforms import SphinxPostTransform


def _is_unnumbered(env: BuildEnvironment, docname: str) -> bool:
    return str(env.metadata.get(docname, {}).get("numbered")).lower() == "false"


def _drop_numbers(app: Sphinx, env: Any) -> list[str]:
    for docname in list(env.toc_secnumbers):
        if _is_unnumbered(env, docname):
            env.toc_secnumbers[docname] = dict.fromkeys(env.toc_secnumbers[docname], ())
            for tree in (env.tocs[docname], env.titles[docname]):
                for node in tree.findall(nodes.Element):
                    node.attributes.pop("secnumber", None)
    return []


class _DropPrintedNumbers(SphinxPostTransform):
    default_priority = 690
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for page in self.document.findall(addnodes.start_of_file):
            if _is_unnumbered(self.env, page["docname"]):
                page.insert(0, nodes.raw("", r"\addtocounter{secnumdepth}{-1}", format="latex"))
                page.append(nodes.raw("", r"\addtocounter{secnumdepth}{1}", format="latex"))


def setup(app: Sphinx) -> dict[str, Any]:
    # After Sphinx's count has been saved for the next build, at priority 900.
    app.connect("env-get-updated", _drop_numbers, priority=950)
    app.add_post_transform(_DropPrintedNumbers)
    return {"parallel_read_safe": True}
