import { useState } from "react";
import type { DropRule, ImportPlan, Target } from "../../api/generated";
import { Dialog } from "../../components/Dialog";
import { OptionCards } from "../../components/inputs";
import { t } from "../../lib/i18n";
import { showSize } from "../../lib/numbers";

export type Way = DropRule | "sip";

function waysOf(plan: ImportPlan, target: Target): Way[] {
  const isArchive = target.kind === "archive";
  const ways: Record<Way, boolean> = {
    sip: plan.isSip && isArchive,
    unitPerFile: true,
    unitPerFolder: plan.folders > 0,
    fascicoloPerFolder: plan.folders > 0 && isArchive,
  };
  return (Object.keys(ways) as Way[]).filter((way) => ways[way]);
}

interface PlanDialogProps {
  plan: ImportPlan;
  target: Target;
  onChoose: (way: Way) => void;
}

/** Says what an import would create, before anything is copied. */
export function PlanDialog({ plan, target, onChoose }: PlanDialogProps) {
  const ways = waysOf(plan, target);
  const [way, setWay] = useState(ways[0] ?? "unitPerFile");
  const { files, folders, looseFiles, setAside } = plan;
  const options = ways.map((value) => ({
    value,
    label: t(`ui-plan-${value}`),
    help: t(`ui-plan-${value}.help`, {
      units: value === "unitPerFolder" ? folders + looseFiles : files,
      folders,
    }),
  }));
  return (
    <Dialog title={t("ui-plan")} action={{ label: t("ui-import"), run: () => onChoose(way) }}>
      <p>
        {t("ui-plan-holds", { files, size: showSize(plan.bytes) })}{" "}
        {setAside > 0 && t("ui-plan-set-aside", { count: setAside })}
      </p>
      <OptionCards label={t("ui-plan")} value={way} options={options} onChange={setWay} />
      {way !== "sip" && <p className="field-help">{t("ui-plan-joined")}</p>}
    </Dialog>
  );
}
