import { Membership, User } from "./models";

export const PERMISSIONS = ["read", "edit", "share", "manage"] as const;

export type Permission = (typeof PERMISSIONS)[number];

export type Account = NonNullable<Awaited<ReturnType<typeof loadAccount>>>;

/** All that the rules need to know of a person. Roles are rows, so they are read anew for each request and each job. */
export async function loadAccount(id: number) {
  const user = await User.where({ id }).first();
  const memberships = await Membership.where({ userId: id }).include("role").include("team").all();
  return user && { ...user, memberships };
}
