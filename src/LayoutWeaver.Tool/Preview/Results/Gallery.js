const form = document.forms[0];
const groups = [...document.querySelectorAll("details")];
const nameOf = group => group.querySelector("summary").firstChild.textContent;

// The history keeps the reader's choices from one reload to the next.
function remember() {
  const closed = groups.filter(group => !group.open).map(nameOf);
  history.replaceState({ text: form.text.value, kind: form.kind.value, full: form.full.checked, closed }, "");
}

function filter() {
  const words = form.text.value.toLowerCase().split(/\s+/);
  let total = 0;
  for (const group of groups) {
    let shown = 0;
    for (const card of group.querySelectorAll("section")) {
      const text = [...card.querySelectorAll("h2, p")].map(each => each.textContent).join(" ").toLowerCase();
      card.hidden = !words.every(word => text.includes(word))
        || (form.kind.value !== "" && !card.classList.contains(form.kind.value));
      shown += card.hidden ? 0 : 1;
    }

    group.hidden = shown === 0;
    group.querySelector("summary span").textContent = shown;
    total += shown;
  }

  form.querySelector("output").value = `${total} shown`;
}

if (history.state) {
  form.text.value = history.state.text;
  form.kind.value = history.state.kind;
  form.full.checked = history.state.full;
  groups.forEach(group => group.open = !history.state.closed.includes(nameOf(group)));
}

let lastInput = 0;
form.hidden = false;
form.onsubmit = () => false;
form.oninput = () => { lastInput = Date.now(); filter(); remember(); };
form.onpointerdown = () => lastInput = Date.now();
groups.forEach(group => group.ontoggle = remember);
filter();

// A reload would take the focus from someone who is typing.
if ("reloads" in document.body.dataset) {
  setInterval(() => Date.now() - lastInput > 4000 && location.reload(), 2000);
}
