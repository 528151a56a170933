// An explorer in a cell tagged "autoplay" plays by itself, again and again, while it is in sight.
// It stops for good once the reader takes over its clock, and never starts for one who asks for less motion.
document.addEventListener("DOMContentLoaded", () => {
  "use strict";
  const calm = matchMedia("(prefers-reduced-motion: reduce)");

  for (const explorer of document.querySelectorAll(".tag_autoplay .hb-explorer:has(.hb-play)")) {
    const button = explorer.querySelector(".hb-play");
    const clock = explorer.querySelector("[data-plays]");
    let inSight = false;
    let taken = false;

    function replay() {
      const waiting = explorer.getAttribute("aria-busy") === "false" && button.textContent === "Play";
      if (!waiting || !inSight || taken || calm.matches) return;
      clock.value = 0;
      button.click();
    }
    function take(event) {
      taken ||= event.isTrusted && event.target.matches(".hb-play, .hb-reset, [data-plays]");
    }

    for (const kind of ["click", "input"]) explorer.addEventListener(kind, take, { capture: true });
    const changes = new MutationObserver(replay);
    changes.observe(explorer, { attributeFilter: ["aria-busy"] });
    changes.observe(button, { childList: true });
    new IntersectionObserver((entries) => {
      inSight = entries.at(-1).isIntersecting;
      replay();
    }).observe(explorer);
  }
});
