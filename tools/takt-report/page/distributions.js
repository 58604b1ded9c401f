// MMU curves and histograms. Their axes cover all runs, so that the runs can be compared by eye.
"use strict";

const HISTOGRAM_ROW = 46;
const TITLED_AXIS = 36;

/**
 * @typedef {object} Chart
 * @property {string} title
 * @property {(thread: Thread) => boolean} includes
 * @property {(thread: Thread) => number} weight The heaviest threads come first.
 * @property {string} absence What to say if no thread is included.
 * @property {(threads: Thread[]) => LegendKey[]} legend
 * @property {(plot: Plot, run: Run, threads: Thread[]) => void} paint
 */

/** @type {(runs: Run[]) => Chart} */
function mmuChart(runs) {
  const scale = logScale(
    1e4,
    clamp(
      mostOf(runs, (run) => run.duration),
      1e6,
      1e10,
    ),
  );
  const shares = linearScale(100, (percent) => `${percent}%`);
  return {
    title: "MMU by window",
    includes: (thread) => !thread.collector && thread.curve.length > 0,
    weight: (thread) => thread.worstPause,
    absence: "No thread was paused, so each has 100% in every window.",
    legend: (threads) => threads.map((thread, i) => ["line", LINE_COLOURS[i], thread.name]),
    paint(plot, run, threads) {
      plot.clear(150, TITLED_AXIS);
      plot.xAxis(scale, "length of the window (logarithmic)");
      plot.yAxis(shares);
      threads.forEach((thread, i) => {
        const points = thread.curve
          .filter(([window]) => window <= Math.max(run.duration, 1e5))
          .map(([window, mmu]) => [plot.x(scale, window), plot.y(shares, mmu * 100)]);
        plot.line(LINE_COLOURS[i], points);
        points.forEach(([x, y]) => plot.box(LINE_COLOURS[i], x - 1.5, y - 1.5, 3, 3));
      });
    },
  };
}

/**
 * Heights are logarithmic too, so that a single outlier shows beside a million.
 * @type {(plot: Plot, scale: Scale, of: Durations, colour: string, base: number) => void}
 */
function paintHistogram(plot, scale, { bins }, colour, base) {
  const tallest = largestFirst(bins, ([, , count]) => count)[0];
  /** @type {(count: number) => number} */
  const heightOf = (count) =>
    3 + ((HISTOGRAM_ROW - 19) * Math.log(count + 1)) / Math.log(tallest[2] + 1);
  for (const [from, to, count] of bins) {
    const left = plot.x(scale, from);
    plot.box(colour, left + 0.5, base, Math.max(1, plot.x(scale, to) - left - 1), -heightOf(count));
  }
  plot.box(COLOURS.axis, 0, base, plot.width, 1);
  let labelled = -Infinity;
  for (const [from, to, count] of new Set([tallest, bins[bins.length - 1]])) {
    const x = plot.x(scale, Math.sqrt(from * to));
    if (x - labelled > 40) {
      plot.text(formatCount(count), x, base - heightOf(count) - 6, "center", COLOURS.ink);
      labelled = x;
    }
  }
}

/** @type {(runs: Run[], kind: "pauses" | "responses") => Chart} */
function histogramChart(runs, kind) {
  const isOfJobs = kind === "responses";
  const all = runs.flatMap((run) => run.threads).filter((thread) => thread[kind].count > 0);
  const times = all.flatMap((thread) => [
    thread[kind].bins[0][0] * 1.001,
    thread[kind].longest * 1.001,
    ...(isOfJobs && thread.deadline > 0 ? [thread.deadline] : []),
  ]);
  const scale = logScale(Math.min(...times), Math.max(...times));
  const colour = isOfJobs ? COLOURS.run : COLOURS.pause;
  return {
    title: isOfJobs ? "Response times" : "Pauses",
    includes: (thread) => thread[kind].count > 0 && (isOfJobs || !thread.collector),
    weight: (thread) => (isOfJobs ? thread.misses : thread.worstPause),
    absence: isOfJobs ? "No job ended." : "No thread was paused.",
    legend: () =>
      isOfJobs
        ? [
            ["box", colour, "number of jobs (logarithmic)"],
            ["tick", COLOURS.bad, "deadline"],
          ]
        : [["box", colour, "number of pauses (logarithmic)"]],
    paint(plot, _, threads) {
      plot.clear(threads.length * HISTOGRAM_ROW, TITLED_AXIS);
      plot.xAxis(
        scale,
        `${isOfJobs ? "from release to end" : "length of the pause"} (logarithmic)`,
      );
      threads.forEach((thread, i) => {
        const base = (i + 1) * HISTOGRAM_ROW;
        plot.rowName(thread.name, base - 14);
        paintHistogram(plot, scale, thread[kind], colour, base);
        if (isOfJobs && thread.deadline > 0) {
          plot.box(COLOURS.bad, plot.x(scale, thread.deadline) - 1, base, 2, 12 - HISTOGRAM_ROW);
        }
      });
    },
  };
}

/** @type {(chart: Chart, run: Run) => {content: Content[], draw: () => void}} */
function showChart(chart, run) {
  const included = largestFirst(run.threads.filter(chart.includes), chart.weight);
  if (included.length === 0) {
    return { content: [caption(chart.title, []), note(chart.absence)], draw() {} };
  }
  const plot = new Plot(`${chart.title}, in ${run.title}`);
  plot.canvas.dataset.chart = chart.title;
  const heading = element("div");
  let threads = included;
  function draw() {
    plot.measure();
    chart.paint(plot, run, threads);
  }
  /** @param {number} page */
  function turnTo(page) {
    threads = pageOf(included, page, LINE_COLOURS.length).sort((a, b) => a.tid - b.tid);
    heading.replaceChildren(caption(chart.title, chart.legend(threads)));
  }
  turnTo(0);
  const control = pager(included.length, LINE_COLOURS.length, (page) => {
    turnTo(page);
    draw();
  });
  return { content: [heading, control, plot.element], draw };
}

/**
 * Returns a function that draws them.
 * @type {(runs: Run[]) => () => void}
 */
function showDistributions(runs) {
  const charts = [
    mmuChart(runs),
    histogramChart(runs, "pauses"),
    histogramChart(runs, "responses"),
  ];
  const rows = charts.map((chart) => runs.map((run) => showChart(chart, run)));
  part("#distributions").append(
    ...rows.map((row) => element("div", "runs", ...runColumns(runs, (_, i) => row[i].content))),
  );
  return () => rows.flat().forEach(({ draw }) => draw());
}
