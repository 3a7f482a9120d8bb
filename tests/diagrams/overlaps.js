// The faults in the open SVG file, judged by the boxes of its text as the browser sets it.
(() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  // A box spans the font's whole ascent and descent, of which the outer parts hold no ink.
  const ink = (text) => {
    const { x, y, width, height } = text.getBBox();
    const [top, bottom] = [y + 0.15 * height, y + 0.9 * height];
    return { text: text.textContent, left: x, right: x + width, top, bottom };
  };
  const ring = (circle) => ["cx", "cy", "r"].map((name) => Number(circle.getAttribute(name)));
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const nearest = (box, x, y) =>
    Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
  const farthest = (box, x, y) =>
    Math.hypot(Math.max(x - box.left, box.right - x), Math.max(y - box.top, box.bottom - y));

  const faults = all(".state").length ? [] : ["there are no states"];
  const labels = all(".edge text, .caption text").map(ink);
  const paper = document.querySelector("rect").getBBox();
  for (const [index, label] of labels.entries()) {
    const fault = (what) => faults.push(`${label.text} ${what}`);
    if (labels.slice(0, index).some((other) => meet(label, other))) fault("touches a label");
    if (all("circle").map(ring).some(([x, y, r]) => nearest(label, x, y) < r)) fault("touches a state");
    if (label.left < paper.x || label.right > paper.x + paper.width) fault("is cut off");
  }
  for (const state of all(".state")) {
    const [x, y, r] = ring(all("circle", state).at(-1));
    const spills = all("text", state).map(ink).filter((line) => farthest(line, x, y) > r);
    faults.push(...spills.map((line) => `${line.text} spills out of its state`));
  }
  return faults;
})();
