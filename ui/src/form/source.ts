import { createContext, useContext, type ReactNode } from "react";
import { editLater, type OpenDraft } from "../api/drafts";
import type { Draft } from "../api/Draft";
import type { Finding } from "../api/generated";
import { alternate } from "../api/history";
import { valueAt } from "../lib/paths";

/** The values that a form shows, and where its edits go. */
export interface FormSource {
  /** Of the draft. Without it, every finding is shown at once. */
  id?: string;
  /** The unit or fascicolo, where its guesses can be confirmed. */
  record?: string;
  value: unknown;
  findings: Finding[];
  readOnly: boolean;
  /** What is left empty stays as it is, so nothing is required. */
  isPartial?: boolean;
  set: (path: string, value: unknown) => void;
  /** Changes a value as it is by then, for what happens after a wait. */
  update: (path: string, change: (current: unknown) => unknown) => Promise<void>;
}

/** A request to show a field. Each request is a new object, so asking twice shows it twice. */
export interface Reveal {
  path: string;
  /** It is where work begins, and no finding led to it. */
  isStart?: boolean;
}

export interface FormScope extends FormSource {
  /** By the path of the field that shows them. */
  findingsAt: Map<string, Finding[]>;
  reveal?: Reveal;
  /** What a screen adds to the list or the list item at this path. */
  extras?: (path: string) => ReactNode;
}

export const FormContext = createContext<FormScope | null>(null);

export function useForm() {
  const scope = useContext(FormContext);
  if (!scope) throw new Error("A field was drawn outside a form");
  return scope;
}

/** What takes a field back from `after` to `before`. */
export const restoring = (form: FormSource, path: string, before: unknown, after: unknown) =>
  alternate(
    () => form.update(path, () => before),
    () => form.update(path, () => after),
  );

export function sourceOf<View extends { findings: Finding[] }>(
  open: OpenDraft<View>,
  readOnly = false,
): FormSource {
  const draft = open.draft as Draft<unknown>;
  return {
    id: open.id,
    value: open.value,
    findings: open.view?.findings ?? [],
    readOnly,
    set: (path, value) => draft.edit(path, value),
    update: (path, change) =>
      editLater(draft, () => {
        const current = valueAt(draft.state.get().value, path);
        const next = change(current);
        if (next !== current) draft.edit(path, next);
      }),
  };
}
