// Runs inside a loaded page for html_checks.py, and reports what only the browser can see.
async () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const brief = (node) => node.textContent.trim().replace(/\s+/g, " ").slice(0, 100);

  function unrenderedMaths() {
    const faults = [
      ...all(".math").filter((node) => !node.querySelector("mjx-container")).map(brief),
      ...all("mjx-merror").map((node) => node.dataset.mjxError),
      // MathJax shows an undefined macro in red and a lost \eqref as ???, and reports neither.
      ...all("mjx-container mtext[mathcolor=red]").map(brief),
      ...all("mjx-container").map(brief).filter((text) => text.includes("???")),
    ];
    const tex = /\\[a-zA-Z]{2,}|\\[([]|[_^]\{|\$\$|\$[^\s$]([^$]*[^\s$])?\$(?!\d)/;
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const node = texts.currentNode;
      const literal = node.parentElement.closest("pre, code, script, style, noscript, mjx-container");
      if (!literal && tex.test(node.data)) faults.push(brief(node));
    }
    return faults;
  }

  async function brokenImages() {
    const faults = [];
    for (const image of document.images) {
      image.loading = "eager";
      await image.decode().catch(() => faults.push(image.src.slice(0, 200)));
    }
    return faults;
  }

  // The theme cuts off a piece of inline mathematics that is wider than its paragraph.
  function cutWorking() {
    const isCut = (piece) => piece.querySelector("mjx-math")?.offsetWidth > piece.clientWidth + 2;
    return all("p.working .math").filter(isCut).map((piece) => `a worked line is cut: ${brief(piece)}`);
  }

  // The theme scrolls the article's own frame, so the document's width alone would never tell.
  // A table, listing or equation that scrolls inside its own box is fine.
  function sidewaysScrolling() {
    const content = document.querySelector("article") ?? document.body;
    for (let frame = content; frame; frame = frame.parentElement) {
      const scrolls = !frame.parentElement || getComputedStyle(frame).overflowX !== "visible";
      if (scrolls && frame.scrollWidth > frame.clientWidth + 1) {
        const edge = frame.getBoundingClientRect().left + frame.clientWidth + 1;
        const culprits = protruding(content, edge).map((node) => `<${node.localName}> ${brief(node)}`);
        return [`${frame.scrollWidth} px in ${frame.clientWidth} px`, ...culprits];
      }
    }
    return [];
  }

  function protruding(parent, edge) {
    return [...parent.children].flatMap((node) => {
      if (node.matches(".headerlink")) return [];
      if (node.getBoundingClientRect().right > edge) return [node];
      if (getComputedStyle(node).overflowX !== "visible") return [];
      // A long word spills out of a box that itself fits.
      const spills = node.getBoundingClientRect().left + node.scrollWidth > edge;
      const inner = protruding(node, edge);
      return spills && !inner.length ? [node] : inner;
    });
  }

  // Found by their words, so that a result which the build failed to mark is caught too.
  function obscureResults() {
    const faults = [];
    const ink = (node) => getComputedStyle(node.querySelector("p, strong") ?? node).color;
    const plain = getComputedStyle(document.querySelector("article") ?? document.body).color;
    for (const cell of all("td").filter((node) => /^(pass|FAIL)$/.test(brief(node)))) {
      const row = brief(cell.parentElement);
      const frame = cell.closest("table").parentElement.getBoundingClientRect();
      const edge = Math.min(frame.right, document.documentElement.clientWidth);
      if (cell.getBoundingClientRect().right > edge + 1) faults.push(`out of view: ${row}`);
      if (brief(cell) === "FAIL" && ink(cell) === plain) faults.push(`like a pass: ${row}`);
    }
    for (const verdict of all("p").filter((node) => brief(node).startsWith("Fails: "))) {
      if (ink(verdict) === plain) faults.push(`like a pass: ${brief(verdict)}`);
    }
    return faults;
  }

  // Unfold solutions and hidden cells, as a reader would.
  all("article details").forEach((node) => (node.open = true));
  all(".toggle-hidden").forEach((node) => node.classList.remove("toggle-hidden"));
  const maths = [];
  await window.MathJax?.startup?.promise?.catch((error) => maths.push(error.message));
  await document.fonts.ready;
  // Let the page fit what was just unfolded.
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

  return {
    maths: [...maths, ...unrenderedMaths()],
    image: await brokenImages(),
    width: [...sidewaysScrolling(), ...cutWorking()],
    result: obscureResults(),
    links: all("a[href], link[href]").map((node) => new URL(node.getAttribute("href"), document.baseURI).href),
  };
}
