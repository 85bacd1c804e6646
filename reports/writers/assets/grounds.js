// Finds the law, assumptions and data beneath a step, and ranks them by how far a small change in each would move it.
const GROUPS = { law: "Law and policy", policy: "Law and policy", assumed: "Assumptions", calibrated: "Assumptions", published: "Data" };
// What one rule counts for in another where no step shows it, and where the steps suggest that it is not read.
const UNSEEN = 0.05, UNREAD = 0.001;
const knownShares = new Map();
let stepsByRule;

const isNil = cell => /0/.test(cell.shown) && !/[1-9]/.test(cell.shown);
const stepOf = number => data.cells[number][5];

// Each cell beneath `top`, with users before the cells that they use.
function cellsBeneath(top) {
  const order = [], seen = new Set([top]), waiting = [[top, 0]];
  while (waiting.length) {
    const frame = waiting.at(-1), input = stepOf(frame[0])?.[3][frame[1]++];
    if (input === undefined) order.push(waiting.pop()[0]);
    else if (!seen.has(input)) seen.add(input), waiting.push([input, 0]);
  }
  return order.reverse();
}

function sizeOf(shown) {
  const [, digits, word] = /(\d[\d,.]*)(?: (thousand|million|billion))?/.exec(shown) ?? [];
  return (parseFloat(digits?.replaceAll(",", "")) || 0) * ({ thousand: 1e3, million: 1e6, billion: 1e9 }[word] ?? 1);
}

// The named labels in a cell's id, such as its benefit or its class. Years and numbered bands are left out.
const labelsOf = number => data.cells[number][2].split("/").filter(part => /=[a-z]/i.test(part)).join("/");
const dimensionOf = label => label.split("=")[0];

function stepsOfRule(rule) {
  if (!stepsByRule) {
    stepsByRule = data.rules.map(() => []);
    data.cells.forEach((cell, number) => cell[5] && stepsByRule[cell[0]].push([number, labelsOf(number).split("/")]));
  }
  return stepsByRule[rule];
}

// The average share that each rule beneath this one has in its steps, of which the largest count for most.
// A step for another benefit or class says nothing about these `labels`.
function sharesOf(rule, labels) {
  const name = `${rule} ${labels}`;
  if (knownShares.has(name)) return knownShares.get(name);
  const wanted = labels ? labels.split("/") : [], dimensions = wanted.map(dimensionOf), totals = new Map();
  let whole = 0, unseen = UNSEEN;
  for (const [number, own] of stepsOfRule(rule)) {
    const shared = own.filter(label => dimensions.includes(dimensionOf(label)));
    if (!shared.every(label => wanted.includes(label))) continue;
    const step = stepOf(number), size = sizeOf(data.cells[number][4]) || 1e-9;
    whole += size;
    if (shared.length) unseen = UNREAD;
    step[3].forEach((input, place) => {
      const used = data.cells[input][0];
      totals.set(used, (totals.get(used) ?? 0) + size * Math.abs(step[5].shares[place]));
    });
  }
  const shares = data.rules[rule].uses.map(used =>
    [used, totals.has(used) ? Math.min(1, totals.get(used) / whole) : stepsOfRule(used).length ? unseen : UNREAD]);
  return knownShares.set(name, shares).get(name);
}

// Beyond the cells that the file holds, a weight goes on from rule to rule by its strongest route.
function spreadByRule(beyond) {
  const totals = new Map();
  for (const [labels, weights] of beyond) {
    const waiting = [...weights.keys()];
    for (const rule of waiting) {
      for (const [used, share] of sharesOf(rule, labels)) {
        const weight = weights.get(rule) * share;
        if (!(weights.get(used) >= weight)) weights.set(used, weight), waiting.push(used);
      }
    }
    for (const [rule, weight] of weights) totals.set(rule, (totals.get(rule) ?? 0) + weight);
  }
  return totals;
}

// A value that someone stated, as against a provision or a method that works one out.
const isStated = rule => !rule.uses.length || rule.isDated;

function groundsOf(key) {
  const found = new Map(), beyond = new Map(), weights = new Map();
  const own = isRule(key) ? Number(key.slice(1)) : data.cells[key][0];
  const leave = (labels, rule, weight) => {
    const rules = beyond.get(labels) ?? new Map();
    beyond.set(labels, rules.set(rule, (rules.get(rule) ?? 0) + weight));
  };
  if (isRule(key)) leave("", own, 1);
  else weights.set(key, 1);
  for (const number of isRule(key) ? [] : cellsBeneath(key)) {
    const cell = cellAt(number), weight = weights.get(number) ?? 0;
    // A year or a verdict moves only by jumps, so it rests on whatever decided it.
    const isDecided = number === key && cell.step && !cell.more.shares.some(Boolean);
    cell.inputs?.forEach((input, place) => weights.set(input, (weights.get(input) ?? 0) + (isDecided ? 1 : weight * cell.more.shares[place])));
    if (!cell.step) leave(labelsOf(number), cell.ruleNumber, Math.abs(weight));
    // A dated figure is still law when a change that has no basis of its own lies over it.
    const basis = GROUPS[cell.basis] || !cell.rule.isDated ? cell.basis : cell.rule.basis;
    if (number === key || data.given.has(number) || cell.shown === "no value" || !GROUPS[basis]) continue;
    const ground = found.get(cell.ruleNumber) ?? { rule: cell.rule, weight: 0, strongest: -1 };
    // A share of nil is nil. A dated value counts once, not again in each year that is projected from it.
    const size = isNil(cell) ? 0 : Math.abs(weight);
    const repeats = cell.inputs?.some(input => data.cells[input][0] === cell.ruleNumber);
    ground.weight += repeats || !size ? 0 : weight;
    if (size > ground.strongest) Object.assign(ground, { key: number, cell, strongest: size, basis, isStated: isStated(cell.rule) });
    found.set(cell.ruleNumber, ground);
  }
  for (const [number, weight] of spreadByRule(beyond)) {
    const rule = data.rules[number], ground = found.get(number);
    if (ground) ground.weight ||= isNil(ground.cell) ? 0 : weight;
    else if (number !== own && rule.isRead && GROUPS[rule.basis]) {
      // A rule with a single value has it wherever it is read.
      const sole = data.soleCells.get(number), cell = sole === undefined ? undefined : cellAt(sole);
      found.set(number, { key: sole ?? "r" + number, rule, cell, weight: cell && isNil(cell) ? 0 : weight, basis: rule.basis, isStated: isStated(rule) });
    }
  }
  const ranked = [...found.values()].filter(ground => ground.rule.name !== "law_date")
    .sort((one, other) => other.isStated - one.isStated || Math.abs(other.weight) - Math.abs(one.weight));
  return [...new Set(Object.values(GROUPS))].map(name => [name, ranked.filter(ground => GROUPS[ground.basis] === name)]);
}
