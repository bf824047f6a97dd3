// Mends the theme: names for its controls, the keyboard for what scrolls, and dark ink on paper.
(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];

  for (const summary of all(".bd-sidenav summary")) {
    const chapter = summary.closest("li").querySelector("a").textContent.trim();
    summary.setAttribute("aria-label", `Sections of ${chapter}`);
  }

  for (const link of all(".bd-sidenav li > a")) {
    const group = window.sectionGroups?.[link.getAttribute("href")];
    const heading = { className: "section-group", textContent: group };
    if (group) link.parentElement.before(Object.assign(document.createElement("li"), heading));
  }

  all(".fa-solid, .fas").forEach((icon) => (icon.ariaHidden = true));

  // These show their own words, which a label would hide from a screen reader.
  for (const control of all(".search-button-field, .cell summary")) {
    control.removeAttribute("aria-label");
  }

  // A box starts to scroll when a solution is opened or the window narrows, so watch its size.
  const scrolling = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  // A piece of a worked line cannot be broken, so one that is still too wide is set smaller.
  const fitting = new ResizeObserver((changes) => {
    const pieces = changes.flatMap(({ target }) => [...target.querySelectorAll(".math")]);
    pieces.forEach((piece) => (piece.style.fontSize = ""));
    const rooms = pieces.map((piece) => piece.clientWidth / piece.querySelector("mjx-math")?.offsetWidth);
    pieces.forEach((piece, n) => rooms[n] < 0.995 && (piece.style.fontSize = `${0.99 * rooms[n]}em`));
  });
  addEventListener("load", async () => {
    await window.MathJax?.startup?.promise;
    const boxes = "pre, .pst-scrollable-table-container, div.math, .cell_output, .output";
    all(`article :is(${boxes})`).forEach((box) => scrolling.observe(box));
    await document.fonts.ready;
    all("p.working").forEach((line) => fitting.observe(line));
  });

  // A browser prints the text's colour but not the ground's.
  const root = document.documentElement;
  let onScreen = null;
  addEventListener("beforeprint", () => {
    onScreen ??= root.dataset.theme;
    root.dataset.theme = "light";
  });
  addEventListener("afterprint", () => {
    root.dataset.theme = onScreen ?? root.dataset.theme;
    onScreen = null;
  });
})();
