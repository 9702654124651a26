import { expect, test } from "@playwright/test";

test("the page opens on a worked example", async ({ page }) => {
  await page.goto("./");
  await expect(page.locator("[data-eliminant]")).toHaveAttribute("data-eliminant", "z^5 - z^3");
});
