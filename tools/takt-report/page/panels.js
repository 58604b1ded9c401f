// The timeline's panels that have a scale of values.
"use strict";

/**
 * @typedef {object} Sketch A panel reduced to one view. It is painted on the range of values that
 *   suits all runs, so that they can be compared by eye.
 * @property {number} height
 * @property {number} low
 * @property {number} high
 * @property {(plot: Plot, low: number, high: number) => void} paint
 *
 * @typedef {object} Panel
 * @property {string} title
 * @property {LegendKey[]} legend
 * @property {Content} [control]
 * @property {boolean} isEmpty
 * @property {(view: Span, width: number) => Sketch} sketch
 * @property {(span: Span, y: number) => string[]} describe What lies under the pointer.
 */

const HEADROOM = 1.05;
const RATE_STEPS = 300;
const BAR_WIDTH = 4;
const LINE_COLOURS = [
  "#3577b8",
  "#d9631e",
  "#14946a",
  "#8b4bb3",
  "#b8860b",
  "#d0479a",
  "#1c2530",
  "#1aa7b8",
];

/** A sampled value, which holds until the next sample. */
class Curve {
  /**
   * @param {Run} run
   * @param {Series} series
   * @param {Span} view
   * @param {number} width
   */
  constructor(run, series, view, width) {
    const { low, high, last } = new Columns([series], view, width);
    const past = Math.min(width, ((run.duration - view.start) / (view.end - view.start)) * width);
    /** @type {[x: number, value: number][]} */
    this.points = [];
    let value = series.valueAt(view.start);
    for (let x = 0; x < past; x++) {
      const values = high[x] < 0 ? [value] : [value, low[x], high[x], last[x]];
      values.filter((each) => each >= 0).forEach((each) => this.points.push([x + 0.5, each]));
      value = values[values.length - 1];
    }
    this.high = mostOf(this.points, ([, each]) => each);
    this.low = this.points.reduce((least, [, each]) => Math.min(least, each || least), Infinity);
  }

  /**
   * @param {Plot} plot
   * @param {Scale} scale
   * @param {string} colour
   * @param {number[]} [dashes]
   */
  paint(plot, scale, colour, dashes) {
    plot.line(
      colour,
      this.points.map(([x, value]) => [x, plot.y(scale, value)]),
      dashes,
    );
  }
}

/**
 * @param {string} name
 * @param {Series} series
 * @param {Span} span
 * @param {(value: number) => string} format
 */
function describeSamples(name, series, span, format) {
  const {
    low: [low],
    high: [high],
  } = new Columns([series], span, 1);
  const range = high < 0 ? [series.valueAt(span.start)] : [low, high];
  return range[0] >= 0 ? [`${name}: ${[...new Set(range.map(format))].join(" to ")}`] : [];
}

/** @type {(plot: Plot, run: Run, view: Span) => void} */
function paintCycles(plot, run, view) {
  const ends = edgeColumns(run.all("cycle"), "end", view, plot.width);
  // Where lines would fill the plot, ticks at its top say as much.
  const height = ends.size < plot.width / 5 ? plot.height : 5;
  ends.forEach((x) => plot.box(COLOURS.cycle, x, 0, 1, height));
  edgeColumns(run.all("lateCycle"), "end", view, plot.width).forEach((x) =>
    plot.box(COLOURS.work, x, 0, 1, height),
  );
}

/** @type {(run: Run) => Panel} */
function memoryPanel(run) {
  const [free, limit, failures] = [run.only("free"), run.only("limit"), run.only("outOfMemory")];
  const cycles = [...run.all("cycle"), ...run.all("lateCycle")];
  /** @type {LegendKey[]} */
  const legend = [
    ["line", COLOURS.run, "free"],
    ["dashed", COLOURS.denial, "non-critical limit"],
    ["tick", COLOURS.cycle, "end of GC cycle"],
  ];
  if (run.totals.lateCycles > 0) {
    legend.push(["tick", COLOURS.work, "late"]);
  }
  if (failures.length > 0) {
    legend.push(["marker", COLOURS.bad, "OutOfMemoryError"]);
  }
  const top = Math.max(free.extreme("high")?.value ?? 0, limit.extreme("high")?.value ?? 0);
  return {
    title: "Free memory",
    legend,
    isEmpty: free.length === 0,
    sketch: (view, width) => ({
      height: 130,
      low: 0,
      high: top,
      paint(plot, _, high) {
        const scale = byteScale(high * HEADROOM);
        plot.yAxis(scale);
        paintCycles(plot, run, view);
        new Curve(run, limit, view, width).paint(plot, scale, COLOURS.denial, [5, 3]);
        new Curve(run, free, view, width).paint(plot, scale, COLOURS.run);
        edgeColumns([failures], "start", view, width).forEach((x) =>
          plot.marker(COLOURS.bad, x, 7),
        );
      },
    }),
    describe: (span) => [
      ...describeSamples("free", free, span, formatBytes),
      ...describeSamples("non-critical limit", limit, span, formatBytes),
      ...cycles.flatMap((series) => {
        const [length] = new Columns([series], span, 1).high;
        const late = series.kind === "lateCycle" ? "late " : "";
        return length < 0 ? [] : [`${late}cycle of ${formatTime(length)}, cause: ${series.label}`];
      }),
    ],
  };
}

/** @type {(run: Run) => Panel} */
function admissionPanel(run) {
  const [grants, denials] = [run.only("grant"), run.only("denial")];
  return {
    title: "Non-critical requests",
    legend: [
      ["box", COLOURS.grant, "granted"],
      ["box", COLOURS.denial, "denied"],
    ],
    isEmpty: grants.length + denials.length === 0,
    sketch(view, width) {
      const bars = Math.ceil(width / BAR_WIDTH);
      const [granted, denied] = [grants, denials].map(
        (each) => new Columns([each], view, bars).count,
      );
      return {
        height: 72,
        low: 0,
        high: Math.max(1, ...granted, ...denied),
        paint(plot, _, high) {
          const [middle, step, most] = [plot.height / 2, width / bars, Math.ceil(high)];
          /** @type {(count: number) => number} */
          const heightOf = (count) => (count > 0 ? Math.max(2, (count / most) * middle) : 0);
          granted.forEach((count, i) => {
            plot.box(COLOURS.grant, i * step, middle, step - 0.5, -heightOf(count));
            plot.box(COLOURS.denial, i * step, middle + 1, step - 0.5, heightOf(denied[i]));
          });
          plot.box(COLOURS.axis, 0, middle, width, 1);
          plot.text(`${formatCount(most)} granted`, -6, 3, "right");
          plot.text(`per ${formatTime((view.end - view.start) / bars)}`, -6, middle, "right");
          plot.text(`${formatCount(most)} denied`, -6, plot.height - 3, "right");
        },
      };
    },
    describe: (span) =>
      [grants, denials].map((series) => {
        const {
          count: [count],
          sum: [bytes],
        } = new Columns([series], span, 1);
        const outcome = series === grants ? "granted" : "denied";
        return `${outcome}: ${formatCount(count)}${count > 0 ? ` (${formatBytes(bytes)})` : ""}`;
      }),
  };
}

/**
 * @param {Run} run
 * @param {string} title
 * @param {[series: Series, colour: string, name: string][]} lines
 * @param {(value: number) => string} format
 * @param {(low: number, high: number) => Scale} scaleFor
 * @returns {Panel}
 */
function curvePanel(run, title, lines, format, scaleFor) {
  const seen = lines.filter(([series]) => (series.extreme("high")?.value ?? 0) > 0);
  return {
    title,
    legend: seen.map(([, colour, name]) => ["line", colour, name]),
    isEmpty: seen.length === 0,
    sketch(view, width) {
      const curves = seen.map(([series]) => new Curve(run, series, view, width));
      return {
        height: 72,
        low: Math.min(...curves.map((curve) => curve.low)),
        high: mostOf(curves, (curve) => curve.high),
        paint(plot, low, high) {
          const scale = scaleFor(low, high);
          plot.yAxis(scale);
          curves.forEach((curve, i) => curve.paint(plot, scale, seen[i][1]));
        },
      };
    },
    describe: (span) =>
      seen.flatMap(([series, , name]) => describeSamples(name, series, span, format)),
  };
}

/**
 * Not every schedule estimates the rate, and none does while its thread is starved.
 * @type {(run: Run) => Panel}
 */
function ratePanel(run) {
  const step = roundStep(Math.max(run.duration / RATE_STEPS, 1e6));
  const [critical, granted] = [run.only("allocation"), run.only("grant")];
  const marks = multiplesBetween(0, run.duration, step).map((start) => {
    const end = start + step - 1;
    const bytes = critical.sumBetween(start, end) + granted.sumBetween(start, end);
    return [start > 0 ? step : 0, 0, (bytes / step) * 1e9];
  });
  const measured = new Series({ kind: "rate", thread: -1, label: "", marks });
  return curvePanel(
    run,
    "Allocation rate",
    [
      [measured, COLOURS.other, `measured over ${formatTime(step)}`],
      [run.only("rate"), COLOURS.ink, "the collector's estimate"],
    ],
    formatRate,
    (_, high) => byteScale(high * HEADROOM, "/s"),
  );
}

/** @type {(run: Run) => Panel} */
const cyclePanel = (run) =>
  curvePanel(
    run,
    "GC cycle time",
    [
      [run.only("cycleTime"), COLOURS.run, "time allowed"],
      [run.only("expectedWork"), COLOURS.work, "work expected"],
    ],
    formatTime,
    logScale,
  );

/** @type {(run: Run) => Panel} */
const capacityPanel = (run) =>
  curvePanel(
    run,
    "Capacity left to servers",
    run
      .all("capacity")
      .map((series, i) => [series, LINE_COLOURS[i % LINE_COLOURS.length], series.label]),
    formatTime,
    (_, high) => linearScale(Math.max(high, 1) * HEADROOM, formatTime),
  );

/**
 * Each span stands as high as it is long.
 * @param {string} title
 * @param {Run} run
 * @param {[all: Series[], colour: string, name: string][]} groups
 * @returns {Panel}
 */
function lengthPanel(title, run, groups) {
  const seen = groups.filter(([all]) => all.length > 0);
  return {
    title,
    legend: seen.map(([, colour, name]) => ["box", colour, name]),
    isEmpty: seen.length === 0,
    sketch(view, width) {
      const reduced = seen.map(([all]) => new Columns(all, view, width));
      const longest = mostOf(reduced, (columns) => columns.highest());
      const shortest = Math.min(
        ...reduced.flatMap(({ high }) => [...high].filter((each) => each > 0)),
      );
      return {
        height: 72,
        low: Math.min(shortest / 1.5, longest / 10 || Infinity),
        high: longest,
        paint(plot, low, high) {
          const scale = high > 0 ? logScale(low, high) : logScale(1e3, 1e6);
          plot.yAxis(scale);
          reduced.forEach((columns, group) =>
            columns.high.forEach((length, x) => {
              const top = Math.min(plot.y(scale, length), plot.height - 2);
              plot.box(seen[group][1], x, top, length < 0 ? 0 : 1, plot.height - top);
            }),
          );
        },
      };
    },
    describe: (span) =>
      largestFirst(
        seen.flatMap(([all, , name]) =>
          all.map((series) => ({ series, name, length: new Columns([series], span, 1).high[0] })),
        ),
        ({ length }) => length,
      )
        .filter(({ length }) => length >= 0)
        .slice(0, 6)
        .map(
          ({ series, name, length }) =>
            `${run.threads[series.thread].name}: ${series.label || name}, ${formatTime(length)}`,
        ),
  };
}

/** @type {(run: Run) => Panel} */
const pausePanel = (run) =>
  lengthPanel("Length of pauses", run, [
    [run.all("pause").filter(({ label }) => label !== "panic"), COLOURS.pause, "pause"],
    [run.all("pause").filter(({ label }) => label === "panic"), COLOURS.bad, "panic"],
  ]);
