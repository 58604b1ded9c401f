// Building the document. Strings only ever become text nodes, so no name can become markup.
"use strict";

/** @typedef {Node | string} Content */
/** @typedef {"box" | "line" | "dashed" | "tick" | "marker"} Shape */
/** @typedef {[shape: Shape, colour: string, meaning: string]} LegendKey */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Content[]} content
 */
function element(tag, className = "", ...content) {
  const made = document.createElement(tag);
  if (className) {
    made.className = className;
  }
  made.append(...content);
  return made;
}

/** @type {(selector: string) => HTMLElement} */
const part = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @type {(text: string) => HTMLElement} */
const code = (text) => element("code", "", text);

/** @type {(text: string) => HTMLElement} */
const note = (text) => element("p", "note", text);

/** @type {(label: string, action: () => void, className?: string) => HTMLButtonElement} */
function button(label, action, className = "") {
  const made = element("button", className, label);
  made.addEventListener("click", action);
  return made;
}

/** @type {(label: string, options: string[], chosen: (index: number) => void) => HTMLElement} */
function choice(label, options, chosen) {
  const made = element("select", "", ...options.map((text) => element("option", "", text)));
  made.setAttribute("aria-label", label);
  made.addEventListener("change", () => chosen(made.selectedIndex));
  return made;
}

/** @type {(target: HTMLElement, colour: string) => HTMLElement} */
function coloured(target, colour) {
  target.style.setProperty("--colour", colour);
  return target;
}

/** @type {(title: string, legend: LegendKey[]) => HTMLElement} */
function caption(title, legend) {
  const keys = legend.map(([shape, colour, meaning]) =>
    element("span", "key", coloured(element("span", `swatch ${shape}`), colour), meaning),
  );
  return element("div", "caption", element("h3", "", title), ...keys);
}

/**
 * Puts the first items into `holder`, and returns a button for more.
 * @type {<T>(holder: HTMLElement, items: T[], first: number, build: (item: T) => Node) => Node}
 */
function showGradually(holder, items, first, build) {
  let shown = 0;
  /** @param {number} count */
  function show(count) {
    holder.append(...items.slice(shown, shown + count).map(build));
    shown += count;
    more.textContent = `Show more (${formatCount(items.length - shown)} left)`;
    more.hidden = shown >= items.length;
  }
  const more = button("", () => show(Math.max(shown, 20)));
  show(first);
  return more;
}

/**
 * The first columns hold text, and the rest numbers.
 * @type {(headings: string[], rows: string[][], textColumns?: number) => HTMLElement}
 */
function table(headings, rows, textColumns = 1) {
  /** @type {(tag: "th" | "td", cells: string[]) => HTMLElement} */
  const row = (tag, cells) =>
    element(
      "tr",
      "",
      ...cells.map((cell, column) => element(tag, column < textColumns ? "text" : "", cell)),
    );
  const body = element("tbody");
  const more = showGradually(body, rows, 10, (cells) => row("td", cells));
  const head = element("thead", "", row("th", headings));
  return element("div", "scroll", element("table", "", head, body), more);
}

/** @type {(runs: Run[], build: (run: Run, index: number) => Content[]) => HTMLElement[]} */
const runColumns = (runs, build) =>
  runs.map((run, index) =>
    element("div", "run", element("p", "run-name", run.title), ...build(run, index)),
  );

/** @type {<T>(items: T[], page: number, size: number) => T[]} */
const pageOf = (items, page, size) => items.slice(page * size, (page + 1) * size);

/**
 * A choice of which threads to show, if there are more than fit.
 * @type {(count: number, size: number, turnTo: (page: number) => void) => Content}
 */
function pager(count, size, turnTo) {
  const pages = Array.from(
    { length: Math.ceil(count / size) },
    (_, page) => `Threads ${page * size + 1} to ${Math.min((page + 1) * size, count)} of ${count}`,
  );
  return pages.length > 1 ? choice("Threads shown", pages, turnTo) : "";
}
