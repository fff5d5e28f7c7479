// The events bubble. Their text comes from users and price lists, so it goes in as text, never as HTML.
document.addEventListener("torqfit-select", ({ detail }) => {
  const price = detail.price ? `${detail.price.toFixed(2)} ${detail.currency}` : "price on request";
  document.getElementById("selected").textContent = detail.part ? `${detail.part}, ${detail.verdict}, ${price}` : "nothing";
});

document.addEventListener("torqfit-quote", ({ detail }) => {
  for (const item of detail.items) {
    const line = document.createElement("li");
    line.textContent = `${item.quantity} × ${item.article ?? item.part}`;
    document.getElementById("cart").append(line);
  }
});
