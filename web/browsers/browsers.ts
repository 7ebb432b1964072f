/** Starts stock browsers under WebDriver, each with a new home folder, into which it downloads. */
import { execFileSync } from "node:child_process";
import { Builder, type WebDriver } from "selenium-webdriver";
import firefox from "selenium-webdriver/firefox.js";
import { DriverService } from "selenium-webdriver/remote/index.js";

export interface Browser {
  driver: WebDriver;
  close(): Promise<void>;
}

/** Selenium would try to download a program that it is not given. */
function onPath(...names: string[]): string {
  const script = 'for name; do command -v "$name" && exit; done';
  try {
    return execFileSync("sh", ["-c", script, "sh", ...names], { encoding: "utf8" }).trim();
  } catch {
    throw new Error(`${names.join(" or ")} is not on the PATH. See docs/building.md.`);
  }
}

/** Leaves out the user's own desktop and folders, so that the window opens on xvfb-run's display. */
function environment(home: string): Record<string, string> {
  const { PATH = "", DISPLAY = "", XAUTHORITY = "" } = process.env;
  return { PATH, DISPLAY, XAUTHORITY, HOME: home, LANG: "C.UTF-8" };
}

async function startFirefox(home: string): Promise<Browser> {
  const options = new firefox.Options();
  options.setBinary(onPath("firefox-esr", "firefox"));
  options.setPreference("browser.download.folderList", 2);
  options.setPreference("browser.download.dir", home);
  const service = new firefox.ServiceBuilder(onPath("geckodriver")).setEnvironment(
    environment(home),
  );
  const driver = firefox.Driver.createSession(options, service.build());
  await driver.getSession();
  return { driver, close: () => driver.quit() };
}

/** The driver starts MiniBrowser, which asks nothing about a download when it is driven. */
async function startWebKit(home: string): Promise<Browser> {
  const service = new DriverService.Builder(onPath("WebKitWebDriver"))
    .setLoopback(true)
    .setEnvironment(environment(home))
    .build();
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start())
    .forBrowser("MiniBrowser")
    .build();
  return { driver, close: () => driver.quit().finally(() => service.kill()) };
}

export const BROWSERS = { Firefox: startFirefox, WebKitGTK: startWebKit };
