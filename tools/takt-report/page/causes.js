// Why a deadline was missed.
"use strict";

/**
 * @typedef {object} Part Something that took time between a release and its deadline.
 * @property {"own" | "pause" | "wait" | "collector" | "thread" | "absent"} kind
 * @property {string} reason Of a pause or a wait.
 * @property {Thread} [other] The thread that ran, or that held the monitor.
 * @property {string} text
 * @property {number} time
 *
 * @typedef {Miss & {parts: Part[], cause: Part, inherited: boolean}} ExplainedMiss
 *   An inherited cause is that of an earlier job, which kept this one from starting.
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
function partOf(run, { kind, label: reason, thread, time }) {
  const other = run.threads[thread];
  if (kind === "pause") {
    return { kind, reason, time, text: pauseMeaning(reason) };
  }
  if (kind === "wait") {
    const text =
      reason === "monitor"
        ? `waiting for a monitor${other ? ` held by ${quoted(other)}` : ""}`
        : "sleeping or waiting";
    return { kind, reason, other, time, text };
  }
  return other.collector
    ? {
        kind: "collector",
        reason,
        other,
        time,
        text: `the collector's thread ${quoted(other)} running`,
      }
    : { kind: "thread", reason, other, time, text: `thread ${quoted(other)} running` };
}

/** @type {(run: RunData, miss: Miss) => {parts: Part[], cause: Part}} */
function weigh(run, miss) {
  const allowed = miss.deadline - miss.release;
  /** @type {(share: Share) => boolean} */
  const isOwn = (share) => share.kind === "run" && share.thread === miss.thread;
  const parts = largestFirst(
    miss.shares.filter((share) => !isOwn(share)),
    (share) => share.time,
  ).map((share) => partOf(run, share));
  const pauses = parts.filter(({ kind }) => kind === "pause");
  const waits = parts.filter(({ kind }) => kind === "wait");
  const rivals = parts.filter(({ kind }) => kind === "collector" || kind === "thread");

  const paused = sumOf(pauses, ({ time }) => time);
  const ownTime = Math.max(0, sumOf(miss.shares.filter(isOwn), ({ time }) => time) - paused);
  const keptOff = Math.max(0, allowed - ownTime - paused - sumOf(waits, ({ time }) => time));
  // Under the operating system, that another thread ran does not show that it was in the way.
  const displaced =
    run.settings.sched === "os"
      ? 0
      : Math.min(keptOff, sumOf(rivals, ({ time }) => time) + miss.otherTime);
  /** @type {Part} */
  const own = { kind: "own", reason: "", time: ownTime, text: "its own code" };
  /** @type {Part} */
  const absent = {
    kind: "absent",
    reason: "",
    time: keptOff - displaced,
    text: "not running, for a reason outside the trace",
  };

  const losses = [...pauses, ...waits, absent].map((cause) => ({ cause, time: cause.time }));
  if (rivals.length > 0) {
    losses.push({ cause: rivals[0], time: displaced });
  }
  const worst = largestFirst(losses, ({ time }) => time)[0];
  return {
    parts: largestFirst(
      [own, ...parts, absent].filter(({ time }) => time > 0),
      ({ time }) => time,
    ),
    cause: miss.execution > allowed || worst.time === 0 ? own : worst.cause,
  };
}

/**
 * Whether a prompt start would have saved it, or most of its time was gone before it could begin.
 * @type {(miss: Miss) => boolean}
 */
const beganTooLate = ({ release, begin, deadline, end, execution }) =>
  begin > release &&
  execution <= deadline - release &&
  (end - begin <= deadline - release || begin - release > (deadline - release) / 2);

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
 * @type {(run: Run) => {thread: Thread, cause: Part, misses: ExplainedMiss[]}[]}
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
