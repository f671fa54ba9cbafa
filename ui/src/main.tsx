// First, so that each screen's own styles come after the shared ones.
import "./styles/index.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { listenToDesk } from "./api/actions";
import { queries } from "./api/client";
import { App } from "./app/App";
import { saveBeforeClosing } from "./app/closing";
import { listenToMenu } from "./app/menuBar";
import { route } from "./app/navigation";
import { listenForShortcuts } from "./app/shortcuts";
import { isDialogOpen } from "./components/Dialog";
import { dismissErrors, toast } from "./components/toasts";
import { listenForDrops } from "./lib/fileDrop";
import { t } from "./lib/i18n";
import { followTheme } from "./lib/preferences";
import { hushPressedTooltips, revealCutText } from "./lib/tooltips";
import { followZoom } from "./lib/zoom";

followTheme();
listenForShortcuts();
revealCutText();
hushPressedTooltips();
route.subscribe(dismissErrors);
await Promise.all([
  listenToDesk(),
  listenToMenu(),
  followZoom(),
  saveBeforeClosing(),
  listenForDrops(isDialogOpen, () => toast({ tone: "info", title: t("ui-drop-elsewhere") })),
]);

createRoot(document.body.appendChild(Object.assign(document.createElement("div"), { id: "root" }))).render(
  <QueryClientProvider client={queries}>
    <App />
  </QueryClientProvider>,
);
