import { FolderMinus, FolderPen, Table2 } from "lucide-react";
import { useState } from "react";
import { act, offerUndo, rearranging } from "../../api/actions";
import { openWorksheet } from "../../app/navigation";
import { Combobox } from "../../components/Combobox";
import { Dialog, openDialog } from "../../components/Dialog";
import { Labelled } from "../../components/inputs";
import type { MenuAction } from "../../components/Menu";
import { t } from "../../lib/i18n";
import { join } from "../../lib/paths";
import { flatten, idsOf, isDraft, isFolder, unitsIn, type TreeNode } from "./tree";

type Group = TreeNode & { kind: "sottofascicolo" };

export async function putInSottofascicolo(fascicolo: string, units: string[], name: string) {
  const change = await rearranging(() => act("setSottofascicolo", { fascicolo, units, name }));
  offerUndo(
    t(name ? "ui-put-in-sottofascicolo" : "ui-left-sottofascicolo", { count: units.length, name }),
    change,
  );
}

export async function askSottofascicolo(fascicolo: string, units: string[]) {
  const { record } = await act("openRecord", { id: fascicolo });
  const entries = record.kind === "fascicolo" ? record.contenuto : [];
  const known = [...new Set(entries.map((entry) => entry.sottofascicolo))].filter(Boolean);
  const first = entries.find(({ unita }) => unita === units[0])?.sottofascicolo ?? "";
  openDialog(
    <NameDialog first={first} known={known} run={(name) => putInSottofascicolo(fascicolo, units, name)} />,
  );
}

/** Gives a sottofascicolo another path. Those inside it follow. */
async function moveGroup(group: Group, path: string, title: string) {
  const changes = [];
  for (const inner of flatten(group, isFolder)) {
    if (inner.kind !== "sottofascicolo") continue;
    const units = idsOf(inner.children.filter(({ kind }) => kind === "unita"));
    const name = join(path, inner.path.slice(group.path.length + 1));
    if (units.length > 0)
      changes.push(
        await rearranging(() => act("setSottofascicolo", { fascicolo: group.row.id, units, name })),
      );
  }
  offerUndo(title, changes);
}

export const pathOf = (folder: TreeNode | undefined) =>
  folder?.kind === "sottofascicolo" ? folder.path : "";

/** Its units stay in the fascicolo, one level up. */
const dissolve = (group: Group) =>
  moveGroup(group, pathOf(group.parent), t("ui-sottofascicolo-removed", { name: group.name }));

export function groupActions(group: Group): MenuAction[] {
  const rename = (path: string) =>
    moveGroup(group, path, t("ui-sottofascicolo-renamed", { name: group.name }));
  return [
    {
      label: t("ui-worksheet"),
      icon: Table2,
      run: () => openWorksheet({ fascicolo: group.row.id, ids: idsOf(unitsIn(group).filter(isDraft)) }),
    },
    {
      label: t("ui-rename-sottofascicolo"),
      icon: FolderPen,
      run: () => openDialog(<NameDialog first={group.path} known={[]} run={rename} />),
    },
    { label: t("ui-remove-sottofascicolo"), icon: FolderMinus, run: () => dissolve(group) },
  ];
}

function NameDialog({
  first,
  known,
  run,
}: {
  first: string;
  known: string[];
  run: (name: string) => unknown;
}) {
  const [name, setName] = useState(first);
  return (
    <Dialog title={t("ui-node-sottofascicolo")} action={{ label: t("ui-save"), run: () => run(name.trim()) }}>
      <div className={known.length > 0 ? "room-for-suggestions" : undefined}>
        <Labelled label={t("ui-sottofascicolo-name")} help={t("ui-sottofascicolo-name.help")}>
          {(id) => (
            <Combobox
              id={id}
              value={name}
              suggestions={known.map((value) => ({ value }))}
              onChange={setName}
            />
          )}
        </Labelled>
      </div>
    </Dialog>
  );
}
