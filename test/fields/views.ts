// What the user of the non-interference tests may view, as policies and written out by hand.

/** The view lines of each model's policy. */
export const VIEWS = {
  User: (User) =>
    User.fields()
      .can("view", ["name", "admin"])
      .can("view", { when: { id: { lte: 2 } } }),
  Note: (Note) =>
    Note.fields()
      .can("view")
      .cannot("view", ["orgId", "secrecy", "title"])
      .can("view", ["secrecy", "title"], { when: { authorId: { in: [1, 2] } } })
      .cannot("view", ["body"], { when: { author: { admin: true } } }),
  Comment: (Comment) =>
    Comment.fields()
      .can("view")
      .cannot("view", ["authorId", "body"], { when: { approved: false } }),
};

/** A note that is neither Ann's nor published is out of reach, and hides all that does not decide its reach. */
export function hiddenIn(world, model: string, row): string[] {
  if (model === "User") return row.id <= 2 ? [] : ["orgId", "managerId"];
  if (model === "Comment") return row.approved ? [] : ["authorId", "body"];
  if (row.authorId !== 1 && !row.published) return ["orgId", "title", "body", "secrecy"];
  const byAdmin = world.User.find((user) => user.id === row.authorId).admin;
  return ["orgId", ...(row.authorId <= 2 ? [] : ["secrecy", "title"]), ...(byAdmin ? ["body"] : [])];
}
