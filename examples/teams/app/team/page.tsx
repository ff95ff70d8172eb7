import { Avatar } from "@/components/badges";
import { Roles } from "@/components/roles";
import { Shares } from "@/components/shares";
import { guard } from "@/lib/guard";

export default guard.page("memberships", async ({ scope }) => {
  const memberships = await scope.include("user").include("role").orderBy("id").all();
  return (
    <div className="columns">
      <div className="stack">
        <Roles />
        <Shares />
      </div>
      <section className="card">
        <h1>Members</h1>
        {memberships.map(
          ({ id, user, role }) =>
            user && (
              <div key={id} className="row line">
                <Avatar person={user} />
                <span className="grows two-lines">
                  {user.name} <small>{user.email ?? "Only owners see addresses"}</small>
                </span>
                <small>{role?.name}</small>
              </div>
            ),
        )}
      </section>
    </div>
  );
});
