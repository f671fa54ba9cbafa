import { useState } from "react";
import { Dialog } from "../../components/Dialog";
import { SearchBox, Tick } from "../../components/inputs";
import { t } from "../../lib/i18n";
import { matches } from "../../lib/search";
import { nameOf, type Column } from "./cells";
import { showColumns } from "./useSheet";

export function ColumnsDialog({ all, shown }: { all: Column[]; shown: Column[] }) {
  const [search, setSearch] = useState("");
  const [choices, setChoices] = useState<Record<string, boolean>>({});
  const isShown = (column: Column) => choices[column.path] ?? shown.includes(column);
  const action = {
    label: t("ui-columns.apply"),
    run: () => showColumns(choices),
    disabled: !all.some(isShown),
  };
  return (
    <Dialog title={t("ui-columns.title")} wide action={action}>
      <div>
        <SearchBox label={t("ui-search")} value={search} onChange={setSearch} />
      </div>
      <div className="column-choices">
        {all
          .filter((column) => matches(nameOf(column), search))
          .map((column) => (
            <Tick
              key={column.path}
              label={nameOf(column)}
              checked={isShown(column)}
              onChange={(ticked) => setChoices({ ...choices, [column.path]: ticked })}
            />
          ))}
      </div>
    </Dialog>
  );
}
