import { Files, FolderClosed, Paperclip } from "lucide-react";
import type { Arrangement } from "../../api/generated";
import { Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { showKey } from "../../components/states";
import { showDay } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { fileNameOf } from "../../lib/pickers";
import "./arrangement.css";

type Folder = Arrangement["folders"][number];

interface Ticks {
  unticked: string[];
  onUntick: (paths: string[]) => void;
}

/** The units that a drop would make, folder by folder, with the allegati on offer. */
export function ArrangementView({ arrangement, ...ticks }: Ticks & { arrangement: Arrangement }) {
  const { folders, held, isTooLarge } = arrangement;
  const offered = folders.flatMap(({ offer }) => offer?.others ?? []);
  const attached = offered.filter(({ path }) => !ticks.unticked.includes(path)).length;
  const count = folders.reduce((sum, { path, units }) => sum + (path ? units.length : 0), 0) - attached;
  if (isTooLarge) return <Notice tone="info">{t("ui-plan-too-large")}</Notice>;
  return (
    <>
      {held.length > 0 && (
        <Notice tone="warn" title={t("ui-plan-held", { count: held.length })}>
          <LongList items={held}>
            {({ path, chiave }) => (
              <li key={path}>{t("ui-held-in", { name: fileNameOf(path), key: showKey(chiave) })}</li>
            )}
          </LongList>
        </Notice>
      )}
      <Section title={t("ui-plan-makes", { count })}>
        <LongList className="stack" items={folders}>
          {(folder) => <FolderView key={folder.path} folder={folder} {...ticks} />}
        </LongList>
      </Section>
    </>
  );
}

function FolderView({ folder, ...ticks }: Ticks & { folder: Folder }) {
  const { name, fascicolo, sottofascicolo, units, offer } = folder;
  const offered = new Set(offer?.others.map(({ path }) => path));
  const becomes = [
    fascicolo && t("ui-plan-in-fascicolo", { name: fascicolo }),
    sottofascicolo && t("ui-plan-in-sottofascicolo", { name: sottofascicolo }),
  ];
  return (
    <li className="panel planned-folder">
      <h4 className="row">
        <FolderClosed />
        <span className="grow clip">{name || t("ui-plan-earlier")}</span>{" "}
        <span className="muted small clip">{becomes.filter(Boolean).join(" · ")}</span>
      </h4>
      <LongList items={units.filter(({ path }) => !offered.has(path))}>
        {(unit, position) => (
          <li key={position} className="planned-unit">
            <div className="row">
              <Files className="muted" />
              <strong className="grow clip">{unit.oggetto || unit.name}</strong>
              <span className="small">
                {[unit.isProtocolled ? showKey(unit.chiave) : t("ui-plan-unprotocolled"), showDay(unit.data)]
                  .filter(Boolean)
                  .join(" · ")}
              </span>
            </div>
            {unit.oggetto && unit.oggetto !== unit.name && <p className="muted small clip">{unit.name}</p>}
            {unit.doubts.map((doubt, index) => (
              <Notice key={index} tone="warn">
                {say(doubt)}
              </Notice>
            ))}
            {unit.joined.map(({ name: joined, ruolo }, index) => (
              <p key={index} className="row small">
                <Paperclip className="muted" />
                <span className="grow clip">{joined}</span>
                <span className="muted">{t(`ui-role-${ruolo}`)}</span>
              </p>
            ))}
            {offer?.main === unit.name && <Offer others={offer.others} {...ticks} />}
          </li>
        )}
      </LongList>
    </li>
  );
}

function Offer({ others, unticked, onUntick }: Ticks & { others: { path: string; name: string }[] }) {
  const paths = others.map(({ path }) => path);
  const set = (some: string[], isTicked: boolean) =>
    onUntick(isTicked ? unticked.filter((path) => !some.includes(path)) : [...unticked, ...some]);
  return (
    <div className="small">
      {others.length > 1 && (
        <label className="check">
          <input
            type="checkbox"
            checked={!paths.some((path) => unticked.includes(path))}
            onChange={(event) => set(paths, event.target.checked)}
          />
          <strong>{t("ui-plan-attach-all")}</strong>
        </label>
      )}
      <LongList items={others}>
        {({ path, name }) => (
          <li key={path}>
            <label className="check">
              <input
                type="checkbox"
                aria-label={t("ui-plan-attach", { name })}
                checked={!unticked.includes(path)}
                onChange={(event) => set([path], event.target.checked)}
              />
              <span className="grow clip">{name}</span>
              <span className="muted">
                {t(unticked.includes(path) ? "ui-plan-own-unit" : "ui-role-allegato")}
              </span>
            </label>
          </li>
        )}
      </LongList>
    </div>
  );
}
