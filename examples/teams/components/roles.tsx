import { setPermission } from "@/app/actions";
import { PERMISSIONS } from "@/lib/account";
import { Power } from "@/lib/power";

export async function Roles() {
  const power = Power.current();
  const roles = await power["roles!"]().orderBy("id").all();
  return (
    <section className="card">
      <h2>Roles</h2>
      <p className="quiet">
        Roles are rows in the database.{" "}
        {power["updatableRoles?"]()
          ? "Flip a switch, and it holds from the next request."
          : "An owner can change them."}
      </p>
      <table className="matrix">
        <thead>
          <tr>
            <td />
            {PERMISSIONS.map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {roles.map((role) => (
            <tr key={role.id}>
              <th scope="row">{role.name}</th>
              {PERMISSIONS.map((name) => (
                <td key={name}>
                  <form action={setPermission.bind(null, role.id, name, !role[name])}>
                    <button
                      role="switch"
                      aria-label={`${role.name} may ${name}`}
                      aria-checked={role[name]}
                      disabled={name === "manage" || !power["updatableRole?"](role)}
                    />
                  </form>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
