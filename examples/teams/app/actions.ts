"use server";

import { randomUUID } from "node:crypto";
import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { after } from "next/server";
import { guard } from "@/lib/guard";
import { writeDigest } from "@/lib/jobs";
import { currentAccount } from "@/lib/session";

const text = (form: FormData, name: string) => String(form.get(name) ?? "");
const refresh = () => revalidatePath("/", "layout");

export const createDocument = guard.form(
  "creatableDocuments",
  async ({ scope }, _state: unknown, form: FormData) => {
    const { id } = await scope.create({ folderId: Number(form.get("folderId")), title: text(form, "title") });
    redirect(`/documents/${id}`);
  },
);

export const saveDocument = guard.form(
  "updatableDocuments",
  async ({ scope }, id: number, _state: unknown, form: FormData) => {
    const review = form.has("review") ? text(form, "review") : undefined;
    await scope.update(id, { title: text(form, "title"), body: text(form, "body"), review });
    refresh();
  },
);

export const trashDocument = guard.action("trashableDocuments", async ({ scope }, id: number) => {
  await scope.update(id, { deletedAt: new Date() });
  redirect("/trash");
});

export const restoreDocument = guard.action("restorableDocuments", async ({ scope }, id: number) => {
  await scope.update(id, { deletedAt: null });
  refresh();
});

export const emptyTrash = guard.action("destroyableDocuments", async ({ scope }) => {
  await scope.destroyAll();
  refresh();
});

export const createLink = guard.action("links", async ({ scope }, documentId: number) => {
  await scope.create({ documentId, token: randomUUID() });
  refresh();
});

export const revokeLink = guard.action("links", async ({ scope }, id: number) => {
  await scope.destroy(id);
  refresh();
});

export const createShare = guard.form(
  "creatableShares",
  async ({ scope }, _state: unknown, form: FormData) => {
    const [kind, id] = text(form, "with").split(":");
    const whom = kind === "group" ? { groupId: Number(id) } : { userId: Number(id) };
    await scope.create({
      ...whom,
      folderId: Number(form.get("folderId")),
      edit: form.get("level") === "edit",
    });
    refresh();
  },
);

export const revokeShare = guard.action("destroyableShares", async ({ scope }, id: number) => {
  await scope.destroy(id);
  refresh();
});

// The name comes from the client. `roleFields` decides which columns it may be.
export const setPermission = guard.action(
  "updatableRoles",
  async ({ scope }, id: number, name: string, on: boolean) => {
    await scope.update(id, { [name]: on });
    refresh();
  },
);

export const requestDigest = guard.form("digests", async () => {
  const account = await currentAccount();
  if (account) after(() => writeDigest(account.id));
});
