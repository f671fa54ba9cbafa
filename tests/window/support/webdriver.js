import { freePort, start } from "./processes.js";
import { until } from "./wait.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

/** Starts `binary` under WebKitWebDriver, and gives the few WebDriver commands that the tests use. */
export async function startSession(binary, env) {
  const port = await freePort();
  const driver = start("WebKitWebDriver", [`--port=${port}`], {
    env: { ...env, TAURI_WEBVIEW_AUTOMATION: "true" },
  });
  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  let session;
  try {
    await until("WebKitWebDriver", () => request("GET", "/status"));
    const alwaysMatch = { "webkitgtk:browserOptions": { binary } };
    session = `/session/${(await request("POST", "/session", { capabilities: { alwaysMatch } })).sessionId}`;
  } catch (cause) {
    await driver.stop();
    throw new Error(`The window did not start:\n${driver.output()}`, { cause });
  }
  const post = (path, body = {}) => request("POST", session + path, body);
  return {
    /** Runs `script` in the page. It sees only its arguments. */
    evaluate: (script, ...args) =>
      post("/execute/sync", { script: `return (${script})(...arguments)`, args }),
    click: (element) => post(`/element/${element[ELEMENT]}/click`),
    type: (element, text) => post(`/element/${element[ELEMENT]}/value`, { text }),
    stop: () => driver.stop(),
  };
}
