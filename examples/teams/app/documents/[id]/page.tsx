import { createLink, revokeLink, saveDocument, trashDocument } from "@/app/actions";
import { AccessBadge } from "@/components/badges";
import { Form } from "@/components/form";
import { guard } from "@/lib/guard";

export default guard.page("documents", async ({ scope, power, params }) => {
  // A document out of reach is a 404, just as one that does not exist.
  const { id, title, body, review, folderId, author, folder, links } = await scope
    .include("author")
    .include("folder")
    .include("links")
    .find(params.id);
  const editable = await power["updatableDocuments!"]().where({ id }).exists();
  const shareable = await power["shareableFolders!"]().where({ id: folderId }).exists();

  return (
    <div className="columns">
      <article className="card">
        <div className="row spread">
          <h1>{title}</h1>
          <AccessBadge access={editable ? "edit" : "read"} />
        </div>
        <p className="quiet">
          By {author?.name}, in {folder?.name}
        </p>
        {editable ? (
          <Form action={saveDocument.bind(null, id)} submit="Save" done="Saved.">
            <label>
              Title <input name="title" defaultValue={title} />
            </label>
            <label>
              Text <textarea name="body" defaultValue={body} rows={6} />
            </label>
            {review !== undefined && (
              <label>
                Review note <input name="review" defaultValue={review} />
              </label>
            )}
          </Form>
        ) : (
          <p className="prose">{body}</p>
        )}
        {review === undefined && (
          <p className="withheld">The review note is for the team’s editors. It was never sent here.</p>
        )}
      </article>
      <aside>
        <section className="card">
          <h2>Public links</h2>
          {links.map((link) => (
            <form key={link.id} action={revokeLink.bind(null, link.id)} className="row spread line">
              <a href={`/shared/${link.token}`}>Link {link.id}</a>
              <button>Revoke</button>
            </form>
          ))}
          {shareable ? (
            <form action={createLink.bind(null, id)}>
              <button>Make a link</button>
            </form>
          ) : (
            <p className="quiet">Your role does not let you see or make links.</p>
          )}
        </section>
        {editable && (
          <form action={trashDocument.bind(null, id)} className="card">
            <h2>Delete</h2>
            <button className="danger">Move to trash</button>
          </form>
        )}
      </aside>
    </div>
  );
});
