// The top of the page: how the run went, and what to change.
"use strict";

/** @typedef {"good" | "caution" | "bad" | ""} Tone */

/** @type {(text: string) => string} */
const sentence = (text) => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

/** @type {(run: Run) => [tone: Tone, text: string]} */
function headline(run) {
  const { failures, misses, panics, lateCycles, denied, jobs, uncaught } = run.totals;
  const list = new Intl.ListFormat("en-GB");
  const elsewhere = Math.max(0, run.panicsSeen() - panics);
  const faults = [
    failures && `the heap ran out${failures > 1 ? ` ${formatCount(failures)} times` : ""}`,
    misses && `${counted(misses, "deadline was", "deadlines were")} missed`,
    panics && `${counted(panics, "panic")} stopped a thread`,
    elsewhere && `other applications had ${counted(elsewhere, "panic")}`,
    uncaught && `${counted(uncaught, "thread")} died of an exception`,
  ].flatMap((text) => text || []);
  if (faults.length > 0) {
    return ["bad", sentence(list.format(faults))];
  }
  if (run.threads.length === 0) {
    return ["caution", "The trace holds no thread's events, so there is nothing to judge."];
  }
  const fine = jobs > 0 ? "every deadline was met, without a panic" : "there was no panic";
  const costs = [
    denied && `${counted(denied, "non-critical request was", "non-critical requests were")} denied`,
    lateCycles && `${counted(lateCycles, "GC cycle")} ended late`,
  ].flatMap((text) => text || []);
  const scope =
    run.totals.fromStats || run.warnings.length === 0 ? "" : "as far as the trace goes, ";
  return costs.length > 0
    ? ["caution", sentence(`${scope}${fine}, but ${list.format(costs)}`)]
    : [scope ? "caution" : "good", sentence(`${scope}${fine}, and nothing was denied`)];
}

/** @type {(run: Run) => string} */
function describeRun({ settings, duration, events }) {
  const { heap, collector, schedule, sched, clock, cycle, reserve, mmu, mmuWindow } = settings;
  const dispatch = new Map([
    ["os", "OS scheduling"],
    ["fixed", "fixed priorities"],
    ["edf", "EDF"],
  ]);
  return [
    `${formatTime(duration)} on the ${clock || "real"} clock`,
    dispatch.get(sched) ?? sched,
    heap && `${formatBytes(heap)} heap`,
    [collector, schedule].filter(Boolean).join(", "),
    cycle && `cycle ${formatTime(cycle)}`,
    settings.declaredCycle && "declared cycle",
    reserve !== null && `reserve ${formatBytes(reserve)}`,
    schedule === "tax-and-spend" &&
      mmu &&
      `MMU ${formatShare(mmu)} of ${formatTime(mmuWindow ?? 0)}`,
    counted(events, "event"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * @param {string} name Its data-figure attribute; data-value has the exact number.
 * @param {string} title
 * @param {number | undefined} value
 * @param {(value: number) => string} format
 * @param {Tone} tone
 * @param {Content[]} remark
 */
function figure(name, title, value, format, tone, ...remark) {
  const shown = element("dd", "value", value === undefined ? "–" : format(value));
  shown.dataset.figure = name;
  shown.dataset.value = String(value ?? "");
  return element(
    "div",
    `figure ${value ? tone : ""}`,
    element("dt", "", title),
    shown,
    element("dd", "note", ...remark),
  );
}

/** @type {(run: Run, view: View) => HTMLElement} */
function figures(run, view) {
  const { misses, jobs, panics, denied, granted, worstPause, lateCycles, cycles } = run.totals;
  const pause = run.worstPause();
  const lowest = run.only("free").extreme("low");
  /** @type {(span: Span) => Content} */
  const link = (span) => button(`at ${formatTime(span.start)}`, () => view.reveal(span), "link");
  const heap = run.settings.heap;
  return element(
    "dl",
    "figures",
    figure(
      "misses",
      "Missed deadlines",
      misses,
      formatCount,
      "bad",
      jobs + misses > 0 ? `${counted(jobs, "job")} ended` : "no thread has deadlines",
    ),
    figure("panics", "Panics", panics, formatCount, "bad", "waits for a whole collection"),
    figure(
      "denied",
      "Denials",
      denied,
      formatCount,
      "caution",
      `of ${counted(granted + denied, "non-critical request")}`,
    ),
    figure(
      "worst-pause",
      "Worst pause",
      worstPause,
      formatTime,
      "",
      ...(pause
        ? [`${pause.reason} in ${quoted(pause.thread)} `, link(pause)]
        : ["no pause was seen"]),
    ),
    figure(
      "lowest-free",
      "Lowest free memory",
      lowest?.value,
      (bytes) => (bytes > 0 ? formatBytes(bytes) : "0\u00a0B"),
      "",
      ...(lowest
        ? [heap ? `${formatShare(lowest.value / heap)} of the heap ` : "", link(lowest)]
        : ["no sample was taken"]),
    ),
    figure(
      "late-cycles",
      "Late GC cycles",
      lateCycles,
      formatCount,
      "caution",
      `of ${counted(cycles, "collection")}`,
    ),
  );
}

/** @type {(run: Run, view: View) => HTMLElement} */
function verdict(run, view) {
  const [tone, text] = headline(run);
  const advice = adviceFor(run).map(({ topic, text }) =>
    element("li", "", element("strong", "", `${topic}. `), ...text),
  );
  return element(
    "div",
    "run",
    element("h2", "run-title", run.title),
    note(describeRun(run)),
    ...run.warnings.map((warning) => element("p", "warning", `Warning: ${warning}.`)),
    element("p", `headline ${tone}`, text),
    figures(run, view),
    element("h3", "", "What to change"),
    advice.length > 0
      ? element("ul", "advice", ...advice)
      : element(
          "p",
          "",
          "The trace gives no reason to change the heap, reserve, cycle time or MMU.",
        ),
  );
}
