import {
  ArchiveRestore,
  Ban,
  Files,
  FolderClosed,
  LayoutDashboard,
  ReceiptText,
  Send,
  Settings,
  type LucideIcon,
} from "lucide-react";
import logo from "../../../assets/icons/icon.svg";
import { useCall } from "../api/client";
import type { ArchiveInfo } from "../api/generated";
import { Count } from "../components/Badge";
import { countOf, UNDER_WAY } from "../components/states";
import { t } from "../lib/i18n";
import { useIsNarrow } from "../lib/useIsNarrow";
import { go, type Route, type Screen } from "./navigation";
import { Preferences } from "./Preferences";

export const SCREENS: { screen: Screen; icon: LucideIcon }[] = [
  { screen: "panoramica", icon: LayoutDashboard },
  { screen: "fascicoli", icon: FolderClosed },
  { screen: "documenti", icon: Files },
  { screen: "versamenti", icon: Send },
  { screen: "rapporti", icon: ReceiptText },
  { screen: "recuperi", icon: ArchiveRestore },
  { screen: "annullamenti", icon: Ban },
  { screen: "configurazione", icon: Settings },
];

export function Sidebar({ archive, current }: { archive: ArchiveInfo; current: Route["screen"] }) {
  const overview = useCall("overview", {}).data;
  const attention = overview?.attention.length ?? 0;
  const underWay = countOf(overview?.counts ?? [], UNDER_WAY);
  // Beside the editors, which need the width, only the icons remain.
  const isNarrow = useIsNarrow() || ["composer", "modifica", "mappatura"].includes(current);
  return (
    <nav className={`sidebar ${isNarrow ? "narrow" : ""}`} aria-label={t("ui-navigation")}>
      <div className="brand">
        <img src={logo} alt="" />
        <span className="wide-only">Faldone</span>
      </div>
      {SCREENS.map(({ screen, icon: Icon }, index) => (
        <button
          key={screen}
          type="button"
          className="sidebar-item"
          aria-label={t(`ui-${screen}`)}
          aria-current={screen === current ? "page" : undefined}
          title={`${t(`ui-${screen}`)} (Ctrl+${index + 1})`}
          onClick={() => go({ screen })}
        >
          <Icon />
          <span className="wide-only grow">{t(`ui-${screen}`)}</span>
          {screen === "panoramica" && <Count tone="bad" value={attention} label={t("ui-attention")} />}
          {screen === "versamenti" && <Count tone="info" value={underWay} label={t("ui-under-way")} />}
        </button>
      ))}
      <div className="grow" />
      <p className="sidebar-ente wide-only">{archive.ente}</p>
      <Preferences className="sidebar-item" />
    </nav>
  );
}
