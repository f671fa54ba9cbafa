import { useState } from "react";
import { useCall } from "../../api/client";
import type { DropChoices, DropRule, ImportPlan, Target } from "../../api/generated";
import { Dialog } from "../../components/Dialog";
import { OptionCards, Tick } from "../../components/inputs";
import { Loaded } from "../../components/layout";
import { t } from "../../lib/i18n";
import { showSize } from "../../lib/numbers";
import { ArrangementView } from "./ArrangementView";

type Way = DropRule | "sip";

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

interface PlanChoices extends Omit<DropChoices, "rule" | "attached"> {
  way: Way;
  /** The files that were offered as allegati, and are to stay units. */
  unticked: string[];
}

interface PlanDialogProps {
  paths: string[];
  plan: ImportPlan;
  target: Target;
  onChoose: (choices: DropChoices | "sip") => Promise<unknown>;
}

/** Says what an import would create, before anything is copied. */
export function PlanDialog({ paths, plan, target, onChoose }: PlanDialogProps) {
  const ways = waysOf(plan, target);
  const [choices, setChoices] = useState<PlanChoices>({
    way: ways[0] ?? "unitPerFile",
    wholeFolder: true,
    flat: false,
    includeRepeats: false,
    unticked: [],
  });
  const choose = (change: Partial<PlanChoices>) => setChoices({ ...choices, ...change });
  const { way, unticked, ...ticks } = choices;
  const isSip = way === "sip";
  // Read with nothing attached, so that ticking a file needs no new reading.
  const dry: DropChoices = { ...ticks, rule: isSip ? "unitPerFile" : way, attached: [] };
  const preview = useCall(
    "arrangeDrop",
    { paths, target, choices: dry },
    { enabled: !isSip, keepPrevious: true, isConstant: true },
  );
  const folders = preview.data?.folders ?? [];
  const attached = folders
    .flatMap(({ offer }) => offer?.others.map(({ path }) => path) ?? [])
    .filter((path) => !unticked.includes(path));
  const held = preview.data?.held.length ?? 0;

  const { files, setAside } = plan;
  const options = ways.map((value) => ({
    value,
    label: t(`ui-plan-${value}`),
    help: t(`ui-plan-${value}.help`),
  }));
  const action = {
    label: t("ui-import"),
    disabled: !isSip && (!preview.isSuccess || preview.isPlaceholderData),
    isLong: true,
    run: () => onChoose(isSip ? way : { ...dry, attached }),
  };
  const tick = (name: keyof typeof ticks, label: string, isInverted = false) => (
    <Tick
      label={label}
      checked={ticks[name] !== isInverted}
      onChange={(ticked) => choose({ [name]: ticked !== isInverted })}
    />
  );
  return (
    <Dialog title={t("ui-plan")} wide action={action}>
      <p>
        {t("ui-plan-holds", { files, size: showSize(plan.bytes) })}{" "}
        {setAside > 0 && t("ui-plan-set-aside", { count: setAside })}
      </p>
      {ways.length > 1 && (
        <OptionCards
          label={t("ui-plan")}
          value={way}
          options={options}
          onChange={(next) => choose({ way: next })}
        />
      )}
      {!isSip && (
        <>
          <div className="row wrap plan-ticks">
            {way === "fascicoloPerFolder" && tick("wholeFolder", t("ui-plan-whole-folder"))}
            {(ticks.flat || folders.some((folder) => folder.sottofascicolo)) &&
              tick("flat", t("ui-plan-sottofascicoli"), true)}
            {(ticks.includeRepeats || held > 0) && tick("includeRepeats", t("ui-plan-repeats"))}
          </div>
          <Loaded query={preview}>
            {(arrangement) => (
              <ArrangementView
                arrangement={arrangement}
                unticked={unticked}
                onUntick={(next) => choose({ unticked: next })}
              />
            )}
          </Loaded>
        </>
      )}
    </Dialog>
  );
}
