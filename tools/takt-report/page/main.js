"use strict";

function showReport() {
  /** @type {RunData[]} */
  const data = JSON.parse(part("#runs").textContent ?? "");
  const runs = data.map((each) => new Run(each));
  const view = new View(mostOf(runs, (run) => run.duration));
  document.title = `takt report: ${runs.map((run) => run.title).join(" and ")}`;
  document.body.classList.toggle("two", runs.length > 1);

  part("#verdict .runs").append(...runs.map((run) => verdict(run, view)));
  part("#misses .runs").append(...runColumns(runs, (run) => missList(run, view)));
  part("#threads .runs").append(...runColumns(runs, threadTable));
  part("#sites .runs").append(...runColumns(runs, siteTables));
  const timeline = new Timeline(runs, view);
  const drawDistributions = showDistributions(runs);

  const ruler = part("h1");
  let drawnWidth = 0;
  function fitToWidth() {
    if (ruler.clientWidth !== drawnWidth) {
      drawnWidth = ruler.clientWidth;
      MARGIN.left = drawnWidth > 700 ? 122 : 80;
      timeline.draw();
      drawDistributions();
    }
  }
  fitToWidth();
  // Drawing may bring a scroll bar, which changes the width without a resize event.
  new ResizeObserver(() => requestAnimationFrame(fitToWidth)).observe(ruler);
}

showReport();
