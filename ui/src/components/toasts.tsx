import { X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { describeError } from "../api/errors";
import { t } from "../lib/i18n";
import { createStore } from "../lib/store";
import type { Tone } from "./Badge";
import { Button, IconButton } from "./Button";
import { Notice } from "./Notice";

interface Toast {
  tone?: Tone;
  title: string;
  detail?: string;
  action?: { label: string; run: () => unknown };
}

const MOST_SHOWN = 3;
const SECONDS_SHOWN = { plain: 5, withAction: 10 };
const toasts = createStore<(Toast & { id: number })[]>([]);
let lastId = 0;

export function toast(next: Toast) {
  // Only errors pile up, and only until something else happens.
  const errors = toasts.get().filter((shown) => shown.tone === "bad" && shown.detail !== next.detail);
  const others = next.tone === "bad" ? errors : [];
  toasts.set([...others, { ...next, id: ++lastId }].slice(-MOST_SHOWN));
}

export function toastError(error: unknown) {
  toast({ tone: "bad", ...describeError(error) });
}

/** Runs what a click asked for, and reports its failure. */
export function attempt(work: () => unknown) {
  void (async () => await work())().catch(toastError);
}

export const dismissAll = () => toasts.set([]);

/** An error belongs to the screen where it happened, and is stale once a later change succeeds. */
export function dismissErrors() {
  toasts.set(toasts.get().filter((shown) => shown.tone !== "bad"));
}

function dismiss(id: number) {
  toasts.set(toasts.get().filter((shown) => shown.id !== id));
}

function act(id: number, action: Toast["action"]) {
  dismiss(id);
  if (action) attempt(action.run);
}

export function Toasts({ children }: { children: ReactNode }) {
  return (
    <div className="toasts" aria-live="polite">
      {toasts.useValue().map((shown) => (
        <ToastView key={shown.id} {...shown} />
      ))}
      {children}
    </div>
  );
}

function ToastView({ id, tone = "good", title, detail, action }: Toast & { id: number }) {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    // An error stays until it is dismissed.
    if (held || tone === "bad") return;
    const seconds = action ? SECONDS_SHOWN.withAction : SECONDS_SHOWN.plain;
    const timer = setTimeout(() => dismiss(id), seconds * 1000);
    return () => clearTimeout(timer);
  }, [id, tone, action, held]);
  const actions = (
    <>
      {action && (
        <Button variant="quiet" onClick={() => act(id, action)}>
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label={t("ui-close")} onClick={() => dismiss(id)} />
    </>
  );
  return (
    <div onPointerEnter={() => setHeld(true)} onPointerLeave={() => setHeld(false)}>
      <Notice tone={tone} title={title} actions={actions}>
        {detail}
      </Notice>
    </div>
  );
}
