import { invoke } from "@tauri-apps/api/core";
import { useState, type ReactNode } from "react";
import { createPortal, flushSync } from "react-dom";
import { attempt } from "../components/toasts";
import { useShortcut } from "./keys";

/**
 * Prints `content` in place of the window, through the system's dialog, which can also save a PDF.
 * The caller draws `sheet` anywhere. Ctrl+P prints too.
 */
export function usePrintout(content: () => ReactNode) {
  // Once drawn it stays: the web view may lay the pages out after its dialog has closed.
  const [isWanted, setWanted] = useState(false);
  function print() {
    flushSync(() => setWanted(true));
    return invoke("plugin:webview|print");
  }
  useShortcut("p", () => attempt(print));
  const sheet = isWanted && createPortal(<div className="printout">{content()}</div>, document.body);
  return { print, sheet };
}
