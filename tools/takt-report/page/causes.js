// Why a deadline was missed.
"use strict";

/**
 * @typedef {object} Part Something that took time between a release and its deadline.
 * @property {"own" | "pause" | "wait" | "collector" | "thread" | "threadPause" | "absent"} kind
 * @property {string} reason Of a pause or a wait.
 * @property {Thread} [other] The thread that ran, or that held the monitor.
 * @property {string} text
 * @property {number} time
 *
 * @typedef {Miss & {parts: Part[], cause: Part, inherited: boolean}} ExplainedMiss
 *   An inherited cause is that of an earlier job, which kept this one from starting.
 *
 * @typedef {{thread: Thread, cause: Part, misses: ExplainedMiss[]}} MissGroup
 */

/** @type {Map<string, string>} */
const PAUSE_MEANINGS = new Map([
  ["panic", "a panic (the heap was full)"],
  ["payment", "GC work that it paid for allocating"],
  ["tax", "GC work that it paid as tax"],
  ["handshake", "a scan of its stack by the GC"],
  ["System.gc", "a call of System.gc()"],
]);

/** @type {(reason: string) => string} */
const pauseMeaning = (reason) => PAUSE_MEANINGS.get(reason) ?? `a pause (${reason})`;

/** @type {(thread: Thread) => string} */
const quoted = (thread) => `“${thread.name}”`;

/** @type {(run: RunData, share: Share) => Part} */
function waitPart(run, { label: reason, thread, time }) {
  const other = run.threads[thread];
  const holder = other ? ` held by ${quoted(other)}` : "";
  const text = reason === "monitor" ? `waiting for a monitor${holder}` : "sleeping or waiting";
  return { kind: "wait", reason, other, time, text };
}

/**
 * Another thread's running, split into its pauses and its own code.
 * @type {(run: RunData, miss: Miss, running: Share) => Part[]}
 */
function rivalParts(run, miss, running) {
  const other = run.threads[running.thread];
  let left = running.time;
  if (other.collector) {
    const text = `the collector's thread ${quoted(other)}`;
    return [{ kind: "collector", reason: "", other, time: left, text }];
  }
  /** @type {Part[]} */
  const parts = [];
  for (const { kind, thread, label: reason, time } of miss.shares) {
    if (kind === "pause" && thread === running.thread) {
      const activity = reason === "panic" ? "in a panic" : `doing GC work (${reason})`;
      const text = `thread ${quoted(other)} ${activity}`;
      parts.push({ kind: "threadPause", reason, other, time: Math.min(time, left), text });
      left -= Math.min(time, left);
    }
  }
  const text = `thread ${quoted(other)} running`;
  return [...parts, { kind: "thread", reason: "", other, time: left, text }];
}

/** @type {(each: {time: number}) => number} */
const timeOf = ({ time }) => time;

/** @type {(run: RunData, miss: Miss) => {parts: Part[], cause: Part}} */
function weigh(run, miss) {
  const allowed = miss.deadline - miss.release;
  const ownShares = miss.shares.filter(({ thread }) => thread === miss.thread);
  /** @type {Part[]} */
  const pauses = ownShares
    .filter(({ kind }) => kind === "pause")
    .map(({ label: reason, time }) => ({
      kind: "pause",
      reason,
      time,
      text: pauseMeaning(reason),
    }));
  const waits = miss.shares
    .filter(({ kind }) => kind === "wait")
    .map((share) => waitPart(run, share));
  const rivals = miss.shares
    .filter(({ kind, thread }) => kind === "run" && thread !== miss.thread)
    .flatMap((share) => rivalParts(run, miss, share));

  const running = sumOf(
    ownShares.filter(({ kind }) => kind === "run"),
    timeOf,
  );
  const ownTime = Math.max(0, running - sumOf(pauses, timeOf));
  const keptOff = Math.max(0, allowed - ownTime - sumOf([...pauses, ...waits], timeOf));
  // Under the operating system, that another thread ran does not show that it was in the way.
  const displaced =
    run.settings.sched === "os" ? 0 : Math.min(keptOff, sumOf(rivals, timeOf) + miss.otherTime);
  /** @type {Part} */
  const own = { kind: "own", reason: "", time: ownTime, text: "its own code" };
  /** @type {Part} */
  const absent = {
    kind: "absent",
    reason: "",
    time: keptOff - displaced,
    text: "not running, for a reason outside the trace",
  };

  /**
   * A monitor that is held through a pause passes the pause on.
   * @type {(loss: Part) => Part}
   */
  const behind = (loss) =>
    rivals.find(
      ({ kind, other, time }) =>
        kind === "threadPause" && other === loss.other && time > loss.time / 2,
    ) ?? loss;
  const losses = [...pauses, ...waits, absent].map((loss) => ({
    cause: behind(loss),
    time: loss.time,
  }));
  if (rivals.length > 0) {
    losses.push({ cause: largestFirst(rivals, timeOf)[0], time: displaced });
  }
  const worst = largestFirst(losses, timeOf)[0];
  const parts = [own, ...pauses, ...waits, ...rivals, absent].filter(({ time }) => time > 0);
  return {
    parts: largestFirst(parts, timeOf),
    cause: miss.execution > allowed || worst.time === 0 ? own : worst.cause,
  };
}

/**
 * Whether the wait for the job before it is what made a job late.
 * @type {(miss: Miss) => boolean}
 */
function beganTooLate({ release, begin, deadline, end, execution }) {
  const [allowed, delay] = [deadline - release, begin - release];
  const wouldHaveFitted = end - begin <= allowed || (execution <= allowed && delay > allowed / 2);
  return delay >= allowed || (delay > 0 && wouldHaveFitted);
}

/** @type {(run: RunData) => ExplainedMiss[]} */
function explainMisses(run) {
  /** @type {Map<number, ExplainedMiss>} */
  const previous = new Map();
  return run.misses.map((miss) => {
    const { parts, cause } = weigh(run, miss);
    const before = previous.get(miss.thread);
    const inherited = before !== undefined && before.end === miss.begin && beganTooLate(miss);
    const explained = { ...miss, parts, inherited, cause: inherited ? before.cause : cause };
    previous.set(miss.thread, explained);
    return explained;
  });
}

/** @type {(miss: Miss) => number} */
const lateness = (miss) => miss.end - miss.deadline;

/**
 * The misses of one thread with one cause, the most numerous first.
 * @type {(run: Run) => MissGroup[]}
 */
function missGroups(run) {
  /** @type {Map<string, ExplainedMiss[]>} */
  const groups = new Map();
  for (const miss of run.misses) {
    const key = `${miss.thread} ${miss.cause.text}`;
    const group = groups.get(key) ?? [];
    group.push(miss);
    groups.set(key, group);
  }
  return largestFirst([...groups.values()], (misses) => misses.length).map((misses) => ({
    thread: run.threads[misses[0].thread],
    cause: misses[0].cause,
    misses,
  }));
}
