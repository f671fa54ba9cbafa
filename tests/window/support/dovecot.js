import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, run } from "./processes.js";
import { until } from "./wait.js";

const NOBODY = 65534;

/** Debian's Dovecot on loopback, with these messages in its one mailbox. The caller stops it. */
export async function startDovecot(password, messages) {
  const [dir, port] = [await mkdtemp(join(tmpdir(), "faldone-imap-")), await freePort()];
  const [uid, gid] = process.getuid() === 0 ? [NOBODY, NOBODY] : [process.getuid(), process.getgid()];
  const [user, group] = await Promise.all(
    ["-nu", "-ng"].map(async (flag) => (await run("id", [flag, uid])).trim()),
  );
  const request = `req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem
    -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE`;
  await run("openssl", request.split(/\s+/), { cwd: dir });
  await mkdir(join(dir, "mail/new"), { recursive: true });
  for (const [index, message] of messages.entries()) await writeFile(join(dir, `mail/new/${index}`), message);
  const settings = `base_dir = ${dir}/run; state_dir = ${dir}/run; log_path = ${dir}/log; protocols = imap
    listen = 127.0.0.1; ssl_cert = <${dir}/cert.pem; ssl_key = <${dir}/key.pem; first_valid_uid = 1
    default_internal_user = ${user}; default_internal_group = ${group}; default_login_user = ${user}
    mail_location = maildir:${dir}/mail; passdb {; driver = static; args = password=${password}; }
    userdb {; driver = static; args = uid=${uid} gid=${gid} home=${dir}; }; service anvil {; chroot =; }
    service imap-login {; chroot =; inet_listener imap {; port = 0; }; inet_listener imaps {; port = ${port}; }; };`;
  await writeFile(join(dir, "conf"), settings.replaceAll(";", "\n"));
  await chmod(dir, 0o755);
  await run("chown", ["-R", `${uid}:${gid}`, dir]);
  const server = spawn("/usr/sbin/dovecot", ["-F", "-c", join(dir, "conf")], { uid, gid, stdio: "ignore" });
  const ended = once(server, "exit");
  await until("Dovecot", async () => (await readFile(join(dir, "log"), "utf8")).includes("starting up"));
  async function stop() {
    server.kill();
    await ended;
    await rm(dir, { recursive: true, force: true, maxRetries: 5 });
  }
  return { port, certificate: join(dir, "cert.pem"), stop };
}
