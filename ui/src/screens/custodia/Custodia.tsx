import { useState } from "react";
import { useCall } from "../../api/client";
import type { CareStatus } from "../../api/generated";
import { go, type CustodiaTab } from "../../app/navigation";
import { Button } from "../../components/Button";
import { Loaded, Page } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { Tabs } from "../../components/Tabs";
import { say, t } from "../../lib/i18n";
import { Copies } from "./Copies";
import { Integrity } from "./Integrity";
import { Retention } from "./Retention";
import { Trail } from "./Trail";
import "./custodia.css";

const TABS: CustodiaTab[] = ["integrity", "copies", "trail", "retention"];

export function Custodia({ first = "integrity" }: { first?: CustodiaTab }) {
  const [tab, setTab] = useState(first);
  const panes = (status: CareStatus) => ({
    integrity: <Integrity status={status} />,
    copies: <Copies status={status} />,
    trail: <Trail head={status.audit} />,
    retention: <Retention />,
  });
  return (
    <Page title={t("ui-custodia")} subtitle={t("ui-custodia.help")}>
      <div className="panel fill custodia">
        <Tabs
          label={t("ui-custodia")}
          tabs={TABS.map((id) => ({ id, label: t(`ui-tab-${id}`) }))}
          current={tab}
          onChange={setTab}
        >
          <h2 className="hidden-label">{t(`ui-tab-${tab}`)}</h2>
          <Loaded query={useCall("careStatus", {})}>{(status) => panes(status)[tab]}</Loaded>
        </Tabs>
      </div>
    </Page>
  );
}

const DAY_MILLISECONDS = 86_400_000;
const OLD_AFTER_DAYS = 31;

function backupWorry({ lastBackup }: CareStatus, isBackupDue: boolean) {
  if (!lastBackup) return isBackupDue ? t("ui-no-backup") : undefined;
  if (lastBackup.flaws.length > 0) return t("ui-flawed-backup");
  const count = Math.floor((Date.now() - Date.parse(lastBackup.at)) / DAY_MILLISECONDS);
  return count > OLD_AFTER_DAYS ? t("ui-old-backup", { count }) : undefined;
}

/** For Panoramica: what the archive found out by itself, and a person must hear of. */
export function CareNotices({ isDemo }: { isDemo: boolean }) {
  const hasRecords = (useCall("overview", {}).data?.counts.length ?? 0) > 0;
  const status = useCall("careStatus", {}).data;
  if (!status) return null;
  const open = (tab: CustodiaTab) => (
    <Button onClick={() => go({ screen: "custodia", tab })}>{t("ui-care-open")}</Button>
  );
  const flaws = status.lastVerification?.flawCount ?? 0;
  const worry = backupWorry(status, hasRecords && !isDemo);
  return (
    <>
      {status.wentBack && (
        <Notice tone="bad" actions={open("copies")}>
          {say(status.wentBack)}
        </Notice>
      )}
      {worry && !status.backupProblem && <Notice tone="warn" title={worry} actions={open("copies")} />}
      {flaws > 0 && (
        <Notice tone="bad" title={t("ui-flawed", { count: flaws })} actions={open("integrity")} />
      )}
      {status.backupProblem && (
        <Notice tone="warn" title={t("ui-backup-failed")} actions={open("copies")}>
          {say(status.backupProblem)}
        </Notice>
      )}
      {status.isOnNetwork && (
        <Notice tone="warn" actions={open("copies")}>
          {t("care-on-network")}
        </Notice>
      )}
    </>
  );
}
