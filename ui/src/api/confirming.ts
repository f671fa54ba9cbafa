import { toast } from "../components/toasts";
import { t } from "../lib/i18n";
import { act, offerUndo } from "./actions";
import type { Guess } from "./generated";

export type Seen = Pick<Guess, "record" | "path" | "value">;

/** Each carries the value that the person saw, so that one which has changed since is left alone. */
export const confirmSeen = (guesses: Seen[]) =>
  act("confirm", { values: guesses.map(({ record, path, value }) => ({ record, path, value })) });

export async function confirmGuesses(guesses: Seen[]) {
  if (guesses.length === 0) return toast({ tone: "info", title: t("ui-nothing-to-confirm") });
  const { count, skipped, change } = await confirmSeen(guesses);
  const told = [t("ui-confirmed", { count }), skipped > 0 && t("ui-confirm-skipped", { count: skipped })];
  const title = told.filter(Boolean).join(". ");
  if (count > 0) offerUndo(title, change);
  else toast({ tone: "warn", title });
}
