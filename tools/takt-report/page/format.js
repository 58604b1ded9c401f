// Numbers as text. Times are in nanoseconds, and a KB is 1024 bytes, as in takt's options.
"use strict";

/** @typedef {[size: number, name: string][]} Units From the largest to the smallest. */

/** @type {Units} */
const TIME_UNITS = [
  [1e9, "s"],
  [1e6, "ms"],
  [1e3, "µs"],
  [1, "ns"],
];
/** @type {Units} */
const BYTE_UNITS = [
  [2 ** 30, "GB"],
  [2 ** 20, "MB"],
  [2 ** 10, "KB"],
  [1, "B"],
];

/** @type {(value: number, units: Units) => [size: number, name: string]} */
const unitFor = (value, units) => units.find(([size]) => value >= size) ?? units[units.length - 1];

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** @type {(value: number, units: Units) => string} */
function formatAmount(value, units) {
  const [size, name] = unitFor(value, units);
  return value === 0 ? "0" : `${Number((value / size).toPrecision(3))}\u00a0${name}`;
}

/** @type {(time: number) => string} */
const formatTime = (time) => formatAmount(time, TIME_UNITS);

/** @type {(bytes: number) => string} */
const formatBytes = (bytes) => formatAmount(bytes, BYTE_UNITS);

/** @type {(bytesPerSecond: number) => string} */
const formatRate = (bytesPerSecond) => (bytesPerSecond ? `${formatBytes(bytesPerSecond)}/s` : "0");

/** @type {(count: number) => string} */
const formatCount = (count) => Math.round(count).toLocaleString("en-US");

/** @type {(share: number) => string} */
const formatShare = (share) => `${Number((share * 100).toFixed(1))}%`;

/** @type {(count: number, one: string, many?: string) => string} */
const counted = (count, one, many = `${one}s`) =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/**
 * A point in time, with the digits that tell it from one a step away, in the unit of `latest`.
 * @type {(time: number, step: number, latest?: number) => string}
 */
function formatMoment(time, step, latest = time) {
  const [size, name] = unitFor(latest, TIME_UNITS);
  const digits = clamp(Math.ceil(Math.log10(size / Math.max(step, 1)) - 1e-9), 0, 9);
  return time === 0 ? "0" : `${(time / size).toFixed(digits)}\u00a0${name}`;
}

/** @type {(value: number, round: (value: number) => number) => number} */
function toTwoDigits(value, round) {
  const step = 10 ** Math.max(0, Math.floor(Math.log10(value)) - 1);
  return round(value / step) * step;
}

/**
 * A size as an option takes it, rounded up.
 * @type {(bytes: number) => string}
 */
function sizeOption(bytes) {
  const [size, letter] =
    bytes >= 4 * 2 ** 20 || bytes % 2 ** 20 === 0 ? [2 ** 20, "m"] : [2 ** 10, "k"];
  const count = Math.max(1, bytes / size);
  return `${Number.isInteger(count) ? count : toTwoDigits(count, Math.ceil)}${letter}`;
}

/**
 * A time as an option takes it, rounded down.
 * @type {(time: number) => string}
 */
function timeOption(time) {
  const rounded = toTwoDigits(Math.max(time, 1), Math.floor);
  const [size, name] = unitFor(rounded, TIME_UNITS);
  return `${rounded / size}${name.replace("µ", "u")}`;
}

/** @type {<T>(items: T[], measure: (item: T) => number) => T[]} */
const largestFirst = (items, measure) => [...items].sort((a, b) => measure(b) - measure(a));

/** @type {<T>(items: T[], measure: (item: T) => number) => number} */
const sumOf = (items, measure) => items.reduce((sum, item) => sum + measure(item), 0);

/**
 * 0 if there are none.
 * @type {<T>(items: T[], measure: (item: T) => number) => number}
 */
const mostOf = (items, measure) => items.reduce((most, item) => Math.max(most, measure(item)), 0);
