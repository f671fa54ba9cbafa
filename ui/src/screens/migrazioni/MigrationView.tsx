import { Download, Pause, Play } from "lucide-react";
import { useState, type ReactNode } from "react";
import { act } from "../../api/actions";
import { call, callQuery } from "../../api/client";
import type { Migration, MigrationItem, MigrationStep } from "../../api/generated";
import { go } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Badge, type Tone } from "../../components/Badge";
import { Button } from "../../components/Button";
import { closeDialog, Dialog, openDialog } from "../../components/Dialog";
import { Segmented } from "../../components/inputs";
import { Facts, Loaded, Progress, Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { usePagedRows } from "../../components/usePagedRows";
import { TwoLines, VirtualTable, type Column } from "../../components/VirtualTable";
import { say, t } from "../../lib/i18n";
import { pickDestination } from "../../lib/pickers";

const TONES: Record<MigrationStep, Tone> = {
  waiting: "neutral",
  delivered: "info",
  held: "warn",
  moved: "good",
};

function StepBadge({ item: { step, isReconciled, targetHashes } }: { item: MigrationItem }) {
  if (step === "moved" && targetHashes.length === 0)
    return <Badge tone="warn">{t("ui-migration-no-hashes")}</Badge>;
  if (step === "moved" && !isReconciled) return <Badge tone="bad">{t("ui-migration-differs")}</Badge>;
  return <Badge tone={TONES[step]}>{t(`migration-${step}`)}</Badge>;
}

function remarkOn({ problem, step, isReconciled, targetHashes, sourceConservatore }: MigrationItem) {
  if (problem) return say(problem);
  if (step === "moved" && !isReconciled) return t("ui-migration-no-hashes.help");
  const from = { name: sourceConservatore, count: targetHashes.length };
  return t(isReconciled ? "ui-migration-same-hashes" : "ui-migration-still-at", from);
}

const columns = (): Column<MigrationItem>[] => [
  {
    label: t("ui-oggetto"),
    width: "minmax(0, 1fr)",
    cell: (item) => <TwoLines first={`${item.chiave} · ${item.oggetto}`} second={remarkOn(item)} />,
  },
  { label: t("ui-state"), width: "160px", cell: (item) => <StepBadge item={item} /> },
];

async function saveReport(id: number) {
  const path = await pickDestination(`${t("ui-migration-report")} ${id}.csv`);
  if (!path) return;
  const { units, reconciled } = await call("reconcileMigration", { id, path });
  const title = t("ui-migration-reconciled", { reconciled, units });
  toast({ tone: reconciled === units ? "good" : "warn", title, detail: path });
}

function askToAbandon(id: number) {
  const title = t("ui-migration-abandon.title");
  openDialog(
    <Dialog title={title} action={{ label: title, run: () => act("abandonMigration", { id }) }}>
      <p>{t("ui-migration-abandon.help")}</p>
    </Dialog>,
  );
}

export function MigrationView({ migration, title }: { migration: Migration; title: string }) {
  const { id, total, moved, delivered, held, isStopped, problem } = migration;
  const [shown, setShown] = useState<"all" | "held">("all");
  const onlyHeld = shown === "held" && held > 0;
  const { first, table } = usePagedRows((range) => callQuery("migrationItems", { id, onlyHeld, ...range }));
  const isMoving = moved + delivered + held < total && !isStopped && !problem;
  const progress = t("ui-migration-progress", { moved, total });
  return (
    <>
      <div className="bar">
        <h2 className="grow clip">{title}</h2>
        {isMoving && (
          <ActionButton icon={Pause} run={() => act("stopMigration", { id })}>
            {t("ui-migration-stop")}
          </ActionButton>
        )}
        {!isMoving && moved + delivered < total && (
          <ActionButton variant="primary" icon={Play} run={() => act("resumeMigration", { id })}>
            {t("ui-migration-resume")}
          </ActionButton>
        )}
        {moved + delivered + held < total && (
          <Button onClick={() => askToAbandon(id)}>{t("ui-migration-abandon")}</Button>
        )}
        <ActionButton
          variant={moved === total ? "primary" : undefined}
          icon={Download}
          run={() => saveReport(id)}
        >
          {t("ui-migration-report")}
        </ActionButton>
      </div>
      <div className="pad stack">
        <div className="row">
          <strong className="grow" role="status">
            {progress}
            {isStopped && moved < total && ` · ${t("ui-migration-stopped")}`}
          </strong>
          {held > 0 && (
            <Segmented
              label={t("ui-state")}
              value={shown}
              options={[
                { value: "all", label: t("ui-filter-all") },
                { value: "held", label: `${t("migration-held")} (${held})` },
              ]}
              onChange={setShown}
            />
          )}
        </div>
        <Progress done={moved} total={total} label={progress} />
        {problem && moved < total && <Notice tone="warn">{say(problem)}</Notice>}
        {moved === total && <Notice tone="good">{t("ui-migration-done")}</Notice>}
      </div>
      <Loaded query={first}>
        {() => (
          <VirtualTable
            {...table}
            twoLines
            opensOnEnter
            label={t("ui-migrazioni")}
            columns={columns()}
            isSelected={() => false}
            onOpen={(item) => openDialog(<Chains item={item} target={migration.conservatore} />)}
          />
        )}
      </Loaded>
    </>
  );
}

/** Both chains of evidence of one unit. */
function Chains({ item, target }: { item: MigrationItem; target: string }) {
  const sides = [
    { name: item.sourceConservatore, id: item.source, urn: item.sourceUrn, hashes: item.sourceHashes },
    { name: target, id: item.target, urn: item.targetUrn, hashes: item.targetHashes },
  ];
  function open(id: number) {
    closeDialog();
    go({ screen: "versamenti", id });
  }
  return (
    <Dialog title={`${item.chiave} · ${item.oggetto}`} wide>
      <Notice tone={item.isReconciled ? "good" : item.problem ? "warn" : "info"}>{remarkOn(item)}</Notice>
      {sides.map(
        ({ name, id, urn, hashes }) =>
          id !== null && (
            <Section
              key={id}
              title={name}
              actions={<Button onClick={() => open(id)}>{t("ui-migration-open", { name })}</Button>}
            >
              <Facts
                facts={[
                  [t("ui-rapporto"), urn],
                  ...hashes.map((hash): [string, ReactNode] => ["SHA-256", <code key={hash}>{hash}</code>]),
                ]}
              />
            </Section>
          ),
      )}
    </Dialog>
  );
}
