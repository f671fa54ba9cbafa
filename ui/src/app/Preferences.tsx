import { Circle, CircleCheck, Languages } from "lucide-react";
import { Menu, type MenuEntry } from "../components/Menu";
import { languageChoice, t } from "../lib/i18n";
import { theme } from "../lib/preferences";
import type { Store } from "../lib/store";

function choices<Value extends string>(name: string, store: Store<Value>, values: Value[]): MenuEntry[] {
  return values.map((value) => ({
    label: t(`ui-${name}-${value}`),
    icon: store.get() === value ? CircleCheck : Circle,
    run: () => store.set(value),
  }));
}

export function Preferences({ className }: { className: string }) {
  const entries = (): MenuEntry[] => [
    ...choices("language", languageChoice, ["system", "it", "en"]),
    "separator",
    ...choices("theme", theme, ["system", "light", "dark"]),
  ];
  return (
    <Menu entries={entries}>
      <button
        type="button"
        className={className}
        data-preferences
        aria-label={t("ui-preferences")}
        title={t("ui-preferences")}
      >
        <Languages />
        <span className="wide-only">{t("ui-preferences")}</span>
      </button>
    </Menu>
  );
}
