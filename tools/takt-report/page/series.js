// Marks on the time axis, and their reduction to columns of pixels. A column keeps the extremes of
// all that falls in it, so a spike shows at any scale.
"use strict";

/** @typedef {{start: number, end: number}} Span */
/**
 * @typedef {object} SeriesData
 * @property {string} kind
 * @property {number} thread An index, or -1.
 * @property {string} label
 * @property {number[][]} marks Each is [gap, length, last value, count, sum, low, high], less what
 *   follows from the rest. The gap counts from the start of the mark before.
 */

/**
 * The number of sorted values below a limit.
 * @type {(values: Float64Array, limit: number) => number}
 */
function countBelow(values, limit) {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle] < limit) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

class Series {
  /** @param {SeriesData} data */
  constructor({ kind, thread, label, marks }) {
    this.kind = kind;
    this.thread = thread;
    this.label = label;
    this.length = marks.length;
    const column = () => new Float64Array(marks.length);
    this.start = column();
    this.end = column();
    this.last = column();
    this.count = column();
    this.sum = column();
    this.low = column();
    this.high = column();
    /** The latest end so far, which is sorted even where spans overlap. */
    this.reach = column();
    this.sumBefore = new Float64Array(marks.length + 1);
    marks.forEach((mark, i) => {
      const [gap, length, last = length, count = 1, sum = last, low = last, high = last] = mark;
      this.start[i] = (i > 0 ? this.start[i - 1] : 0) + gap;
      this.end[i] = this.start[i] + length;
      this.reach[i] = Math.max(this.end[i], i > 0 ? this.reach[i - 1] : 0);
      this.last[i] = last;
      this.count[i] = count;
      this.sum[i] = sum;
      this.low[i] = low;
      this.high[i] = high;
      this.sumBefore[i + 1] = this.sumBefore[i] + sum;
    });
  }

  /**
   * The last sample up to a time, or NaN.
   * @param {number} time
   */
  valueAt(time) {
    return this.last[countBelow(this.start, time + 1) - 1] ?? NaN;
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  sumBetween(start, end) {
    const first = countBelow(this.start, start);
    return this.sumBefore[countBelow(this.start, end + 1)] - this.sumBefore[first];
  }

  /**
   * The largest sum in any window of this length.
   * @param {number} length
   */
  densest(length) {
    return this.start.reduce((most, at) => Math.max(most, this.sumBetween(at, at + length)), 0);
  }

  /**
   * @param {"low" | "high"} side
   * @returns {(Span & {value: number}) | undefined}
   */
  extreme(side) {
    const values = this[side];
    const sign = side === "high" ? 1 : -1;
    const at = values.reduce(
      (best, value, i) => (sign * value > sign * values[best] ? i : best),
      0,
    );
    return this.length
      ? { start: this.start[at], end: this.end[at], value: values[at] }
      : undefined;
  }
}

class Columns {
  /**
   * @param {Series[]} all
   * @param {Span} view
   * @param {number} width The number of columns.
   */
  constructor(all, view, width) {
    this.width = width;
    /** The part of each column that spans cover. */
    this.cover = new Float64Array(width);
    this.count = new Float64Array(width);
    this.sum = new Float64Array(width);
    this.last = new Float64Array(width);
    this.low = new Float64Array(width).fill(Infinity);
    /** Negative where a column is empty. */
    this.high = new Float64Array(width).fill(-1);
    all.forEach((series) => this.add(series, view));
  }

  /**
   * @param {Series} series
   * @param {Span} view
   */
  add(series, view) {
    const scale = this.width / (view.end - view.start);
    const past = countBelow(series.start, view.end + 1);
    for (let i = countBelow(series.reach, view.start); i < past; i++) {
      const from = (series.start[i] - view.start) * scale;
      const to = (series.end[i] - view.start) * scale;
      if (to < 0) {
        continue;
      }
      const density = series.sum[i] / Math.max(1, series.end[i] - series.start[i]);
      const lastColumn = Math.min(Math.floor(to), this.width - 1);
      for (let x = clamp(Math.floor(from), 0, lastColumn); x <= lastColumn; x++) {
        const inside = Math.max(0, Math.min(to, x + 1) - Math.max(from, x));
        const share = to > from ? inside / (to - from) : 1;
        this.cover[x] += inside * density;
        this.count[x] += share * series.count[i];
        this.sum[x] += share * series.sum[i];
        this.last[x] = series.last[i];
        this.low[x] = Math.min(this.low[x], series.low[i]);
        this.high[x] = Math.max(this.high[x], series.high[i]);
      }
    }
  }

  highest() {
    return Math.max(0, ...this.high);
  }
}
