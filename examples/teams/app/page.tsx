import { Abilities } from "@/components/abilities";
import { FolderTree } from "@/components/folder-tree";
import { Form } from "@/components/form";
import { guard } from "@/lib/guard";
import { createDocument, requestDigest } from "./actions";

export default guard.page("documents", async ({ power }) => {
  const folders = await power["editableFolders!"]().orderBy("name").all();
  const digest = await power["digests!"]().orderBy("id", "desc").first();
  return (
    <div className="columns">
      <section className="card">
        <h1>Documents</h1>
        <FolderTree />
      </section>
      <aside>
        <Abilities />
        {folders.length > 0 && (
          <section className="card">
            <h2>New document</h2>
            <Form action={createDocument} submit="Create">
              <input name="title" aria-label="Title" placeholder="Title" />
              <select name="folderId" aria-label="Folder">
                {folders.map(({ id, name }) => (
                  <option key={id} value={id}>
                    in {name}
                  </option>
                ))}
              </select>
            </Form>
          </section>
        )}
        <section className="card">
          <h2>Digest</h2>
          <p className="quiet">{digest?.text ?? "A background job lists what you may read."}</p>
          <Form action={requestDigest} submit="Write a digest" done="Queued. Reload to see it." />
        </section>
      </aside>
    </div>
  );
});
