export default function Forbidden() {
  return (
    <section className="card narrow refusal">
      <small>403</small>
      <h1>Your role does not allow this</h1>
      <p className="quiet">Try the same page as someone else.</p>
    </section>
  );
}
