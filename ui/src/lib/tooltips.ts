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

/** A tooltip has done its job once its control is pressed, and would cover what the press brings up. */
export function hushPressedTooltips() {
  const hush = ({ target }: PointerEvent) => {
    const control = target instanceof Element && target.closest<HTMLElement>("button[title]:not([title=''])");
    if (!control) return;
    const { title } = control;
    control.title = "";
    control.addEventListener("pointerleave", () => (control.title ||= title), { once: true });
  };
  addEventListener("pointerdown", hush, true);
}
