// What of the stages the reader cannot see. On a phone the page may scroll, but no picture may.
(async () => {
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const isPhone = innerWidth < 500;
  const scrolls = (box) => box.scrollWidth > box.clientWidth + 1 || (!isPhone && box.scrollHeight > box.clientHeight + 1);
  const isWithin = (inner, outer) =>
    inner.left >= outer.left - 1 && inner.right <= outer.right + 1 && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
  const screen = { left: 0, right: innerWidth, top: isPhone ? -Infinity : 0, bottom: isPhone ? Infinity : innerHeight };
  const pictures = [...document.querySelectorAll("#stages .picture")];
  const faults = pictures.length ? [] : ["there are no pictures"];
  for (const picture of pictures) {
    const frame = picture.getBoundingClientRect();
    if (frame.height > innerHeight || frame.height < 60) faults.push(picture.ariaLabel);
    for (const part of picture.querySelectorAll(".state, .edge, .start")) {
      const place = part.getBoundingClientRect();
      if (!isWithin(place, frame) || !isWithin(place, screen)) faults.push(`${part.textContent} in ${picture.ariaLabel}`);
    }
  }
  if (scrolls(document.getElementById("stages"))) faults.push("the stages");
  if (scrolls(document.documentElement)) faults.push("the page");
  return faults;
})();
