// A student's particle swarm, which shares no code with the lab. Its options give the many correct
// ways to write one, and each slip is made the way students make it.

const sum = (x, term) => x.reduce((total, value, d) => total + term(value, d), 0);

export const FUNCTIONS = {
  sphere: { reach: 5.12, f: (x) => sum(x, (v) => v * v) },
  rastrigin: { reach: 5.12, f: (x) => sum(x, (v) => v * v - 10 * Math.cos(2 * Math.PI * v) + 10) },
  rosenbrock: {
    reach: 2.048,
    f: (x) => sum(x.slice(1), (v, d) => 100 * (v - x[d] ** 2) ** 2 + (1 - x[d]) ** 2),
  },
  ackley: {
    reach: 32,
    f: (x) =>
      20 +
      Math.E -
      20 * Math.exp(-0.2 * Math.sqrt(sum(x, (v) => v * v) / x.length)) -
      Math.exp(sum(x, (v) => Math.cos(2 * Math.PI * v)) / x.length),
  },
  griewank: {
    reach: 600,
    f: (x) =>
      1 +
      sum(x, (v) => v * v) / 4000 -
      x.reduce((all, v, d) => all * Math.cos(v / Math.sqrt(d + 1)), 1),
  },
  schwefel: {
    reach: 500,
    f: (x) => sum(x, (v) => 418.9828872724338 - v * Math.sin(Math.sqrt(Math.abs(v)))),
  },
  step: { reach: 20, f: (x) => sum(x, (v) => Math.trunc(v + 0.5) ** 2) },
};

/** Mulberry32. */
export function generator(seed) {
  let state = Math.imul(seed, 2654435761);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 4294967296;
  };
}

export const FORMATS = {
  full: String,
  single: (value) => String(Math.fround(value)),
  '8 decimals': (value) => value.toFixed(8),
  '4 decimals': (value) => value.toFixed(4),
  '2 decimals': (value) => value.toFixed(2),
  '5 digits': (value) => String(Number(value.toPrecision(5))),
};

const PLAIN = {
  seed: 1,
  problem: 'rastrigin',
  dimensions: 2,
  particles: 20,
  iterations: 40,
  w: 0.7298,
  wEnd: null,
  c1: 1.49618,
  c2: 1.49618,
  scale: 1,
  walls: 'clamp',
  cap: 'none',
  capShare: 0.2,
  order: 'sync',
  takesTies: false,
  startVelocity: 'zero',
  neighbourhood: 'global',
  format: 'full',
  column: 'f',
  recordsStart: true,
  evaluatesStart: true,
  bugs: [],
};

function keepInside({ walls }, { x, v }, before, reach, random) {
  if (x.every((value) => Math.abs(value) <= reach)) return;
  if (walls === 'restart') x.forEach((_, d) => (x[d] = (2 * random() - 1) * reach));
  if (walls === 'halt') v.fill(0);
  for (let d = 0; d < x.length; d++) {
    if (Math.abs(x[d]) <= reach) continue;
    const wall = Math.sign(x[d]) * reach;
    const kept = { clamp: 0, halt: 0, hold: 1, damp: -0.5, rebound: -1 }[walls];
    if (kept !== undefined) [x[d], v[d]] = [wall, kept * v[d]];
    if (walls === 'random') x[d] = (2 * random() - 1) * reach;
    if (walls === 'midway') x[d] = (before[d] + wall) / 2;
    if (walls === 'wrap') x[d] -= 2 * reach * Math.round(x[d] / (2 * reach));
    if (walls === 'mirror')
      [x[d], v[d]] = [Math.max(-reach, Math.min(reach, 2 * wall - x[d])), -v[d]];
    if (walls === 'undo') x[d] = before[d];
    for (let bounces = 0; walls === 'reflect' && Math.abs(x[d]) > reach && bounces < 1e4; bounces++)
      [x[d], v[d]] = [2 * Math.sign(x[d]) * reach - x[d], -v[d]];
  }
}

function informants({ neighbourhood }, swarm, i, random) {
  const at = (offset) => swarm[(((i + offset) % swarm.length) + swarm.length) % swarm.length];
  const distance = (other) => sum(other.x, (value, d) => (value - swarm[i].x[d]) ** 2);
  const anyone = () => swarm[Math.floor(random() * swarm.length)];
  const side = Math.round(Math.sqrt(swarm.length));
  return {
    ring: () => [0, -1, 1].map(at),
    'ring without self': () => [-1, 1].map(at),
    'wide ring': () => [0, -1, 1, -2, 2].map(at),
    grid: () => [0, -1, 1, -side, side].map(at),
    wheel: () => (i === 0 ? swarm : [swarm[i], swarm[0]]),
    nearest: () => swarm.toSorted((a, b) => distance(a) - distance(b)).slice(0, 3),
    random: () => [swarm[i], anyone(), anyone(), anyone()],
  }[neighbourhood]();
}

/** Runs the swarm, and gives its table as CSV. */
export function runProgram(chosen) {
  const options = { ...PLAIN, ...chosen };
  const { particles, dimensions, iterations, w, wEnd, c1, c2, order } = options;
  const has = (bug) => options.bugs.includes(bug);
  const random = generator(options.seed);
  const reach = FUNCTIONS[options.problem].reach * options.scale;
  const f = (x) =>
    FUNCTIONS[options.problem].f(x) * (has('other f') ? 1 + 0.1 * Math.sin(x[0]) : 1);
  const sign = has('wrong goal') ? -1 : 1;
  const beats = (a, b) => (options.takesTies ? a <= b : a < b);
  const best = (list, cost) => list.reduce((a, b) => (beats(cost(b), cost(a)) ? b : a));
  const vector = (size) => Array.from({ length: dimensions }, () => (2 * random() - 1) * size);
  const speed = { zero: 0, unit: 1, small: 0.2 * reach, full: 2 * reach }[options.startVelocity];
  const swarm = Array.from({ length: particles }, () => {
    const x = vector(reach);
    return {
      x,
      v: vector(speed),
      p: has('aliased p') ? x : [...x],
      cost: Infinity,
      bestCost: Infinity,
    };
  });
  let [g, gCost] = [swarm[0].p, Infinity];

  function evaluate(one) {
    const isOut = options.walls === 'fly' && one.x.some((value) => Math.abs(value) > reach);
    one.cost = isOut ? Infinity : sign * f(one.x);
    if (isOut) return;
    if (beats(one.cost, one.bestCost)) {
      one.bestCost = one.cost;
      if (!has('p never updated')) one.p = has('aliased p') ? one.x : [...one.x];
    }
    if (beats(one.cost, gCost)) [g, gCost] = [has('aliased g') ? one.x : [...one.x], one.cost];
  }

  function guideOf(i) {
    if (has('present g')) return [...best(swarm, (one) => one.cost).x];
    if (options.neighbourhood === 'global') return g;
    return best(informants(options, swarm, i, random), (one) => one.bestCost).p;
  }

  function move(one, guide, inertia) {
    const { x, v, p } = one;
    const [whole1, whole2] = [random(), random()];
    for (let d = 0; d < dimensions; d++) {
      const draw = (whole) =>
        has('scalar r') ? whole : has('signed r') ? 2 * random() - 1 : random();
      const r1 = draw(whole1);
      const r2 = has('shared r') ? r1 : draw(whole2);
      const pulls = c1 * r1 * (p[d] - x[d]) + c2 * r2 * (guide[d] - x[d]);
      v[d] = (has('no inertia') ? 0 : inertia * v[d]) + (has('reversed') ? -pulls : pulls);
    }
    const cap = options.capShare * 2 * reach;
    const length = Math.hypot(...v);
    for (let d = 0; d < dimensions; d++) {
      if (options.cap === 'coordinate') v[d] = Math.max(-cap, Math.min(cap, v[d]));
      if (options.cap === 'length' && length > cap) v[d] *= cap / length;
    }
    const before = [...x];
    for (let d = 0; d < dimensions; d++) x[d] += v[d];
    keepInside(options, one, before, reach, random);
  }

  const print = FORMATS[options.format];
  const coordinates = swarm[0].x.map((_, d) => `x${d + 1}`);
  const lines = [
    ['iteration', 'particle', ...coordinates, ...(options.column === 'none' ? [] : ['f'])].join(),
  ];
  function record(t) {
    swarm.forEach((one, i) => {
      const values = {
        f: [f(one.x)],
        stored: [sign * one.cost],
        best: [sign * one.bestCost],
        none: [],
      };
      lines.push(
        [t, i, ...[...one.x, ...values[options.column]].map((value) => print(value))].join(),
      );
    });
  }

  const isEvaluatedFirst =
    order !== 'late' || has('present g') || options.neighbourhood !== 'global';
  if (isEvaluatedFirst && options.evaluatesStart) swarm.forEach(evaluate);
  if (options.recordsStart) record(0);
  for (let t = 1; t <= iterations; t++) {
    const inertia = wEnd === null ? w : w + ((wEnd - w) * (t - (options.seed % 2))) / iterations;
    const turns = swarm.map((_, i) => [order === 'shuffled' ? random() : i, i]);
    const guides = order === 'sync' ? swarm.map((_, i) => guideOf(i)) : [];
    for (const [, i] of turns.toSorted(([a], [b]) => a - b)) {
      if (order === 'late') evaluate(swarm[i]);
      move(swarm[i], guides[i] ?? guideOf(i), inertia);
      if (order === 'async' || order === 'shuffled') evaluate(swarm[i]);
    }
    if (order === 'sync') swarm.forEach(evaluate);
    record(t);
  }
  return `${lines.join('\n')}\n`;
}
