import { Document } from "./models";
import { Power } from "./power";
import { sampleAccounts } from "./session";

export type Access = "edit" | "read" | "none";

/** Who reaches which document, asked of each person's own power. A real application would show this to nobody. */
export async function overview() {
  const accounts = await sampleAccounts();
  const reach = await Promise.all(
    accounts.map(async (account) => {
      const power = Power(account);
      return { read: await power["documents!"]().ids(), edit: await power["updatableDocuments!"]().ids() };
    }),
  );
  const documents = await Document.where({ deletedAt: { isNull: true } })
    .include("folder", { refine: (folders) => folders.include("team") })
    .orderBy("id")
    .all();
  const rows = documents.map(({ id, title, folder }) => ({
    id,
    title,
    place: `${folder?.team?.name} / ${folder?.name}`,
    access: reach.map(({ read, edit }): Access =>
      edit.includes(id) ? "edit" : read.includes(id) ? "read" : "none",
    ),
  }));
  return { accounts, rows };
}
