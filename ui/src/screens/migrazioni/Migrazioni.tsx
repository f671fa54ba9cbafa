import { ArrowLeftRight, Plus } from "lucide-react";
import { useState } from "react";
import { useCall } from "../../api/client";
import type { Migration } from "../../api/generated";
import { Button } from "../../components/Button";
import { Select } from "../../components/inputs";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { askMigration } from "./MigrationDialog";
import { MigrationView } from "./MigrationView";

const labelOf = ({ conservatore, at }: Migration) => `${conservatore} · ${showInstant(at)}`;

export function Migrazioni({ first }: { first?: number }) {
  const list = useCall("listMigrations", {});
  const [chosen, setChosen] = useState(first);
  const all = list.data ?? [];
  const open = all.find(({ id }) => id === chosen) ?? all[0];
  const actions = (
    <>
      {open && all.length > 1 && (
        <Select
          fit
          aria-label={t("operation-migration")}
          value={String(open.id)}
          options={all.map((each) => ({ value: String(each.id), label: labelOf(each) }))}
          onChange={(id) => setChosen(Number(id))}
        />
      )}
      <Button icon={Plus} variant={open ? undefined : "primary"} onClick={() => askMigration()}>
        {t("ui-migration-new")}
      </Button>
    </>
  );
  return (
    <Page title={t("ui-migrazioni")} subtitle={t("ui-migrazioni.help")} actions={actions}>
      <Loaded query={list}>
        {() => (
          <div className="panel fill">
            {open ? (
              <MigrationView key={open.id} migration={open} title={labelOf(open)} />
            ) : (
              <EmptyState
                icon={ArrowLeftRight}
                title={t("ui-empty-migrazioni")}
                text={t("ui-empty-migrazioni.help")}
              />
            )}
          </div>
        )}
      </Loaded>
    </Page>
  );
}
