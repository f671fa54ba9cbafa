import { createContext } from "react";

/** What a screen knows of a list's items, by their path, that the form does not. */
export interface ItemHooks {
  /** For a list that stands for a tree: how deep the item lies, and a few words to show beside it. */
  outline?: (path: string) => { depth: number; detail: string } | undefined;
  /** Fails if the item may not be removed. Without an answer, it may. */
  checkRemoval?: (path: string) => Promise<unknown> | undefined;
}

export const ItemHooksContext = createContext<ItemHooks>({});
