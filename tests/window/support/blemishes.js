/** Each of these runs in the page, and lists what a person would see as a fault, whatever the screen. */

export function unworded() {
  const found = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    const isId = /^[a-z]+(-[\w]+)+(\.\w+)?$/.test(data.trim()) || data.includes("{$");
    if (isId && !parentElement.closest("code, pre, textarea")) found.push(`untranslated: ${data}`);
  }
  for (const control of document.querySelectorAll("button, input, select, textarea")) {
    const name = control.getAttribute("aria-label") || control.labels[0]?.textContent || control.textContent;
    if (!name) found.push(`unnamed: ${control.outerHTML.slice(0, 120)}`);
  }
  return found;
}

export function alerts() {
  const shown = document.querySelectorAll("main > .pad > [role=alert], .toasts [role=alert]");
  return [...shown].map((alert) => alert.innerText);
}

/** What is cut off beyond the reach of scrolling. Only XML, the worksheet, and tables under zoom may scroll sideways. */
export function clipped() {
  const found = [];
  const name = (element) => `${element.className} "${element.innerText.slice(0, 50)}"`;
  const boxes = "main, .panel, .bar, .scroll:not(.xml), .page-header, [role=gridcell]:has(.badge)";
  for (const box of document.querySelectorAll(boxes)) {
    const mayScroll = innerWidth < 1024 && box.matches(".table");
    if (!mayScroll && box.scrollWidth > box.clientWidth + 1) found.push(`too wide: ${name(box)}`);
  }
  for (const box of document.querySelectorAll(".scroll")) {
    const isSqueezed = box.clientHeight < Math.min(box.scrollHeight - 1, 90);
    if (isSqueezed && box.getClientRects().length > 0) found.push(`squeezed: ${name(box)}`);
  }
  const sides = { overflowX: ["left", "right"], overflowY: ["top", "bottom"] };
  function isCut(element, overflow) {
    const [[start, end], own] = [sides[overflow], element.getBoundingClientRect()];
    for (let box = element.parentElement; box; box = box.parentElement) {
      const style = getComputedStyle(box);
      if (style[overflow] === "visible") continue;
      if (style[overflow] !== "hidden" || box.matches(".clip, .hidden-label")) return false;
      const limit = box.getBoundingClientRect();
      if (own[start] < limit[start] - 1 || own[end] > limit[end] + 1) return true;
    }
    return false;
  }
  for (const element of document.querySelectorAll("button, input, select, textarea, h1, h2, h3, p, .badge")) {
    if (element.matches(".hidden-label") || element.getClientRects().length === 0) continue;
    if (Object.keys(sides).some((overflow) => isCut(element, overflow))) found.push(`cut: ${name(element)}`);
  }
  return found;
}

/** What axe-core finds against WCAG 2.1 AA. Contrast is measured in the other theme too. */
export async function inaccessible() {
  const run = async (runOnly) => {
    const { violations } = await globalThis.axe.run({ runOnly, resultTypes: ["violations"], preload: false });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(
        ({ html, failureSummary }) => `${id}: ${html.slice(0, 140)} ${failureSummary.split("\n")[1]}`,
      ),
    );
  };
  const found = await run(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]);
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = theme === "dark" ? "light" : "dark";
  found.push(...(await run(["color-contrast"])));
  dataset.theme = theme;
  return found;
}
