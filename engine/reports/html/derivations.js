const STEPS_AT_A_TIME = 150;
const dialog = document.getElementById("derivation");
const dialogBody = dialog.querySelector(".body");
const trail = []; // the steps that were opened one from another
// Unpacked once the page is shown, so that the first click need not wait for it.
const packedSteps = new Promise((go) => setTimeout(go, 300)).then(() => unpack("packed-steps"));

function stepAt(data, number) {
  const [index, named, , ...figures] = data.steps[number];
  const [template, name, kind, rulebook] = data.templates[index];
  const html = () => template.replace(/\ue000(\d+)\ue001/g, (_, slot) => figures[slot] ?? "");
  return { number, named, name, kind, rulebook, html, subject: figures[0], result: figures[1] };
}

// Returns a step and all below it, each before those that it uses.
function stepsDownFrom(data, top) {
  const seen = new Set([top]);
  const finished = [];
  const entered = (number) => ({ number, waiting: data.steps[number].slice(1, 3).flat() });
  const path = [entered(top)];
  while (path.length) {
    const next = path.at(-1).waiting.pop();
    if (next === undefined) finished.push(path.pop().number);
    else if (!seen.has(next)) {
      seen.add(next);
      path.push(entered(next));
    }
  }
  return finished.reverse().map((number) => stepAt(data, number));
}

function drawStep(data, step) {
  const drawn = parsed(step.html()).firstElementChild;
  if (step.kind === "input") return drawn;
  const links = step.named.slice(0, 12).map((number) => {
    const used = stepAt(data, number);
    const whose = [step.subject, "vessel"].includes(used.subject) ? "" : ` (${used.subject})`;
    return `<a href="#d${number}">${used.name} = ${used.result}${whose}</a>`;
  });
  if (step.named.length > links.length) links.push(`and ${step.named.length - links.length} more`);
  if (links.length) drawn.append(parsed(`<p class="uses">From ${links.join(" ")}</p>`));
  return drawn;
}

// Adds steps to `holder`, with a button after `beside` for those that must wait.
function drawSome(data, steps, holder, beside) {
  holder.append(...steps.slice(0, STEPS_AT_A_TIME).map((step) => drawStep(data, step)));
  const rest = steps.slice(STEPS_AT_A_TIME);
  if (!rest.length) return;
  const more = button(`Show more (${rest.length.toLocaleString("en")} left)`, () => {
    more.remove();
    drawSome(data, rest, holder, beside);
    dialogBody.focus({ preventScroll: true });
  });
  beside.after(more);
}

async function showDerivation() {
  const data = await packedSteps;
  const steps = stepsDownFrom(data, trail.at(-1));
  const [top] = steps;
  dialog.querySelector(".label").textContent = `Derivation under ${top.rulebook}`;
  dialog.querySelector("h2").innerHTML = `${top.name} <span>${top.subject}</span>`;
  dialog.querySelector(".back").hidden = trail.length < 2;
  const working = element("div");
  dialogBody.replaceChildren(working);
  drawSome(data, steps.filter((step) => step.kind !== "input"), working, working);
  const inputs = steps.filter((step) => step.kind === "input");
  if (inputs.length) {
    const table = document.getElementById("input-table").content.firstElementChild.cloneNode(true);
    dialogBody.append(table);
    drawSome(data, inputs, table.querySelector("tbody"), table);
  }
  if (!dialog.open) dialog.showModal();
  dialogBody.scrollTop = 0;
  dialogBody.focus();
}

document.addEventListener("click", (event) => {
  const address = event.target.closest("a")?.getAttribute("href").match(/^#d(\d+)$/);
  if (event.target === dialog) dialog.close();
  if (!address) return;
  event.preventDefault();
  if (!dialog.open) trail.length = 0;
  trail.push(Number(address[1]));
  showDerivation();
});
dialog.querySelector(".close").onclick = () => dialog.close();
dialog.querySelector(".back").onclick = () => {
  trail.pop();
  showDerivation();
};
document.querySelector(".hint").hidden = false;
