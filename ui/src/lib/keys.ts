import { useEffect, useEffectEvent } from "react";

type Press = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/** Whether this is Ctrl, or Command, with `key` and nothing else. Caps Lock makes no difference. */
export const isCtrl = (press: Press, key: string) =>
  (press.ctrlKey || press.metaKey) &&
  !press.altKey &&
  !press.shiftKey &&
  press.key.toLowerCase() === key.toLowerCase();

/** Ctrl+Z undoes; Ctrl+Y and Ctrl+Shift+Z redo. */
export function historyKey(press: Press): "undo" | "redo" | undefined {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = press;
  if (isCtrl({ key, ctrlKey, metaKey, altKey, shiftKey: false }, "z")) return shiftKey ? "redo" : "undo";
  return isCtrl(press, "y") ? "redo" : undefined;
}

/** Gives Ctrl and `key` to the calling screen. The control that has the keyboard never sees them. */
export function useShortcut(key: string, run: () => void) {
  const onPress = useEffectEvent(run);
  useEffect(() => {
    function listener(event: KeyboardEvent) {
      if (!isCtrl(event, key)) return;
      event.preventDefault();
      event.stopPropagation();
      onPress();
    }
    addEventListener("keydown", listener, true);
    return () => removeEventListener("keydown", listener, true);
  }, [key]);
}

/** How many rows of a list each key moves by. */
export const ROW_STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 12,
  PageUp: -12,
  End: Infinity,
  Home: -Infinity,
};
