import { invoke } from "@tauri-apps/api/core";
import { lazy, Suspense } from "react";
import { Dialog, openDialog } from "../../components/Dialog";
import { Facts } from "../../components/layout";
import { t } from "../../lib/i18n";

const Guide = lazy(() => import("./Guide"));

export function openGuide() {
  openDialog(
    <Dialog title={t("ui-guide")} wide tall>
      <Suspense>
        <Guide />
      </Suspense>
    </Dialog>,
  );
}

export async function openAbout() {
  const version = await invoke<string>("version");
  openDialog(
    <Dialog title={t("ui-about")}>
      <p>{t("ui-tagline")}</p>
      <Facts
        facts={[
          [t("ui-about-version"), version],
          [t("ui-about-licence"), "Apache 2.0"],
        ]}
      />
    </Dialog>,
  );
}
