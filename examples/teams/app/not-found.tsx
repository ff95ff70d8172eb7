export default function NotFound() {
  return (
    <section className="card narrow refusal">
      <small>404</small>
      <h1>Nothing here</h1>
      <p className="quiet">
        It does not exist, or it is out of your reach. The two look the same on purpose.
      </p>
    </section>
  );
}
