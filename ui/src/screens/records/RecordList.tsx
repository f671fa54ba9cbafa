import { FilePlus2, Files, FolderClosed, LayoutTemplate, Plus, SearchX } from "lucide-react";
import { useEffect, useState } from "react";
import { callQuery } from "../../api/client";
import type { Kind, RecordQuery, RecordRow, Sort, State } from "../../api/generated";
import { createMemory, openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { MenuButton } from "../../components/Menu";
import { keyOf, Readiness, StateBadge, titleOf } from "../../components/states";
import { attempt } from "../../components/toasts";
import { usePagedRows } from "../../components/usePagedRows";
import { VirtualTable, type Column } from "../../components/VirtualTable";
import { showDay } from "../../lib/dates";
import { useFileDrop } from "../../lib/fileDrop";
import { t } from "../../lib/i18n";
import { showNumber } from "../../lib/numbers";
import { useDebounced } from "../../lib/useDebounced";
import { searchEverywhere } from "../cerca/Cerca";
import { createFromTemplate, createRecord } from "./actions";
import { BulkActions } from "./BulkActions";
import { Filters, isCutShort, NO_FILTER, queryOf, type Filter } from "./Filters";
import { addFiles, archiveImportEntries, importFiles } from "./importing";
import { findUnnumbered } from "./unprotocolled";
import { useSelection } from "./useSelection";

type Order = Pick<RecordQuery, "sort" | "descending">;

const ARCHIVE = { kind: "archive" } as const;

/** Coming back from a record finds the list as it was left. */
const lastSeen = createMemory<Partial<Record<string, { filter: Filter; order: Order }>>>({});

function columnsOf(kind: Kind, order: Order, setOrder: (order: Order) => void): Column<RecordRow>[] {
  const by = (sort: Sort): Column<RecordRow>["sort"] => ({
    direction: order.sort !== sort ? undefined : order.descending ? "descending" : "ascending",
    toggle: () => setOrder({ sort, descending: order.sort === sort && !order.descending }),
  });
  const ofFascicoli: Column<RecordRow>[] = [
    { label: t("ui-column-chiusura"), width: "80px", cell: (row) => showDay(row.chiusura) },
    { label: t("ui-column-classifica"), width: "48px", cell: (row) => row.classifica },
    { label: t("ui-column-riservatezza"), width: "minmax(50px, 76px)", cell: (row) => row.riservatezza },
  ];
  return [
    {
      label: t("ui-key"),
      width: kind === "unita" ? "150px" : "minmax(60px, 96px)",
      cell: keyOf,
      sort: by("chiave"),
    },
    { label: t("ui-oggetto"), width: "minmax(100px, 5fr)", cell: titleOf, sort: by("oggetto") },
    { label: t(`ui-type-${kind}`), width: "minmax(40px, 2fr)", cell: (row) => row.tipo, sort: by("tipo") },
    { label: t(`ui-date-${kind}`), width: "80px", cell: (row) => showDay(row.data), sort: by("data") },
    ...(kind === "fascicolo" ? ofFascicoli : []),
    { label: t(`ui-items-${kind}`), width: "36px", cell: (row) => showNumber(row.items) },
    {
      label: t("ui-state"),
      width: "120px",
      cell: (row) => <StateBadge {...row} />,
      sort: by("state"),
    },
    { label: t("ui-checks"), width: "132px", cell: (row) => <Readiness row={row} /> },
  ];
}

export function RecordList({ kind, state }: { kind: Kind; state?: State }) {
  const place = `${kind} ${state}`;
  const firstFilter: Filter = { ...NO_FILTER, state: state ?? "" };
  const [filter, setFilter] = useState(state ? firstFilter : (lastSeen.get()[place]?.filter ?? firstFilter));
  const [order, setOrder] = useState(lastSeen.get()[place]?.order ?? {});
  useEffect(() => lastSeen.set({ ...lastSeen.get(), [place]: { filter, order } }), [place, filter, order]);

  const query = { kind, ...queryOf({ ...filter, search: useDebounced(filter.search) }), ...order };
  const { first, table } = usePagedRows((range) =>
    callQuery("listRecords", { query: { ...query, ...range } }),
  );
  const { ids, selection, set, clear } = useSelection(query, table.count, table.rowAt);
  const isHovered = useFileDrop((paths) => attempt(() => importFiles(paths, ARCHIVE)), kind === "unita");
  const screen = kind === "unita" ? "documenti" : "fascicoli";

  const empty =
    JSON.stringify(filter) === JSON.stringify(NO_FILTER) ? (
      <EmptyState
        icon={kind === "unita" ? Files : FolderClosed}
        title={t(`ui-empty-${kind}`)}
        text={t(`ui-empty-${kind}.help`)}
      >
        <Begin kind={kind} />
      </EmptyState>
    ) : (
      <EmptyState icon={SearchX} title={t("ui-no-results")} text={t("ui-no-results.help")}>
        <Button onClick={() => setFilter(NO_FILTER)}>{t("ui-clear-filters")}</Button>
        {filter.search.trim() && (
          <Button onClick={() => searchEverywhere(filter.search)}>{t("ui-search-everywhere")}</Button>
        )}
      </EmptyState>
    );
  return (
    <Page title={t(`ui-${screen}`)} subtitle={t(`ui-${screen}.help`)} actions={<CreateButtons kind={kind} />}>
      <div className="panel fill drop-area" data-drop={isHovered ? "into" : undefined}>
        <div className={`bar ${ids.size > 0 ? "selecting" : ""}`}>
          {ids.size > 0 ? (
            <BulkActions kind={kind} ids={ids} onClear={clear} />
          ) : (
            <Filters kind={kind} filter={filter} onChange={(change) => setFilter({ ...filter, ...change })} />
          )}
        </div>
        <Loaded query={first}>
          {({ total }) =>
            total === 0 ? (
              empty
            ) : (
              <VirtualTable
                {...table}
                label={t(`ui-${screen}`)}
                columns={columnsOf(kind, order, setOrder)}
                selection={selection}
                isSelected={(row) => ids.has(row.id)}
                onOpen={(row) => openRecord(row.id)}
              />
            )
          }
        </Loaded>
        <div className="bar footer muted small">
          <span className="grow">
            {first.isSuccess &&
              t(isCutShort(query, table.count) ? "ui-found-cut-short" : `ui-count-${kind}`, {
                count: table.count,
              })}
          </span>
          {kind === "unita" && table.count > 0 && (
            <button
              type="button"
              className="link"
              onClick={() => attempt(async () => set(await findUnnumbered(query)))}
            >
              {t("ui-select-unnumbered")}
            </button>
          )}
          {isHovered ? <strong>{t("ui-drop-new-units")}</strong> : t("ui-list-keys")}
        </div>
      </div>
    </Page>
  );
}

function Begin({ kind }: { kind: Kind }) {
  return kind === "unita" ? (
    <ActionButton variant="primary" icon={FilePlus2} run={() => addFiles(ARCHIVE)}>
      {t("ui-add-files")}
    </ActionButton>
  ) : (
    <ActionButton variant="primary" icon={Plus} run={() => createRecord(kind)}>
      {t("ui-new-fascicolo")}
    </ActionButton>
  );
}

function CreateButtons({ kind }: { kind: Kind }) {
  return (
    <>
      <MenuButton icon={FilePlus2} entries={archiveImportEntries}>
        {t("ui-import")}
      </MenuButton>
      <Button icon={LayoutTemplate} onClick={() => createFromTemplate(kind)}>
        {t("ui-from-template")}
      </Button>
      <ActionButton variant="primary" icon={Plus} run={() => createRecord(kind)}>
        {t(`ui-new-${kind}`)}
      </ActionButton>
    </>
  );
}
