// These try what `npm run build` wrote to dist/.

import { pathToFileURL } from "node:url";
import { expect, type Page, test } from "@playwright/test";
import { serve } from "../npm/server.js";
import { expectEliminant, expectStep, replaceText } from "./page";

const FRAGMENT = "#v=1&f=y*z-1,y^2+z^2-4&step=3";

/** Works the page, and gives every address that it asked for. */
async function requestsOfAVisit(page: Page, url: string): Promise<string[]> {
  const [requests, complaints]: [string[], string[]] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.goto(url + FRAGMENT);
  await expectEliminant(page, "z^4 - 4*z^2 + 1");
  await expectStep(page, 3);
  await replaceText(page, "x^2 - 2");
  await expectEliminant(page, "x^2 - 2");
  expect(await page.evaluate(async () => (await document.fonts.load("1em KaTeX_Main")).length)).toBe(1);
  expect(complaints).toEqual([]);

  const inlineScriptRan = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
    return "ran" in window;
  });
  expect(inlineScriptRan, "the content security policy holds").toBe(false);
  return requests.filter((address) => !/^(blob|data):/.test(address));
}

test("the site works under a sub-path, and asks for nothing outside it", async ({ page }) => {
  const site = await serve({ host: "127.0.0.1", port: 0, base: "/a/b/" });
  const requests = await requestsOfAVisit(page, site.url).finally(site.close);
  expect(requests.filter((address) => address.endsWith(".wasm"))).toHaveLength(1);
  expect(requests.filter((address) => !address.startsWith(site.url))).toEqual([]);
});

test("the single file works from disk with no network, links included", async ({ page, context }) => {
  await context.setOffline(true);
  const file = pathToFileURL("dist/proper-cover.html").href;
  expect(await requestsOfAVisit(page, file)).toEqual([file]);
  await expect(page).toHaveURL(/proper-cover\.html#v=1&.*f=x%5E2%20-%202/);
});

test("Share gives the address that the server names for the room", async ({ page }) => {
  await page.goto(`./${FRAGMENT}`);
  await expectStep(page, 3);
  await page.evaluate(() => {
    const tag = { name: "outside-address", content: "http://192.0.2.7:8080/" };
    document.head.append(Object.assign(document.createElement("meta"), tag));
  });
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByLabel("Link to this step")).toHaveValue(
    /^http:\/\/192\.0\.2\.7:8080\/#v=1&.*step=3$/,
  );
});
