// Advice on the heap, the reserve and the cycle time.
"use strict";

const LARGEST_HEAP = 4000 * 2 ** 20;
/** Above this share of the heap, live data leaves the collector no room to work in. */
const CROWDED = 0.8;

/** @type {(bytes: number) => HTMLElement} */
const heapOption = (bytes) => code(`-Xmx${sizeOption(Math.min(bytes, LARGEST_HEAP))}`);

/** @type {(demand: Demand) => HTMLElement} */
const largerHeap = (demand) => heapOption(demand.largerHeap());

/** @type {(run: Run, measure: (site: Site) => number) => Content} */
function topSite(run, measure) {
  const site = largestFirst(run.sites, measure)[0];
  return site && measure(site) > 0 ? code(site.name) : "an unknown site";
}

/** @type {(run: Run, demand: Demand) => Advice} */
function adviseOnLiveData(run, demand) {
  const live = formatBytes(demand.live);
  const site = topSite(run, ({ criticalBytes }) => criticalBytes);
  const larger = largerHeap(demand);
  const growth = demand.growth();
  if (growth > 0) {
    return advise("Live data")`It grew by ${formatRate(growth)} until it filled the heap, at
      ${live}. If it never stops, a larger heap (${larger}) only postpones that. Most bytes come
      from ${site}: keep fewer, or make them non-critical by catching
      ${code("NoNonCriticalMemoryException")} there.`;
  }
  return advise("Heap")`Live data fills it: ${live} outlasted a collection. Try ${larger}, or keep
    less. Most bytes come from ${site}.`;
}

/** @type {(run: Run, demand: Demand) => Advice} */
function adviseOnFailedRequest(run, demand) {
  const request = run.only("outOfMemory").extreme("high")?.value ?? 0;
  const site = topSite(run, ({ failures }) => failures);
  const needed = Math.max(demand.heapFor(demand.live + request), demand.largerHeap());
  const remedy =
    demand.live + request > LARGEST_HEAP
      ? ["No heap is that large, so ask for less."]
      : ["Try ", heapOption(needed), "."];
  const beside = demand.live > 0 ? ` beside ${formatBytes(demand.live)} of live data` : "";
  return advise("Heap")`A request for ${formatBytes(request)} at ${site} did not fit${beside}.
    ${remedy}`;
}

/** @type {(demand: Demand) => string} */
function describePeak(demand) {
  const source =
    demand.peak > demand.burst ? `A cycle of ${formatTime(demand.cycleTime)}` : "One job";
  return `${source} had up to ${formatBytes(demand.peak)} of critical allocation`;
}

/** @type {(run: Run, demand: Demand) => Advice} */
function adviseOnPanics(run, demand) {
  const live = formatBytes(demand.live);
  const safe = run.settings.cycle === null ? 0 : demand.safeCycleTime();
  if (safe > 0 && safe < demand.cycleTime) {
    const room = formatBytes((demand.capacity - demand.live) / 2);
    return advise("Cycle time")`${describePeak(demand)}, and beside ${live} of live data there is
      room for ${room}. Try ${code(`--gc-cycle=${timeOption(safe)}`)} or ${code("--gc-cycle=auto")},
      or keep the cycle with ${largerHeap(demand)}.`;
  }
  if (run.settings.schedule === "server") {
    return advise("GC server")`Memory ran out before the collector's server had finished a cycle.
      Give it more time with ${code("--gc-capacity")}, start it sooner with
      ${code("--gc-threshold")}, or try ${largerHeap(demand)}.`;
  }
  const site = topSite(run, ({ criticalBytes }) => criticalBytes);
  return advise("Heap")`Memory ran out before the collector had freed more. ${describePeak(demand)},
    and the heap should hold twice that beside ${live} of live data. Try ${largerHeap(demand)}, or
    allocate less at ${site}.`;
}

/**
 * Whether non-critical code took memory that a larger reserve would have kept.
 * @type {(run: Run, demand: Demand) => boolean}
 */
function isReserveTooSmall(run, { peak, capacity }) {
  const { reserve } = run.settings;
  const granted = run.only("grant").sumBetween(0, run.duration);
  return reserve !== null && reserve < 2 * peak && peak < capacity / 2 && granted > capacity / 4;
}

/** @type {(run: Run, demand: Demand) => Advice[]} */
function adviseOnMemory(run, demand) {
  const { failures, panics } = run.totals;
  if (failures + panics === 0) {
    return [];
  }
  if (isReserveTooSmall(run, demand)) {
    const reserve = formatBytes(run.settings.reserve ?? 0);
    const option = code(`--reserve=${sizeOption(demand.reserveFor(demand.peak))}`);
    const advice = advise("Reserve")`${describePeak(demand)}, but the reserve for it is ${reserve}.
      Try ${option}, or ${code("--reserve=auto")}.`;
    return [advice];
  }
  if (demand.live > CROWDED * demand.capacity) {
    return [adviseOnLiveData(run, demand)];
  }
  return [failures > 0 ? adviseOnFailedRequest(run, demand) : adviseOnPanics(run, demand)];
}

/** @type {(run: Run, demand: Demand) => Advice[]} */
function adviseOnLateCycles(run, demand) {
  const { lateCycles, cycles, panics } = run.totals;
  if (lateCycles === 0 || panics > 0) {
    return [];
  }
  const longest = mostOf(run.all("lateCycle"), (series) => series.extreme("high")?.value ?? 0);
  const finding = `${formatCount(lateCycles)} of ${counted(cycles, "cycle")} ended late; the
    longest took ${formatTime(longest)}, and a cycle's work takes ${formatTime(demand.cycleWork)}`;
  return [
    run.settings.cycle === null
      ? advise("Cycle time")`${finding}. A larger heap allows longer cycles: try
      ${largerHeap(demand)}.`
      : advise("Cycle time")`${finding}. Try
      ${code(`--gc-cycle=${timeOption(2 * Math.max(longest, demand.cycleWork))}`)}, or
      ${code("--gc-cycle=auto")}.`,
  ];
}

/** @type {(run: Run, demand: Demand) => Advice[]} */
function adviseOnDenials(run, demand) {
  const { granted, denied, panics } = run.totals;
  const { reserve, deny } = run.settings;
  if (denied === 0) {
    return [];
  }
  const finding = [
    `${formatShare(denied / (granted + denied))} of the non-critical requests were
    denied, most at `,
    topSite(run, ({ denials }) => denials),
  ];
  if (deny) {
    return [advise("Denials")`${finding}. The run had ${code("--deny")}, which denies for tests.`];
  }
  const smallest = run.only("denial").extreme("low")?.value ?? 0;
  if (smallest > demand.capacity) {
    return [
      advise("Denials")`${finding}. Each asked for ${formatBytes(smallest)} or more, which is
      more than the heap holds.`,
    ];
  }
  const used = demand.allocatedIn(mostOf(demand.cycles, ({ length }) => length));
  const enough = demand.reserveFor(used);
  if (reserve !== null && reserve > 1.5 * enough && panics === 0) {
    return [
      advise("Reserve")`${finding}. Of the ${formatBytes(reserve)} kept for critical
      allocation, a cycle used at most ${formatBytes(used)}. Try
      ${code("--reserve=auto")}, or ${code(`--reserve=${sizeOption(enough)}`)}.`,
    ];
  }
  const crowded = demand.live > demand.capacity / 2;
  const remedy = crowded
    ? `release such data sooner (${formatBytes(demand.live)} stayed live), or try`
    : "try";
  return [
    advise("Denials")`${finding}. That is how takt keeps memory for critical work. To lose
    fewer, ${remedy} ${largerHeap(demand)}.`,
  ];
}
