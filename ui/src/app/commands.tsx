import { getCurrentWindow } from "@tauri-apps/api/window";
import type { Status } from "../api/generated";
import { takeLatest } from "../api/history";
import { isDialogOpen } from "../components/Dialog";
import { attempt } from "../components/toasts";
import { t } from "../lib/i18n";
import { stepZoom, zoom } from "../lib/zoom";
import { openAbout, openGuide } from "../screens/guida/help";
import { createRecord } from "../screens/records/actions";
import { closeArchive, openArchive, openExisting } from "../screens/welcome/archives";
import { go } from "./navigation";
import { SCREENS } from "./Sidebar";

export interface Command {
  id: string;
  label: string;
  /** With Ctrl, except for a function key. */
  key?: string;
  enabled: boolean;
  /** It leaves the screen as it is, so it also works under a dialog. */
  isHarmless?: boolean;
  run: () => unknown;
}

export interface Group {
  label: string;
  /** `null` is a separator. */
  entries: (Command | Group | null)[];
}

/** All that the menu bar offers. Its keys work through the same table. */
export function commandsFor(status: Status | undefined): Group[] {
  const isOpen = Boolean(status?.archive);
  const command = (
    id: string,
    key: string | undefined,
    run: () => unknown,
    more?: Partial<Command>,
  ): Command => ({
    id,
    label: t(`ui-${id}`),
    enabled: true,
    key,
    run,
    ...more,
  });
  const [inArchive, harmless] = [{ enabled: isOpen }, { isHarmless: true }];
  const recent = (status?.recent ?? []).filter((dir) => dir !== status?.archive?.dir);
  return [
    {
      label: t("ui-menu-archive"),
      entries: [
        command("new-fascicolo", "N", () => createRecord("fascicolo"), inArchive),
        null,
        command("open-existing", "O", openExisting),
        {
          label: t("ui-recent"),
          entries: recent.map((dir) =>
            command(`recent:${dir}`, undefined, () => openArchive(dir), { label: dir }),
          ),
        },
        command("close-archive", undefined, closeArchive, inArchive),
        null,
        command("quit", "Q", () => getCurrentWindow().close(), harmless),
      ],
    },
    {
      label: t("ui-menu-edit"),
      // They name their keys but do not claim them, or text fields would lose their own undo.
      entries: [
        command("menu-undo", undefined, () => takeLatest("undo"), inArchive),
        command("menu-redo", undefined, () => takeLatest("redo"), inArchive),
      ],
    },
    {
      label: t("ui-menu-go"),
      entries: [
        ...SCREENS.map(({ screen, key }) => command(screen, key, () => go({ screen }), inArchive)),
        command("migrazioni", undefined, () => go({ screen: "migrazioni" }), inArchive),
      ],
    },
    {
      label: t("ui-menu-view"),
      entries: [
        command("zoom-in", "=", () => stepZoom(1), harmless),
        command("zoom-out", "-", () => stepZoom(-1), harmless),
        command("zoom-reset", "0", () => zoom.set("100"), harmless),
      ],
    },
    {
      label: t("ui-menu-help"),
      entries: [command("guide", "F1", openGuide), command("about", undefined, openAbout)],
    },
  ];
}

export const flatten = ({ entries }: Group): Command[] =>
  entries.flatMap((entry) => (entry === null ? [] : "entries" in entry ? flatten(entry) : [entry]));

export function perform({ enabled, isHarmless, run }: Command) {
  if (enabled && (isHarmless || !isDialogOpen())) attempt(run);
}
