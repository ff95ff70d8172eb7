/* eslint-disable @typescript-eslint/no-explicit-any -- one set of reads for the models of all three ORMs */
import { definePower } from "lictor";
import { type Account, ACCOUNTS, BUSY, MIDDLE, type Reads } from "./data.ts";

export function powerOver({ Doc, Remark, Folder }: any): (account: Account) => any {
  return definePower(({ id, teamId }: Account) => ({
    docs: () => Doc.where({ teamId }),
    remarks(this: any) {
      return Remark.where({ doc: this.docs() });
    },
    ownDocs: () => Doc.where({ OR: [{ ownerId: id }, { shares: { some: { userId: id } } }] }),
    folders: () => Folder.where({ parent: { someAncestor: { sharedWith: id } } }),
  }));
}

/** The reads through Lictor, which are the same on every ORM. */
export async function throughScopes(models: unknown): Promise<Reads> {
  const Power = powerOver(models);
  const docs = (account: Account) => Power(account)["docs!"]();
  const newest = (account: Account) => docs(account).orderBy("createdAt", "desc");
  const titles = (account: Account, filter: object) =>
    docs(account).where(filter).select("id", "title").orderBy("id").all();
  const cursors = new Map<Account, string>();
  for (const account of ACCOUNTS) {
    const size = await docs(account)
      .where({ id: { gt: MIDDLE } })
      .count();
    cursors.set(account, (await newest(account).page({ size })).next);
  }
  return {
    select: (account) => newest(account).select("id", "title").limit(50).all(),
    ignoreCase: (account) => titles(account, { title: { contains: "AB", ignoreCase: true } }),
    has: (account) => titles(account, { tags: { has: "tag 7" } }),
    path: (account) => titles(account, { meta: { path: ["size", "pages"], eq: 7 } }),
    withCount: (account) => newest(account).select("id", "title").withCount("remarks").limit(50).all(),
    sum: (account) => docs(account).sum("views"),
    max: (account) => docs(account).max("views"),
    countBy: (account) => docs(account).countBy("state"),
    page: async (account) => (await newest(account).page({ size: 50, after: cursors.get(account) })).rows,
    "latest 3 of 10,000": () =>
      docs(ACCOUNTS[0] as Account)
        .where({ id: { in: BUSY } })
        .orderBy("id")
        .include("remarks", { refine: (remarks: any) => remarks.orderBy("id", "desc").limit(3) })
        .all(),
    "mine or shared": (account) => Power(account)["ownDocs!"]().select("id", "title").orderBy("id").all(),
    someAncestor: (account) => Power(account)["folders!"]().orderBy("id").all(),
  };
}
