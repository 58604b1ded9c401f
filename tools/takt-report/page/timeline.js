// The panels of all runs, on one time axis.
"use strict";

/** The pointer reads this many pixels to each side. */
const POINTER_REACH = 2;

/** @typedef {{run: Run, panel: Panel, plot: Plot, selection: HTMLElement}} Cell */

/** @type {(event: MouseEvent, lines: string[]) => void} */
function showTooltip(event, lines) {
  const tooltip = part("#tooltip");
  tooltip.textContent = lines.join("\n");
  tooltip.hidden = false;
  const { clientWidth, clientHeight } = document.documentElement;
  /** @type {(at: number, size: number, room: number) => string} */
  const place = (at, size, room) =>
    `${Math.max(0, at + 14 + size < room ? at + 14 : at - 14 - size)}px`;
  tooltip.style.left = place(event.clientX, tooltip.offsetWidth, clientWidth);
  tooltip.style.top = place(event.clientY, tooltip.offsetHeight, clientHeight);
}

class Timeline {
  /**
   * @param {Run[]} runs
   * @param {View} view
   */
  constructor(runs, view) {
    this.view = view;
    this.isDrawPending = false;
    view.changed = () => this.drawSoon();
    const kinds = [
      schedulePanel,
      memoryPanel,
      admissionPanel,
      ratePanel,
      cyclePanel,
      pausePanel,
      capacityPanel,
    ];
    this.rows = kinds
      .map((kind) => runs.map((run) => this.cell(run, kind(run, view.changed))))
      .filter((row) => row.some(({ panel }) => !panel.isEmpty));
    for (const row of this.rows) {
      part("#panels").append(
        element(
          "div",
          "runs",
          ...runColumns(runs, (_, i) => {
            const { panel, plot } = row[i];
            const heading = caption(panel.title, panel.isEmpty ? [] : panel.legend);
            heading.append(panel.isEmpty ? note("none in this run") : (panel.control ?? ""));
            return [heading, plot.element];
          }),
        ),
      );
    }
    for (const run of runs.filter(({ grain }) => grain > 0)) {
      part("#panels").append(
        note(`${run.title} is long, so events within ${formatTime(run.grain)}
        of each other are merged, less so around the worst misses and the worst pause. Their counts
        and extremes are kept.`),
      );
    }
    listenToControls(view);
  }

  /**
   * @param {Run} run
   * @param {Panel} panel
   * @returns {Cell}
   */
  cell(run, panel) {
    const plot = new Plot(`${panel.title} over time, in ${run.title}`);
    const selection = element("div", "selection");
    selection.hidden = true;
    plot.element.append(selection);
    plot.canvas.dataset.panel = panel.title;
    listenToWheel(this.view, plot);
    listenToDrags(this.view, plot, (span) => this.highlight(span));
    plot.canvas.addEventListener("pointermove", (event) => {
      const { start, length } = this.view;
      const time = start + clamp(pointerFraction(plot, event), 0, 1) * length;
      const reach = (POINTER_REACH * length) / plot.width;
      const y = event.clientY - plot.canvas.getBoundingClientRect().top - MARGIN.top;
      const lines =
        time > run.duration
          ? ["after the run's end"]
          : panel.describe({ start: time - reach, end: time + reach }, y);
      showTooltip(event, [`at ${formatMoment(time, reach)}`, ...lines]);
    });
    return { run, panel, plot, selection };
  }

  /**
   * Marks a span, or a moment, in every plot.
   * @param {Span} [span]
   */
  highlight(span) {
    const { start, length } = this.view;
    for (const { plot, selection } of this.rows.flat()) {
      selection.hidden = !span;
      if (span) {
        selection.style.left = `${MARGIN.left + ((span.start - start) / length) * plot.width}px`;
        selection.style.width = `${((span.end - span.start) / length) * plot.width}px`;
      }
    }
    if (!span) {
      part("#tooltip").hidden = true;
    }
  }

  drawSoon() {
    if (!this.isDrawPending) {
      this.isDrawPending = true;
      requestAnimationFrame(() => this.draw());
    }
  }

  draw() {
    const { start, end, length } = this.view;
    const span = { start, end };
    this.isDrawPending = false;
    this.highlight();
    this.rows.flat().forEach(({ plot }) => plot.measure());
    for (const row of this.rows) {
      const sketches = row.map(({ panel, plot }) => panel.sketch(span, plot.width));
      const low = Math.min(...sketches.map((sketch) => sketch.low));
      const high = mostOf(sketches, (sketch) => sketch.high);
      row.forEach(({ run, panel, plot }, i) => {
        plot.clear(sketches[i].height);
        const runEnd = clamp(plot.x(timeScale(span), run.duration), 0, plot.width);
        plot.box("#f4f6f9", runEnd, 0, plot.width - runEnd, plot.height);
        plot.xAxis(timeScale(span));
        if (!panel.isEmpty) {
          sketches[i].paint(plot, low, high);
        }
      });
    }
    const output = part("#view");
    const [from, to] = [start, end].map((time) => formatMoment(time, length / 100, end));
    output.textContent = `${from} to ${to}${start > 0 ? ` (${formatTime(length)})` : ""}`;
    output.dataset.start = String(start);
    output.dataset.end = String(end);
  }
}
