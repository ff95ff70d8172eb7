// The workspace's tables, from which generate.ts writes each ORM's schema and seed.ts the database.

/** A column is its type, or the model that it points to. A `?` marks one that may be null. Every table also has an `id`. */
export interface Model {
  /** Its share of all rows. */
  readonly share: number;
  readonly columns: Readonly<Record<string, string>>;
  /** Who may do what, in ZenStack's language. The other contenders have the same rules in their own. */
  readonly policy: Readonly<Record<string, string>>;
  /** Columns that only some may read. */
  readonly secrets?: Readonly<Record<string, string>>;
}

const member = (team: string, roles = ""): string => `${team}memberships?[userId == auth().id${roles}]`;
const EDITS = " && role in ['admin', 'editor']";
const MINE = "authorId == auth().id";

/** What only a team's admins see, under its settings. */
const SETTINGS = {
  ApiKey: { name: "text", prefix: "text", scopes: "text", revoked: "boolean", lastUsedAt: "time?" },
  AuditEvent: { action: "text", subject: "text", address: "text", detail: "text?", severity: "integer" },
  Automation: { name: "text", trigger: "text", script: "text", enabled: "boolean", runs: "integer" },
  Budget: { name: "text", cents: "integer", currency: "text", startsAt: "time", endsAt: "time?" },
  CalendarEvent: { title: "text", place: "text?", startsAt: "time", minutes: "integer", allDay: "boolean" },
  Client: { name: "text", contact: "text", phone: "text?", country: "text", active: "boolean" },
  CustomField: { name: "text", kind: "text", choices: "text?", mandatory: "boolean", position: "integer" },
  Dashboard: { title: "text", layout: "text", pinned: "boolean", refreshSeconds: "integer", theme: "text?" },
  Export: { format: "text", status: "text", bytes: "integer", url: "text?", expiresAt: "time?" },
  Goal: { title: "text", target: "integer", progress: "integer", unit: "text", dueAt: "time?" },
  Integration: {
    provider: "text",
    account: "text",
    healthy: "boolean",
    lastError: "text?",
    syncedAt: "time?",
  },
  Invitation: { email: "text", role: "text", message: "text?", accepted: "boolean", expiresAt: "time" },
  Invoice: { number: "text", cents: "integer", taxCents: "integer", paid: "boolean", dueAt: "time" },
  Label: { name: "text", colour: "text", description: "text?", position: "integer", retired: "boolean" },
  SavedView: { name: "text", query: "text", sort: "text", shared: "boolean", uses: "integer" },
  Template: { name: "text", body: "text", category: "text?", version: "integer", published: "boolean" },
  Webhook: { url: "text", events: "text", failures: "integer", enabled: "boolean", calledAt: "time?" },
};

export type Setting = keyof typeof SETTINGS;
export const SETTING_NAMES = Object.keys(SETTINGS) as Setting[];

export const MODELS: Readonly<Record<string, Model>> = {
  User: {
    share: 0.005,
    columns: {
      name: "text",
      email: "text",
      avatar: "text?",
      locale: "text",
      timeZone: "text",
      createdAt: "time",
    },
    policy: { read: "true" },
    secrets: { email: "id == auth().id" },
  },
  Team: {
    share: 0.0005,
    columns: { name: "text", slug: "text", plan: "text", seats: "integer", createdAt: "time" },
    policy: { read: member("") },
  },
  Membership: {
    share: 0.01,
    columns: { teamId: "Team", userId: "User", role: "text", createdAt: "time" },
    policy: { read: "userId == auth().id" },
  },
  Project: {
    share: 0.0025,
    columns: {
      teamId: "Team",
      name: "text",
      summary: "text?",
      colour: "text",
      archived: "boolean",
      dueAt: "time?",
      createdAt: "time",
    },
    policy: { read: member("team.") },
  },
  Task: {
    share: 0.3,
    columns: {
      projectId: "Project",
      assigneeId: "User?",
      title: "text",
      description: "text?",
      done: "boolean",
      priority: "integer",
      estimate: "integer?",
      position: "integer",
      dueAt: "time?",
      createdAt: "time",
    },
    policy: { read: member("project.team."), update: member("project.team.", EDITS) },
  },
  Comment: {
    share: 0.347,
    columns: {
      taskId: "Task",
      authorId: "User",
      body: "text",
      pinned: "boolean",
      editedAt: "time?",
      createdAt: "time",
    },
    policy: {
      read: member("task.project.team."),
      create: `${MINE} && ${member("task.project.team.")}`,
      delete: MINE,
    },
  },
  Document: {
    share: 0.1,
    columns: {
      authorId: "User",
      title: "text",
      body: "text",
      memo: "text?",
      words: "integer",
      locked: "boolean",
      createdAt: "time",
    },
    policy: { read: `${MINE} || shares?[userId == auth().id]`, update: MINE },
    secrets: { memo: MINE },
  },
  Share: {
    share: 0.05,
    columns: {
      documentId: "Document",
      userId: "User",
      message: "text?",
      expiresAt: "time?",
      createdAt: "time",
    },
    policy: { read: "userId == auth().id" },
  },
  Notification: {
    share: 0.1,
    columns: {
      userId: "User",
      kind: "text",
      subject: "text",
      link: "text?",
      seen: "boolean",
      archived: "boolean",
      createdAt: "time",
    },
    policy: { "read,update": "userId == auth().id" },
  },
  ...Object.fromEntries(
    Object.entries(SETTINGS).map(([name, columns]) => [
      name,
      {
        share: 0.005,
        columns: { teamId: "Team", ...columns, createdAt: "time" },
        policy: { read: member("team.", " && role == 'admin'") },
      },
    ]),
  ),
};

export function uncapitalize(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** The table's name, and that of its read power and of a relation to many of it. */
export function plural(model: string): string {
  return `${uncapitalize(model)}s`;
}

export interface Column {
  readonly name: string;
  readonly type: "integer" | "text" | "boolean" | "time";
  readonly nullable: boolean;
  /** For a foreign key: the model, and the relation's name. */
  readonly target?: { readonly model: string; readonly relation: string };
}

export function columnsOf(model: string): Column[] {
  return Object.entries(MODELS[model]?.columns ?? {}).map(([name, declared]) => {
    const [type, nullable] = [declared.replace("?", ""), declared.endsWith("?")];
    return type in MODELS
      ? { name, type: "integer", nullable, target: { model: type, relation: name.replace(/Id$/, "") } }
      : { name, type: type as Column["type"], nullable };
  });
}

/** The foreign keys that point to a model. */
export function childrenOf(model: string): { model: string; column: string }[] {
  return Object.keys(MODELS).flatMap((child) =>
    columnsOf(child)
      .filter(({ target }) => target?.model === model)
      .map(({ name }) => ({ model: child, column: name })),
  );
}
