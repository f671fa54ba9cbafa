import { invoke } from "@tauri-apps/api/core";
import { listen } from "@tauri-apps/api/event";
import { useEffect } from "react";
import { queries } from "../api/client";
import type { Status } from "../api/generated";
import { attempt } from "../components/toasts";
import { commandsFor, flatten, perform, type Command, type Group } from "./commands";

export const isFunctionKey = (key: string) => /^F\d+$/.test(key);

function describe(entry: Command | Group | null): unknown {
  if (entry === null) return null;
  if ("entries" in entry) return { label: entry.label, entries: entry.entries.map(describe) };
  const { id, label, enabled, key } = entry;
  return { id, label, enabled, accelerator: key && (isFunctionKey(key) ? key : `CmdOrCtrl+${key}`) };
}

export const findCommand = (isIt: (command: Command) => boolean) =>
  commandsFor(queries.getQueryData<Status>(["status", {}]))
    .flatMap(flatten)
    .find(isIt);

export const listenToMenu = () =>
  listen<string>("menu", ({ payload }) => {
    const command = findCommand(({ id }) => id === payload);
    if (command) perform(command);
  });

/** Keeps the system's menu bar in step with the language and the open archive. */
export function useMenuBar(status: Status | undefined) {
  const described = JSON.stringify(commandsFor(status).map(describe));
  useEffect(
    () => attempt(() => invoke("set_menu", { groups: JSON.parse(described) as unknown })),
    [described],
  );
}
