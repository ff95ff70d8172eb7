import { createShare, revokeShare } from "@/app/actions";
import { Power } from "@/lib/power";
import { AccessBadge } from "./badges";
import { Form } from "./form";

const options = (rows: { id: number; name: string }[], prefix = "") =>
  rows.map(({ id, name }) => (
    <option key={id} value={prefix + id}>
      {name}
    </option>
  ));

export async function Shares() {
  const power = Power.current();
  const [shares, folders, users, groups] = await Promise.all([
    power["shares!"]().include("folder").include("user").include("group").orderBy("id").all(),
    power["shareableFolders!"]().orderBy("name").all(),
    power["users!"]().orderBy("name").all(),
    power["groups!"]().orderBy("name").all(),
  ]);
  return (
    <section className="card">
      <h2>Shared folders</h2>
      <p className="quiet">A share covers the folder and all that is inside it.</p>
      {shares.map(({ id, folderId, folder, user, group, edit }) => (
        <form key={id} action={revokeShare.bind(null, id)} className="row line" aria-label={folder?.name}>
          <span className="grows">
            {folder?.name} <small>with {(user ?? group)?.name}</small>
          </span>
          <AccessBadge access={edit ? "edit" : "read"} />
          {folders.some((own) => own.id === folderId) && <button>Stop sharing</button>}
        </form>
      ))}
      {folders.length > 0 && (
        <Form action={createShare} submit="Share" done="Shared.">
          <div className="row">
            <select name="folderId" aria-label="Folder">
              {options(folders)}
            </select>
            <select name="with" aria-label="With">
              {options(groups, "group:")}
              {options(users, "user:")}
            </select>
            <select name="level" aria-label="Level">
              <option value="read">to read</option>
              <option value="edit">to edit</option>
            </select>
          </div>
        </Form>
      )}
    </section>
  );
}
