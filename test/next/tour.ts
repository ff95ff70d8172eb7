import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { launchChromium } from "./chromium.js";

/** Uses the example as each of its people would. Each step builds on what the last one changed. */
export function worksInABrowser(app) {
  let browser, page;
  const errors: Error[] = [];

  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage({ baseURL: app.origin });
    // On a busy machine, the React in Next.js 15 reports a hydration mismatch in an identical tree, and renders it again.
    const isKnown = ({ message }) => app.version?.startsWith("15.") && message.includes("React error #418");
    page.on("pageerror", (error) => isKnown(error) || errors.push(error));
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(errors.splice(0)).toEqual([]));

  const open = (path) => page.goto(path, { waitUntil: "networkidle" });
  const press = (name, within = page) => within.getByRole("button", { name, exact: true }).click();
  const shows = (text) => page.locator("main").getByText(text).first().waitFor();
  const documents = () =>
    page
      .locator(".document")
      .evaluateAll((items) =>
        items.map((item) => `${item.firstChild.textContent}: ${item.lastChild.textContent}`),
      );

  async function visit(path, name) {
    await open("/people");
    await page.locator("main").getByRole("button", { name }).click();
    await page.waitForURL("/");
    await open(path);
  }

  it("sends a stranger to the table of who sees what", async () => {
    await open("/");
    expect(new URL(page.url()).pathname).toBe("/people");
    const row = (name) => page.getByRole("row", { name }).locator("td").allTextContents();
    expect(await row("Handbook")).toEqual(["Can edit", "Can edit", "Can read", "Hidden", "Hidden"]);
    expect(await row("Refund policy")).toEqual(["Can edit", "Can edit", "Can edit", "Hidden", "Hidden"]);
    expect(await row("Five-year plan")).toEqual(["Hidden", "Hidden", "Hidden", "Hidden", "Can edit"]);
  });

  it("shows a guest the folder shared with his group and what is below it, and refuses the rest", async () => {
    await visit("/", "Dev");
    expect(await documents()).toEqual(["Onboarding sketches: Can edit", "Logo guidelines: Can edit"]);
    await page.getByRole("link", { name: "Team", exact: true }).click();
    await shows("Your role does not allow this");
    await open("/documents/1");
    await shows("Nothing here");
    await page.locator("header").getByRole("button", { name: "Cleo" }).click();
    await shows("we go home on time");
  });

  it("shows a form's issues and keeps what was typed, then saves", async () => {
    await visit("/", "Ben");
    await press("Create");
    await shows("title cannot be empty");
    await page.getByLabel("Title").fill("Launch plan");
    await press("Create");
    await page.getByLabel("Text").fill("Ship on a Tuesday.");
    await page.getByLabel("Title").fill("x".repeat(61));
    await press("Save");
    await shows("title is over 60 characters");
    await page.getByLabel("Title").fill("Launch");
    await press("Save");
    await shows("Saved.");
    await page.reload();
    expect(await page.getByLabel("Text").inputValue()).toBe("Ship on a Tuesday.");
  });

  it("shows the refusal of a form whose user has changed since it loaded", async () => {
    await visit("/team", "Ben");
    await page.context().addCookies([{ name: "person", value: "3", url: app.origin }]);
    await press("Share");
    await expect.poll(() => page.locator("output.bad").textContent()).toContain("creatableShares");
  });

  it("moves a document to the trash and back, and lets only an owner empty it", async () => {
    await visit("/documents/3", "Ben");
    await press("Move to trash");
    await page.waitForURL("/trash");
    expect(await page.getByRole("button", { name: "Empty the trash" }).count()).toBe(0);
    expect((await page.request.get("/documents/3")).status()).toBe(404);
    await press("Restore", page.getByRole("form", { name: "Roadmap", exact: true }));
    await expect.poll(async () => (await page.request.get("/documents/3")).status()).toBe(200);
    await visit("/trash", "Ada");
    await press("Empty the trash");
    await shows("There is nothing here");
  });

  it("makes a public link and revokes it", async () => {
    await visit("/documents/1", "Ben");
    await press("Make a link");
    const link = app.origin + (await page.getByRole("link", { name: /^Link/ }).getAttribute("href"));
    expect(await (await fetch(link)).text()).toContain("we go home on time");
    await press("Revoke");
    await expect.poll(async () => (await fetch(link)).status).toBe(404);
  });

  it("follows a new share and a changed role from the next request", async () => {
    await visit("/team", "Ada");
    await page.getByLabel("Folder").selectOption({ label: "Company" });
    await page.getByLabel("With").selectOption({ label: "Dev" });
    await press("Share");
    await shows("Shared.");
    await page.getByRole("switch", { name: "Viewer may edit" }).click();
    await page.getByRole("switch", { name: "Viewer may edit", checked: true }).waitFor();
    await visit("/", "Dev");
    expect(await documents()).toEqual(
      expect.arrayContaining(["Handbook: Can read", "Refund policy: Can read"]),
    );
    await visit("/", "Cleo");
    expect(await documents()).toContain("Handbook: Can edit");
  });

  it("runs a background job as the person who asked for it", async () => {
    await visit("/", "Eve");
    await press("Write a digest");
    await shows("Queued.");
    const digest = () =>
      open("/").then(() => page.locator("section", { hasText: "Digest" }).locator("p").textContent());
    await expect.poll(digest).toBe("Five-year plan");
  });
}
