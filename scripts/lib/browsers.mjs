import puppeteer from "puppeteer-core";

/**
 * Starts the browser that setup.sh found, with no flag that touches its compilers.
 * @param {"chromium" | "firefox"} name
 * @param {string} downloads the folder for saved files
 * @returns {Promise<import("puppeteer-core").Browser>}
 */
export function launch(name, downloads) {
  const defaultViewport = { width: 1280, height: 720 };
  if (name === "firefox") {
    const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": downloads };
    return puppeteer.launch({
      browser: "firefox",
      executablePath: process.env.FIREFOX,
      defaultViewport,
      extraPrefsFirefox,
    });
  }
  return puppeteer.launch({
    executablePath: process.env.CHROMIUM,
    // Chromium's sandbox does not start as root, or in most containers.
    args: ["--no-sandbox"],
    defaultViewport,
    downloadBehavior: { policy: "allow", downloadPath: downloads },
  });
}
