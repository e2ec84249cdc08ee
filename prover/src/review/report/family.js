// Sorts and filters the table of lists. Without this script the whole table is shown.
const PAGE = 100;
document.documentElement.classList.add("live");

addEventListener("DOMContentLoaded", () => {
  const body = document.querySelector(".family tbody");
  const heads = [...document.querySelectorAll(".family th")];
  const tags = [...document.querySelectorAll("button[data-tag]")];
  const [search, tally, more] = ["search", "tally", "more"].map((id) => document.getElementById(id));
  const squeezed = (text) => text.replace(/[\s*]/g, "").replaceAll("−", "-").replaceAll("+-", "±");
  const rows = [...body.rows].map((element, place) => ({
    element,
    text: squeezed(`${element.dataset.problem};${element.lastElementChild.textContent}`),
    tags: element.dataset.tags.split(" "),
    keys: [place, Number(element.dataset.count), Number(element.dataset.size)],
  }));
  const isPressed = (button) => button.getAttribute("aria-pressed") === "true";
  let room = PAGE;

  function show() {
    const wanted = squeezed(search.value);
    const chosen = tags.filter(isPressed).map((button) => button.dataset.tag);
    const found = rows.filter((row) => row.text.includes(wanted) && chosen.every((tag) => row.tags.includes(tag)));
    const shown = document.createDocumentFragment();
    found.slice(0, room).forEach((row) => shown.append(row.element));
    body.replaceChildren(shown);
    const counted = (count) => count.toLocaleString("en");
    const cut = found.length > room ? `, of which the first ${counted(room)} are shown` : "";
    tally.textContent = `${counted(found.length)} of ${counted(rows.length)} problems${cut}`;
    more.hidden = !cut;
  }

  function restart() {
    room = PAGE;
    show();
  }

  // A number first sorts downwards, which brings the exceptions to the top.
  function sortBy(column) {
    const before = heads[column].getAttribute("aria-sort");
    const descends = before ? before === "ascending" : column > 0;
    heads.forEach((head) => head.removeAttribute("aria-sort"));
    heads[column].setAttribute("aria-sort", descends ? "descending" : "ascending");
    rows.sort((a, b) => (descends ? -1 : 1) * (a.keys[column] - b.keys[column]) || a.keys[0] - b.keys[0]);
    restart();
  }

  function press(button) {
    const was = isPressed(button);
    [...button.parentElement.children].forEach((other) => other.setAttribute("aria-pressed", false));
    button.setAttribute("aria-pressed", !was);
    restart();
  }

  heads.forEach((head, column) => head.querySelector("button")?.addEventListener("click", () => sortBy(column)));
  tags.forEach((button) => button.addEventListener("click", () => press(button)));
  search.addEventListener("input", restart);
  more.addEventListener("click", () => {
    room *= 10;
    show();
  });
  sortBy(0);
  body.classList.add("ready");
});
