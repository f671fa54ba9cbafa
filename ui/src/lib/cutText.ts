/** Text that ends in an ellipsis is shown whole under the pointer. */
export function revealCutText() {
  addEventListener("pointerover", ({ target }) => {
    const line = target instanceof Element && target.closest<HTMLElement>(".clip");
    if (!line || (line.title && !line.dataset.isCut)) return;
    line.dataset.isCut = "true";
    if (line.scrollWidth > line.clientWidth) line.title = line.innerText;
    else line.removeAttribute("title");
  });
}
