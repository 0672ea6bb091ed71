// Serves the built site under a sub-path, and opens it in a headless browser.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, extname, join } from "node:path";
import { chromium, firefox } from "playwright-core";

/** The repository. */
export const root = join(import.meta.dirname, "../../../..");

/** The browser to use, if there is one. */
const executablePath = [
  process.env.CHROMIUM,
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
  "/usr/bin/google-chrome",
].find((path) => path !== undefined && existsSync(path));

/** Why the tests cannot run here, or false. */
export const skip = executablePath === undefined && "needs Chromium: install it, or set CHROMIUM";

const firefoxPath = [process.env.FIREFOX, "/usr/bin/firefox-esr", "/usr/bin/firefox"].find(
  (path) => path !== undefined && existsSync(path),
);

/** Why the tests for Firefox cannot run here, or false. */
export const skipFirefox = firefoxPath === undefined && "needs Firefox: install it, or set FIREFOX";

// Each browser's own services stay off the network.
const launchers = {
  chromium: () =>
    chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] }),
  // Playwright is held at 1.64: later versions send a command that Firefox ESR 153 does not know.
  firefox: () =>
    firefox.launch({
      channel: "moz-firefox", // the stock build, and not Playwright's own
      executablePath: firefoxPath,
      firefoxUserPrefs: { "network.dns.disabled": true },
    }),
};

/** @type {Record<string, string>} */
const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm" };

/**
 * Starts the server and a browser.
 * @param {keyof typeof launchers} name
 */
export async function launch(name = "chromium") {
  const subPath = "/course/playground/";
  const server = createServer(({ url = "" }, response) => {
    const path = join(root, "site", url === subPath ? "index.html" : basename(url));
    if (!url.startsWith(subPath) || !existsSync(path)) response.writeHead(404).end();
    else response.writeHead(200, { "Content-Type": types[extname(path)] ?? "text/plain" }).end(readFileSync(path));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const address = `http://127.0.0.1:${port}${subPath}`;
  const browser = await launchers[name]();
  return {
    address,
    /**
     * Opens the page in some state, and notes what it loads and any error that it throws.
     * @param {Record<string, string> | string} state its parts, or a link's fragment as it stands
     * @param {import("playwright-core").BrowserContextOptions} options
     */
    async open(state = {}, options = {}) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
      context.setDefaultTimeout(20_000);
      /** @type {string[]} */
      const loaded = [];
      /** @type {Error[]} */
      const errors = [];
      context.on("request", (request) => loaded.push(request.url()));
      const page = await context.newPage();
      page.on("pageerror", (error) => errors.push(error));
      const fragment = typeof state === "string" ? state : new URLSearchParams(state).toString();
      await page.goto(`${address}#${fragment}`);
      return { page, loaded, errors };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
