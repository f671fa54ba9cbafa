import { Search, X } from "lucide-react";
import { useState } from "react";
import { act, withProgress } from "../../api/actions";
import type { RecordRow } from "../../api/generated";
import { Button, IconButton } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { RecordPicker } from "../../components/RecordPicker";
import { keyOf, titleOf } from "../../components/states";
import { t } from "../../lib/i18n";
import { fileNameOf } from "../../lib/pickers";
import { FOLLOWED_UP } from "../records/PreservedActions";
import { showRecupero } from "./RetrieveDialog";

export function askVerification(path: string | null | undefined) {
  if (path) openDialog(<VerifyDialog path={path} />);
}

function VerifyDialog({ path }: { path: string }) {
  const [row, setRow] = useState<RecordRow>();
  async function run() {
    const verify = () => act("verifyPackage", { path, record: row?.id ?? null });
    showRecupero(await withProgress(t("ui-verifying"), verify));
  }
  const picker = <RecordPicker title={t("ui-compare-with")} query={FOLLOWED_UP} onPick={setRow} />;
  return (
    <Dialog title={t("ui-verify-title")} action={{ label: t("ui-verify"), run }}>
      <strong className="break">{fileNameOf(path)}</strong>
      <p className="muted">{t("ui-verify-title.help")}</p>
      <div className="row">
        <Button icon={Search} onClick={() => openDialog(picker)}>
          {t("ui-compare-with")}
        </Button>
        {row && <span className="grow clip">{`${keyOf(row)} · ${titleOf(row)}`}</span>}
        {row && <IconButton icon={X} label={t("ui-remove")} onClick={() => setRow(undefined)} />}
      </div>
    </Dialog>
  );
}
