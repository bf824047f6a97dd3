"""Open a page from disk in Chromium, with no network, and list its faults."""

import os
import re
import shutil
from contextlib import contextmanager
from functools import cache
from importlib.resources import files
from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit
from urllib.request import url2pathname

import pytest
from bs4 import BeautifulSoup

SITE = Path(__file__).resolve().parents[2] / "_build" / "html"
PHONE = {"width": 375, "height": 667}
DESKTOP = {"width": 1400, "height": 900}
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
PROBES = Path(__file__).with_name("html_probes.js").read_text(encoding="utf-8")
PROBED = ("maths", "image", "width", "result")
AXE_OPTIONS = {
    # This rule is off unless it is asked for.
    "rules": {"label-content-name-mismatch": {"enabled": True}},
    "resultTypes": ["violations"],
    # It would fetch the style sheets, which a page opened from disk may not do.
    "preload": False,
}


def find_chromium():
    names = [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else BROWSERS
    for name in names:
        if path := shutil.which(name):
            return path
    pytest.fail(
        f"No browser found (tried {', '.join(names)}). Install Chromium (Debian: apt-get install"
        " chromium), or set CHROMIUM to the path of Chromium, Chrome or Edge.",
        pytrace=False,
    )


@contextmanager
def chromium():
    # Not at the top, since `make test` collects these tests without the extra "browser".
    from playwright.sync_api import sync_playwright

    path = find_chromium()
    with sync_playwright() as playwright:
        # Routing sees only a page's requests; this also stops the browser's own.
        no_hosts = "--host-resolver-rules=MAP * ~NOTFOUND"
        yield playwright.chromium.launch(executable_path=path, args=[no_hosts])


def reader(browser, viewport=PHONE, mode="light"):
    """Return a context with no network, in which the reader has chosen this colour mode."""
    context = browser.new_context(viewport=viewport, color_scheme=mode, reduced_motion="reduce")
    context.route(lambda url: not url.startswith("file:"), lambda route: route.abort())
    context.add_init_script(f"localStorage.mode = localStorage.theme = '{mode}'")
    return context


def page_faults(browser, path, site, viewport=PHONE, mode="light"):
    """Return the faults of the page at `path` in the folder `site`, each as "kind: detail"."""
    url = path.as_uri()
    destination = _redirect(path) or url
    if not _resolves(destination, site):
        return [f"link: {destination}"]
    faults = []
    with reader(browser, viewport, mode) as context:
        page = context.new_page()
        page.on("requestfailed", lambda request: faults.append(f"request: {request.url}"))
        page.on("pageerror", lambda error: faults.append(f"script: {error.message}"))
        page.on("console", lambda message: faults.extend(_console_faults(message)))
        page.goto(url, wait_until="commit")
        page.wait_for_url(lambda now: now == destination, wait_until="networkidle")
        # On a busy machine the network falls idle before the deferred scripts have run.
        page.wait_for_load_state("load")
        found = page.evaluate(PROBES)
        faults += _access_faults(page)
    faults += [f"{kind}: {item}" for kind in PROBED for item in found[kind]]
    faults += [f"link: {link}" for link in found["links"] if not _resolves(link, site)]
    return sorted(set(faults))


def _access_faults(page):
    """Return the serious and critical findings of axe-core on an open page."""
    page.evaluate(files("axe_playwright_python").joinpath("axe.min.js").read_text("utf-8"))
    rules = page.evaluate("async options => (await axe.run(options)).violations", AXE_OPTIONS)
    return [
        f"{rule['id']}: {node['target'][0]} {' '.join(node['failureSummary'].split())}"
        for rule in rules
        for node in rule["nodes"]
        if node["impact"] in ("serious", "critical")
    ]


def _console_faults(message):
    # A failed load is already reported, with its address, as a request.
    if message.type == "error" and not message.text.startswith("Failed to load resource"):
        yield f"script: {message.text}"


def _redirect(path):
    meta = _parsed(path).find("meta", {"http-equiv": re.compile("refresh", re.IGNORECASE)})
    return meta and urljoin(path.as_uri(), meta["content"].partition("=")[2].strip())


def _resolves(link, site):
    parts = urlsplit(link)
    if parts.scheme != "file":
        return True
    target = Path(url2pathname(parts.path))
    # A file outside the site exists here but not where the site is published.
    if not (target.is_file() and target.is_relative_to(site)):
        return False
    anchor = unquote(parts.fragment)
    return not anchor or target.suffix != ".html" or anchor in _anchors(target)


@cache
def _anchors(path):
    page = _parsed(path)
    return {tag["id"] for tag in page.select("[id]")} | {a["name"] for a in page.select("a[name]")}


def _parsed(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")
