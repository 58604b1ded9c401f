// One run, as takt-report wrote it into the page. Times are in nanoseconds.
"use strict";

/**
 * @typedef {object} Settings A number is null where the trace does not say.
 * @property {string} clock
 * @property {string} sched
 * @property {string} collector
 * @property {string} schedule
 * @property {?number} heap
 * @property {?number} cpus
 * @property {?number} gcPriority
 * @property {?number} cycle Only if it is fixed.
 * @property {?number} reserve Only if it is fixed.
 * @property {?number} mmu
 * @property {?number} mmuWindow
 * @property {boolean} deny
 * @property {boolean} declaredCycle
 *
 * @typedef {Record<"cycles" | "lateCycles" | "panics" | "granted" | "denied" | "jobs" | "misses"
 *   | "worstPause" | "failures" | "uncaught", number> & {fromStats: boolean}} Totals
 *
 * @typedef {object} Durations
 * @property {number} count
 * @property {number} longest
 * @property {[from: number, to: number, count: number][]} bins
 *
 * @typedef {Record<"tid" | "priority" | "runTime" | "workTime" | "deadline" | "mostBytesInJob"
 *   | "jobs" | "misses" | "worstPause" | "mmu" | "mmuWindow", number>
 *   & {name: string, collector: boolean, pauses: Durations, responses: Durations,
 *      curve: [window: number, mmu: number][]}} Thread
 *
 * @typedef {object} Share Time in a miss's window. The thread of a wait is the monitor's owner.
 * @property {string} kind
 * @property {number} thread
 * @property {string} label
 * @property {number} time
 *
 * @typedef {object} Miss
 * @property {number} thread
 * @property {boolean} unfinished
 * @property {number} release
 * @property {number} begin After the release if the job before it was still under way.
 * @property {number} deadline
 * @property {number} end
 * @property {number} execution From begin to end, the time that it ran less its pauses.
 * @property {number} otherTime Of threads too many to list.
 * @property {Share[]} shares
 *
 * @typedef {Record<"criticalBytes" | "grantedBytes" | "deniedBytes" | "grants" | "denials"
 *   | "failures", number> & {name: string}} Site
 *
 * @typedef {object} RunData
 * @property {string} title
 * @property {number} events
 * @property {number} duration
 * @property {number} grain Marks closer than this may have been merged; 0 if none were.
 * @property {string[]} warnings
 * @property {Settings} settings
 * @property {Totals} totals
 * @property {Thread[]} threads
 * @property {Miss[]} misses
 * @property {Site[]} sites
 * @property {SeriesData[]} series
 */

class Run {
  /** @param {RunData} data */
  constructor(data) {
    this.title = data.title;
    this.events = data.events;
    this.duration = data.duration;
    this.grain = data.grain;
    this.warnings = data.warnings;
    this.settings = data.settings;
    this.totals = data.totals;
    this.threads = data.threads;
    this.sites = data.sites;
    this.series = data.series.map((each) => new Series(each));
    this.misses = explainMisses(data);
  }

  /**
   * @param {string} kind
   * @param {number} [thread]
   */
  all(kind, thread) {
    return this.series.filter(
      (each) => each.kind === kind && (thread === undefined || each.thread === thread),
    );
  }

  /**
   * For a kind with one series. It may be empty.
   * @param {string} kind
   */
  only(kind) {
    return this.all(kind)[0] ?? new Series({ kind, thread: -1, label: "", marks: [] });
  }

  /** In any application, whereas the totals are the main heap's. */
  panicsSeen() {
    const panics = this.all("pause").filter(({ label }) => label === "panic");
    return sumOf(panics, ({ count }) => count.reduce((sum, each) => sum + each, 0));
  }

  /** Those with misses first, and then those with jobs, pauses and work. */
  threadsByInterest() {
    return [...this.threads].sort(
      (a, b) =>
        b.misses - a.misses ||
        Math.sign(b.jobs) - Math.sign(a.jobs) ||
        Number(b.collector) - Number(a.collector) ||
        b.worstPause - a.worstPause ||
        b.runTime - a.runTime,
    );
  }

  /** @returns {(Span & {value: number, thread: Thread, reason: string}) | undefined} */
  worstPause() {
    const worstOfEach = this.all("pause").flatMap((series) => {
      const worst = series.extreme("high");
      const thread = this.threads[series.thread];
      return worst && !thread.collector ? [{ ...worst, thread, reason: series.label }] : [];
    });
    return largestFirst(worstOfEach, (pause) => pause.value)[0];
  }
}
