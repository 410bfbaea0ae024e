// Finds labels that are cut off or that overlap, in the page's text and on its canvases.

/** Runs in the page before the app: each canvas gets a list of its `labels`, with their boxes. */
export function recordLabels() {
  const context = CanvasRenderingContext2D.prototype;
  const { fillText, drawImage } = context;
  window.labelsDrawn = 0;
  context.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    const corners = [
      { x: x - ink.actualBoundingBoxLeft, y: y - ink.actualBoundingBoxAscent },
      { x: x + ink.actualBoundingBoxRight, y: y + ink.actualBoundingBoxDescent },
    ].map((corner) => this.getTransform().transformPoint(corner));
    const span = (axis) => corners.map((corner) => corner[axis]).sort((a, b) => a - b);
    const [[left, right], [top, bottom]] = [span("x"), span("y")];
    (this.canvas.labels ??= []).push({ text, left, right, top, bottom });
    window.labelsDrawn++;
    return fillText.call(this, text, x, y);
  };
  // A figure is painted out of sight, and then copied.
  context.drawImage = function (source, ...place) {
    this.canvas.labels = source.labels;
    return drawImage.call(this, source, ...place);
  };
}

/** Runs in the page, and describes each label that cannot be read whole. */
export function spoiledLabels() {
  const SLACK_PX = 1;
  // What scrolls by itself, or stays while the page scrolls, can only meet its own kind.
  const SCOPES = ".scroller, .names, .checks, .settings, .tabs, .page-heading .actions, main";
  const faults = [];
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  const check = (where, labels, frameOf) => {
    labels.sort((first, second) => first.top - second.top);
    for (const [index, label] of labels.entries()) {
      const frame = frameOf(label);
      const spill = ["left", "top"].map((edge) => frame[edge] - label[edge]);
      spill.push(...["right", "bottom"].map((edge) => label[edge] - frame[edge]));
      if (Math.max(...spill) > SLACK_PX) faults.push(`${where}: "${label.text}" is cut off`);
      for (const other of labels.slice(index + 1)) {
        if (other.top >= label.bottom) break;
        const across = shared(label, other, "left", "right");
        const overlaps = Math.min(across, shared(label, other, "top", "bottom")) > SLACK_PX;
        // A halo is the same text again, all but on top of itself.
        const isHalo = label.text === other.text && Math.abs(label.left - other.left) < 5;
        if (overlaps && !isHalo) faults.push(`${where}: "${label.text}" meets "${other.text}"`);
      }
    }
  };

  for (const canvas of document.querySelectorAll("figure canvas")) {
    const frame = { left: 0, top: 0, right: canvas.width, bottom: canvas.height };
    const labels = (canvas.labels ?? []).filter(({ text }) => text.trim());
    check(canvas.closest("figure").dataset.id, labels, () => frame);
  }

  const lines = (node) => {
    const range = new Range();
    range.selectNode(node);
    const { data: text, parentElement: element } = node;
    // A line's box has room above and below its letters.
    return [...range.getClientRects()].map(({ left, right, top, height }) => {
      return { text, element, left, right, top: top + 0.2 * height, bottom: top + 0.8 * height };
    });
  };
  const isShown = (element) => {
    if (!element.checkVisibility({ visibilityProperty: true })) return false;
    // Left out: what is only read aloud, and what is shortened on purpose and is whole below.
    return !element.closest(".caution span") && getComputedStyle(element).clipPath === "none";
  };
  const scopes = new Map();
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (!data.trim() || !isShown(parentElement)) continue;

    const scope = parentElement.closest(SCOPES);
    if (!scopes.has(scope)) scopes.set(scope, []);
    scopes.get(scope).push(...lines(walker.currentNode));
  }
  for (const [scope, labels] of scopes) {
    const unbounded = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
    const frameOf = ({ element }) =>
      scope.tagName === "MAIN"
        ? element.closest("button, .panel:not(.cover *), .cover, main").getBoundingClientRect()
        : unbounded;
    check("page", labels, frameOf);
  }
  return [...new Set(faults)];
}
