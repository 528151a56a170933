// Sets one of arrange.js's pieces for paper. The window is as large as the text of a page.
"use strict";

function load(tag, properties) {
  return new Promise((done) => {
    document.head.append(Object.assign(make(tag), properties, { onload: done, onerror: done }));
  });
}

// Takes on the site's styles and its settings for MathJax.
async function equip(printStyle, mathjax) {
  await Promise.all([...siteHead.styles, printStyle].map((href) => load("link", { rel: "stylesheet", href })));
  document.head.append(make("script", "", siteHead.mathjax));
  const settings = (window.MathJax ??= {});
  // Paper needs no menu, and no second copy of each formula for a screen reader.
  settings.options = { ...settings.options, renderActions: { addMenu: [], assistiveMml: [] } };
  settings.chtml = { ...settings.chtml, matchFontHeight: false };
  settings.startup = { typeset: false };
  await load("script", { src: mathjax });
  await MathJax.startup.promise;
}

// MathJax is given the formulas one by one, so that it measures nothing and sets none twice.
const formulas = new Map();
async function typeset(node) {
  const page = MathJax.startup.document;
  page.clear();
  page.options.elements = [node];
  const found = [...page.findMath().math].map(({ math, display, start, end }) => {
    const place = new Range();
    place.setStart(start.node, start.n);
    place.setEnd(end.node, end.n);
    return { math, display, place };
  });
  for (const { math, display, place } of found) {
    const key = `${display} ${math}`;
    if (!formulas.has(key)) formulas.set(key, await MathJax.tex2chtmlPromise(math, { display }));
    place.deleteContents();
    place.insertNode(formulas.get(key).cloneNode(true));
  }
  page.clear().updateDocument(); // which adds the styles of these formulas
}

function writeFolios(node, pages) {
  for (const link of all(node, ".hb-folio")) {
    link.textContent = pages[link.pathname] ?? "";
    if (!link.textContent) link.search = "blank";
  }
  // An entry of the index names each page once.
  for (const entry of all(node, ".hb-index li")) {
    const seen = new Set();
    for (const link of all(entry, ":scope > .hb-folio")) {
      if (seen.has(link.text)) [link.previousSibling, link].forEach((spare) => spare.remove());
      seen.add(link.text);
    }
  }
}

// Paper does not scroll, so a wide formula or table must shrink.
function shrinkWhatIsWide(node) {
  const boxes = all(node, "div.math:not(.hb-formula), .hb-lines, .pst-scrollable-table-container, .text_html:has(> * > table.dataframe)");
  const wide = boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => [box, box.clientWidth / box.scrollWidth]);
  for (const [box, ratio] of wide) box.style.zoom = 0.98 * ratio;
}

// A figure that does not fit would leave the rest of its page empty, so the text after it moves up.
// Returns a function that puts the figures back.
function floatFigures(node) {
  const moved = [];
  for (const figure of all(node, "figure")) {
    const flow = figure.parentElement.matches("section") ? blocks(node) : [...figure.parentElement.children];
    const at = flow.indexOf(figure);
    const before = flow.slice(0, at).findLast((block) => !isHeading(block) && block.offsetHeight);
    const end = before && [...before.getClientRects()].at(-1);
    if (!end || figure.getBoundingClientRect().left < end.right) continue;
    let room = innerHeight - end.bottom;
    let place;
    for (let i = at + 1; i < flow.length && room > 60 && !flow[i].matches("figure, .hb-question"); i++) {
      room -= [...flow[i].getClientRects()].reduce((sum, box) => sum + box.height, isHeading(flow[i]) ? 35 : 10);
      if (room < 0 && !flow[i].matches("p, ul, ol, .hb-example")) break;
      if (endsAThought(flow[i], flow[i + 1])) place = flow[i];
    }
    if (!place) continue;
    const home = new Comment();
    figure.replaceWith(home);
    place.after(figure);
    moved.push([home, figure]);
  }
  return () => moved.forEach(([home, figure]) => home.replaceWith(figure));
}

// If a few lines would be left over for a last page, the lines close up a little to take them in.
function fillPages(node) {
  for (const leading of ["", 1.27, 1.24]) {
    node.style.lineHeight = leading;
    const undo = floatFigures(node);
    const pages = [...node.getClientRects()];
    if (pages.length === 1 || pages.at(-1).height > innerHeight / 7) return;
    undo();
  }
  node.style.lineHeight = "";
  floatFigures(node);
}

const blocks = (node) => [...node.children].flatMap((child) => (child.matches("section") ? blocks(child) : child));
const isHeading = (block) => block.matches("h1, h2, h3, h4");
const endsAThought = (block, next) =>
  !isHeading(block) && block.offsetHeight && !/[:,]$/.test(block.textContent.trim()) && !next?.matches("div.math");

// `pages` has the page of each anchor that has been printed so far.
async function compose(number, pages) {
  const { node } = pieces[number];
  writeFolios(node, pages);
  // Chromium reports where an element falls only if something links to it.
  const wanted = all(node, "[id]").filter((target) => anchors.has(target));
  const links = wanted.map(({ id }) => Object.assign(make("a"), { href: `#${id}`, hidden: true }));
  await typeset(node);
  // Until it is printed, the piece stands in columns of a page's size, to show where pages will end.
  const proof = make("article", "bd-article hb-book hb-proof", node);
  document.body.replaceChildren(make("div", "bd-content", proof), ...links);
  onbeforeprint = () => proof.classList.remove("hb-proof");
  onafterprint = () => document.body.replaceChildren(); // or Chromium would lay it out once more

  const loaded = (image) => image.decode().catch(() => Promise.reject(`cannot load the image ${image.src}`));
  await Promise.all(all(node, "img").map(loaded));
  node.getBoundingClientRect(); // laying it out asks for its fonts
  await document.fonts.ready;
  shrinkWhatIsWide(node);
  fillPages(node);
}
