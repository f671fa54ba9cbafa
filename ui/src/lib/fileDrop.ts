import { getCurrentWebview } from "@tauri-apps/api/webview";
import { useEffect, useEffectEvent } from "react";
import { createStore } from "./store";
import { zoom } from "./zoom";

type Receiver = (paths: string[], under: Element | null) => void;

/** What lies under files that are being dragged from another program. Nothing when there are none. */
const hoveredByFiles = createStore<Element | null>(null);

let receiver: Receiver | undefined;

function elementAt({ x, y }: { x: number; y: number }) {
  // Only Windows reports the position in device pixels, and there the ratio includes the zoom.
  const scale = navigator.userAgent.includes("Windows") ? devicePixelRatio : Number(zoom.get()) / 100;
  return document.elementFromPoint(x / scale, y / scale);
}

export function listenForDrops(isBlocked: () => boolean, onRefused: () => void) {
  return getCurrentWebview().onDragDropEvent(({ payload }) => {
    const isHovering = payload.type === "enter" || payload.type === "over";
    const accepting = isBlocked() ? undefined : receiver;
    const under = payload.type === "leave" ? null : elementAt(payload.position);
    hoveredByFiles.set(accepting && isHovering ? under : null);
    if (payload.type !== "drop" || payload.paths.length === 0) return;
    if (accepting) accepting(payload.paths, under);
    else onRefused();
  });
}

/** Makes the screen that calls it the one that receives dropped files. */
export function useFileDrop(onDrop: Receiver, enabled = true) {
  const receive = useEffectEvent(onDrop);
  useEffect(() => {
    if (!enabled) return;
    receiver = (paths, under) => receive(paths, under);
    return () => (receiver = undefined);
  }, [enabled]);
  const hovered = hoveredByFiles.useValue();
  return enabled ? hovered : null;
}
