import { buildSchema, graphql } from "graphql";
import jwt from "jsonwebtoken";
import { definePower } from "lictor";
import { createSnapshot, openSnapshot } from "lictor/client";
import { createGuard } from "lictor/graphql";
import { bearer, createTokens, defineTokenScopes, TOKEN_TYPE_DEFS, tokenMutations } from "lictor/tokens";
import { afterAll, afterEach, describe, expect, it, vi } from "vitest";
import { untyped } from "../core/models.js";
import { BINDINGS } from "../frameworks/bindings.js";
import { listenFetch } from "../frameworks/http.js";
import { openDatabase } from "../support/pairs.js";
import { EMBEDDED, MASTER_KEY, openTables } from "./tables.js";

const [tables, db] = [await openTables(EMBEDDED), await openDatabase(EMBEDDED)];
afterAll(() => Promise.all([tables.close(), db.close()]));
afterEach(() => vi.useRealTimers());

const make = (options = {}) => createTokens({ ...tables, masterKey: MASTER_KEY, ...options });
const tokens = make();
const app = await tokens.createApplication({ name: "Main", scopes: ["read", "write", "tokens"] });
const issue = (options = {}) => tokens.issue({ key: app.key, subject: "1", scopes: ["read"], ...options });
const codeOf = (promise) =>
  promise.then(
    () => "accepted",
    (error) => error.code,
  );
const encode = (part) => Buffer.from(JSON.stringify(part)).toString("base64url");

describe("signatures", () => {
  it.each(["HS256", "HS384", "HS512", "RS256", "RS384", "RS512"] as const)(
    "%s passes a second library, and stores no secret",
    async (algorithm) => {
      const { id, key, verificationKey } = await tokens.createApplication({
        name: "App",
        scopes: ["read"],
        algorithm,
      });
      const issued = await issue({ key, audience: "api" });
      const claims = untyped(
        jwt.verify(issued.token, verificationKey, { algorithms: [algorithm], audience: "api", issuer: id }),
      );
      expect([claims.sub, claims.scope, claims.exp - claims.nbf]).toEqual(["1", "read", 1800]);
      expect((await tokens.verify(issued.token, { audience: "api" })).id).toBe(issued.id);
      const stored = JSON.stringify([await tables.Application.find(id), await tables.Token.find(issued.id)]);
      for (const secret of [key.split(".")[1], verificationKey, "PRIVATE", issued.token.split(".")[2]])
        expect(stored).not.toContain(secret);
    },
  );

  it("refuses what was not issued here", async () => {
    const rsa = await tokens.createApplication({ name: "RSA", scopes: ["read"], algorithm: "RS256" });
    const other = await tokens.createApplication({ name: "Other", scopes: ["read"] });
    const { token } = await issue();
    const [claims, rsaClaims] = [token, (await issue({ key: rsa.key })).token].map((each) =>
      untyped(jwt.decode(each)),
    );
    const resign = (payload, secret = app.verificationKey, algorithm = "HS256") =>
      jwt.sign(payload, secret, untyped({ algorithm, noTimestamp: true }));
    const { createHmac } = await import("node:crypto");
    const confused = `${encode({ alg: "HS256" })}.${encode(rsaClaims)}`;
    const cases = [
      [resign(claims), "accepted"],
      [`${encode({ alg: "none" })}.${encode(claims)}.`, "TOKEN_FORGED"],
      [resign(claims, app.verificationKey, "HS512"), "TOKEN_FORGED"],
      [
        `${confused}.${createHmac("sha256", rsa.verificationKey).update(confused).digest("base64url")}`,
        "TOKEN_FORGED",
      ],
      [resign(claims, other.verificationKey), "TOKEN_FORGED"],
      [resign({ ...claims, iss: other.id }, other.verificationKey), "TOKEN_MISMATCH"],
      [resign({ ...claims, scope: "read write" }), "TOKEN_MISMATCH"],
      [resign({ ...claims, jti: other.id }), "TOKEN_UNKNOWN"],
      [resign({ ...claims, iss: "x\0" }), "TOKEN_UNKNOWN"],
      [resign({ ...claims, jti: { not: "" } }), "TOKEN_MALFORMED"],
      [resign({ ...claims, padding: "x".repeat(9000) }), "TOKEN_MALFORMED"],
      ...["", "a.b.c", undefined, { id: claims.jti }].map((junk) => [junk, "TOKEN_MALFORMED"]),
    ];
    expect(await Promise.all(cases.map(([given]) => codeOf(tokens.verify(untyped(given)))))).toEqual(
      cases.map(([, code]) => code),
    );
    expect(await codeOf(tokens.refresh(token, { key: other.key }))).toBe("TOKEN_MISMATCH");
    expect(await codeOf(issue({ key: `${app.id}.${other.key.split(".")[1]}` }))).toBe("KEY_INVALID");
  });

  it("names a wrong master key, and an altered row", async () => {
    const { token } = await issue();
    await expect(make({ masterKey: new Uint8Array(32) }).verify(token)).rejects.toMatchObject({
      code: "SECRET_UNREADABLE",
      status: 500,
    });
    expect(() => make({ masterKey: "hunter2" })).toThrow("32 random bytes");
    const { id, key } = await tokens.createApplication({ name: "Moved", scopes: ["read"] });
    await tables.Application.update(id, { secret: (await tables.Application.find(app.id)).secret });
    await expect(issue({ key })).rejects.toThrow("row was altered");
  });
});

describe("a token's life", () => {
  it("has 30 seconds of leeway at both ends, and can be inspected throughout", async () => {
    const start = Date.parse("2030-01-01T00:00:00Z");
    const { token } = await issue({ notBefore: new Date(start), expiresIn: 60 });
    vi.useFakeTimers({ toFake: ["Date"] });
    const seen: unknown[] = [];
    for (const seconds of [-31, -30, 89, 90]) {
      vi.setSystemTime(start + seconds * 1000);
      seen.push([await codeOf(tokens.verify(token)), (await tokens.inspect(token)).status]);
    }
    expect(seen).toEqual([
      ["TOKEN_NOT_YET_VALID", "not-yet-valid"],
      ["accepted", "active"],
      ["accepted", "active"],
      ["TOKEN_EXPIRED", "expired"],
    ]);
    expect(await codeOf(tokens.refresh(token, { key: app.key }))).toBe("TOKEN_EXPIRED");
  });

  it("is held to its audience, its address and its application's scopes", async () => {
    const { id, key } = await tokens.createApplication({
      name: "Fixed",
      scopes: ["read", "write"],
      ip: "127.0.0.1",
    });
    expect([await codeOf(issue({ key })), await codeOf(issue({ scopes: ["admin"] }))]).toEqual([
      "KEY_INVALID",
      "POWERLESS",
    ]);
    const { token } = await issue({
      key,
      ip: "::ffff:127.0.0.1",
      audience: "api",
      scopes: ["read", "write"],
    });
    const asked = [
      { ip: "127.0.0.1", audience: "api" },
      { ip: "127.0.0.2", audience: "api" },
      { audience: "api" },
      { ip: "127.0.0.1" },
    ];
    expect(await Promise.all(asked.map((options) => codeOf(tokens.verify(token, options))))).toEqual([
      "accepted",
      ...Array(3).fill("TOKEN_MISMATCH"),
    ]);
    await tables.Application.update(id, { scopes: "read" });
    expect((await tokens.verify(token, asked[0])).scopes).toEqual(["read"]);
  });

  it.each([
    { subject: "" },
    { scopes: ["read write"] },
    { expiresIn: 0 },
    { expiresIn: 1e15 },
    { notBefore: new Date(NaN) },
  ])("is not issued with %j", async (options) => {
    await expect(issue(options)).rejects.toMatchObject({ issues: [{ field: Object.keys(options)[0] }] });
  });

  it("is seen revoked at once here, and within the cache's bound elsewhere", async () => {
    vi.useFakeTimers({ toFake: ["performance"] });
    const [here, there] = [make({ cacheSeconds: 5 }), make({ cacheSeconds: 5 })];
    const { token, id } = await issue();
    await Promise.all([here.verify(token), there.verify(token)]);
    await here.revoke({ id });
    vi.advanceTimersByTime(4999);
    expect([await codeOf(here.verify(token)), await codeOf(there.verify(token))]).toEqual([
      "TOKEN_REVOKED",
      "accepted",
    ]);
    vi.advanceTimersByTime(1);
    expect([await codeOf(there.verify(token)), (await there.inspect(token)).status]).toEqual([
      "TOKEN_REVOKED",
      "revoked",
    ]);
  });

  it("is refused in the user's language", async () => {
    const translate = (key, { defaultValue }) => (key === "tokens.TOKEN_MALFORMED" ? "Kaputt" : defaultValue);
    await expect(make({ translate }).verify("x")).rejects.toThrow("Kaputt");
  });
});

const { Note, Comment } = db.models;
const Power = definePower((id: number) => ({
  notes: () => Note.where({ authorId: id }),
  updatableNotes() {
    return this.notes();
  },
  "updatableNote?": (_note: object) => true,
  "archivableNote?": (_note: object) => true,
  noteFields: () => Note.fields().can(["view", "update"]).cannot("view", ["secrecy"]),
  comments: () => Comment,
  creatableComments: () => Comment,
  dashboard: () => id === 9,
  tokenSubject: (subject: string) => subject === String(id),
}));
const scopes = defineTokenScopes(Power, {
  read: ["notes"],
  write: ["updatableNotes"],
  tokens: ["tokenSubject", "dashboard"],
});

describe("narrowing", () => {
  it("denies a power that no scope names, through every way of asking", async () => {
    await db.models.User.create({ id: 1, name: "Ann" });
    const note = await Note.create({ id: 1, authorId: 1, title: "a", secrecy: "HUSH" });
    await Comment.create({ id: 1, noteId: 1, body: "b" });
    const power = untyped(scopes.narrow(Power(1), ["read", "constructor"]));
    const answers = [
      power.updatableNotes(),
      power["updatableNotes?"](),
      power["updatableNote?"](note),
      power["archivableNote?"](note),
      power.$has(Note, "updatable"),
      power.$includes("updatableNotes", note),
      (await power.$explain("comments", {})).granted,
      Power.with(power, () => Power.for(Note, "updatable")),
      untyped(openSnapshot(createSnapshot(power, untyped(["comments"]))))["comments?"](),
      await power
        .notes()
        .where({ comments: { some: {} } })
        .exists(),
    ];
    expect(answers.filter(Boolean)).toEqual([]);
    expect(() => power["comments!"]()).toThrow("not granted");
    expect(await power.notes().include("comments").all()).toEqual([
      { ...note, secrecy: undefined, comments: [] },
    ]);
    await expect(power.$restrict(Note, note).$update({ title: "b" })).rejects.toMatchObject({ status: 403 });
  });

  it("gives no more than the user has, and never widens again", () => {
    const writer = scopes.narrow(Power(1), ["write", "tokens"]);
    expect([
      writer["updatableNotes?"](),
      writer["updatableNote?"]({}),
      writer["notes?"](),
      writer["dashboard?"](),
    ]).toEqual([true, true, false, false]);
    expect(scopes.narrow(writer, ["read", "write"])["notes?"]()).toBe(false);
  });
});

const powerOf = bearer(tokens, {
  scopes,
  power: ({ subject }) => subject !== "gone" && Power(Number(subject)),
});

describe("bearer", () => {
  it.each(Object.entries(BINDINGS))("guards %s", async (_, serve) => {
    const [read, gone] = [(await issue()).token, (await issue({ subject: "gone" })).token];
    const call = await serve({
      factory: (_id, header) => powerOf(header("authorization")),
      check: { crud: "notes" },
      actions: { index: () => [], update: () => [] },
    });
    const asked = [
      [`Bearer ${read}`, "index"],
      [`bEARER ${read}`, "index"],
      [`Bearer ${read}`, "update"],
      [`Bearer ${gone}`, "index"],
      ["", "index"],
      ["Basic eDp5", "index"],
    ];
    const answers = await Promise.all(
      asked.map(([authorization, action]) => call(0, action, { authorization })),
    );
    expect(answers.map(({ status, headers }) => [status, headers.get("www-authenticate")])).toEqual([
      [200, null],
      [200, null],
      [403, null],
      [403, null],
      [401, "Bearer"],
      [401, 'Bearer error="invalid_token"'],
    ]);
  });

  it("gives default scopes only to a request with no header", async () => {
    const open = bearer(tokens, {
      scopes,
      power: () => Power(1),
      anonymous: { scopes: ["read"], power: () => Power(0) },
    });
    const power = (await open(undefined))!;
    expect([power["notes?"](), power["updatableNotes?"](), await codeOf(open("Bearer "))]).toEqual([
      true,
      false,
      "TOKEN_MALFORMED",
    ]);
  });
});

it("serves guarded GraphQL mutations", async () => {
  const guard = createGuard(({ authorization }: { authorization: string }) =>
    authorization === "admin session" ? Power(9) : powerOf(authorization),
  );
  const schema = buildSchema(`type Query { version: String } type Mutation ${TOKEN_TYPE_DEFS}`);
  const resolvers = {
    version: guard.skip("public", () => "1"),
    ...tokenMutations(tokens, guard, { applications: "dashboard", subjects: "tokenSubject" }),
  };
  for (const type of [schema.getQueryType()!, schema.getMutationType()!]) {
    for (const field of Object.values(type.getFields())) field.resolve = resolvers[field.name];
  }
  guard.enforce(schema);
  const origin = await listenFetch(async (request) =>
    Response.json(
      await graphql({
        schema,
        source: await request.text(),
        contextValue: { authorization: request.headers.get("authorization") },
      }),
    ),
  );
  const mutate = async (authorization, field) => {
    const { data, errors } = untyped(
      await (
        await fetch(origin, {
          method: "POST",
          headers: { authorization },
          body: `mutation { result: ${field} }`,
        })
      ).json(),
    );
    return errors?.[0].extensions.code ?? data.result;
  };

  const create =
    'createTokenApplication(name: "CLI", scopes: ["read", "tokens"], ip: null) { key algorithm }';
  const { key, algorithm } = await mutate("admin session", create);
  const issuing = (subject, names) =>
    `issueToken(key: "${key}", subject: "${subject}", scopes: ${JSON.stringify(names)}) { token expiresAt }`;
  const { token, expiresAt } = await mutate("admin session", issuing(9, ["tokens"]));
  expect([algorithm, Date.parse(expiresAt) > Date.now()]).toEqual(["HS256", true]);

  const [holder, stranger] = [`Bearer ${token}`, `Bearer ${(await issue({ scopes: ["tokens"] })).token}`];
  const refused = [
    [holder, issuing(9, ["read"])],
    [holder, issuing(1, ["tokens"])],
    [holder, create],
    [stranger, `revokeToken(token: "${token}")`],
  ];
  for (const [caller, field] of refused) expect(await mutate(caller, field)).toBe("POWERLESS");
  expect(await mutate("", create)).toBe("TOKEN_MISSING");

  const next = await mutate(holder, `refreshToken(key: "${key}", token: "${token}") { token }`);
  expect(await mutate(holder, issuing(9, []))).toBe("TOKEN_REVOKED");
  expect(await mutate(`Bearer ${next.token}`, `revokeToken(token: "${next.token}")`)).toBe(true);
  expect((await tokens.inspect(next.token)).status).toBe("revoked");
});

describe("defaults and what can be read again", () => {
  it("uses its own algorithm and lifetime unless a call gives another", async () => {
    const own = make({ algorithm: "HS512", expiresIn: 90 });
    const { key, algorithm } = await own.createApplication({ name: "A", scopes: [] });
    const other = await own.createApplication({ name: "B", scopes: [], algorithm: "HS384" });
    expect([algorithm, other.algorithm]).toEqual(["HS512", "HS384"]);
    const lifetime = async (options = {}) => {
      const { notBefore, expiresAt } = await own.issue({ key, subject: "1", scopes: [], ...options });
      return (+expiresAt - +notBefore) / 1000;
    };
    expect([await lifetime(), await lifetime({ expiresIn: 5 })]).toEqual([90, 5]);
    expect(() => make({ algorithm: "none" })).toThrow("algorithm must be one of");
    for (const expiresIn of [0, 1.5, "60", 1e15])
      expect(() => make({ expiresIn })).toThrow("expiresIn must be");
  });

  it("gives an application's verification key again", async () => {
    const rsa = await tokens.createApplication({ name: "RSA", scopes: [], algorithm: "RS256" });
    expect(await make().verificationKey(rsa.id)).toBe(rsa.verificationKey);
    expect(rsa.verificationKey).toContain("BEGIN PUBLIC KEY");
    expect(await make().verificationKey({ id: app.id })).toBe(app.verificationKey);
    for (const unknown of ["nobody", undefined, { id: { not: "" } }])
      expect(await codeOf(tokens.verificationKey(untyped(unknown)))).toBe("NOT_FOUND");
  });

  it("tells when a token was first revoked", async () => {
    const { token, revokedAt } = await issue();
    expect(revokedAt).toBeNull();
    const now = new Date(Date.now() + 5000);
    vi.useFakeTimers({ now, toFake: ["Date"] });
    await tokens.revoke(token);
    vi.setSystemTime(+now + 5000);
    await tokens.revoke(token);
    expect((await tokens.inspect(token)).revokedAt).toEqual(now);
  });
});
