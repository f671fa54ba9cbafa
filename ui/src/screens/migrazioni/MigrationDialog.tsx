import { useState } from "react";
import { act, withProgress } from "../../api/actions";
import { call, useCall } from "../../api/client";
import type { MigrationGap, MigrationPlan, MigrationRequest } from "../../api/generated";
import { go } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { closeDialog, Dialog, openDialog } from "../../components/Dialog";
import { OptionCards, plainOptions, SelectField } from "../../components/inputs";
import { Facts } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";
import { showNumber, showSize } from "../../lib/numbers";
import { askStart } from "../mappature/StartDialog";

const ORIGINS = ["conservator", "local"] as const;

/** For these units, or with none for a tipologia that is chosen here. */
export const askMigration = (ids: string[] = []) => openDialog(<MigrationDialog ids={ids} />);

function MigrationDialog({ ids }: { ids: string[] }) {
  const names = useCall("catalogue", {}).data?.tipologie.map(({ nome }) => nome) ?? [];
  const conservators = useCall("queueStatus", {}).data ?? [];
  const [chosen, choose] = useState<Partial<MigrationRequest>>({});
  const request: MigrationRequest = {
    ids,
    tipologia: ids.length > 0 ? "" : (names[0] ?? ""),
    conservatore: "",
    localCopies: false,
    ...chosen,
  };
  async function run() {
    const plan = await withProgress(t("ui-migration-planning"), () => call("planMigration", { request }));
    const name = conservators.find(({ conservatore }) => conservatore === request.conservatore)?.nome ?? "";
    if (plan) openDialog(<PlanDialog request={request} plan={plan} name={name} />);
  }
  const action = { label: t("ui-migration-show-plan"), disabled: request.conservatore === "", run };
  const targets = conservators.map(({ conservatore, nome }) => ({ value: conservatore, label: nome }));
  return (
    <Dialog title={t("ui-migration-new")} wide action={action}>
      <div className="fields">
        {ids.length === 0 && (
          <SelectField
            label={t("field-tipologia")}
            help={t("ui-migration-tipologia")}
            value={request.tipologia}
            options={plainOptions(names)}
            onChange={(tipologia) => choose({ ...chosen, tipologia })}
          />
        )}
        <SelectField
          label={t("ui-migration-target")}
          value={request.conservatore}
          options={[{ value: "", label: "" }, ...targets]}
          onChange={(conservatore) => choose({ ...chosen, conservatore })}
        />
      </div>
      <OptionCards
        label={t("ui-migration-origin")}
        value={request.localCopies ? "local" : "conservator"}
        options={ORIGINS.map((value) => ({
          value,
          label: t(`ui-migration-from-${value}`),
          help: t(`ui-migration-from-${value}.help`),
        }))}
        onChange={(origin) => choose({ ...chosen, localCopies: origin === "local" })}
      />
    </Dialog>
  );
}

interface PlanProps {
  request: MigrationRequest;
  plan: MigrationPlan;
  name: string;
}

function PlanDialog({ request, plan, name }: PlanProps) {
  async function run() {
    const started = await withProgress(t("ui-migration-planning"), () => act("startMigration", { request }));
    if (started) go({ screen: "migrazioni", id: started.id });
  }
  const action = { label: t("ui-migration-start", { count: plan.ready }), disabled: plan.ready === 0, run };
  return (
    <Dialog title={t("ui-migration-plan", { name })} wide action={action}>
      <Facts
        facts={[
          [t("ui-migration-ready"), showNumber(plan.ready)],
          [t("ui-migration-files"), plan.files > 0 && `${showNumber(plan.files)} · ${showSize(plan.bytes)}`],
          [t("ui-migration-local-only"), plan.localOnly > 0 && showNumber(plan.localOnly)],
          [t("ui-migration-blocked"), showNumber(plan.blocked)],
        ]}
      />
      {plan.ready + plan.blocked === 0 && <Notice tone="warn">{t("ui-migration-none-preserved")}</Notice>}
      {plan.gaps.map((gap, index) => (
        <Gap key={index} gap={gap} conservatore={request.conservatore} />
      ))}
      <Notice tone="info">{t("ui-migration-promise")}</Notice>
    </Dialog>
  );
}

/** Opens the mapping of a tipologia for that conservator, or begins it. */
async function toMapping(tipologia: string, conservatore: string) {
  const kind = (await call("openSetup", {})).setup.conservatori.find(({ id }) => id === conservatore)?.tipo;
  const id = (await call("listMappings", {})).find(
    (row) => row.tipologia === tipologia && row.kind === kind,
  )?.id;
  closeDialog();
  go(id ? { screen: "mappatura", id } : { screen: "configurazione", pane: "mappings" });
  if (!id) askStart({ tipologia, kind });
}

function Gap({
  gap: { problem, isBlocking, mappingOf, count, keys },
  conservatore,
}: {
  gap: MigrationGap;
  conservatore: string;
}) {
  const named = keys.join(", ") + (count > keys.length ? ", …" : "");
  return (
    <Notice
      tone={isBlocking ? "bad" : "warn"}
      title={t("ui-migration-gap", { count, keys: named })}
      actions={
        mappingOf !== null && (
          <ActionButton run={() => toMapping(mappingOf, conservatore)}>
            {t("ui-migration-to-mappings")}
          </ActionButton>
        )
      }
    >
      {say(problem)}
    </Notice>
  );
}
