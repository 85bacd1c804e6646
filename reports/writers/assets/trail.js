// The panel that shows a step. The data is described in trails/embedding.py, and reaches the page only as text nodes.
let data;

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.flat().filter(child => child));
  return element;
}

function cellAt(number) {
  const [rule, run, id, at, shown, step] = data.cells[number];
  const [originNumber, details, workings, inputs, , more] = step ?? [];
  const origin = data.origins[originNumber];
  return { number, rule: data.rules[rule], ruleNumber: rule, run: data.runs[run], id, at: data.ats[at], shown, step,
    basis: step ? origin[0] : data.rules[rule].basis, source: step ? origin[1] : data.rules[rule].source,
    place: origin?.[2], details, workings, inputs, more, statuses: data.statuses[number] ?? [] };
}

const isRule = key => String(key)[0] === "r";
const titleOf = key => (isRule(key) ? data.rules[key.slice(1)] : cellAt(key).rule).title;
const exactOf = number => data.exact[number] || data.cells[number][4];

function link(key, className, ...children) {
  const element = make("a", className, ...children);
  element.href = addressOf(key);
  element.dataset.trail = key;
  return element;
}

function disclosure(className, summary, ...children) {
  return make("details", className, make("summary", "", summary), ...children);
}

const withLongDates = text => text.replace(/\b\d{4}-\d\d-\d\d\b/g, day => new Date(day).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" }));

function sourceOf([cite, url, verified, status]) {
  const text = url ? Object.assign(make("a", "source", cite), { href: url, rel: "noreferrer" }) : cite;
  return make("span", "", text, verified === false && make("span", "flag", " (not verified)"), status && make("small", "", ` (${withLongDates(status)})`));
}

function facts(pairs) {
  const rows = pairs.filter(([, value]) => value);
  return make("dl", "", rows.flatMap(([name, value]) => [make("dt", "", name), make("dd", "", value)]));
}

// A term is a link if it is one cell, or else a rule's title. Its value follows it.
function spoken(words, values = {}, isInLink = false) {
  return words.flatMap(piece => {
    if (typeof piece === "string") return piece;
    const [place, inside, name] = piece, value = values[place];
    const isCell = typeof value === "number";
    const key = isCell ? value : name && data.ruleKeys.get(name);
    const isLink = !isInLink && (isCell || Boolean(key));
    const text = spoken(inside, values, isInLink || isLink);
    const shown = isCell ? data.cells[value][4] : value?.[0];
    return [...(isLink ? [link(key, "", text)] : text), ...(shown ? [" ", make("b", "", `(${shown})`)] : [])];
  });
}

function statusNames(statuses) {
  return statuses.map(([mark]) => make("span", "status", data.marks[mark].toLowerCase()));
}

function row(key, title, shown, left, right = []) {
  const parts = [make("span", "", title), make("b", "", shown), make("small", "", left), make("small", "", right)];
  return key === null ? make("div", "row", parts) : link(key, "row", parts);
}

function cellRow(number, beside) {
  const cell = cellAt(number);
  const basis = cell.basis === "method" ? "" : data.bases[cell.basis];
  return row(number, cell.rule.title, cell.shown, cell.at === beside ? "" : cell.at, [...statusNames(cell.statuses), basis]);
}

const list = (className, items) => make("ul", className, items.map(item => make("li", "", item)));

function histogram({ histogram: counts, mark, spread }) {
  const tallest = Math.max(...counts);
  const bars = counts.map(count => {
    const bar = make("i");
    bar.style.height = count ? `${Math.max(2, 100 * count / tallest)}%` : 0;
    return bar;
  });
  const line = mark !== undefined && make("em", "");
  if (line) line.style.left = `${100 * mark}%`;
  const picture = make("div", "histogram", bars, line);
  picture.setAttribute("aria-hidden", "true");
  return [picture, make("p", "ends", make("span", "", spread[0][1]), line && "the line marks the result", make("span", "", spread.at(-1)[1]))];
}

function sumView(sum, isInner) {
  const parts = [make(isInner ? "p" : "h3", "count", sum.said)];
  if (sum.spread) {
    if (sum.histogram.length) parts.push(...histogram(sum));
    const at = place => sum.spread[place][1];
    const text = `The median is ${at(3)}. Half lie between ${at(2)} and ${at(4)}, and nine in ten between ${at(1)} and ${at(5)}. Typical ones:`;
    parts.push(make("p", "", sum.histogram.length ? text : `All are ${at(3)}. For example:`));
  }
  const rows = sum.terms.map(([label, shown, remark, cell, inputs, inner]) => {
    if (cell !== null || !inputs.length && !inner.length) return row(cell, label, shown, remark);
    const beneath = [list("inputs", inputs.map(input => cellRow(input))), ...inner.flatMap(each => sumView(each, true))];
    return disclosure("term", row(null, label, shown, remark), beneath);
  });
  if (sum.rest) rows.push(row(null, ...sum.rest, ""));
  parts.push(list("terms", rows));
  if (sum.named) parts.push(make("p", "note", "It holds for: ", sum.named));
  return parts;
}

function cellsInSums(sums = []) {
  return sums.flatMap(sum => sum.terms.flatMap(([, , , cell, inputs, inner]) => [cell, ...inputs, ...cellsInSums(inner)]));
}

function groundRow({ key, rule, cell }) {
  const source = cell ? cell.source : rule.source;
  const main = row(key, rule.title, cell?.shown ?? "", cell?.at ?? "", statusNames(cell?.statuses ?? []));
  return [main, source && make("small", "cited", sourceOf(source))];
}

function groundsView(key) {
  const groups = groundsOf(key).filter(([, grounds]) => grounds.length);
  if (!groups.length) return [];
  const parts = groups.flatMap(([name, grounds]) => {
    const rest = grounds.slice(4);
    const more = rest.length > 0 && disclosure("more", `${rest.length} more`);
    if (more) more.addEventListener("toggle", () => more.append(list("", rest.map(groundRow))), { once: true });
    return [make("h4", "", name), list("", grounds.slice(0, 4).map(groundRow)), more];
  });
  return [make("section", "grounds", make("h3", "", "What it rests on"), make("p", "note", "Those that matter most come first, by a rough estimate."), parts)];
}

function mathml([tag, ...inside], values) {
  if (tag === "place") {
    const value = values[inside[0]];
    if (value === undefined) return mathml(inside[1], values);
    const text = typeof value === "number" ? exactOf(value) : value[1];
    return mathml(["mn", text[0] === "−" ? `(${text})` : text], values);
  }
  const element = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  element.append(...inside.map(child => typeof child === "string" ? child : mathml(child, values)));
  if (tag === "mo" && /^[a-z]/.test(inside[0])) element.setAttribute("class", "word");
  return element;
}

// Browsers do not break MathML across lines, so a long formula is cut into pieces that can wrap.
function pieces(tree, values) {
  if (tree[0] === "place") return tree[1] in values ? [tree] : pieces(tree[2], values);
  if (tree[0] !== "mrow" || tree[1]?.[1] === "{" || mathml(tree, values).textContent.length < 44) return [tree];
  return tree.slice(1).flatMap(child => pieces(child, values));
}

function maths(tree, values) {
  return make("div", "maths worked", pieces(tree, values).map(piece => {
    const element = mathml(["math", piece], values);
    if (piece[0] === "mo" && !/[(),]/.test(piece[1])) element.style.margin = "0 .15em";
    return element;
  }));
}

function command(cell, flag = "") {
  const [before, after] = cell.run.command;
  return make("pre", "command", `${before} ${cell.id}${flag} ${after}`.trim());
}

function technical(cell) {
  const formulas = (cell.workings ?? []).flatMap(([role, frame, values]) => {
    const { formula, tree } = data.frames[frame];
    return [make("pre", "formula", role === "condition" ? `when ${formula}` : formula),
      tree && Object.keys(values).length > 0 && maths(tree, values)];
  });
  return disclosure("technical", "Formula, full precision and file",
    facts([["In full", make("span", "exact", exactOf(cell.number))], ["Name", make("code", "", cell.rule.name)], ["Written at", cell.place ?? cell.rule.place]]),
    cell.step ? formulas : make("pre", "formula", cell.rule.text), command(cell, cell.step?.[4] ? " --all-terms --depth 1" : ""));
}

function sentences(cell) {
  let earlier = 0;
  const isIdle = ([, frame]) => String(data.frames[frame].words[0]).startsWith("A change to this rule does not apply");
  const said = [...cell.workings].sort((one, other) => isIdle(one) - isIdle(other)).map(working => {
    const [role, frame, values] = working, words = data.frames[frame].words;
    if (isIdle(working)) return make("p", "case", spoken(words, values));
    const isBeneath = role !== "condition" && earlier++ > 0;
    if (!words.length) return isBeneath && make("p", "said", `Before that change it was ${data.frames[frame].formula}.`);
    return make("p", role === "condition" ? "case" : "said", isBeneath && "Before that change: ", spoken(words, values));
  });
  return said.filter(Boolean);
}

function provenance(cell, details) {
  const own = cell.rule.source, isAnother = own && own[0] !== cell.source?.[0] && (own[2] === false || !cell.source?.[0].startsWith(`${own[0]} (per `));
  return facts([["Basis", data.bases[cell.basis] || "Not stated"], ["Source", cell.source ? sourceOf(cell.source) : "Not stated"],
    ["Rule's source", isAnother && sourceOf([own[0], cell.more?.provision_url ?? own[1], ...own.slice(2)])], ...details, ["Note", cell.rule.note]]);
}

function statuteWords(cell) {
  return (cell.more.words ?? []).map(words => make("figure", "statute",
    make("figcaption", "", make("strong", "", words.provision), `, ${words.version}`, words.heading && `: ${words.heading}`),
    make("blockquote", "", words.text.split("\n").map(line => {
      const paragraph = make("p", "", line.trim());
      paragraph.style.marginLeft = `${line.search(/\S|$/) / 2}em`;
      return paragraph;
    })), words.caution && make("p", "flag", words.caution)));
}

function wholeRule(rule) {
  const said = rule.said.map(([words, source]) => make("p", "said", spoken(words), source && make("small", "cited", sourceOf(source))));
  return [...said, provenance({ rule, basis: rule.basis, source: rule.source }, [["Unit", rule.unit]])];
}

function rulesBeneath(rule) {
  const rows = rule.uses.map(number => row("r" + number, data.rules[number].title, "", "", data.bases[data.rules[number].basis]));
  return rows.length ? [make("h3", "", "Rules that it uses"), list("uses", rows)] : [];
}

function ruleView(key) {
  const rule = data.rules[key.slice(1)];
  const written = disclosure("technical", "Formula and file", facts([["Name", make("code", "", rule.name)], ["Written at", rule.place]]), make("pre", "formula", rule.text));
  return [...wholeRule(rule), ...rulesBeneath(rule), ...groundsView(key), written];
}

function stepView(cell) {
  if (!cell.step) {
    const why = "This file holds the workings nearest to the report's figures, and this one lies beyond them. Its rule is:";
    return [make("p", "note beyond", why), ...wholeRule(cell.rule), ...rulesBeneath(cell.rule)];
  }
  const { sums = [], steering = [] } = cell.more;
  const named = cell.workings.flatMap(([role, , values]) => role === "condition" ? [] : Object.values(values));
  const elsewhere = new Set([...steering, ...cellsInSums(sums).filter(number => !named.includes(number))]);
  const inputs = cell.inputs.filter(number => !elsewhere.has(number));
  const tested = steering.filter(number => data.cells[number][4] !== "no value" && cellAt(number).rule.name !== "law_date");
  return [...sentences(cell), ...sums.flatMap(sum => sumView(sum)),
    inputs.length > 0 && list("inputs", inputs.map(number => cellRow(number, cell.at))),
    tested.length > 0 && disclosure("more", "What decided the case", list("steering", tested.map(number => cellRow(number, cell.at)))),
    ...statuteWords(cell), provenance(cell, cell.details),
    !inputs.length && !sums.length && !tested.length && make("p", "note end", "The trail ends here: this value depends on no other rule.")];
}

function cellView(number) {
  const cell = cellAt(number), chain = [cell];
  while (chain.at(-1).more?.passes !== undefined) chain.push(cellAt(chain.at(-1).more.passes));
  const last = chain.at(-1), passed = chain.slice(0, -1);
  const parts = [make("p", "where", [cell.at, cell.run.title].filter(Boolean).join(" · ")), make("p", "value", cell.shown),
    ...cell.statuses.map(([mark, reason]) => make("p", "verdict", make("strong", "", data.marks[mark] + ". "), reason))];
  if (passed.length) {
    const steps = passed.map(each => make("li", "", make("strong", "", each.rule.title), sentences(each), provenance(each, each.details)));
    const count = passed.length === 1 ? "One step only passes" : `${passed.length} steps only pass`;
    parts.push(make("p", "said", "This is the same figure as ", link(last.number, "", last.rule.title), last.at && last.at !== cell.at && ` (${last.at})`, "."),
      disclosure("folded", `${count} it on`, make("ol", "", steps)));
  }
  return [...parts, ...stepView(last), ...groundsView(last.number), technical(cell)];
}
