import { Search, SearchX } from "lucide-react";
import { callQuery, useCall } from "../../api/client";
import type { Hit, Passage } from "../../api/generated";
import { createMemory, go, openRecord } from "../../app/navigation";
import { Button } from "../../components/Button";
import { SearchBox, Tick } from "../../components/inputs";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { keyOf, StateBadge, titleOf } from "../../components/states";
import { usePagedRows } from "../../components/usePagedRows";
import { TwoLines, VirtualTable, type Column } from "../../components/VirtualTable";
import { showDay } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { useDebounced } from "../../lib/useDebounced";
import { Facets, isCutShort, NO_FILTER, queryOf } from "../records/Filters";
import "./cerca.css";

/** Coming back from a record finds the search as it was left. */
const asked = createMemory({ filter: NO_FILTER, inFiles: true });

export function searchEverywhere(search: string) {
  asked.set({ filter: { ...NO_FILTER, search }, inFiles: true });
  go({ screen: "cerca" });
}

function Quoted({ file, pieces }: Passage) {
  return (
    <span className="block clip muted small passage" title={pieces.map(({ text }) => text).join("")}>
      {file && <strong>{file}: </strong>}
      {pieces.map(({ text, isMatch }, index) => (isMatch ? <mark key={index}>{text}</mark> : text))}
    </span>
  );
}

const columns = (): Column<Hit>[] => [
  {
    label: t("ui-key"),
    width: "150px",
    cell: (hit) => <TwoLines first={keyOf(hit)} second={t(`kind-${hit.kind}`)} />,
  },
  {
    label: t("ui-oggetto"),
    width: "minmax(0, 1fr)",
    cell: (hit) =>
      hit.passage ? (
        <>
          <span className="block clip">{titleOf(hit)}</span>
          <Quoted {...hit.passage} />
        </>
      ) : (
        <TwoLines first={titleOf(hit)} second={hit.tipo} />
      ),
  },
  { label: t("ui-date-unita"), width: "80px", cell: (hit) => showDay(hit.data) },
  { label: t("ui-state"), width: "120px", cell: (hit) => <StateBadge {...hit} /> },
];

function TextNote() {
  const status = useCall("textStatus", {}).data;
  if (status?.waiting) return t("ui-texts-waiting", { count: status.waiting });
  return status?.failed ? t("ui-texts-failed", { count: status.failed }) : null;
}

export function Cerca() {
  const { filter, inFiles } = asked.useValue();
  const change = (next: Partial<typeof filter>) => asked.set({ inFiles, filter: { ...filter, ...next } });
  const settled = { ...filter, search: useDebounced(filter.search, 120).trim() };
  const query = { ...queryOf(settled), inFiles };
  const isBlank = JSON.stringify(settled) === JSON.stringify(NO_FILTER);
  const { first, table } = usePagedRows((range) =>
    callQuery("search", { query: { ...query, ...range, ids: isBlank ? [] : undefined } }),
  );
  const nothing = isBlank ? (
    <EmptyState icon={Search} title={t("ui-search-begin")} text={t("ui-search-begin.help")} />
  ) : (
    <EmptyState icon={SearchX} title={t("ui-no-results")} text={t("ui-no-results.help")}>
      <Button onClick={() => change(NO_FILTER)}>{t("ui-clear-filters")}</Button>
    </EmptyState>
  );
  return (
    <Page title={t("ui-cerca")} subtitle={t("ui-cerca.help")}>
      <div className="panel fill cerca">
        <div className="bar">
          <SearchBox
            autoFocus
            label={t("ui-search-anything")}
            value={filter.search}
            onChange={(search) => change({ search })}
            onFocus={(event) => event.target.select()}
            onKeyDown={({ key }) => {
              if (["ArrowDown", "Enter"].includes(key))
                document.querySelector<HTMLElement>(".table")?.focus();
            }}
          />
          <Tick
            label={t("ui-search-in-files")}
            checked={inFiles}
            onChange={(inFiles) => asked.set({ filter, inFiles })}
          />
        </div>
        <div className="bar facets">
          <Facets all filter={filter} onChange={change} />
        </div>
        <Loaded query={first}>
          {({ total }) =>
            total === 0 ? (
              nothing
            ) : (
              <VirtualTable
                key={JSON.stringify(query)}
                {...table}
                twoLines
                opensOnEnter
                label={t("ui-search-results")}
                columns={columns()}
                isSelected={() => false}
                onOpen={(hit) => openRecord(hit.id)}
              />
            )
          }
        </Loaded>
        <div className="bar footer muted small">
          <span className="grow" role="status">
            {!isBlank &&
              t(isCutShort(query, table.count) ? "ui-found-cut-short" : "ui-found", { count: table.count })}
          </span>
          <TextNote />
        </div>
      </div>
    </Page>
  );
}
