// The list of missed deadlines.
"use strict";

/** @type {(part: Part) => string} */
function colourOfPart({ kind, reason }) {
  const colours = {
    own: COLOURS.run,
    pause: COLOURS.pause,
    wait: COLOURS.wait,
    collector: COLOURS.work,
    thread: COLOURS.other,
    threadPause: COLOURS.work,
    absent: COLOURS.cycle,
  };
  return reason === "panic" ? COLOURS.bad : colours[kind];
}

/** @type {(miss: ExplainedMiss) => string} */
function describeCause({ cause, inherited, begin, release, execution }) {
  const start =
    begin > release
      ? `It began ${formatTime(begin - release)} after its release, when the job before it ended. `
      : "";
  if (inherited) {
    return `${start}The delay goes back to ${cause.text}.`;
  }
  return cause.kind === "own"
    ? `${start}Its own code ran for ${formatTime(execution)}.`
    : `${start}Main cause: ${cause.text}.`;
}

/** @type {(run: Run, view: View, miss: ExplainedMiss) => HTMLElement} */
function missCard(run, view, miss) {
  const allowed = miss.deadline - miss.release;
  const bars = miss.parts.map((each) => ({ ...each, colour: colourOfPart(each) }));
  const rest = { text: "further threads running", time: miss.otherTime, colour: COLOURS.other };
  const shares = [...bars, ...(rest.time > 0 ? [rest] : [])].flatMap(({ text, time, colour }) => {
    const bar = coloured(element("div"), colour);
    bar.style.width = formatShare(Math.min(1, time / allowed));
    return [
      element("span", "", text),
      element("div", "track", bar),
      element("span", "time", formatTime(time)),
    ];
  });
  const outcome = miss.unfinished
    ? `never ended (${formatTime(lateness(miss))} overdue when last seen)`
    : `ended ${formatTime(lateness(miss))} late`;
  const reveal = () =>
    view.reveal({ start: miss.release, end: Math.min(miss.end, miss.release + 20 * allowed) });
  return element(
    "div",
    "miss",
    element(
      "p",
      "",
      element("strong", "", run.threads[miss.thread].name),
      `: the job released at ${formatMoment(miss.release, allowed / 10)} had ${formatTime(allowed)},
      and ${outcome}. `,
      button("Show in the timeline", reveal, "link"),
    ),
    note(describeCause(miss)),
    element("div", "shares", ...shares),
  );
}

/** @type {(run: Run, view: View) => Content[]} */
function missList(run, view) {
  const { misses, jobs } = run.totals;
  if (run.misses.length === 0) {
    const none =
      jobs > 0
        ? `None, in ${counted(jobs, "job")}.`
        : "No thread has deadlines. A takt.PeriodicThread has one for each job.";
    return [element("p", "", misses > 0 ? "The events of the misses were lost." : none)];
  }
  const list = element("div");
  const orders = [run.misses, largestFirst(run.misses, lateness)];
  /** @param {number} order */
  function show(order) {
    const cards = element("div");
    const more = showGradually(cards, orders[order], 4, (miss) => missCard(run, view, miss));
    list.replaceChildren(cards, more);
  }
  show(0);
  const causes = missGroups(run).map((group) => [
    group.thread.name,
    group.cause.text,
    formatCount(group.misses.length),
    formatTime(mostOf(group.misses, lateness)),
  ]);
  return [
    table(["Thread", "Cause", "Misses", "Late by up to"], causes, 2),
    run.misses.length < misses
      ? note(`These are ${formatCount(run.misses.length)} of the
      ${formatCount(misses)} misses: of those in the trace, the first and the worst.`)
      : "",
    choice("Order of the misses", ["Earliest first", "Worst first"], show),
    list,
  ];
}
