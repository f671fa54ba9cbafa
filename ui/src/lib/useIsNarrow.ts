import { useSyncExternalStore } from "react";

const NARROW = matchMedia("(max-width: 1199px)");

function subscribe(listener: () => void) {
  NARROW.addEventListener("change", listener);
  return () => NARROW.removeEventListener("change", listener);
}

export const useIsNarrow = () => useSyncExternalStore(subscribe, () => NARROW.matches);
