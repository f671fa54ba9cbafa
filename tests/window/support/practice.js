import { readdir, readFile, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { run } from "./processes.js";
import { until } from "./wait.js";

async function filesNamed(folder, name) {
  const paths = await readdir(folder, { recursive: true });
  return paths.filter((path) => basename(path) === name).map((path) => join(folder, path));
}

/** What the practice ParER holds under `folder`, read from its own files and not through Faldone. */
export async function received(folder, kind) {
  const folders = (await filesNamed(folder, "summary.json")).map(dirname);
  const stored = folders.filter((each) => basename(dirname(each)) === kind).map(readStored);
  return (await Promise.all(stored)).sort((a, b) =>
    a.numero.localeCompare(b.numero, "en", { numeric: true }),
  );
}

async function readStored(folder) {
  const summary = JSON.parse(await readFile(join(folder, "summary.json"), "utf8"));
  const evaluate = async (xpath) =>
    (await run("xmllint", ["--xpath", xpath, join(folder, "received.xml")])).replace(/\n$/, "");
  return {
    ...summary,
    /** Moves it on, as the conservator's own jobs would. */
    setState: (state) => writeFile(join(folder, "state.txt"), state),
    bytesOf: (file) => readFile(join(folder, file.path), "utf8"),
    /** The text of each element of the SIP index whose path ends like `A/B/C`. */
    async values(path) {
      const xpath = `//${path.replace(/[A-Z]\w*/g, "*[local-name()='$&']")}`;
      const count = Number(await evaluate(`count(${xpath})`));
      return Promise.all(
        Array.from({ length: count }, (_, index) => evaluate(`string((${xpath})[${index + 1}])`)),
      );
    },
  };
}

/** Makes the practice ParER under `folder` misbehave on its next calls. */
export async function injectFaults(folder, faults) {
  const settings = await until(
    "the practice server",
    async () => (await filesNamed(folder, "settings.json"))[0],
  );
  await writeFile(join(dirname(settings), "faults.json"), JSON.stringify(faults));
}

/** Changes what the conservator's staff have configured, which Faldone cannot know. */
export async function configure(folder, change) {
  const [path] = await filesNamed(folder, "settings.json");
  const settings = JSON.parse(await readFile(path, "utf8"));
  change(settings);
  await writeFile(path, JSON.stringify(settings));
}
