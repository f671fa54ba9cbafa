import {
  ArchiveRestore,
  Ban,
  BookOpen,
  Files,
  FolderClosed,
  LayoutDashboard,
  ReceiptText,
  Search,
  Send,
  Settings,
  ShieldCheck,
  type LucideIcon,
} from "lucide-react";
import logo from "../../../assets/icons/icon.svg";
import { useCall } from "../api/client";
import type { ArchiveInfo } from "../api/generated";
import { Count } from "../components/Badge";
import { countOf, UNDER_WAY } from "../components/states";
import { t } from "../lib/i18n";
import { fileNameOf } from "../lib/pickers";
import { useIsNarrow } from "../lib/useIsNarrow";
import { openGuide } from "../screens/guida/help";
import { go, type Route, type Screen } from "./navigation";
import { Preferences } from "./Preferences";

/** Each opens with Ctrl and its key. */
export const SCREENS: { screen: Screen; icon: LucideIcon; key: string }[] = [
  { screen: "panoramica", icon: LayoutDashboard, key: "1" },
  { screen: "cerca", icon: Search, key: "K" },
  { screen: "fascicoli", icon: FolderClosed, key: "2" },
  { screen: "documenti", icon: Files, key: "3" },
  { screen: "versamenti", icon: Send, key: "4" },
  { screen: "rapporti", icon: ReceiptText, key: "5" },
  { screen: "recuperi", icon: ArchiveRestore, key: "6" },
  { screen: "annullamenti", icon: Ban, key: "7" },
  { screen: "configurazione", icon: Settings, key: "8" },
  { screen: "custodia", icon: ShieldCheck, key: "9" },
];

export function Sidebar({ archive, current }: { archive: ArchiveInfo; current: Route["screen"] }) {
  const overview = useCall("overview", {}).data;
  const attention = overview?.attention.length ?? 0;
  const underWay = countOf(overview?.counts ?? [], UNDER_WAY);
  // Beside the editors, which need the width, only the icons remain.
  const isNarrow = useIsNarrow() || ["composer", "modifica", "mappatura", "worksheet"].includes(current);
  return (
    <nav className={`sidebar ${isNarrow ? "narrow" : ""}`} aria-label={t("ui-navigation")}>
      <div className="brand">
        <img src={logo} alt="" />
        <span className="wide-only">Faldone</span>
      </div>
      {SCREENS.map(({ screen, icon: Icon, key }) => (
        <button
          key={screen}
          type="button"
          className="sidebar-item"
          aria-current={screen === (current === "migrazioni" ? "versamenti" : current) ? "page" : undefined}
          title={`${t(`ui-${screen}`)} (Ctrl+${key})`}
          onClick={() => go({ screen })}
        >
          <Icon />
          <span className={isNarrow ? "hidden-label" : "grow"}>{t(`ui-${screen}`)}</span>
          {screen === "panoramica" && <Count tone="bad" value={attention} label={t("ui-attention")} />}
          {screen === "versamenti" && <Count tone="info" value={underWay} label={t("ui-under-way")} />}
        </button>
      ))}
      <div className="grow" />
      <p className="sidebar-ente wide-only">
        {archive.ente}
        <span className="block clip small" title={archive.dir}>
          {fileNameOf(archive.dir)}
        </span>
      </p>
      <button
        type="button"
        className="sidebar-item"
        aria-label={t("ui-guide")}
        title={`${t("ui-guide")} (F1)`}
        onClick={openGuide}
      >
        <BookOpen />
        <span className="wide-only">{t("ui-guide")}</span>
      </button>
      <Preferences className="sidebar-item" />
    </nav>
  );
}
