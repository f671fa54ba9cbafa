import { createContext, useContext } from "react";
import { attempt } from "../components/toasts";

/** What a screen knows of a list's items, by their path, that the form does not. */
export interface ItemHooks {
  /** For a list that stands for a tree: how deep the item lies, and a few words to show beside it. */
  outline?: (path: string) => { depth: number; detail: string } | undefined;
  /** Fails if the item may not be removed. Without an answer, it may. */
  checkRemoval?: (path: string) => Promise<unknown> | undefined;
}

export const ItemHooksContext = createContext<ItemHooks>({});

export function useItemHooks(path: string, onRemove: () => void) {
  const hooks = useContext(ItemHooksContext);
  function remove() {
    const check = hooks.checkRemoval?.(path);
    if (check) attempt(() => check.then(onRemove));
    else onRemove();
  }
  return { outline: hooks.outline?.(path), remove };
}
