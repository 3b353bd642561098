// Showing that a list goes on, also where the browser hides its scroll bars.

const TAB_STOP = 'button:not([tabindex]), [tabindex="0"]';

/**
 * Keeps `data-more` on a frame at the ways in which its first child can be scrolled on.
 * @template {Element} T
 * @param {T} frame
 */
export function scrolling(frame) {
  const list = frame.children[0];
  const update = () => {
    const ways = {
      right: list.scrollWidth - list.clientWidth - list.scrollLeft > 2,
      down: list.scrollHeight - list.clientHeight - list.scrollTop > 2,
    };
    const open = Object.entries(ways).flatMap(([way, more]) => (more ? [way] : []));
    frame.setAttribute("data-more", open.join(" "));
    // The keyboard scrolls a list through a control in it, or else through the list itself.
    const overflows = list.scrollWidth > list.clientWidth || list.scrollHeight > list.clientHeight;
    if (overflows && !list.querySelector(TAB_STOP)) list.setAttribute("tabindex", "0");
    else list.removeAttribute("tabindex");
  };
  // A list's content can grow while the list keeps its size, so both are watched.
  const sizes = new ResizeObserver(update);
  const watch = () => {
    sizes.disconnect();
    for (const each of [list, ...list.children]) sizes.observe(each);
  };
  new MutationObserver(watch).observe(list, { childList: true });
  list.addEventListener("scroll", update);
  watch();
  return frame;
}
