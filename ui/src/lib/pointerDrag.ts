import type { PointerEvent as ReactPointerEvent } from "react";

const SMALLEST_DRAG = 5;
const SCROLL_MARGIN = 32;
const SCROLL_STEP = 10;

interface DragHandlers {
  /** The area that scrolls when the pointer nears its edge. */
  scroller: HTMLElement | null;
  onMove: (x: number, y: number) => void;
  onEnd: (isDropped: boolean) => void;
}

/** Follows a press that may become a drag. HTML dragging is not used: native drop turns it off on Windows. */
export function followDrag(press: ReactPointerEvent, { scroller, onMove, onEnd }: DragHandlers) {
  if (press.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let pointer: PointerEvent | undefined;

  const scrolling = setInterval(() => {
    if (!pointer || !scroller) return;
    const { top, bottom } = scroller.getBoundingClientRect();
    const direction = Number(pointer.y > bottom - SCROLL_MARGIN) - Number(pointer.y < top + SCROLL_MARGIN);
    if (direction === 0) return;
    scroller.scrollTop += direction * SCROLL_STEP;
    onMove(pointer.x, pointer.y);
  }, 25);

  function move(event: PointerEvent) {
    if (!pointer && Math.hypot(event.x - press.clientX, event.y - press.clientY) < SMALLEST_DRAG) return;
    pointer = event;
    onMove(event.x, event.y);
  }

  function end(isDropped: boolean) {
    listening.abort();
    clearInterval(scrolling);
    if (pointer) onEnd(isDropped);
  }

  addEventListener("selectstart", (event) => event.preventDefault(), options);
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", () => end(true), options);
  addEventListener("pointercancel", () => end(false), options);
  addEventListener("keydown", ({ key }) => key === "Escape" && end(false), options);
}
