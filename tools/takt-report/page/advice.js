// What to change. Each piece of advice states a finding with its figures, and then the remedy.
"use strict";

/** @typedef {{topic: string, text: Content[]}} Advice */

const LARGEST_HEAP = 4000 * 2 ** 20;
const NOTABLE_PAUSE = 1e6;
/** Above this share of the heap, live data leaves the collector no room to work in. */
const CROWDED = 0.8;

/**
 * A tag for templates whose values may be elements.
 * @type {(topic: string) =>
 *   (texts: TemplateStringsArray, ...values: (Content | Content[])[]) => Advice}
 */
const advise =
  (topic) =>
  (texts, ...values) => ({
    topic,
    text: texts.flatMap((text, i) => [text, values[i] ?? []].flat()),
  });

/** @type {(demand: Demand, bytes?: number) => HTMLElement} */
const largerHeap = (demand, bytes = demand.heapNeeded()) =>
  code(`-Xmx${sizeOption(Math.min(Math.max(bytes, 1.5 * demand.heap), LARGEST_HEAP))}`);

/** @type {(run: Run, measure: (site: Site) => number) => Content} */
function topSite(run, measure) {
  const site = largestFirst(run.sites, measure)[0];
  return site && measure(site) > 0 ? code(site.name) : "an unknown site";
}

/** @type {(run: Run, demand: Demand) => Advice} */
function adviseOnLiveData(run, demand) {
  const live = formatBytes(demand.live);
  const site = topSite(run, ({ criticalBytes }) => criticalBytes);
  const larger = largerHeap(demand, 2 * demand.heap);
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
  const needed = (SAFETY * (demand.live + request) * demand.heap) / demand.capacity;
  const remedy =
    needed > LARGEST_HEAP
      ? ["No heap is that large, so ask for less."]
      : ["Try ", largerHeap(demand, needed), "."];
  return advise("Heap")`A request for ${formatBytes(request)} at ${site} did not fit beside
    ${formatBytes(demand.live)} of live data. ${remedy}`;
}

/** @type {(run: Run, demand: Demand) => Advice[]} */
function adviseOnPanics(run, demand) {
  const { cycle, reserve } = run.settings;
  const perCycle = demand.allocatedIn(demand.cycleTime);
  const room = (demand.capacity - demand.live) / 2;
  const safe = cycle === null ? 0 : demand.safeCycleTime();
  const finding = `${
    perCycle > demand.burst ? `A cycle of ${formatTime(demand.cycleTime)} sees` : "One job makes"
  } up to
    ${formatBytes(perCycle)} of critical allocation`;
  if (
    run.totals.granted > 0 &&
    reserve !== null &&
    reserve < perCycle &&
    perCycle < demand.capacity / 2
  ) {
    return [
      advise("Reserve")`${finding}, but only ${formatBytes(reserve)} is kept from
      non-critical code. Try ${code(`--reserve=${sizeOption(SAFETY * perCycle)}`)}, or
      ${code("--reserve=auto")}.`,
    ];
  }
  if (safe > 0 && safe < demand.cycleTime) {
    return [
      advise("Cycle time")`${finding}, and beside ${formatBytes(demand.live)} of live data
      there is room for ${formatBytes(room)}. Try ${code(`--gc-cycle=${timeOption(safe)}`)} or
      ${code("--gc-cycle=auto")}, or keep the cycle with ${largerHeap(demand)}.`,
    ];
  }
  return [
    advise("Heap")`Memory ran out before the collector had freed more. ${finding}, and the
    heap should hold twice that beside ${formatBytes(demand.live)} of live data. Try
    ${largerHeap(demand)}, or allocate less at
    ${topSite(run, ({ criticalBytes }) => criticalBytes)}.`,
  ];
}

/** @type {(run: Run, demand: Demand) => Advice[]} */
function adviseOnMemory(run, demand) {
  const { failures, panics } = run.totals;
  if (failures + panics === 0) {
    return [];
  }
  // Non-critical data that is live has not kept the heap full, but too small a reserve has.
  const isReserveAtFault =
    failures === 0 && run.totals.granted > 0 && run.settings.reserve !== null;
  if (demand.live > CROWDED * demand.capacity && !isReserveAtFault) {
    return [adviseOnLiveData(run, demand)];
  }
  return failures > 0 ? [adviseOnFailedRequest(run, demand)] : adviseOnPanics(run, demand);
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
      ${largerHeap(demand, 2 * demand.heap)}.`
      : advise("Cycle time")`${finding}. Try
      ${code(`--gc-cycle=${timeOption(2 * Math.max(longest, demand.cycleWork))}`)}, or
      ${code("--gc-cycle=auto")}.`,
  ];
}

/**
 * How to put a thread above the collector.
 * @type {(run: Run, thread: Thread) => Content[]}
 */
function aboveCollector(run, { priority }) {
  const { gcPriority } = run.settings;
  return priority > 0 && gcPriority !== null && priority <= gcPriority
    ? [
        `Its priority, ${priority}, is not above the collector's: raise it, or try `,
        code(`--gc-priority=${priority - 1}`),
      ]
    : ["Give it a priority above ", code("--gc-priority")];
}

/** @type {(run: Run, thread: Thread, misses: Miss[], finding: string) => Advice} */
function adviseOnTax(run, thread, misses, finding) {
  const allowed = misses[0].deadline - misses[0].release;
  const needed = mostOf(misses, (miss) => miss.execution) / allowed;
  const percent = Math.ceil((needed + (1 - needed) / 2) * 100);
  if (!(percent < 100)) {
    return advise("MMU")`${finding} It has no time to spare. ${aboveCollector(run, thread)}.`;
  }
  const option = `--mmu=${percent}%/${timeOption(clamp(allowed, 1e5, 1e10))}`;
  return advise("MMU")`${finding} Its jobs need up to ${formatShare(needed)} of
    ${formatTime(allowed)}. Try ${code(option)}; the collector then needs more heap or idle time.`;
}

/** @type {(run: Run) => Content[]} */
function remedyForRivalry(run) {
  return run.settings.sched === "edf"
    ? [
        "Deadlines that came sooner took the processor: lengthen periods, or try ",
        code(`--cpus=${(run.settings.cpus ?? 1) + 1}`),
      ]
    : [
        "Raise its priority above that thread's, or try ",
        code("--sched=edf"),
        " or ",
        code(`--cpus=${(run.settings.cpus ?? 1) + 1}`),
      ];
}

/** @type {(run: Run, demand: Demand, group: ReturnType<missGroups>[0]) => Advice[]} */
function adviseOnMisses(run, demand, { thread, cause, misses }) {
  const { sched, clock, schedule } = run.settings;
  const finding = `${quoted(thread)} missed ${counted(misses.length, "deadline")} through
    ${cause.text}.`;
  if (cause.kind === "own") {
    const longest = largestFirst(misses, (miss) => miss.execution)[0];
    const doubt =
      clock === "virtual"
        ? []
        : [
            " That includes any time that the operating system " + "took away; ",
            code("--clock=virtual"),
            " leaves it out.",
          ];
    return [
      advise("Job length")`${finding} A job ran for ${formatTime(longest.execution)} and was
      allowed ${formatTime(longest.deadline - longest.release)}, so no GC option helps: shorten it,
      or allow it more.${doubt}`,
    ];
  }
  if (cause.kind === "wait") {
    return [
      advise("Blocking")`${finding} ${
        cause.reason === "monitor"
          ? "Shorten what is done while that monitor is held."
          : "Move the wait out of the job."
      }`,
    ];
  }
  if (cause.kind === "thread") {
    return [advise("Priorities")`${finding} ${remedyForRivalry(run)}.`];
  }
  if (cause.kind === "absent") {
    const suspects = clock === "virtual" ? "a server's budget" : "the operating system";
    return [
      advise("Wake-up")`${quoted(thread)} missed ${counted(misses.length, "deadline")} while
      it was not running. Suspect ${suspects} or input and output${
        sched === "os" ? "; permit real-time priorities, and give it a priority above 5" : ""
      }.`,
    ];
  }
  if (cause.kind === "collector" && sched === "edf") {
    return [
      advise("Heap")`${finding} A larger heap gives cycles later deadlines: try
      ${largerHeap(demand, 2 * demand.heap)}${
        run.settings.cycle === null ? "" : [" with ", code("--gc-cycle=auto")]
      }.`,
    ];
  }
  if (cause.kind === "collector" || cause.reason === "payment") {
    const spread =
      schedule === "time-triggered" ? [] : [" with ", code("--gc-schedule=time-triggered")];
    return [advise("GC priority")`${finding} ${aboveCollector(run, thread)}${spread}.`];
  }
  switch (cause.reason) {
    case "panic":
      return []; // The advice on memory covers it.
    case "tax":
      return [adviseOnTax(run, thread, misses, finding)];
    case "handshake":
      return [advise("Roots")`${finding} Try ${code("--roots=cache")}.`];
    default:
      return [advise("Pauses")`${finding} Move that out of the job.`];
  }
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
  const enough = SAFETY * demand.allocatedIn(demand.cycleTime);
  if (reserve !== null && reserve > 2 * enough && panics === 0) {
    return [
      advise("Reserve")`${finding}. Of the ${formatBytes(reserve)} kept for critical
      allocation, a cycle used at most ${formatBytes(enough / SAFETY)}. Try
      ${code(`--reserve=${sizeOption(enough)}`)}, or ${code("--reserve=auto")}.`,
    ];
  }
  const crowded = demand.live > demand.capacity / 2;
  const remedy = crowded
    ? `release such data sooner (${formatBytes(demand.live)} stayed live), or try`
    : "try";
  return [
    advise("Denials")`${finding}. That is how takt keeps memory for critical work. To lose
    fewer, ${remedy} ${largerHeap(demand, 2 * demand.heap)}.`,
  ];
}

/**
 * For a run in which nothing went wrong.
 * @type {(run: Run) => Advice[]}
 */
function adviseOnPauses(run) {
  const pause = run.worstPause();
  if (!pause || pause.value < NOTABLE_PAUSE || pause.reason !== "payment") {
    return [];
  }
  return [
    advise("Pauses")`${quoted(pause.thread)} lost ${formatTime(pause.value)} at once to
    ${pauseMeaning(pause.reason)}. If that matters, give it a priority above
    ${code("--gc-priority")}, or bound its pauses with ${code("--gc-schedule=tax-and-spend")} and
    ${code("--mmu=70%/4ms")}.`,
  ];
}

/** @type {(run: Run) => Advice[]} */
function adviceFor(run) {
  const demand = new Demand(run);
  const advice = [
    ...adviseOnMemory(run, demand),
    ...missGroups(run)
      .slice(0, 4)
      .flatMap((group) => adviseOnMisses(run, demand, group)),
    ...adviseOnLateCycles(run, demand),
    ...adviseOnDenials(run, demand),
  ];
  return advice.length > 0 ? advice : adviseOnPauses(run);
}
