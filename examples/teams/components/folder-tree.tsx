import Link from "next/link";
import { Power } from "@/lib/power";
import { AccessBadge } from "./badges";

/** Four scopes, and not one condition about who may see what. */
export async function FolderTree() {
  const power = Power.current();
  const [folders, documents, editable, shares] = await Promise.all([
    power["folders!"]().orderBy("name").all(),
    power["documents!"]().include("author").orderBy("title").all(),
    power["updatableDocuments!"]().ids(),
    power["shares!"]().include("user").include("group").all(),
  ]);

  const branch = (folder: (typeof folders)[number]) => (
    <li key={folder.id}>
      <div className="folder">
        {folder.name}
        {shares
          .filter(({ folderId }) => folderId === folder.id)
          .map(({ id, user, group }) => (
            <small key={id}>shared with {(user ?? group)?.name}</small>
          ))}
      </div>
      <ul>
        {documents
          .filter(({ folderId }) => folderId === folder.id)
          .map(({ id, title, author }) => (
            <li key={id} className="document">
              <Link href={`/documents/${id}`}>{title}</Link>
              <small>by {author?.name}</small>
              <AccessBadge access={editable.includes(id) ? "edit" : "read"} />
            </li>
          ))}
        {folders.filter(({ parentId }) => parentId === folder.id).map(branch)}
      </ul>
    </li>
  );

  // A shared folder stands at the top for someone who cannot see its parent.
  const tops = folders.filter(({ parentId }) => !folders.some(({ id }) => id === parentId));
  return tops.length > 0 ? <ul className="tree">{tops.map(branch)}</ul> : <p>Nothing is shared with you.</p>;
}
