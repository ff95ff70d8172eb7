import { guard } from "@/lib/guard";
import { emptyTrash, restoreDocument } from "../actions";

export default guard.page("restorableDocuments", async ({ scope, power }) => {
  const documents = await scope.orderBy("deletedAt", "desc").all();
  return (
    <section className="card narrow">
      <div className="row spread">
        <h1>Trash</h1>
        {power["destroyableDocuments?"]() && documents.length > 0 && (
          <form action={emptyTrash}>
            <button className="danger">Empty the trash</button>
          </form>
        )}
      </div>
      <p className="quiet">
        Whoever could edit a document can restore it. Only an owner can delete it for good.
      </p>
      {documents.map(({ id, title }) => (
        <form key={id} action={restoreDocument.bind(null, id)} className="row spread line" aria-label={title}>
          {title} <button>Restore</button>
        </form>
      ))}
      {documents.length === 0 && <p>There is nothing here for you to restore.</p>}
    </section>
  );
});
