import { route } from "../app/navigation";
import { doubtsAt } from "../components/origins";
import { isBlank, valueAt } from "../lib/paths";
import { createStore } from "../lib/store";
import type { FormSource } from "./source";

interface Visits {
  /** The fields that were left, or jumped to from a finding. */
  seen: ReadonlySet<string>;
  /** The empty field that is being filled in for the first time. */
  entering?: string;
  isSendingTried: boolean;
}

const NONE: Visits = { seen: new Set(), isSendingTried: false };
const visits = createStore(NONE);
route.subscribe(() => visits.set(NONE));

const keyOf = (source: FormSource, path: string) => `${source.id} ${path}`;

export function enterField(source: FormSource, path: string) {
  if (isBlank(valueAt(source.value, path))) visits.set({ ...visits.get(), entering: keyOf(source, path) });
}

export function showFindingsAt(source: FormSource, path: string) {
  const now = visits.get();
  visits.set({ ...now, seen: new Set(now.seen).add(keyOf(source, path)) });
}

let isPressing = false;
addEventListener("pointerdown", () => (isPressing = true), true);
addEventListener("pointerup", () => (isPressing = false), true);

/** A finding that appeared in the middle of a click would move its target away, so it waits. */
export function leaveField(source: FormSource, path: string) {
  const show = () => showFindingsAt(source, path);
  if (isPressing) addEventListener("pointerup", () => setTimeout(show), { once: true, capture: true });
  else show();
}

export const showAllFindings = () => visits.set({ ...visits.get(), isSendingTried: true });

/** Tells the fields that nobody has got to yet. Their errors wait, so that a new form does not open red. */
export function useUntouched() {
  const { seen, entering, isSendingTried } = visits.useValue();
  return (source: FormSource, path: string) => {
    const key = keyOf(source, path);
    if (source.id === undefined || isSendingTried || seen.has(key)) return false;
    // A field that the files disagree on is empty for a reason, which must be told.
    if (doubtsAt(source.value, path).length > 0) return false;
    return key === entering || isBlank(valueAt(source.value, path));
  };
}
