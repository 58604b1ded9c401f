// What to change. Each piece of advice states a finding with its figures, and then the remedy.
"use strict";

/** @typedef {{topic: string, text: Content[]}} Advice */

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

/** @type {(run: Run) => Advice[]} */
function adviceFor(run) {
  const demand = new Demand(run);
  return [
    ...adviseOnMemory(run, demand),
    ...missGroups(run)
      .slice(0, 4)
      .flatMap((group) => adviseOnMisses(run, demand, group)),
    ...adviseOnLateCycles(run, demand),
    ...adviseOnDenials(run, demand),
    ...adviseOnPauses(run),
  ];
}
