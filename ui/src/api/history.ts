import { useEffect } from "react";
import { route } from "../app/navigation";
import { attempt, dismissAll, toast } from "../components/toasts";
import { t } from "../lib/i18n";
import { saveDrafts } from "./drafts";

/** Takes a change back, and gives what would take that back in turn. */
export type Reversal = () => Promise<Reversal>;

interface Step {
  title: string;
  /** Where it was done. The keys only reach the steps of the place in view. */
  place: string;
  reverse: Reversal;
}

type Direction = "undo" | "redo";

const steps: Record<Direction, Step[]> = { undo: [], redo: [] };
let turn: Promise<unknown> = Promise.resolve();

let section: string | undefined;

/** For a screen that shows one of its sections at a time: each is a place of its own. */
export function useSection(name: string) {
  useEffect(() => {
    section = name;
    return () => (section = undefined);
  }, [name]);
}

/** The record or list in view. A fascicolo and its worksheet are one place. */
export function currentPlace() {
  const current = route.get();
  if (current.screen === "worksheet")
    return current.fascicolo ? `composer ${current.fascicolo}` : `worksheet ${String(current.ids)}`;
  if (section !== undefined) return `${current.screen} ${section}`;
  return "id" in current ? `${current.screen} ${current.id}` : current.screen;
}

/** Runs after what was asked for before it, so that quick keys act in the order they were pressed. */
function inTurn<T>(run: () => Promise<T>) {
  const done = turn.then(run);
  turn = done.catch(() => undefined);
  return done;
}

/** Makes a change undoable without a message, for what is plain to see. */
export function remember(title: string, reverse: Reversal, place = currentPlace()) {
  const step = { title, place, reverse };
  steps.undo.push(step);
  steps.redo = steps.redo.filter((each) => each.place !== place);
  return step;
}

export function toastUndo(title: string, reverse: Reversal, place?: string) {
  toast({ tone: "info", title, action: offer("undo", remember(title, reverse, place)) });
}

const offer = (direction: Direction, step: Step) => ({
  label: t(`ui-${direction}`),
  run: () => inTurn(() => take(direction, step)),
});

async function take(direction: Direction, step: Step) {
  if (!steps[direction].includes(step)) return;
  steps[direction] = steps[direction].filter((each) => each !== step);
  const opposite = direction === "undo" ? "redo" : "undo";
  const reversed = { ...step, reverse: await step.reverse() };
  steps[opposite].push(reversed);
  toast({ title: t(`ui-${direction}.done`, { what: step.title }), action: offer(opposite, reversed) });
}

/** Undoes or redoes the latest step of the place in view, even if its message is no longer shown. */
export function takeLatest(direction: Direction) {
  const place = currentPlace();
  attempt(() =>
    inTurn(async () => {
      // What was just typed may be the step that is meant.
      await saveDrafts();
      const latest = steps[direction].findLast((step) => step.place === place);
      if (latest) await take(direction, latest);
      else toast({ tone: "info", title: t(`ui-${direction}.nothing`) });
    }),
  );
}

export function forgetUndos() {
  steps.undo = [];
  steps.redo = [];
  dismissAll();
}

/** The reversal of a change that two functions take back and make again. */
export const alternate =
  (back: () => Promise<unknown>, forth: () => Promise<unknown>): Reversal =>
  async () => {
    await back();
    return alternate(forth, back);
  };
