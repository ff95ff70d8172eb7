import { loadAccount } from "./account";
import { Document } from "./models";
import { Power } from "./power";

/** A job is given an id and makes its own power, so it has the person's rights as they are when it runs. */
export async function writeDigest(userId: number) {
  const account = await loadAccount(userId);
  if (!account) return;
  await Power.with(Power(account), async () => {
    const documents = await Power.for(Document).orderBy("title").all();
    const text = documents.map(({ title }) => title).join(", ") || "Nothing to read.";
    await Power.current()["digests!"]().create({ text });
  });
}
