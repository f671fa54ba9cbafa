import { useEffect, type RefObject } from "react";

/** Gives the keyboard to a screen's main list when it appears, unless something else has it. */
export function useFirstFocus(element: RefObject<HTMLElement | null>) {
  useEffect(() => {
    const holder = document.activeElement;
    if (holder === document.body || holder?.closest(".sidebar")) element.current?.focus();
  }, [element]);
}
