import * as Radix from "@radix-ui/react-dialog";
import { useMutation } from "@tanstack/react-query";
import { X } from "lucide-react";
import { createContext, useContext, useRef, type ReactNode } from "react";
import { t } from "../lib/i18n";
import { createStore } from "../lib/store";
import { Button, IconButton } from "./Button";
import { ErrorNotice } from "./Notice";

interface Layer {
  id: number;
  content: ReactNode;
  opener: Element | null;
  /** Out of sight while its long work runs. */
  isAside?: boolean;
}

const layers = createStore<Layer[]>([]);
const LayerId = createContext(0);
let lastId = 0;

/** Shows a `Dialog`, above any that is already open. */
export function openDialog(content: ReactNode) {
  // A menu entry is gone by the time its dialog closes, so focus returns to the menu's button.
  const menuButton = document.querySelector("button[aria-haspopup=menu][data-state=open]");
  layers.set([...layers.get(), { id: ++lastId, content, opener: menuButton ?? document.activeElement }]);
}

const shownLayers = () => layers.get().filter(({ isAside }) => !isAside);

function returnFocus(id: number | undefined) {
  const opener = shownLayers().find((layer) => layer.id === id)?.opener;
  if (opener instanceof HTMLElement) setTimeout(() => opener.focus());
}

/** Closes the topmost dialog, unless told which. */
export function closeDialog(id = shownLayers().at(-1)?.id) {
  returnFocus(id);
  layers.set(layers.get().filter((layer) => layer.id !== id));
}

function setAside(id: number, isAside: boolean) {
  if (isAside) returnFocus(id);
  layers.set(layers.get().map((layer) => (layer.id === id ? { ...layer, isAside } : layer)));
}

export const isDialogOpen = () => shownLayers().length > 0;

export function DialogHost() {
  return layers.useValue().map(({ id, content }) => (
    <LayerId key={id} value={id}>
      {content}
    </LayerId>
  ));
}

export const bringIntoView = (element: HTMLElement | null) => element?.scrollIntoView({ block: "nearest" });

interface DialogProps {
  title: string;
  wide?: boolean;
  /** As tall as the window allows, for content that scrolls by itself. */
  tall?: boolean;
  /** The dialog closes when `run` succeeds, and shows the error when it fails. */
  action?: {
    label: string;
    run: () => unknown;
    disabled?: boolean;
    danger?: boolean;
    /** Merely on offer: closing is the usual answer. */
    secondary?: boolean;
    /** Its answer is shown in the dialog itself. */
    staysOpen?: boolean;
    /** The dialog gets out of the way while it runs, and comes back as it was if it fails. */
    isLong?: boolean;
    /** For the other button, where "Annulla" could be read as the action. */
    dismissLabel?: string;
  };
  children: ReactNode;
}

export function Dialog({ title, wide, tall, action, children }: DialogProps) {
  const id = useContext(LayerId);
  const form = useRef<HTMLFormElement>(null);
  const submit = useMutation({
    mutationFn: async () => {
      if (action?.isLong) setAside(id, true);
      await action?.run();
      if (!action?.staysOpen) closeDialog(id);
    },
    onError: () => setAside(id, false),
  });
  if (layers.useValue().some((layer) => layer.id === id && layer.isAside)) return null;
  const isQuestion = action && !action.secondary && !action.staysOpen;
  const focusFirstControl = (event: Event) => {
    event.preventDefault();
    const first = form.current?.querySelector<HTMLElement>(".input:enabled, input:checked, .primary:enabled");
    (first ?? form.current?.querySelector<HTMLElement>(".footer button"))?.focus();
  };
  return (
    <Radix.Root open onOpenChange={() => submit.isPending || closeDialog(id)}>
      <Radix.Portal>
        <Radix.Overlay className="overlay">
          <Radix.Content
            className={`dialog ${wide ? "wide" : ""} ${tall ? "tall" : ""}`}
            aria-describedby={undefined}
            onOpenAutoFocus={focusFirstControl}
            onInteractOutside={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) => {
              if (form.current?.querySelector("input[aria-expanded=true]")) event.preventDefault();
            }}
          >
            <div className="bar">
              <Radix.Title className="grow clip">{title}</Radix.Title>
              <Radix.Close asChild>
                <IconButton icon={X} label={t("ui-close")} />
              </Radix.Close>
            </div>
            <form
              ref={form}
              className="fill"
              onSubmit={(event) => {
                event.preventDefault();
                submit.mutate();
              }}
            >
              <div className={tall ? "fill" : "scroll pad stack"}>
                {children}
                {submit.error && (
                  <div ref={bringIntoView}>
                    <ErrorNotice error={submit.error} />
                  </div>
                )}
              </div>
              <div className="bar footer">
                <Radix.Close asChild>
                  <Button>{action?.dismissLabel ?? t(isQuestion ? "ui-cancel" : "ui-close")}</Button>
                </Radix.Close>
                {action && (
                  <Button
                    type="submit"
                    variant={action.danger ? "danger" : action.secondary ? undefined : "primary"}
                    busy={submit.isPending}
                    disabled={action.disabled}
                  >
                    {action.label}
                  </Button>
                )}
              </div>
            </form>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
