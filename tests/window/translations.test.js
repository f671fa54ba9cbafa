import { parse } from "@fluent/syntax";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

const ROOT = join(import.meta.dirname, "../..");

function read(folder, pattern) {
  const names = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => pattern.test(name));
  return names.map((name) => readFileSync(join(ROOT, folder, name), "utf8")).join("\n");
}

function variablesIn(pattern) {
  const names = [...JSON.stringify(pattern).matchAll(/"VariableReference","id":{[^}]*"name":"(\w+)"/g)];
  return [...new Set(names.map(([, name]) => name))].sort();
}

/** Each `id` and `id.attribute` of the window's own files, with the variables that it uses. */
function textsOf(language) {
  const { body } = parse(read(`assets/i18n/${language}`, /^window.*\.ftl$/), { withSpans: false });
  assert.deepEqual(
    body.filter((entry) => entry.type === "Junk"),
    [],
  );
  return body
    .filter((entry) => entry.type === "Message")
    .flatMap(({ id, value, attributes }) => [
      [id.name, variablesIn(value)],
      ...attributes.map((attribute) => [`${id.name}.${attribute.id.name}`, variablesIn(attribute.value)]),
    ]);
}

const source = read("ui/src", /\.tsx?$/);
const named = new Set([...source.matchAll(/"(ui-[a-z.-]+)"/g)].map(([, id]) => id));
const ids = textsOf("it").map(([id]) => id);

test("Italian and English have the same texts, with the same variables", () => {
  assert.deepEqual(textsOf("en"), textsOf("it"));
  assert.equal(new Set(ids).size, ids.length, "an id is defined twice");
});

test("every text that the window names exists", () => {
  assert.ok(named.size > 100);
  assert.deepEqual(
    [...named].filter((id) => !ids.includes(id)),
    [],
  );
});
