// The tables of threads and of allocation sites.
"use strict";

/** @type {(run: Run) => Content[]} */
function threadTable(run) {
  const rows = run.threadsByInterest().map((thread) => {
    const hasJobs = thread.jobs + thread.misses > 0;
    const jobs = hasJobs
      ? [formatCount(thread.jobs), formatCount(thread.misses), formatTime(thread.responses.longest)]
      : ["–", "–", "–"];
    const pauses = thread.collector
      ? ["–", "–"]
      : [
          formatTime(thread.worstPause),
          `${formatShare(thread.mmu)} of ${formatTime(thread.mmuWindow)}`,
        ];
    return [
      thread.name,
      ...pauses,
      ...jobs,
      formatTime(thread.runTime),
      formatTime(thread.workTime),
    ];
  });
  const headings = [
    "Thread",
    "Worst pause",
    "MMU",
    "Jobs",
    "Missed",
    "Worst response",
    "Ran for",
    "GC work",
  ];
  return [table(headings, rows)];
}

/** @type {(run: Run) => Content[]} */
function siteTables(run) {
  /** @type {(measure: (site: Site) => number) => Site[]} */
  const ranked = (measure) =>
    largestFirst(
      run.sites.filter((site) => measure(site) > 0),
      measure,
    );
  const byBytes = ranked((site) => site.criticalBytes + site.grantedBytes).map((site) => [
    site.name,
    ...[site.criticalBytes + site.grantedBytes, site.criticalBytes, site.grantedBytes].map(
      formatBytes,
    ),
  ]);
  const byDenials = ranked((site) => site.denials).map((site) => [
    site.name,
    formatCount(site.denials),
    formatShare(site.denials / (site.denials + site.grants)),
    formatBytes(site.deniedBytes),
  ]);
  return [
    element("h3", "", "Most bytes"),
    byBytes.length > 0
      ? table(["File and line", "Allocated", "Critical", "Non-critical"], byBytes)
      : note("No allocation was recorded."),
    element("h3", "", "Most denials"),
    byDenials.length > 0
      ? table(["File and line", "Denials", "Of its requests", "Bytes denied"], byDenials)
      : note("No denial was recorded."),
  ];
}
