import "reflect-metadata";
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { ApolloDriver } from "@nestjs/apollo";
import * as nest from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import * as gql from "@nestjs/graphql";
import { createGuard } from "lictor/nest";
import { defer, catchError, lastValueFrom, NEVER, of, retry, Subject, takeUntil, throwIfEmpty } from "rxjs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { send } from "./http.js";
import { currentName, Note, pool, Power, Staff } from "./world.js";

const guard = createGuard((req) => Power(Number(req.headers["x-user"])), {
  signedIn: (req) => req.headers["x-user"] !== "0",
});

/** A class with these decorators. Each method is `[decorators, function, ...parameter decorators]`. */
function classWith(decorators, methods = {}, Base = class {}) {
  class Subject extends Base {}
  for (const [name, [onMethod, method, ...parameters]] of Object.entries(methods)) {
    Object.defineProperty(Subject.prototype, name, { value: method, writable: true, configurable: true });
    parameters.forEach((parameter, index) => parameter(Subject.prototype, name, index));
    const descriptor = Object.getOwnPropertyDescriptor(Subject.prototype, name);
    Object.defineProperty(
      Subject.prototype,
      name,
      Reflect.decorate(onMethod, Subject.prototype, name, descriptor),
    );
  }
  return Reflect.decorate(decorators, Subject);
}

async function start(module, configure = (_app) => {}) {
  const app = await NestFactory.create(classWith([nest.Module(module)]), {
    logger: false,
    abortOnError: false,
  });
  onTestFinished(() => app.close());
  configure(app);
  await app.listen(0, "127.0.0.1");
  return app.getUrl();
}

/** Replaces a method, and copies none of its metadata. */
const logged = (_prototype, _name, descriptor) => {
  const { value } = descriptor;
  descriptor.value = function (...args) {
    return value.apply(this, args);
  };
};

const typeDefs = `
  type Note { id: Int, title: String, secret: String, siblings: [Int] }
  type Query { notes: [Note], note(id: Int): Note }
  type Mutation { destroy(id: Int): Note }
  type Subscription { tick: String, changed: Note }
`;

async function serveGraphql(providers, options = {}, ...imports) {
  const graphql = gql.GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, ...options });
  const origin = await start({ imports: [graphql, ...imports], providers });
  return async (user, query) => {
    const { body } = await send(`${origin}/graphql`, "POST", String(user), { query });
    return { ...body, codes: body.errors?.map(({ extensions }) => extensions.code) };
  };
}

const queries = () =>
  classWith([gql.Resolver()], {
    notes: [[guard("notes"), gql.Query()], (notes) => notes.orderBy("id").all(), guard.scope()],
    note: [[gql.Query(), guard("notes")], (notes, id) => notes.find(id), guard.scope(), gql.Args("id")],
    destroy: [
      [gql.Mutation(), guard("destroyableNotes")],
      (notes, id) => notes.destroy(id),
      guard.scope(),
      gql.Args("id"),
    ],
  });

describe("a GraphQL operation", () => {
  it("gets its own scope, and a refusal has a code and no rows", async () => {
    const ask = await serveGraphql([queries()], {}, guard.enforce());
    expect(
      await ask(1, "{ notes { id } mine: note(id: 1) { title } theirs: note(id: 3) { title } }"),
    ).toMatchObject({
      data: { notes: [{ id: 1 }, { id: 2 }], mine: { title: "mine" }, theirs: null },
      codes: ["NOT_FOUND"],
    });
    const destroy = "mutation { destroy(id: 1) { id } }";
    expect(await ask(1, destroy)).toMatchObject({ codes: ["POWERLESS"] });
    expect(await ask(0, destroy)).toMatchObject({ codes: ["UNAUTHENTICATED"] });
    expect(await Note.count()).toBe(3);
    expect((await ask(9, destroy)).data).toEqual({ destroy: { id: 1 } });
  });

  it("guards a subscription, and keeps its power current between events", async () => {
    async function* ticks() {
      for (let count = 0; count < 2; count++)
        yield { tick: await sleep(1).then(() => Power.current().name()) };
    }
    const resolver = classWith([gql.Resolver()], { tick: [[gql.Subscription(), guard("dashboard")], ticks] });
    const imports = [gql.GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs })];
    let app;
    await start({ imports, providers: [resolver] }, (made) => (app = made));
    // Nest's own copy, which made the schema.
    const { subscribe, parse } = createRequire(import.meta.url)("graphql");
    const { schema } = app.get(gql.GraphQLSchemaHost);
    const subscribeAs = (user) =>
      subscribe({
        schema,
        document: parse("subscription { tick }"),
        contextValue: { req: { headers: { "x-user": user } } },
      });

    expect(await subscribeAs("1")).toMatchObject({ errors: [{ extensions: { code: "POWERLESS" } }] });
    const heard: unknown[] = [];
    for await (const { data } of await subscribeAs("9")) heard.push(data.tick);
    expect(heard).toEqual(["user 9", "user 9"]);
  });

  it("keeps a subscription's power and observer for its events", async () => {
    async function* notes() {
      for (const id of [1, 2]) yield { changed: { id } };
    }
    const providers = [
      classWith([gql.Resolver()], {
        changed: [[gql.Subscription(), guard({ power: "notes", observe: true })], notes],
      }),
      classWith([gql.Resolver("Note")], {
        secret: [[gql.ResolveField(), guard("notes")], () => currentName()],
        siblings: [[gql.ResolveField(), guard("notes")], async () => (await Note.all()).map(({ id }) => id)],
      }),
    ];
    let app;
    await start(
      { imports: [gql.GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs })], providers },
      (made) => (app = made),
    );
    const { subscribe, parse } = createRequire(import.meta.url)("graphql");
    const req = { headers: { "x-user": "1" } };
    const document = parse("subscription { changed { secret siblings } }");
    const events = await subscribe({
      schema: app.get(gql.GraphQLSchemaHost).schema,
      document,
      contextValue: { req },
    });
    req.headers["x-user"] = "2";
    const heard: unknown[] = [];
    for await (const { data } of events) heard.push({ ...data.changed });
    expect(heard).toEqual(Array(2).fill({ secret: "user 1", siblings: null }));
  });

  it("keeps the message of a 500 from the client", async () => {
    const broken = classWith([gql.Resolver(), guard.controller("notes")], {
      notes: [[gql.Query()], (notes) => notes.where({ internalName: 1 }), guard.scope()],
    });
    const ask = await serveGraphql([broken], { includeStacktraceInErrorResponses: false });
    const answer = await ask(1, "{ notes { id } }");
    expect(answer.codes).toEqual(["USAGE"]);
    expect(JSON.stringify(answer)).not.toContain("internalName");
  });
});

describe.each([[[]], [["guards", "interceptors", "filters"]]])(
  "a field resolver, with the enhancers %j",
  (fieldResolverEnhancers) => {
    const secret = async (note) => `${note.title} for ${await sleep(1).then(() => Power.current().name())}`;
    const field = (...decorators) => ({ secret: [decorators, (note) => secret(note), gql.Parent()] });
    const resolver = gql.Resolver("Note");
    const guardedBase = () => classWith([guard.controller("dashboard")]);
    const second = createGuard(() => Power(9));

    it.each([
      [
        "a guard below its decorator",
        () => classWith([resolver], field(gql.ResolveField(), guard("dashboard"))),
      ],
      ["a guard above it", () => classWith([resolver], field(guard("dashboard"), gql.ResolveField()))],
      [
        "its class's guard",
        () => classWith([resolver, guard.controller("dashboard")], field(gql.ResolveField())),
      ],
      ["a base class's guard", () => classWith([resolver], field(gql.ResolveField()), guardedBase())],
      [
        "a shared guard",
        () => classWith([resolver, guard.with("dashboard").controller()], field(gql.ResolveField())),
      ],
      [
        "two guards",
        () =>
          classWith([resolver, second.controller("notes")], field(gql.ResolveField(), guard("dashboard"))),
      ],
      [
        "no parameter decorators",
        () =>
          classWith([resolver], {
            secret: [[gql.ResolveField(), guard("dashboard")], (note) => secret(note)],
          }),
      ],
      [
        "an instance per request",
        () =>
          classWith(
            [resolver, nest.Injectable({ scope: nest.Scope.REQUEST })],
            field(gql.ResolveField()),
            guardedBase(),
          ),
      ],
      [
        "a decorator that replaces it",
        () => classWith([resolver], field(gql.ResolveField(), logged, guard("dashboard"))),
      ],
      [
        "a transient class",
        () =>
          classWith(
            [resolver, nest.Injectable({ scope: nest.Scope.TRANSIENT })],
            field(gql.ResolveField()),
            guardedBase(),
          ),
      ],
      [
        "an instance from a factory",
        () => {
          const Made = classWith([resolver], field(gql.ResolveField(), guard("dashboard")));
          return { provide: Made, useFactory: () => new Made() };
        },
      ],
    ])("is guarded, given %s", async (_, provider) => {
      const ask = await serveGraphql([queries(), provider()], { fieldResolverEnhancers });
      const source = "{ note(id: 2) { id secret } }";
      expect(await ask(1, source)).toMatchObject({
        data: { note: { id: 2, secret: null } },
        codes: ["POWERLESS"],
      });
      expect((await ask(9, source)).data.note.secret).toBe("public for user 9");
    });

    it("gets the scope of its own parent, while others run", async () => {
      const context = ({ parent }) => sleep(4 - parent.id, { id: parent.clientId });
      const siblings = classWith([resolver], {
        siblings: [
          [gql.ResolveField(), guard({ power: "clientNotes", context })],
          (notes) => notes.orderBy("id").ids(),
          guard.scope(),
        ],
      });
      const ask = await serveGraphql([queries(), siblings], { fieldResolverEnhancers });
      expect((await ask(2, "{ notes { siblings } }")).data.notes).toEqual([
        { siblings: [1, 2] },
        { siblings: [3] },
      ]);
    });
  },
);

it("guards a transient resolver under enforce, where no other class has a guard", async () => {
  const resolver = classWith(
    [gql.Resolver("Query"), nest.Injectable({ scope: nest.Scope.TRANSIENT })],
    { note: [[gql.ResolveField()], () => ({ id: 1 })] },
    classWith([guard.controller("dashboard")]),
  );
  const ask = await serveGraphql([resolver], {}, guard.enforce());
  expect((await ask(1, "{ note { id } }")).codes).toEqual(["POWERLESS"]);
});

it("keeps a route's guard, whatever replaces the method or intercepts the call", async () => {
  class Binding {
    constructor() {
      this.stats = this.stats.bind(this);
    }
  }
  const stats = (...decorators) => ({ stats: [[nest.Get(), ...decorators], () => "secret"] });
  const intercepted = (intercept) => nest.UseInterceptors({ intercept });
  const cache = intercepted(() => of("secret"));
  const perRequest = nest.Injectable({ scope: nest.Scope.REQUEST });
  const cases = {
    wrapped: [[guard.controller("notes")], stats(logged, guard("dashboard"))],
    between: [[], stats(guard("notes"), logged, guard("dashboard"))],
    inherited: [[], {}, classWith([], stats(logged, guard("dashboard")))],
    bound: [[], stats(guard("dashboard")), Binding],
    boundPerRequest: [[perRequest], stats(guard("dashboard")), Binding],
    mapped: [[guard.controller({ power: "notes", map: { stats: "dashboard" } })], stats(), Binding],
    classCache: [[cache], stats(guard("dashboard"))],
    cacheBelowClassGuard: [[guard.controller("dashboard"), cache], stats()],
    methodCache: [[], stats(guard("dashboard"), cache)],
    retried: [[intercepted((_, next) => next.handle().pipe(retry(1)))], stats(guard("dashboard"))],
  };
  const controllers = Object.entries(cases).map(([path, [decorators, ...rest]]) =>
    classWith([nest.Controller(path), ...decorators], ...rest),
  );
  const origin = await start({ imports: [guard.enforce()], controllers });
  for (const path of Object.keys(cases)) {
    const [refused, granted] = await Promise.all(
      ["1", "9"].map((user) => send(`${origin}/${path}`, "GET", user)),
    );
    expect([path, refused.status, granted.text]).toEqual([path, 403, "secret"]);
  }
});

it("lets an earlier interceptor sign the user in, and answer a refusal", async () => {
  const intercept = (context, next) => {
    const { headers } = context.switchToHttp().getRequest();
    if (headers["x-user"] === "admin") headers["x-user"] = "9";
    return next.handle().pipe(catchError(() => of("sorry")));
  };
  const controller = classWith([nest.Controller(), nest.UseInterceptors({ intercept })], {
    stats: [[nest.Get(), guard("dashboard")], () => Power.current().name()],
  });
  const origin = await start({ controllers: [controller] });
  expect([(await send(origin, "GET", "admin")).text, (await send(origin, "GET", "1")).text]).toEqual([
    "user 9",
    "sorry",
  ]);
});

it("keeps the power and the observer where an interceptor queues a call, or abandons it and retries", async () => {
  const queue = pool();
  const queued = nest.UseInterceptors({
    intercept: async (_, next) => of(await queue(() => lastValueFrom(next.handle()))),
  });
  const late = new Subject();
  const retried = nest.UseInterceptors({
    intercept: (_, next) => next.handle().pipe(takeUntil(late), throwIfEmpty(), retry(1)),
  });
  const slowAtFirst = vi.fn(() => Note.find(3)).mockImplementationOnce(() => NEVER);
  const controllers = [
    classWith([nest.Controller("class"), queued, guard.controller("notes")], {
      who: [[nest.Get()], () => currentName()],
    }),
    classWith([nest.Controller("method")], {
      who: [[nest.Get(), queued, guard("notes")], () => currentName()],
    }),
    classWith([nest.Controller("retried"), retried], {
      find: [[nest.Get(), guard({ power: "notes", observe: true })], () => slowAtFirst()],
    }),
  ];
  const origin = await start({ controllers });
  for (const path of ["class", "method"]) {
    const answers = await Promise.all(["1", "2"].map((user) => send(`${origin}/${path}`, "GET", user)));
    expect(answers.map(({ text }) => text)).toEqual(["user 1", "user 2"]);
  }
  const answer = send(`${origin}/retried`, "GET", "1");
  await vi.waitFor(() => expect(slowAtFirst).toHaveBeenCalled(), { interval: 5, timeout: 10_000 });
  late.next(true);
  expect([(await answer).status, slowAtFirst.mock.calls.length]).toEqual([403, 2]);
});

it("gives a parameter the scope of its own guard, where two createGuards have one", async () => {
  const staff = createGuard(() => Staff(5));
  const both = (...names) => names.join();
  const controllers = [
    classWith([nest.Controller("a"), guard.controller("name")], {
      both: [[nest.Get(), staff("name")], both, guard.scope(), staff.scope()],
    }),
    classWith([nest.Controller("b"), guard.controller({ power: "name", as: "own" })], {
      both: [[nest.Get(), staff("name")], both, guard.scope("own"), guard.scope()],
    }),
  ];
  const origin = await start({ controllers });
  for (const path of ["a", "b"])
    expect((await send(`${origin}/${path}`, "GET", "2")).text).toBe("user 2,staff 5");
});

it("asks each createGuard of a class whether it would allow an action", async () => {
  const staff = createGuard(() => Staff(5));
  const Stats = classWith([nest.Controller(), staff.controller("desk")], {
    stats: [[nest.Get(), guard("dashboard")], () => "stats"],
    open: [[nest.Get("open")], () => "open"],
  });
  const ask = (asker, user, action) => asker.wouldAllow({ headers: { "x-user": user } }, Stats, action);
  for (const asker of [guard, staff])
    expect([
      await ask(asker, "1", "stats"),
      await ask(asker, "9", "stats"),
      await ask(asker, "1", "open"),
    ]).toEqual([false, true, true]);
});

it("builds a power for each operation where many share a req, as on a socket", async () => {
  const req = { headers: { "x-user": "9" } };
  const ask = await serveGraphql([queries()], { context: () => ({ req }) });
  expect((await ask(0, "mutation { destroy(id: 2) { id } }")).data).toEqual({ destroy: { id: 2 } });
  req.headers["x-user"] = "1";
  expect((await ask(0, "mutation { destroy(id: 3) { id } }")).codes).toEqual(["POWERLESS"]);
});

it("gives a resolver the power of its own operation, whichever came by since", async () => {
  const req = { headers: { "x-user": "1" } };
  let started, release;
  const isWaiting = new Promise((resolve) => (started = resolve));
  const released = new Promise((resolve) => (release = resolve));
  const Waiting = classWith([gql.Resolver()], {
    notes: [[guard("notes"), gql.Query()], () => (release(), [])],
    note: [
      [guard("notes"), gql.Query()],
      async () => (started(), await released, { title: guard.power(req).name() }),
    ],
  });
  const ask = await serveGraphql([Waiting], { context: () => ({ req }) });
  const first = ask(0, "{ note(id: 1) { title } }");
  await isWaiting;
  req.headers["x-user"] = "9";
  await ask(0, "{ notes { id } }");
  expect((await first).data.note.title).toBe("user 1");
});

it("goes by a shared guard's map on a method too, and finds a slip in a base class's", async () => {
  const area = guard.with({ power: "notes", map: { destroy: "dashboard" } });
  const Notes = classWith([nest.Controller()], {
    destroy: [[nest.Get(), area("updatableNotes")], () => "done"],
  });
  const origin = await start({ controllers: [Notes] });
  expect([(await send(origin, "GET", "1")).status, (await send(origin, "GET", "9")).status]).toEqual([
    403, 200,
  ]);
  const Base = classWith([guard.controller({ power: "notes", map: { destory: "dashboard" } })]);
  const Slipped = classWith([nest.Controller()], { destroy: [[nest.Get()], () => "done"] }, Base);
  const Other = classWith([nest.Controller("other"), guard.controller("notes")], {
    destory: [[nest.Get()], () => "done"],
  });
  await expect(start({ imports: [guard.enforce()], controllers: [Slipped, Other] })).rejects.toThrow(
    "destory",
  );
});

it("takes a base class's name for an action that only one of its subclasses has", async () => {
  const Base = classWith([guard.controller({ power: "notes", map: { export: "dashboard" } })]);
  const controllers = ["export", "report"].map((name) =>
    classWith([nest.Controller(name)], { [name]: [[nest.Get()], () => "done"] }, Base),
  );
  const origin = await start({ imports: [guard.enforce()], controllers });
  expect((await send(`${origin}/export`, "GET", "1")).status).toBe(403);
  expect((await send(`${origin}/report`, "GET", "1")).status).toBe(200);
});

it("refuses a guard on a route that also resolves a field", async () => {
  const Both = classWith([nest.Controller(), gql.Resolver("Note")], {
    secret: [[nest.Get(), gql.ResolveField(), guard("dashboard")], () => "secret"],
  });
  await expect(start({ controllers: [Both] })).rejects.toThrow("Make it two methods");
  const Open = classWith([nest.Controller(), gql.Resolver("Note")], {
    open: [[nest.Get(), gql.ResolveField(), guard.skip("public")], () => "open"],
  });
  expect((await send(await start({ controllers: [Open] }))).text).toBe("open");
});

it("guards such a method as a field where Nest never constructs its class", async () => {
  const Both = classWith([gql.Resolver("Note"), nest.Injectable({ scope: nest.Scope.TRANSIENT })], {
    secret: [[nest.Get(), gql.ResolveField(), guard("dashboard")], () => "secret"],
  });
  const Root = classWith([gql.Resolver()], { note: [[gql.Query(), guard("notes")], () => ({})] });
  const typeDefs = "type Note { secret: String } type Query { note: Note }";
  const imports = [gql.GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs })];
  const origin = await start({ imports, providers: [Root, Both] }).catch((error) => error);
  // Nest 10 does construct it.
  if (origin instanceof Error) return expect(origin.message).toContain("Make it two methods");
  const { text } = await send(`${origin}/graphql`, "POST", "1", { query: "{ note { secret } }" });
  expect(JSON.parse(text).data).toEqual({ note: { secret: null } });
});

it("wants a guard on each resolver once one that is also a route has one", async () => {
  const Both = classWith([nest.Controller(), gql.Resolver()], {
    notes: [[nest.Get(), gql.Query(), guard("notes")], () => []],
    secret: [[gql.Query()], () => "secret"],
  });
  await expect(start({ imports: [guard.enforce()], controllers: [Both] })).rejects.toThrow("Subject.secret");
});

it("finds a slip in the base class of another createGuard", async () => {
  const other = createGuard(() => Power(1));
  const Base = classWith([other.controller({ power: "notes", map: { destory: "dashboard" } })]);
  const Slipped = classWith([nest.Controller()], { destroy: [[nest.Get()], () => "done"] }, Base);
  await expect(start({ imports: [guard.enforce()], controllers: [Slipped] })).rejects.toThrow("destory");
});

it("wants a guard on a query that has another role too", async () => {
  for (const role of [nest.Get(), nest.SetMetadata("microservices:pattern", ["sum"])]) {
    const Both = classWith([gql.Resolver()], {
      notes: [[gql.Query(), guard("notes")], () => []],
      secret: [[gql.Query(), role], () => "secret"],
    });
    await expect(start({ imports: [guard.enforce()], providers: [Both] })).rejects.toThrow("Subject.secret");
  }
});

it("wants a guard on a route that also handles messages", async () => {
  const message = nest.SetMetadata("microservices:pattern", ["sum"]);
  const Both = classWith([nest.Controller()], { sum: [[nest.Get(), message], () => "done"] });
  await expect(start({ imports: [guard.enforce()], controllers: [Both] })).rejects.toThrow("No guard on");
});

it("keeps what an interceptor makes current, behind a guard or in front of a skip", async () => {
  const actAs = nest.UseInterceptors({ intercept: (_, next) => Power.with(Power(1), () => next.handle()) });
  const controllers = [
    classWith([nest.Controller("behind"), guard.controller("notes")], {
      who: [[nest.Get(), actAs], () => currentName()],
    }),
    classWith([nest.Controller("stream"), guard.controller("notes")], {
      who: [[nest.Get(), actAs], () => defer(() => of(currentName()))],
    }),
    classWith([nest.Controller("before"), actAs], {
      who: [[nest.Get(), guard.skip("public")], () => currentName()],
    }),
  ];
  const origin = await start({ controllers });
  for (const path of ["behind", "stream", "before"])
    expect((await send(`${origin}/${path}`, "GET", "2")).text).toBe("user 1");
});

describe("at start-up", () => {
  const method = (...decorators) => ({ reveal: [decorators, () => "secret"] });
  // What @SubscribeMessage() and @MessagePattern() leave on a method.
  const subscribeMessage = nest.SetMetadata("websockets:message_mapping", true);
  const messagePattern = nest.SetMetadata("microservices:pattern", ["reveal"]);

  it.each([
    ["a service's method", () => ({ providers: [classWith([], method(guard("dashboard")))] })],
    ["a service", () => ({ providers: [classWith([guard.controller("dashboard")], method())] })],
    [
      "a gateway's handler",
      () => ({ providers: [classWith([], method(subscribeMessage, guard("dashboard")))] }),
    ],
    [
      "a controller with a message handler",
      () => ({
        controllers: [classWith([nest.Controller(), guard.controller("dashboard")], method(messagePattern))],
      }),
    ],
    [
      "a controller's helper",
      () => ({ controllers: [classWith([nest.Controller()], method(guard("dashboard")))] }),
    ],
    [
      "a value",
      () => ({
        providers: [{ provide: "value", useValue: new (classWith([], method(guard("dashboard"))))() }],
      }),
    ],
    [
      "a service per request, under enforce",
      () => ({
        imports: [guard.enforce()],
        providers: [classWith([nest.Injectable({ scope: nest.Scope.REQUEST })], method(guard("dashboard")))],
      }),
    ],
  ])("refuses a guard on %s", async (_, module) => {
    await expect(start(module())).rejects.toThrow(/The guard on Subject(\.reveal)? would never run/);
  });

  it("lets a skipped message handler be, and runs the class's own hook", async () => {
    const onModuleInit = vi.fn();
    const hybrid = classWith([nest.Controller(), guard.controller("dashboard")], {
      ...method(messagePattern, guard.skip("only our own services send it")),
      onModuleInit: [[], onModuleInit],
    });
    await start({ controllers: [hybrid] });
    expect(onModuleInit).toHaveBeenCalledOnce();
  });

  it("refuses a field resolver that inherits its guard and is made by a factory", async () => {
    const base = classWith([guard.controller("dashboard")]);
    const Made = classWith([gql.Resolver("Note")], { secret: [[gql.ResolveField()], () => "secret"] }, base);
    await expect(serveGraphql([queries(), { provide: Made, useFactory: () => new Made() }])).rejects.toThrow(
      "Subject.secret cannot inherit its guard",
    );
  });

  it("refuses an unguarded resolver under enforce, unless only routes have guards", async () => {
    const bare = () => classWith([gql.Resolver("Note")], { secret: [[gql.ResolveField()], () => "secret"] });
    await expect(serveGraphql([queries(), bare()], {}, guard.enforce())).rejects.toThrow(
      "No guard on Subject.secret.",
    );
    const routes = classWith([nest.Controller()], method(nest.Get(), guard("dashboard")));
    await serveGraphql([bare()], {}, guard.enforce(), classWith([nest.Module({ controllers: [routes] })]));
  });
});

it("refuses to run a guarded method that Nest never sees", async () => {
  const Plain = classWith([], { reveal: [[guard("dashboard")], () => "secret"] });
  await sleep(0);
  expect(() => new Plain().reveal()).toThrow("would never run");
});

it("writes a DTO", async () => {
  class NoteDto {
    title;
    published;
  }
  const notes = classWith([nest.Controller(), guard.controller({ crud: "notes" })], {
    create: [[nest.Post()], (scope, dto) => scope.create(dto), guard.scope(), nest.Body()],
    update: [
      [nest.Patch()],
      (scope, dto) => scope.update(1, Power.current().$pick(Note, "update", dto)),
      guard.scope(),
      nest.Body(),
    ],
  });
  const transform = (value, { type }) => (type === "body" ? Object.assign(new NoteDto(), value) : value);
  const origin = await start({ controllers: [notes] }, (app) => app.useGlobalPipes({ transform }));
  expect((await send(origin, "POST", "1", { title: "New" })).body).toMatchObject({
    title: "New",
    published: false,
  });
  expect((await send(origin, "PATCH", "1", { published: true })).body).toMatchObject({
    title: "mine",
    published: true,
  });
  expect((await send(origin, "POST", "1", { title: "New", admin: true })).status).toBe(422);
});
