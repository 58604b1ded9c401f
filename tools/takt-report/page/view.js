// The stretch of time that the timeline shows, and the gestures that change it.
"use strict";

const SHORTEST_VIEW = 1000;
const SHORTEST_DRAG = 4;

class View {
  /** @param {number} duration */
  constructor(duration) {
    this.limit = Math.max(duration, SHORTEST_VIEW);
    this.start = 0;
    this.end = this.limit;
    this.changed = () => {};
  }

  get length() {
    return this.end - this.start;
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  show(start, end) {
    const shortest = Math.max(SHORTEST_VIEW, this.limit / 1e12);
    const length = clamp(end - start, shortest, this.limit);
    this.start = clamp((start + end - length) / 2, 0, this.limit - length);
    this.end = this.start + length;
    this.changed();
  }

  showAll() {
    this.show(0, this.limit);
  }

  /**
   * Shows a span with room around it, and scrolls to the timeline.
   * @param {Span} span
   */
  reveal({ start, end }) {
    const room = (end - start) / 2 || this.limit / 50;
    this.show(start - room, end + room);
    part("#timeline").scrollIntoView();
  }

  /**
   * @param {number} factor Above 1 to see more.
   * @param {number} anchor The time that stays put.
   */
  zoom(factor, anchor = this.start + this.length / 2) {
    this.show(anchor - (anchor - this.start) * factor, anchor + (this.end - anchor) * factor);
  }

  /** @param {number} time */
  move(time) {
    this.show(this.start + time, this.end + time);
  }
}

/**
 * From 0 to 1 inside the axes.
 * @type {(plot: Plot, event: MouseEvent) => number}
 */
const pointerFraction = (plot, event) =>
  (event.clientX - plot.canvas.getBoundingClientRect().left - MARGIN.left) / plot.width;

/** @type {(view: View, plot: Plot) => void} */
function listenToWheel(view, plot) {
  plot.canvas.addEventListener(
    "wheel",
    (event) => {
      const at = pointerFraction(plot, event);
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
      if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
        view.move(((event.deltaX * pixels) / plot.width) * view.length);
      } else if (at < 0 || at > 1 || (event.deltaY > 0 && view.length >= view.limit)) {
        return; // With nothing to zoom, the page scrolls.
      } else {
        view.zoom(2 ** clamp((event.deltaY * pixels) / 200, -1, 1), view.start + at * view.length);
      }
      event.preventDefault();
    },
    { passive: false },
  );
}

/** @type {(view: View, plot: Plot, highlight: (span?: Span) => void) => void} */
function listenToDrags(view, plot, highlight) {
  /** @type {{time: number, x: number, moves: boolean} | undefined} */
  let drag;
  /** @type {(event: MouseEvent) => number} */
  const timeAt = (event) => view.start + clamp(pointerFraction(plot, event), 0, 1) * view.length;
  /** @type {(a: number, b: number) => Span} */
  const between = (a, b) => ({ start: Math.min(a, b), end: Math.max(a, b) });
  const canvas = plot.canvas;
  canvas.addEventListener("pointerdown", (event) => {
    if (event.button === 0) {
      drag = { time: timeAt(event), x: event.clientX, moves: event.shiftKey };
      canvas.setPointerCapture(event.pointerId);
    }
  });
  canvas.addEventListener("pointermove", (event) => {
    if (drag?.moves) {
      view.move(drag.time - timeAt(event));
    } else {
      highlight(between(drag?.time ?? timeAt(event), timeAt(event)));
    }
  });
  canvas.addEventListener("pointerup", (event) => {
    if (drag && !drag.moves && Math.abs(event.clientX - drag.x) >= SHORTEST_DRAG) {
      const { start, end } = between(drag.time, timeAt(event));
      view.show(start, end);
    }
    drag = undefined;
  });
  canvas.addEventListener("pointerleave", () => {
    drag = undefined;
    highlight();
  });
  canvas.addEventListener("dblclick", () => view.showAll());
}

/** @type {(view: View) => void} */
function listenToControls(view) {
  /** @type {[button: string, keys: string[], action: () => void][]} */
  const controls = [
    ["#zoom-in", ["+", "="], () => view.zoom(1 / 2)],
    ["#zoom-out", ["-"], () => view.zoom(2)],
    ["#earlier", ["ArrowLeft"], () => view.move(-view.length / 4)],
    ["#later", ["ArrowRight"], () => view.move(view.length / 4)],
    ["#whole-run", ["0"], () => view.showAll()],
  ];
  for (const [selector, keys, action] of controls) {
    part(selector).addEventListener("click", action);
    document.addEventListener("keydown", (event) => {
      const meantForBrowser =
        event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement;
      if (keys.includes(event.key) && !meantForBrowser) {
        action();
      }
    });
  }
}
