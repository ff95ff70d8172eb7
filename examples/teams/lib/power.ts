// Every rule of the application. Each part is explained by a recipe in docs/recipes.
import { definePower, type FilterOf } from "lictor";
import { z } from "zod";
import type { Account, Permission } from "./account";
import { Digest, Document, Folder, Group, Link, Membership, Role, Share, Team, User } from "./models";

const live = { deletedAt: { isNull: true } };
const trashed = { deletedAt: { isNull: false } };

export const Power = definePower(
  (account: Account) => {
    const ownTeams = { in: account.memberships.map(({ teamId }) => teamId) };
    const teamsWith = (permission: Permission) => ({
      in: account.memberships.filter(({ role }) => role?.[permission]).map(({ teamId }) => teamId),
    });
    const may = (permission: Permission) => teamsWith(permission).in.length > 0;

    const ownShares = Share.where({
      OR: [{ userId: account.id }, { group: { members: { some: { userId: account.id } } } }],
    });
    /** A role opens all of a team's folders. A share opens one, and all that is below it. */
    const foldersOpenedBy = (permission: Permission, share: FilterOf<typeof Share>) => {
      const shared = { shares: { some: ownShares.where(share) } };
      return Folder.where({
        OR: [{ teamId: teamsWith(permission) }, shared, { parent: { someAncestor: shared } }],
      });
    };

    return {
      // Tenants with team roles, and roles stored in the database
      teams: () => Team.where({ id: ownTeams }),
      users: () => User.where({ memberships: { some: { teamId: ownTeams } } }),
      userFields: () =>
        User.fields()
          .can("view", ["name"])
          .can("view", ["email"], { when: { memberships: { some: { teamId: teamsWith("manage") } } } }),
      memberships: () => may("read") && Membership.where({ teamId: teamsWith("read") }),
      roles: () => Role.where({ teamId: ownTeams }),
      updatableRoles: () => may("manage") && Role.where({ teamId: teamsWith("manage"), manage: false }),
      roleFields: () => Role.fields().can("view").can("update", ["read", "edit", "share"]),

      // Sharing with users and groups, in folders that inherit
      folders: () => foldersOpenedBy("read", {}),
      editableFolders() {
        return this.folders().where(foldersOpenedBy("edit", { edit: true }));
      },
      shareableFolders() {
        return this.editableFolders().where({ teamId: teamsWith("share") });
      },
      groups: () => Group.where({ teamId: ownTeams }),
      shares() {
        return Share.where({ folder: this.folders() });
      },
      creatableShares() {
        return may("share") && Share.where({ folder: this.shareableFolders() });
      },
      destroyableShares() {
        return this.creatableShares();
      },

      // Documents
      documents() {
        return Document.where({ ...live, folder: this.folders() });
      },
      updatableDocuments() {
        return Document.where({ ...live, folder: this.editableFolders() });
      },
      creatableDocuments() {
        return this.updatableDocuments().where({ authorId: account.id });
      },
      documentFields: () =>
        Document.fields()
          .can("view")
          .cannot("view", ["review"])
          .can(["view", "update"], ["review"], { when: { folder: { teamId: teamsWith("edit") } } })
          .can("create", ["folderId", "title"])
          .can("update", ["title", "body", "deletedAt"])
          .validate(["create", "update"], {
            title: z.string().trim().min(1, "cannot be empty").max(60, "is over 60 characters"),
          }),

      // Soft delete
      trashableDocuments() {
        return this.updatableDocuments()
          .afterUpdate({ ...trashed, folder: this.editableFolders() })
          .permit("update");
      },
      restorableDocuments() {
        return Document.where({ ...trashed, folder: this.editableFolders() })
          .afterUpdate(this.updatableDocuments())
          .permit("update");
      },
      destroyableDocuments: () =>
        may("manage") && Document.where({ ...trashed, folder: { teamId: teamsWith("manage") } }),

      // Public links
      links() {
        return Link.where({ document: { folder: this.shareableFolders() } }).permit("create", "destroy");
      },

      // Background jobs
      digests: () => Digest.where({ userId: account.id }).permit("create"),
    };
  },
  { checkReferences: true },
);

/** What anyone may reach who holds a link. */
export const VisitorPower = definePower(() => ({
  linkedDocuments: (token: string) => Document.where({ ...live, links: { some: { token } } }),
  linkedUsers(token: string) {
    return User.where({ documents: { some: this.linkedDocuments(token) } });
  },
  documentFields: () => Document.fields().can("view", ["title", "body", "authorId"]),
  userFields: () => User.fields().can("view", ["name"]),
}));
