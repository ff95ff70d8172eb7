// A stand-in for signing in: the cookie simply says who you are. Never do this outside a demonstration.
import { cookies } from "next/headers";
import { cache } from "react";
import { loadAccount } from "./account";
import { User } from "./models";

/** Cached for one render, which a layout and its page share. */
export const currentAccount = cache(async () => {
  const id = (await cookies()).get("person")?.value ?? "";
  return /^\d{1,9}$/.test(id) ? loadAccount(Number(id)) : undefined;
});

export async function signInAs(id: string) {
  (await cookies()).set("person", id, { httpOnly: true, sameSite: "lax" });
}

/** The people one can be. */
export async function sampleAccounts() {
  const accounts = await Promise.all((await User.orderBy("id").ids()).map(loadAccount));
  return accounts.filter((account) => account !== undefined);
}
