// What axe-core finds against the part `within` of a page, leaving out the parts `without`.
async ([within, without]) => {
  // axe would index and measure every glyph of what it is told to leave out, and that is most of
  // a chapter. So it sees each such part as one box of text. The page itself does not change.
  const parts = new Set(without ? document.querySelectorAll(`${within} :is(${without})`) : []);
  for (const part of parts) {
    const text = new Text(part.textContent);
    Object.defineProperties(part, {
      childNodes: { value: [text], configurable: true },
      firstChild: { value: text, configurable: true },
    });
  }
  const outside = (node) => (parts.has(node.parentNode) ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT);
  document.createTreeWalker = (root, show, filter) =>
    Document.prototype.createTreeWalker.call(document, root, show, filter ?? outside);

  try {
    // Describing the nodes that pass would take longer than judging them.
    const options = { preload: false, resultTypes: ["violations"] };
    const { violations } = await axe.run({ include: [within], exclude: [...parts] }, options);
    return violations.map(({ id, impact, nodes }) => ({ id, impact, html: nodes[0].html.slice(0, 150) }));
  } finally {
    delete document.createTreeWalker;
    for (const part of parts) {
      delete part.childNodes;
      delete part.firstChild;
    }
  }
}
