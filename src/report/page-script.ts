/**
 * The script of report.html. It draws each chart from the JSON beside it, again whenever a selector changes, and marks
 * it for tests and for those who wait to print. Where the selectors together name no view, the nearest is taken. Vega
 * would warn of every panel that has no rows for some layer. A saved chart has the wide layout, even on a phone, and a
 * PNG is at least as wide as a slide of 2560 pixels.
 */
export const SCRIPT = `
const narrow = matchMedia("(max-width: 700px)");
const draw = (holder, layout, values) =>
  vegaEmbed(holder, { ...layout, data: { values: structuredClone(values) } }, { renderer: "svg", logLevel: vega.Error, actions: false });
async function save({ name, wide, values }, type) {
  const { view, finalize } = await draw(document.createElement("div"), wide, values);
  const { width } = await view.toCanvas();
  const href = await view.toImageURL(type, type === "png" ? Math.ceil(2560 / width) : 1);
  finalize();
  Object.assign(document.createElement("a"), { href, download: name + "." + type }).click();
}
for (const chart of document.querySelectorAll(".chart")) {
  const figure = chart.parentElement;
  const views = JSON.parse(chart.nextElementSibling.textContent);
  const selects = [...figure.querySelectorAll("select")];
  const holder = chart.appendChild(document.createElement("div"));
  let embedded;
  let view;
  const show = async (changed) => {
    const score = ({ choice }) => selects.reduce((sum, s) => sum + (choice[s.name] === s.value) * (s === changed ? 9 : 1), 0);
    view = views.reduce((best, other) => (score(other) > score(best) ? other : best));
    for (const select of selects) select.value = view.choice[select.name];
    figure.querySelector("figcaption span").textContent = view.caption;
    delete chart.dataset.rendered;
    embedded?.finalize();
    embedded = await draw(holder, narrow.matches ? view.narrow : view.wide, view.values);
    chart.dataset.rendered = "true";
  };
  for (const select of selects) select.addEventListener("change", () => show(select));
  for (const button of figure.querySelectorAll("button")) button.addEventListener("click", () => save(view, button.value));
  narrow.addEventListener("change", () => show());
  show();
}
addEventListener("hashchange", () => {
  const fold = document.querySelector(":target")?.closest("details");
  if (fold) fold.open = true;
  document.querySelector(":target")?.scrollIntoView();
});
`;
