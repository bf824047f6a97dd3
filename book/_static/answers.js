// Marks the answer boxes that tools/site/answers.py puts into the exercises.
(() => {
  // A miss within this many tolerances may be no more than early rounding.
  const CLOSE = 3;
  const MARKS = {
    right: "✓ Right.",
    close: "≈ Close. Check your rounding and terms.",
    sign: "✗ Not right. Check the sign.",
    scale: "✗ Not right. Check the unit.",
    wrong: "✗ Not right. Try again.",
    unreadable: "Type one number, such as 12.5 or 12,5.",
    missing: "Type your answer first.",
    empty: "",
  };

  // "4,930" has a decimal comma for some readers and a thousands comma for others.
  function readings(typed, unit) {
    const bare = unit && typed.endsWith(unit) ? typed.slice(0, -unit.length) : typed;
    const text = bare.replace(/[−–]/g, "-").replace(/\s/g, "");
    const forms = [text.replace(",", ".")];
    if (/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) forms.push(text.replaceAll(",", ""));
    return forms.filter((form) => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(form)).map(Number);
  }

  function judge(input) {
    const typed = input.value.trim();
    if (!typed) return "empty";
    const { value, unit, tolerance } = input.dataset;
    const ratios = readings(typed, unit).map((number) => number / value);
    if (!ratios.length) return "unreadable";
    // The trifle keeps an answer that lies exactly on the limit inside it.
    const near = (ratio, times = 1) => Math.abs(ratio - 1) <= times * tolerance + 1e-12;
    if (ratios.some((ratio) => near(ratio))) return "right";
    if (ratios.some((ratio) => near(ratio, CLOSE))) return "close";
    if (ratios.some((ratio) => near(-ratio))) return "sign";
    if (ratios.some((ratio) => near(ratio / 10 ** Math.round(Math.log10(ratio))))) return "scale";
    return "wrong";
  }

  function mark(input, verdict) {
    input.parentElement.dataset.mark = verdict;
    input.setAttribute("aria-invalid", !["right", "empty", "missing"].includes(verdict));
    input.nextElementSibling.textContent = MARKS[verdict];
  }

  for (const form of document.querySelectorAll("form.answers")) {
    form.hidden = false;
    const choice = form.querySelector(".choice");
    if (choice) {
      const say = (verdict, words = MARKS[verdict]) => {
        choice.dataset.mark = verdict;
        choice.querySelector("[role=status]").textContent = words;
      };
      form.addEventListener("input", () => say("empty"));
      form.addEventListener("submit", (event) => {
        event.preventDefault();
        const picked = choice.querySelector(":checked")?.value;
        if (picked) say(picked === choice.dataset.right ? "right" : "wrong");
        else say("missing", "Choose an answer first.");
      });
      continue;
    }
    const inputs = [...form.querySelectorAll("input")];
    form.addEventListener("input", (event) => mark(event.target, "empty"));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      for (const input of inputs) mark(input, judge(input));
      if (inputs.every((input) => !input.value.trim())) mark(inputs[0], "missing");
    });
  }
})();
