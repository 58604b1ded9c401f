// The timeline's first panel: a lane for each thread.
"use strict";

const LANE_HEIGHT = 26;
const LANES_AT_ONCE = 16;
/** Even the briefest span is drawn this strongly. */
const FAINTEST = 0.5;

/**
 * Drawn in this order, each over those before.
 * @type {{kind: string, colour: string, top: number, height: number, solid?: boolean,
 *         includes?: (label: string) => boolean, meaning: (label: string) => string}[]}
 */
const LANE_LAYERS = [
  {
    kind: "wait",
    colour: COLOURS.wait,
    top: 12,
    height: 4,
    meaning: (label) => (label === "monitor" ? "waiting for a monitor" : "waiting in a job"),
  },
  { kind: "run", colour: COLOURS.run, top: 8, height: 12, meaning: () => "running" },
  {
    kind: "work",
    colour: COLOURS.work,
    top: 8,
    height: 12,
    meaning: (label) => `GC work: ${label}`,
  },
  {
    kind: "pause",
    colour: COLOURS.pause,
    top: 4,
    height: 4,
    includes: (label) => label !== "panic",
    meaning: (label) => `pause: ${label}`,
  },
  {
    kind: "pause",
    colour: COLOURS.bad,
    top: 4,
    height: 16,
    solid: true,
    includes: (label) => label === "panic",
    meaning: () => "panic",
  },
  { kind: "job", colour: COLOURS.job, top: 22, height: 1, meaning: () => "job, release to end" },
  {
    kind: "late",
    colour: COLOURS.bad,
    top: 21,
    height: 3,
    solid: true,
    meaning: () => "past its deadline",
  },
];

/** @type {(run: Run, thread: Thread, layer: typeof LANE_LAYERS[0]) => Series[]} */
const layerSeries = (run, thread, layer) =>
  run
    .all(layer.kind, run.threads.indexOf(thread))
    .filter((series) => layer.includes?.(series.label) ?? true);

/**
 * The columns in which marks start or end.
 * @type {(all: Series[], side: "start" | "end", view: Span, width: number) => Set<number>}
 */
function edgeColumns(all, side, view, width) {
  const columns = new Set();
  for (const series of all) {
    const past = countBelow(series.start, view.end + 1);
    for (let i = countBelow(series.reach, view.start); i < past; i++) {
      const fraction = (series[side][i] - view.start) / (view.end - view.start);
      if (fraction >= 0 && fraction <= 1) {
        columns.add(Math.min(Math.floor(fraction * width), width - 1));
      }
    }
  }
  return columns;
}

/** @type {(plot: Plot, run: Run, view: Span, thread: Thread, top: number) => void} */
function paintLane(plot, run, view, thread, top) {
  plot.rowName(thread.name, top + 14);
  for (const layer of LANE_LAYERS) {
    const { cover, high } = new Columns(layerSeries(run, thread, layer), view, plot.width);
    const colour = thread.collector && layer.kind === "run" ? COLOURS.work : layer.colour;
    cover.forEach((share, x) => {
      if (high[x] >= 0) {
        plot.pen.globalAlpha = layer.solid ? 1 : FAINTEST + (1 - FAINTEST) * Math.min(share, 1);
        plot.box(colour, x, top + layer.top, 1, layer.height);
      }
    });
  }
  plot.pen.globalAlpha = 1;
  const index = run.threads.indexOf(thread);
  const releases = edgeColumns(run.all("job", index), "start", view, plot.width);
  if (releases.size < plot.width / 6) {
    releases.forEach((x) => plot.box(COLOURS.job, x, top + 19, 1, 6));
  }
  edgeColumns(run.all("late", index), "start", view, plot.width).forEach((x) =>
    plot.marker(COLOURS.bad, x + 0.5, top + 7),
  );
}

/** @type {(run: Run, thread: Thread, span: Span) => string[]} */
function describeLane(run, thread, span) {
  const lines = LANE_LAYERS.flatMap((layer) =>
    layerSeries(run, thread, layer).flatMap((series) => {
      const { high, count } = new Columns([series], span, 1);
      const size = `${count[0] > 1 ? "up to " : ""}${formatTime(high[0])}`;
      return high[0] < 0 ? [] : [`${layer.meaning(series.label)}, ${size}`];
    }),
  );
  return [thread.name, ...(lines.length > 0 ? lines : ["not running"])];
}

/** @type {(run: Run, redraw: () => void) => Panel} */
function schedulePanel(run, redraw) {
  const ranked = run.threadsByInterest();
  /** @type {(page: number) => Thread[]} */
  const threadsOf = (page) =>
    pageOf(ranked, page, LANES_AT_ONCE).sort(
      (a, b) => Number(a.collector) - Number(b.collector) || a.tid - b.tid,
    );
  let lanes = threadsOf(0);
  const control = pager(ranked.length, LANES_AT_ONCE, (page) => {
    lanes = threadsOf(page);
    redraw();
  });
  /** @type {(kind: string, ...keys: LegendKey[]) => LegendKey[]} */
  const ifSeen = (kind, ...keys) => (run.all(kind).length > 0 ? keys : []);
  return {
    title: "Threads",
    legend: [
      ["box", COLOURS.run, run.settings.sched === "os" ? "running or ready" : "running"],
      ["box", COLOURS.work, "GC work"],
      ...ifSeen("pause", ["line", COLOURS.pause, "pause"]),
      ...(run.panicsSeen() > 0 ? ifSeen("pause", ["box", COLOURS.bad, "panic"]) : []),
      ...ifSeen("wait", ["line", COLOURS.wait, "blocked"]),
      ...ifSeen("job", ["line", COLOURS.job, "job"]),
      ...ifSeen("late", ["marker", COLOURS.bad, "missed deadline"]),
    ],
    control,
    isEmpty: false,
    sketch: (view) => ({
      height: Math.max(1, lanes.length) * LANE_HEIGHT,
      low: Infinity,
      high: 0,
      paint: (plot) =>
        lanes.forEach((thread, i) => paintLane(plot, run, view, thread, i * LANE_HEIGHT)),
    }),
    describe(span, y) {
      const thread = lanes[Math.floor(y / LANE_HEIGHT)];
      return thread ? describeLane(run, thread, span) : [];
    },
  };
}
