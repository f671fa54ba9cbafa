import { Download, SearchX } from "lucide-react";
import { useState } from "react";
import { act, withProgress } from "../../api/actions";
import { callQuery } from "../../api/client";
import type { AuditEntry, AuditHead } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Dialog, openDialog } from "../../components/Dialog";
import { SearchBox } from "../../components/inputs";
import { EmptyState, Facts, Loaded } from "../../components/layout";
import { toast } from "../../components/toasts";
import { useDay } from "../../components/useDay";
import { usePagedRows } from "../../components/usePagedRows";
import { VirtualTable, type Column } from "../../components/VirtualTable";
import { showInstant } from "../../lib/dates";
import { language, say, t } from "../../lib/i18n";
import { pickDestination } from "../../lib/pickers";
import { useDebounced } from "../../lib/useDebounced";

const columns = (): Column<AuditEntry>[] => [
  { label: t("ui-entry-number"), width: "64px", cell: ({ id }) => String(id) },
  { label: t("ui-entry-at"), width: "140px", cell: ({ at }) => showInstant(at, true) },
  { label: t("ui-entry-user"), width: "110px", cell: ({ user }) => user },
  { label: t("ui-key"), width: "130px", cell: ({ chiave }) => chiave },
  { label: t("ui-entry-what"), width: "minmax(0, 1fr)", cell: ({ message }) => say(message) },
];

function showEntry({ id, at, user, program, record, chiave, message, seal, hash }: AuditEntry) {
  const open = record
    ? { label: t("ui-flaw-open"), secondary: true, run: () => openRecord(record) }
    : undefined;
  openDialog(
    <Dialog title={t("ui-entry", { number: String(id) })} wide action={open}>
      <Facts
        facts={[
          [t("ui-entry-what"), say(message)],
          [t("ui-entry-fields"), message.args.fields && <code key="fields">{message.args.fields}</code>],
          [t("ui-key"), chiave],
          [t("ui-entry-at"), showInstant(at, true)],
          [t("ui-entry-user"), `${user} (${program})`],
          [t("ui-entry-seal"), seal && <code key="seal">{seal}</code>],
          [t("ui-entry-hash"), <code key="hash">{hash}</code>],
        ]}
      />
    </Dialog>,
  );
}

async function exportTrail() {
  const path = await pickDestination(t("ui-export-trail.name"));
  const run = (path: string) => act("exportAudit", { path, language: language() });
  const count = path && (await withProgress(t("ui-tab-trail"), () => run(path)));
  if (count) toast({ title: t("ui-trail-exported", { count }) });
}

export function Trail({ head }: { head: AuditHead }) {
  const [search, setSearch] = useState("");
  const [from, fromInput] = useDay(t("ui-trail-from"));
  const [to, toInput] = useDay(t("ui-trail-to"));
  const query = { search: useDebounced(search), from, to };
  const { first: page, table } = usePagedRows((range) =>
    callQuery("listAudit", { query: { ...query, ...range } }),
  );
  return (
    <>
      <div className="bar">
        <SearchBox label={t("ui-trail-search")} value={search} onChange={setSearch} />
        {fromInput}
        {toInput}
        <span className="grow" />
        <ActionButton icon={Download} run={exportTrail}>
          {t("ui-export-trail")}
        </ActionButton>
      </div>
      <Loaded query={page}>
        {({ total }) =>
          total === 0 ? (
            <EmptyState icon={SearchX} title={t("ui-no-results")} text={t("ui-no-results.help")} />
          ) : (
            <VirtualTable
              {...table}
              opensOnEnter
              label={t("ui-tab-trail")}
              columns={columns()}
              isSelected={() => false}
              onOpen={showEntry}
            />
          )
        }
      </Loaded>
      <div className="bar footer muted small">
        <span className="grow">{t("ui-entries", { count: table.count })}</span>
        <span className="clip" title={t("ui-trail-head.help")}>
          {t("ui-trail-head", { number: String(head.id) })} <code>{head.hash}</code>
        </span>
      </div>
    </>
  );
}
