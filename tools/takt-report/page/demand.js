// What a run asked of its heap. The bound is 3.18 of Robertz, "Flexible automatic memory management
// for real-time and embedded systems": a heap is enough if it holds the live data and twice what
// is allocated in a cycle.
"use strict";

/** A run shows only some of what a program can do. */
const SAFETY = 1.25;

class Demand {
  /** @param {Run} run */
  constructor(run) {
    const [free, used, granted] = [run.only("free"), run.only("used"), run.only("grant")];
    this.critical = run.only("allocation");
    /** What outlasted each cycle, less what was allocated during it and so could not be freed. */
    this.cycles = [...run.all("cycle"), ...run.all("lateCycle")]
      .flatMap((series) =>
        Array.from(series.end, (end, i) => {
          const length = series.sum[i] / series.count[i];
          const fresh =
            this.critical.sumBetween(end - length, end) + granted.sumBetween(end - length, end);
          const after = used.valueAt(end) || 0;
          const capacity = after + (free.valueAt(end) || 0);
          return { end, length, capacity, live: Math.max(0, after - fresh) };
        }),
      )
      .sort((a, b) => a.end - b.end);

    /** The heap less the collector's tables and any space that it keeps empty. */
    this.capacity = Math.max(
      mostOf(this.cycles, (cycle) => cycle.capacity),
      free.extreme("high")?.value ?? 1,
      1,
    );
    this.heap = run.settings.heap ?? this.capacity;
    this.live = mostOf(this.cycles, (cycle) => cycle.live);
    this.burst = mostOf(run.threads, (thread) => thread.mostBytesInJob);
    const lengths = this.cycles.map((cycle) => cycle.length).sort((a, b) => a - b);
    this.cycleTime = run.settings.cycle ?? lengths[lengths.length >> 1] ?? 0;
    this.peak = this.allocatedIn(this.cycleTime);
    this.cycleWork = sumOf(run.threads, (thread) => thread.workTime) / (run.totals.cycles || 1);
  }

  /**
   * The most critical bytes in a cycle this long.
   * @param {number} time
   */
  allocatedIn(time) {
    return Math.max(this.critical.densest(time), this.burst);
  }

  /** A heap in which cycles of the present length fit, and at least twice the present one. */
  largerHeap() {
    return Math.max(this.heapFor(this.live + 2 * this.peak), 2 * this.heap);
  }

  /** @param {number} bytes */
  heapFor(bytes) {
    return (SAFETY * bytes * this.heap) / this.capacity;
  }

  /**
   * What one cycle allocates may outlast the next, so a reserve should hold that twice.
   * @param {number} bytesInCycle
   */
  reserveFor(bytesInCycle) {
    return Math.min(2 * SAFETY * bytesInCycle, this.capacity);
  }

  /** The longest cycle that the present heap allows, or 0 if the collector could not keep it. */
  safeCycleTime() {
    const room = (this.capacity - this.live) / 2 / SAFETY;
    for (let time = this.cycleTime; time >= Math.max(2 * this.cycleWork, 1e5); time *= 0.8) {
      if (this.allocatedIn(time) <= room) {
        return time;
      }
    }
    return 0;
  }

  /** In bytes a second, if live data rose through most of the cycles up to its peak; or else 0. */
  growth() {
    const nearPeak = this.cycles.findIndex((cycle) => cycle.live >= 0.95 * this.live);
    const rising = this.cycles.slice(0, nearPeak + 1);
    const rises = rising.filter((cycle, i) => i > 0 && cycle.live > rising[i - 1].live).length;
    if (rises < 3 || rises < rising.length / 2) {
      return 0;
    }
    const [first, last] = [rising[0], rising[nearPeak]];
    return ((last.live - first.live) / Math.max(1, last.end - first.end)) * 1e9;
  }
}
