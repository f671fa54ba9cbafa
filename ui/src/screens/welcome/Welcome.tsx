import { FlaskConical, FolderOpen, History, Landmark } from "lucide-react";
import logo from "../../../../assets/icons/icon.svg";
import type { Status } from "../../api/generated";
import { Preferences } from "../../app/Preferences";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { openDialog } from "../../components/Dialog";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";
import { RestoreButton } from "../custodia/restoring";
import { NewArchiveDialog, openArchive, openDemo, openExisting } from "./archives";
import "./welcome.css";

const RECENT_SHOWN = 3;
const PROMISES = ["compose", "check", "prove"];

export function Welcome({ status }: { status: Status }) {
  return (
    <div className="welcome">
      <aside>
        <img src={logo} alt="" />
        <h1>Faldone</h1>
        <p className="tagline">{t("ui-tagline")}</p>
        <ol>
          {PROMISES.map((promise) => (
            <li key={promise}>
              <strong>{t(`ui-promise-${promise}`)}</strong>
              {t(`ui-promise-${promise}.help`)}
            </li>
          ))}
        </ol>
      </aside>
      <main className="stack">
        <h2>{t("ui-welcome")}</h2>
        {status.problem && (
          <Notice tone="bad" title={t("ui-archive-not-opened")}>
            {say(status.problem)}
          </Notice>
        )}
        <section className="panel way-in">
          <FlaskConical />
          <h3>{t("ui-way-demo")}</h3>
          <p className="muted">{t("ui-way-demo.help")}</p>
          <ActionButton variant="primary" autoFocus run={() => openDemo(status.demoDir)}>
            {t("ui-open-demo")}
          </ActionButton>
        </section>
        <section className="panel way-in">
          <Landmark />
          <h3>{t("ui-way-real")}</h3>
          <p className="muted">{t("ui-way-real.help")}</p>
          <Button onClick={() => openDialog(<NewArchiveDialog proposed={status.defaultDir} />)}>
            {t("ui-set-up-ente")}
          </Button>
        </section>
        {status.recent.length > 0 && (
          <Section title={t("ui-recent")}>
            {status.recent.slice(0, RECENT_SHOWN).map((dir) => (
              <ActionButton key={dir} variant="quiet" icon={History} title={dir} run={() => openArchive(dir)}>
                <span className="clip">{dir}</span>
              </ActionButton>
            ))}
          </Section>
        )}
        <div className="row wrap">
          <ActionButton variant="quiet" icon={FolderOpen} run={openExisting}>
            {t("ui-open-existing")}
          </ActionButton>
          <RestoreButton variant="quiet" />
          <span className="grow" />
          <Preferences className="button quiet" />
        </div>
      </main>
    </div>
  );
}
