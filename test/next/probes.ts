import { expect, it } from "vitest";

const [ADA, CLEO, DEV, EVE] = [1, 3, 4, 5];

/** What a guard must do in each place where Next.js runs code. Nothing here changes the example's data. */
export function answersProbes(app) {
  async function ask(path, person?, init = {}) {
    const headers = person ? { cookie: `person=${person}` } : {};
    const response = await fetch(app.origin + path, { headers, redirect: "manual", ...init });
    return {
      status: response.status,
      location: response.headers.get("location"),
      text: await response.text(),
    };
  }
  const statuses = (...answers) => Promise.all(answers.map(async (answer) => (await answer).status));

  it("turns a page's refusal into a redirect, or the forbidden, not-found or unauthorized page", async () => {
    expect(await ask("/team")).toMatchObject({ status: 307, location: "/people" });
    expect(await statuses(ask("/team", ADA), ask("/team", DEV))).toEqual([200, 403]);
    expect(
      await statuses(ask("/documents/1", ADA), ask("/documents/1", EVE), ask("/documents/x", ADA)),
    ).toEqual([200, 404, 404]);
    expect((await ask("/probe/anonymous")).status).toBe(401);
  });

  it("does the same for a child's refusal, and for a missing record with no guard", async () => {
    expect(
      await statuses(ask("/probe/child/1", ADA), ask("/probe/child/7", ADA), ask("/probe/child/4", DEV)),
    ).toEqual([200, 404, 403]);
    expect((await ask("/probe/unguarded")).status).toBe(404);
  });

  it("gives each kind of child its own request's power, while others render", async () => {
    const people = Array.from({ length: 12 }, (_, index) => [ADA, DEV, EVE][index % 3]);
    const pages = await Promise.all(people.map((person) => ask("/probe/children", person)));
    const kinds = [
      "title",
      "layout",
      "plain",
      "nested",
      "memo",
      "lazy",
      "suspended",
      "slot",
      "inside-client",
    ];
    pages.forEach(({ text }, index) => {
      const count = { [ADA]: 5, [DEV]: 2, [EVE]: 1 }[people[index]!];
      expect(new Set(text.match(/[\w-]+ reads \d+/g))).toEqual(
        new Set(kinds.map((kind) => `${kind} reads ${count}`)),
      );
    });
  });

  it("holds the rules in route handlers, whose copy of Lictor is not the one that made the models", async () => {
    const read = async (person) => JSON.parse((await ask("/api/documents/1", person)).text);
    expect(await read(ADA)).toMatchObject({ title: "Handbook", review: "Legal wants a section on leave." });
    expect(await read(CLEO)).not.toHaveProperty("review");
    const patch = (person, id, data) =>
      ask(`/api/documents/${id}`, person, { method: "PATCH", body: JSON.stringify(data) });
    expect(
      await statuses(
        ask("/api/documents"),
        ask("/api/documents/1", EVE),
        patch(CLEO, 1, { title: "Mine" }),
        patch(DEV, 4, { review: "Perfect" }),
        patch(DEV, 4, { folderId: 4 }),
        patch(ADA, 1, { title: " " }),
      ),
    ).toEqual([401, 404, 404, 403, 403, 422]);
    expect((await ask("/probe/files/a/b", ADA)).text).toBe("a+b");
  });

  it("sends no hidden field in a page", async () => {
    expect((await ask("/documents/1", ADA)).text).toContain("Legal wants");
    expect((await ask("/documents/1", CLEO)).text).not.toContain("Legal wants");
    expect((await ask("/team", CLEO)).text).not.toContain("@acme.example");
    const { status, text } = await ask("/shared/sample-link");
    expect([status, text.includes("never stretch it"), text.includes("on the van")]).toEqual([
      200,
      true,
      false,
    ]);
  });

  it("works in middleware and on the edge runtime", async () => {
    expect(await statuses(ask("/probe/gate", ADA), ask("/probe/gate", DEV))).toEqual([200, 403]);
    expect(JSON.parse((await ask("/probe/edge", ADA)).text)).toEqual({
      runtime: "edge-runtime",
      current: true,
      heard: true,
    });
    expect((await ask("/probe/edge", DEV)).status).toBe(403);
    expect(app.log).not.toContain("A Node.js");
  });
}
