// A canvas with axes.
"use strict";

const COLOURS = {
  ink: "#1c2530",
  quiet: "#586573",
  grid: "#e6eaef",
  axis: "#9aa6b2",
  run: "#3577b8",
  work: "#eda012",
  pause: "#8b4bb3",
  wait: "#7d8894",
  job: "#1c2530",
  bad: "#d3222a",
  grant: "#14946a",
  denial: "#d9631e",
  cycle: "#b9c2cc",
  other: "#8db4da",
};
const FONT = '11px system-ui, "Segoe UI", "Liberation Sans", sans-serif';
/** The left one is set to suit the width of the page. */
const MARGIN = { left: 0, right: 10, top: 8, bottom: 20 };

/**
 * @typedef {object} Scale
 * @property {(value: number) => number} fraction 0 at one end of the axis and 1 at the other.
 * @property {(most: number) => [value: number, label: string][]} ticks
 */

/**
 * The least of 1, 2, 5, 10... that is at least this.
 * @type {(rough: number) => number}
 */
function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

/** @type {(from: number, to: number, step: number) => number[]} */
function multiplesBetween(from, to, step) {
  const first = Math.ceil(from / step - 1e-9);
  const count = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => (first + i) * step || 0);
}

/**
 * From 0. Its steps are round numbers of `unit`.
 * @type {(top: number, format: (value: number) => string, unit?: number) => Scale}
 */
function linearScale(top, format, unit = 1) {
  return {
    fraction: (value) => value / top,
    ticks: (most) =>
      multiplesBetween(0, top, Math.max(1, unit * roundStep(top / unit / most))).map((value) => [
        value,
        format(value),
      ]),
  };
}

/**
 * All its labels have one unit.
 * @type {(top: number, suffix?: string) => Scale}
 */
function byteScale(top, suffix = "") {
  const [size, name] = unitFor(top, BYTE_UNITS);
  /** @type {(bytes: number) => string} */
  const format = (bytes) => (bytes ? `${Number((bytes / size).toFixed(2))} ${name}${suffix}` : "0");
  return linearScale(Math.max(top, 1), format, size);
}

/**
 * Of times, over whole decades.
 * @type {(low: number, high: number) => Scale}
 */
function logScale(low, high) {
  const last = Math.ceil(Math.log10(Math.max(high, 10)));
  const first = clamp(Math.floor(Math.log10(low)), 0, last - 1);
  return {
    fraction: (value) => (Math.log10(Math.max(value, 1)) - first) / (last - first),
    ticks: (most) =>
      multiplesBetween(0, last - first, Math.ceil((last - first) / most)).map((down) => [
        10 ** (last - down),
        formatTime(10 ** (last - down)),
      ]),
  };
}

/** @type {(view: Span) => Scale} */
function timeScale({ start, end }) {
  return {
    fraction: (time) => (time - start) / (end - start),
    ticks(most) {
      const step = roundStep((end - start) / most);
      return multiplesBetween(start, end, step).map((time) => [
        time,
        formatMoment(time, step, end),
      ]);
    },
  };
}

class Plot {
  /** @param {string} description For those who cannot see it. */
  constructor(description) {
    this.canvas = element("canvas");
    this.canvas.setAttribute("role", "img");
    this.canvas.setAttribute("aria-label", description);
    this.element = element("div", "plot", this.canvas);
    this.pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    this.height = 0;
    this.width = 0;
  }

  /** The width inside the axes that the layout now allows. */
  measure() {
    this.width = Math.max(1, this.element.clientWidth - MARGIN.left - MARGIN.right);
    return this.width;
  }

  /**
   * Afterwards, (0, 0) is the top left corner inside the axes.
   * @param {number} height
   */
  clear(height, bottom = MARGIN.bottom) {
    const ratio = window.devicePixelRatio;
    const outerHeight = height + MARGIN.top + bottom;
    this.height = height;
    this.canvas.width = Math.round((this.width + MARGIN.left + MARGIN.right) * ratio);
    this.canvas.height = Math.round(outerHeight * ratio);
    this.canvas.style.height = `${outerHeight}px`;
    this.pen.setTransform(ratio, 0, 0, ratio, MARGIN.left * ratio, MARGIN.top * ratio);
    this.pen.font = FONT;
    this.pen.textBaseline = "middle";
  }

  /** @type {(scale: Scale, value: number) => number} */
  x = (scale, value) => scale.fraction(value) * this.width;

  /** @type {(scale: Scale, value: number) => number} */
  y = (scale, value) => (1 - clamp(scale.fraction(value), 0, 1)) * this.height;

  /** @type {(colour: string, x: number, y: number, width: number, height: number) => void} */
  box = (colour, x, y, width, height) => {
    this.pen.fillStyle = colour;
    this.pen.fillRect(x, y, width, height);
  };

  /**
   * @type {(text: string, x: number, y: number, align: CanvasTextAlign, colour?: string) => void}
   */
  text = (text, x, y, align, colour = COLOURS.quiet) => {
    this.pen.fillStyle = colour;
    this.pen.textAlign = align;
    this.pen.fillText(text, x, y);
  };

  /** @type {(colour: string, points: number[][], dashes?: number[]) => void} */
  line = (colour, points, dashes = []) => {
    this.pen.beginPath();
    points.forEach(([x, y]) => this.pen.lineTo(x, y));
    this.pen.strokeStyle = colour;
    this.pen.lineWidth = 1.5;
    this.pen.lineJoin = "round";
    this.pen.setLineDash(dashes);
    this.pen.stroke();
  };

  /**
   * A triangle that points down at (x, y).
   * @type {(colour: string, x: number, y: number) => void}
   */
  marker = (colour, x, y) => {
    this.pen.beginPath();
    [
      [x, y],
      [x - 4, y - 7],
      [x + 4, y - 7],
    ].forEach(([px, py]) => this.pen.lineTo(px, py));
    this.pen.fillStyle = colour;
    this.pen.fill();
  };

  /**
   * A row's name in the left margin, cut to fit.
   * @param {string} name
   * @param {number} y
   */
  rowName(name, y) {
    const letters = [...name];
    let text = name;
    while (this.pen.measureText(text).width > MARGIN.left - 8) {
      letters.pop();
      text = `${letters.join("")}…`;
    }
    this.text(text, -6, y, "right", COLOURS.ink);
  }

  /** @param {Scale} scale */
  xAxis(scale, title = "") {
    /** @type {(label: string) => number} */
    const widthOf = (label) => this.pen.measureText(label).width;
    const widest = mostOf(scale.ticks(Math.max(2, this.width / 50)), ([, label]) => widthOf(label));
    for (const [value, label] of scale.ticks(Math.max(2, this.width / (widest + 22)))) {
      const x = Math.min(Math.floor(this.x(scale, value)), this.width - 1);
      const centre = Math.min(x, this.width + MARGIN.right - widthOf(label) / 2);
      this.box(COLOURS.grid, x, 0, 1, this.height);
      this.box(COLOURS.axis, x, this.height, 1, 4);
      this.text(label, centre, this.height + 12, "center");
    }
    this.box(COLOURS.axis, 0, this.height, this.width, 1);
    this.text(title, this.width / 2, this.height + 28, "center");
  }

  /** @param {Scale} scale */
  yAxis(scale) {
    for (const [value, label] of scale.ticks(Math.max(2, Math.floor(this.height / 17)))) {
      const y = Math.round(this.y(scale, value));
      this.box(y < this.height ? COLOURS.grid : COLOURS.axis, 0, y, this.width, 1);
      this.text(label, -6, y, "right");
    }
  }
}
