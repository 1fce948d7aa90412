// Shows the results on search.html. `lunr` and `manual` stand before this in the same file.
window.addEventListener("load", () => {
  const results = document.getElementById("mkdocs-search-results");
  const query = new URLSearchParams(location.search).get("q");
  if (!results || !query) return;
  document.getElementById("mkdocs-search-query").value = query;
  const index = lunr(function () {
    this.field("title", { boost: 10 });
    this.field("text");
    manual.docs.forEach((section, id) => this.add({ id, title: section.title, text: section.text }));
  });
  const hits = index.search(query.replace(/[:^~+*-]/g, " ")).slice(0, 30);
  results.textContent = hits.length ? "" : "Nothing was found.";
  for (const hit of hits) {
    const section = manual.docs[hit.ref];
    const link = results.appendChild(document.createElement("h3")).appendChild(document.createElement("a"));
    link.href = section.location;
    link.textContent = section.title;
    results.appendChild(document.createElement("p")).textContent = section.text.slice(0, 200);
  }
});
