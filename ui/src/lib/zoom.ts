import { getCurrentWebview } from "@tauri-apps/api/webview";
import { createPreference } from "./preferences";

const STEPS = ["80", "90", "100", "110", "125", "150", "175", "200"] as const;

/** In per cent. */
export const zoom = createPreference<(typeof STEPS)[number]>("zoom", ["100", ...STEPS]);

export const stepZoom = (step: 1 | -1) => zoom.set(STEPS[STEPS.indexOf(zoom.get()) + step] ?? zoom.get());

export function followZoom() {
  const apply = () => getCurrentWebview().setZoom(Number(zoom.get()) / 100);
  zoom.subscribe(() => void apply());
  return apply();
}
