import { saveDrafts } from "../api/drafts";
import { takeLatest } from "../api/history";
import { isDialogOpen } from "../components/Dialog";
import { attempt } from "../components/toasts";
import { historyKey, isCtrl } from "../lib/keys";
import { perform } from "./commands";
import { findCommand, isFunctionKey } from "./menuBar";
import { goBack } from "./navigation";

export const isEditable = (target: EventTarget | null) =>
  target instanceof Element && target.matches("input:not([type=checkbox], [type=radio]), textarea");

function shortcut(event: KeyboardEvent) {
  const { key, ctrlKey, metaKey, altKey, target } = event;
  // The web view would reload the page, and drop what is not saved yet.
  if (key === "F5" || ((ctrlKey || metaKey) && key.toLowerCase() === "r")) return () => undefined;
  // Where the menu bar does not take its own keys, as on Windows, they arrive here.
  const pressed = key === "+" ? "=" : key.toUpperCase();
  const isShortcut = !altKey && (ctrlKey || metaKey) !== isFunctionKey(pressed);
  const command = isShortcut && findCommand((each) => each.key === pressed);
  if (command) return () => perform(command);
  if (isDialogOpen()) return undefined;
  if (altKey) return key === "ArrowLeft" && !isEditable(target) ? goBack : undefined;
  if (isCtrl(event, "f")) return () => document.querySelector<HTMLElement>("input[type=search]")?.focus();
  if (isCtrl(event, "s")) return () => attempt(saveDrafts);
  // In a text field these keys belong to the text.
  const direction = isEditable(target) ? undefined : historyKey(event);
  return direction && (() => takeLatest(direction));
}

export function listenForShortcuts() {
  addEventListener("keydown", (event) => {
    const run = shortcut(event);
    if (!run) return;
    event.preventDefault();
    run();
  });
  addEventListener("contextmenu", (event) => {
    // The web view's own menu is only of use for copying and pasting.
    if (!isEditable(event.target) && getSelection()?.isCollapsed) event.preventDefault();
  });
}
