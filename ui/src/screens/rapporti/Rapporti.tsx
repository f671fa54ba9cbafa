import {
  CheckCheck,
  FileArchive,
  FileSearch,
  ReceiptText,
  SearchX,
  Sheet,
  TriangleAlert,
} from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import { call, useCall } from "../../api/client";
import type { VersamentoQuery, VersamentoRow } from "../../api/generated";
import { go } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { openDialog } from "../../components/Dialog";
import { SearchBox, Tick } from "../../components/inputs";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { MenuButton, type MenuEntry } from "../../components/Menu";
import { VersamentoBadge } from "../../components/states";
import { toast } from "../../components/toasts";
import { TwoLines, VirtualTable, type Column } from "../../components/VirtualTable";
import { isoDay, showInstant } from "../../lib/dates";
import { language, t } from "../../lib/i18n";
import { pickDestination } from "../../lib/pickers";
import { OutcomeTools } from "../esiti/outcomes";
import { useVersamenti } from "../versamenti/useVersamenti";
import { useRapportiFilters } from "./filters";
import { RapportoView } from "./RapportoView";
import { openReplyFile } from "./ReplyDialog";
import { reviewAll, useReviewKey, useTicks, WarningsDialog } from "./reviewing";

const columns = (): Column<VersamentoRow>[] => [
  {
    label: t("ui-oggetto"),
    width: "minmax(0, 1fr)",
    cell: (row) => (
      <TwoLines
        first={
          row.operation === "submission" ? row.oggetto : `${t(`operation-${row.operation}`)} · ${row.oggetto}`
        }
        second={`${row.chiave} · ${showInstant(row.settledAt ?? row.createdAt)}`}
      />
    ),
  },
  { label: t("ui-outcome"), width: "116px", cell: (row) => <VersamentoBadge row={row} /> },
  {
    label: t("ui-reviewed-column"),
    width: "32px",
    cell: (row) =>
      row.reviewedAt && <CheckCheck className="toned tone-good" role="img" aria-label={t("ui-reviewed")} />,
  },
];

async function exportList(query: VersamentoQuery) {
  const path = await pickDestination(`Rapporti ${isoDay(new Date())}.csv`);
  if (!path) return;
  const count = await call("exportRapportiList", { query, path, language: language() });
  toast({ title: t("ui-rapporti-exported", { count }), detail: path });
}

async function exportOriginals(query: VersamentoQuery) {
  const path = await pickDestination(`Rapporti ${isoDay(new Date())}.zip`);
  if (!path) return;
  const count = await call("exportOriginalRapporti", { query, path });
  toast({ title: t("ui-originals-exported", { count }), detail: path });
}

export function Rapporti({ first }: { first?: number }) {
  const [search, setSearch] = useState("");
  const [onlyNew, setOnlyNew] = useState(false);
  const { filter, controls, isFiltered } = useRapportiFilters();
  const wanted = { ...filter, withRapporto: true, reviewed: onlyNew ? false : undefined };
  const { page, table, selected, query, openIndex } = useVersamenti(wanted, search, first);
  const { selection, ticked, clear, untick } = useTicks(query, table.count, table.rowAt);
  const isEmpty =
    page.data?.total === 0 &&
    !page.isPlaceholderData &&
    !isFiltered &&
    !search &&
    !onlyNew &&
    selected === undefined;

  async function reviewAndGoOn() {
    if (selected === undefined) return;
    const after = openIndex === undefined ? undefined : table.rowAt(openIndex + 1);
    // Among those to review, the last is followed by whichever is still first.
    const next = after ?? (onlyNew ? table.rowAt(0) : undefined);
    untick(selected);
    if (next) table.onOpen(next);
    await act("reviewRapporti", { ids: [selected], reviewed: true });
  }
  useReviewKey(reviewAndGoOn);

  const exported = ticked.length > 0 ? { ids: ticked } : query;
  const disabled = !page.data?.total;
  const entries = (): MenuEntry[] => [
    { label: t("ui-export-rapporti"), icon: Sheet, disabled, run: () => exportList(exported) },
    { label: t("ui-export-originals"), icon: FileArchive, disabled, run: () => exportOriginals(exported) },
    { label: t("ui-open-reply"), icon: FileSearch, run: openReplyFile },
  ];
  const actions = (
    <>
      <OutcomeTools />
      <MenuButton entries={entries}>{t("ui-more-actions")}</MenuButton>
    </>
  );
  if (isEmpty) {
    return (
      <Page title={t("ui-rapporti")} subtitle={t("ui-rapporti.help")} actions={actions}>
        <div className="panel fill">
          <EmptyState icon={ReceiptText} title={t("ui-empty-rapporti")} text={t("ui-empty-rapporti.help")}>
            <Button onClick={() => go({ screen: "fascicoli" })}>{t("ui-go-to-fascicoli")}</Button>
          </EmptyState>
        </div>
      </Page>
    );
  }
  return (
    <Page title={t("ui-rapporti")} subtitle={t("ui-rapporti.help")} actions={actions}>
      <div className="row wrap rapporti-filters">
        {controls}
        <span className="grow" />
        <Button icon={TriangleAlert} onClick={() => openDialog(<WarningsDialog query={query} />)}>
          {t("ui-warning-groups")}
        </Button>
      </div>
      <div className="split">
        <div className="panel fill side">
          <div className="bar">
            <SearchBox label={t("ui-search-records")} value={search} onChange={setSearch} />
            <Tick label={t("ui-to-review")} checked={onlyNew} onChange={setOnlyNew} />
          </div>
          {ticked.length > 0 && (
            <div className="bar selecting">
              <ActionButton icon={CheckCheck} run={() => reviewAll(ticked).then(clear)}>
                {t("ui-review-many", { count: ticked.length })}
              </ActionButton>
              <ActionButton variant="quiet" run={() => reviewAll(ticked, false).then(clear)}>
                {t("ui-review-undo")}
              </ActionButton>
            </div>
          )}
          <Loaded query={page}>
            {({ total }) =>
              total > 0 ? (
                <VirtualTable
                  {...table}
                  twoLines
                  label={t("ui-rapporti")}
                  columns={columns()}
                  selection={selection}
                  openIndex={openIndex}
                />
              ) : (
                <EmptyState
                  icon={search || !onlyNew ? SearchX : CheckCheck}
                  title={t(search || !onlyNew ? "ui-no-results" : "ui-all-reviewed")}
                />
              )
            }
          </Loaded>
        </div>
        <article className="panel fill">
          {selected !== undefined && <Open key={selected} id={selected} onNext={reviewAndGoOn} />}
        </article>
      </div>
    </Page>
  );
}

function Open({ id, onNext }: { id: number; onNext: () => unknown }) {
  return (
    <Loaded query={useCall("openVersamento", { id })}>
      {(view) => <RapportoView view={view} onNext={onNext} />}
    </Loaded>
  );
}
