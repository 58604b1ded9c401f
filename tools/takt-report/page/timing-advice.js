// Advice on missed deadlines and long pauses.
"use strict";

const NOTABLE_PAUSE = 1e6;

/**
 * How to keep collection out of a thread's way.
 * @type {(run: Run, thread: Thread) => Content[]}
 */
function shieldFromCollector(run, { priority }) {
  const { gcPriority, schedule } = run.settings;
  const isPacedByAllocation = schedule === "allocation" || schedule === "semi-concurrent";
  const spread = isPacedByAllocation ? [" with ", code("--gc-schedule=time-triggered")] : [];
  if (priority === 0 || gcPriority === null) {
    return ["Give it a priority above ", code("--gc-priority"), ...spread];
  }
  if (priority <= gcPriority) {
    // One value that serves every thread that missed.
    const lowest = Math.min(
      ...run.threads.map((each) => (each.misses && each.priority) || priority),
    );
    return [
      `Its priority, ${priority}, is not above the collector's. Try `,
      code(`--gc-priority=${lowest - 1}`),
      ...spread,
    ];
  }
  return schedule === "tax-and-spend"
    ? ["It is above the collector already, so allow its jobs more time"]
    : [
        "It is above the collector already. To cut the work of others into short pieces, try ",
        code("--gc-schedule=tax-and-spend"),
      ];
}

/** @type {(run: Run, demand: Demand, group: MissGroup, finding: string) => Advice} */
function adviseOnTax(run, demand, { thread, misses }, finding) {
  const allowed = misses[0].deadline - misses[0].release;
  const needed = mostOf(misses, (miss) => miss.execution) / allowed;
  const percent = Math.ceil((needed + (1 - needed) / 2) * 100);
  if (!(percent < 100)) {
    return advise("MMU")`${finding} It has no time to spare. ${shieldFromCollector(run, thread)}.`;
  }
  const option = `--mmu=${percent}%/${timeOption(clamp(allowed, 1e5, 1e10))}`;
  return advise("MMU")`${finding} Its jobs need up to ${formatShare(needed)} of
    ${formatTime(allowed)}. Try ${code(option)}, with ${largerHeap(demand)} since the collector
    then gets less time.`;
}

/** @type {(run: Run) => Content[]} */
function remedyForRivalry({ settings }) {
  const moreProcessors = code(`--cpus=${(settings.cpus ?? 1) + 1}`);
  return settings.sched === "edf"
    ? ["Sooner deadlines took the processor: lengthen periods, or try ", moreProcessors]
    : [
        "Raise its priority above that thread's, or try ",
        code("--sched=edf"),
        " or ",
        moreProcessors,
      ];
}

/** @type {(run: Run, misses: Miss[], finding: string) => Advice} */
function adviseOnLongJobs(run, misses, finding) {
  const { execution, release, deadline } = largestFirst(misses, (miss) => miss.execution)[0];
  if (execution <= deadline - release) {
    return advise("Job length")`${finding} Those jobs began late, behind jobs of its own.`;
  }
  const doubt =
    run.settings.clock === "virtual"
      ? []
      : [
          " That includes time that the operating system took away, which ",
          code("--clock=virtual"),
          " leaves out.",
        ];
  return advise("Job length")`${finding} A job ran for ${formatTime(execution)} and was allowed
    ${formatTime(deadline - release)}, so no GC option helps: shorten it, or allow it
    more.${doubt}`;
}

/** @type {(run: Run, missed: string) => Advice} */
function adviseOnAbsence({ settings }, missed) {
  const suspect = settings.clock === "virtual" ? "a server's budget" : "the operating system";
  const remedy =
    settings.sched === "os" ? " Permit real-time priorities, and give it a priority above 5." : "";
  return advise("Wake-up")`${missed} while it was not running. Suspect ${suspect}, or input and
    output.${remedy}`;
}

/** @type {(run: Run, demand: Demand, group: MissGroup, finding: string) => Advice[]} */
function adviseOnCollection(run, demand, group, finding) {
  const { thread, cause } = group;
  if (cause.reason === "panic") {
    return []; // The advice on memory covers it.
  }
  if (cause.reason === "System.gc") {
    return [advise("Pauses")`${finding} Remove that call.`];
  }
  if (cause.reason === "handshake") {
    return [advise("Roots")`${finding} Try ${code("--roots=cache")}.`];
  }
  if (cause.kind === "pause" && cause.reason === "tax") {
    return [adviseOnTax(run, demand, group, finding)];
  }
  if (cause.kind === "collector" && run.settings.sched === "edf") {
    const tuned = run.settings.cycle === null ? [] : [" with ", code("--gc-cycle=auto")];
    return [
      advise("Heap")`${finding} A larger heap gives cycles later deadlines: try
      ${largerHeap(demand)}${tuned}.`,
    ];
  }
  return [advise("GC priority")`${finding} ${shieldFromCollector(run, thread)}.`];
}

/** @type {(run: Run, demand: Demand, group: MissGroup) => Advice[]} */
function adviseOnMisses(run, demand, group) {
  const { thread, cause, misses } = group;
  const missed = `${quoted(thread)} missed ${counted(misses.length, "deadline")}`;
  const finding = `${missed} because of ${cause.text}.`;
  switch (cause.kind) {
    case "own":
      return [adviseOnLongJobs(run, misses, finding)];
    case "wait":
      return cause.reason === "monitor"
        ? [advise("Blocking")`${finding} Do less while that monitor is held.`]
        : [advise("Blocking")`${finding} Move the wait out of the job.`];
    case "thread":
      return [advise("Priorities")`${finding} ${remedyForRivalry(run)}.`];
    case "absent":
      return [adviseOnAbsence(run, missed)];
    default:
      return adviseOnCollection(run, demand, group, finding);
  }
}

/**
 * For a long pause that cost no deadline.
 * @type {(run: Run) => Advice[]}
 */
function adviseOnPauses(run) {
  const pause = run.worstPause();
  if (
    run.totals.misses > 0 ||
    !pause ||
    pause.value < NOTABLE_PAUSE ||
    pause.reason !== "payment"
  ) {
    return [];
  }
  return [
    advise("Pauses")`${quoted(pause.thread)} lost ${formatTime(pause.value)} at once to
    ${pauseMeaning(pause.reason)}. If that matters, give it a priority above
    ${code("--gc-priority")}, or bound its pauses with ${code("--gc-schedule=tax-and-spend")} and
    ${code("--mmu=70%/4ms")}.`,
  ];
}
