// Finds the law, assumptions and data beneath a step, and ranks them by how far a small change in each would move it.
const GROUPS = { law: "Law and policy", policy: "Law and policy", assumed: "Assumptions", calibrated: "Assumptions", published: "Data" };
// What one rule counts for in another, where no step in the file shows it.
const UNSEEN = 0.05;
let ruleShares;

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

// For each rule, the average share that each rule beneath it has in its steps.
function averageShares() {
  const totals = data.rules.map(() => new Map()), counts = data.rules.map(() => 0);
  for (const [rule, , , , , step] of data.cells) {
    counts[rule] += step ? 1 : 0;
    step?.[3].forEach((input, place) => {
      const used = data.cells[input][0];
      totals[rule].set(used, (totals[rule].get(used) ?? 0) + Math.abs(step[5].shares[place]));
    });
  }
  return data.rules.map((rule, number) => rule.uses.map(used =>
    [used, totals[number].has(used) ? Math.min(1, totals[number].get(used) / counts[number]) : UNSEEN]));
}

// Beyond the cells that the file holds, a weight goes on from rule to rule by its strongest route.
function spreadByRule(weights) {
  ruleShares ??= averageShares();
  const waiting = [...weights.keys()];
  for (const rule of waiting) {
    for (const [used, share] of ruleShares[rule]) {
      const weight = weights.get(rule) * share;
      if (!(weights.get(used) >= weight)) weights.set(used, weight), waiting.push(used);
    }
  }
  return weights;
}

// A value that someone stated, as against a provision or a method that works one out.
function isStated(cell) {
  const isDated = cell.details?.some(([name]) => name === "In force") || cell.workings?.[0]?.[0] === "projection";
  return !cell.rule.uses.length || Boolean(isDated);
}

function groundsOf(key) {
  const found = new Map(), beyond = new Map(), weights = new Map();
  const own = isRule(key) ? Number(key.slice(1)) : data.cells[key][0];
  if (isRule(key)) beyond.set(own, 1);
  else weights.set(key, 1);
  for (const number of isRule(key) ? [] : cellsBeneath(key)) {
    const cell = cellAt(number), weight = weights.get(number) ?? 0;
    cell.inputs?.forEach((input, place) => weights.set(input, (weights.get(input) ?? 0) + weight * cell.more.shares[place]));
    if (!cell.step) beyond.set(cell.ruleNumber, (beyond.get(cell.ruleNumber) ?? 0) + Math.abs(weight));
    if (number === key || data.given.has(number) || cell.shown === "no value" || !GROUPS[cell.basis]) continue;
    const ground = found.get(cell.ruleNumber) ?? { rule: cell.rule, weight: 0, strongest: -1 };
    // A share of nil is nil. A dated value counts once, not again in each year that is projected from it.
    const size = isNil(cell) ? 0 : Math.abs(weight);
    const repeats = cell.inputs?.some(input => data.cells[input][0] === cell.ruleNumber);
    ground.weight += repeats || !size ? 0 : weight;
    if (size > ground.strongest) Object.assign(ground, { key: number, cell, strongest: size, basis: cell.basis, isStated: isStated(cell) });
    found.set(cell.ruleNumber, ground);
  }
  for (const [number, weight] of spreadByRule(beyond)) {
    const rule = data.rules[number], ground = found.get(number);
    if (ground) ground.weight ||= isNil(ground.cell) ? 0 : weight;
    else if (number !== own && rule.isRead && GROUPS[rule.basis]) {
      // A rule with a single value has it wherever it is read.
      const sole = data.soleCells.get(number), cell = sole === undefined ? undefined : cellAt(sole);
      found.set(number, { key: sole ?? "r" + number, rule, cell, weight: cell && isNil(cell) ? 0 : weight, basis: rule.basis, isStated: !rule.uses.length });
    }
  }
  const ranked = [...found.values()].filter(ground => ground.rule.name !== "law_date")
    .sort((one, other) => other.isStated - one.isStated || Math.abs(other.weight) - Math.abs(one.weight));
  return [...new Set(Object.values(GROUPS))].map(name => [name, ranked.filter(ground => GROUPS[ground.basis] === name)]);
}
