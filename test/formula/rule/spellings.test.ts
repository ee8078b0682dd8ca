import { expect, it } from 'vitest';
import { parseRule, withConstant } from '../../../src/formula/rule/index.ts';
import { notationOf, textOf } from '../../../src/formula/rule/notation.ts';
import { rows, shown, workOut } from './support.ts';

// With the values of support.ts: 0.5·2 + 2·0.25·(4 − 1) + 3·0.75·(9 − 1) = 1 + 1.5 + 18.
it.each([
  ...rows`
    v = w*v + c1*r1*(p - x) + c2*r2*(g - x)
    v ← ω v + φp rp (p − x) + φ_g r_g (g − x)
    v←ωv+φprp(p−x)+φgrg(g−x)
    v ← ωv + ϕₚ rₚ (p − x) + phi_g r_g (g − x)
    v = omega*v + phiP*rp*(p-x) + phiG*rg*(g-x)
    v = wv + c1r1(pbest - x) + c2r2(gbest - x)
    V = W*V + C1*R1*(PBest - X) + C2*R2*(G_BEST - X)
    v = w·v + c₁·r₁·(p − x) + c₂×r₂×(g − x)
    v = w v + c_1 r_1 (p_best - x) + c_2r_2(g_{best} - x)
    v(t+1) = w v(t) + c1 r1 (p(t) - x(t)) + c2 r2 (g(t) - x(t))⏎x(t+1) = x(t) + v(t+1)
    v(t) = w*v(t-1) + c1*r1*(p - x(t-1)) + c2*r2*(g - x(t-1)); x(t) = x(t-1) + v(t)
    v_i(k+1) = w v_i(k) + c1 r1 [p_i - x_i(k)] + c2 r2 [g - x_i(k)]
    v(k) = w v(k-1) + c1 r1 (p - x(k-1)) + c2 r2 (g - x(k-1))
    V_i^d = w V_i^d + c1 rand1_i^d (pbest_i^d - X_i^d) + c2 rand2_i^d (gbest^d - X_i^d)
    particles[i].velocity = w*particles[i].velocity + c1*np.random.rand(*x.shape)*(p - x) + c2*rand()*(g - x)
    \begin{align} v &= w v + c_1 r_1 (p - x) + c_2 r_2 (g - x), \\ x &= x + v. \end{align}
    v_id = w*v_id + c1*r1*(p_id - x_id) + c2*r2*(p_gd - x_id)
    vid = w*vid + c1*rand()*(pid - xid) + c2*Rand()*(pgd - xid)
    vᵢᵗ⁺¹ = w vᵢᵗ + c₁r₁(pᵢᵗ − xᵢᵗ) + c₂r₂(gᵗ − xᵢᵗ)
    v_{t+1} = w v_t + c1 r1 (p - x_t) + c2 r2 (g - x_t)
    $v_{i,d}^{(t+1)} \leftarrow \omega v_{i,d}^{(t)} + \varphi_p r_{1,d} \left(p_{i,d} - x_{i,d}^{(t)}\right) + \varphi_g r_{2,d} (p_{g,d} - x_{i,d}^{(t)})$
    \vec{v}_i &= w \cdot \vec{v}_i + c_1 r_1 (\mathbf{p}_i - \vec{x}_i) + c_2 r_2 (p_g - \vec{x}_i) \\ \vec{x}_i &= \vec{x}_i + \vec{v}_i
    v[i] = w*v[i] + c1*r1*(pbest[i] - x[i]) + c2*r2*(gbest - x[i])⏎x[i] += v[i]
    v[i][d] = w*v[i][d] + c1*Math.random()*(p[i][d] - x[i][d]) + c2*Math.random()*(g[d] - x[i][d]);
    v[i, :] = w*v[i, :] + c1*np.random.rand(dim)*(p[i, :] - x[i, :]) + c2*np.random.rand(dim)*(g - x[i, :])
    v(i,:) = w.*v(i,:) + c1.*rand(1,D).*(pbest(i,:) - x(i,:)) ...⏎ + c2.*rand(size(x)).*(gbest - x(i,:)); % the update
    v = w*v + c1*rand*(p - x) + c2*rand*(g - x)
    v = w*v + c1*random.uniform(0, 1)*(p - x) + c2*random.random()*(g - x)
    v = w v + U(0, c1) ⊗ (p - x) + U(0, c2) ⊗ (g - x)
    r2 = np.random.rand()⏎r1 = rand()⏎v = w*v + c1*r1*(p - x) + c2*r2*(g - x)
    self.velocity = self.w*self.velocity + self.c1*r1*(self.pbest - self.position) + self.c2*r2*(gbest - self.position)
    v *= w⏎v += c1*r1*(p - x)⏎v -= c2*r2*(x - g)⏎x = v + x
    v_new = w*v_old + c1*r1*(p - x) + c2*r2*(g - x); x_new = x + v_new
    v <- w*v + c1*r1*(p - x) + c2*r2*(g - x)
    const a = w*v; let b = c1*r1*(p - x), c = c2*r2*(g - x); v := a + b + c
    # PSO⏎⏎v = w*v +  // inertia⏎  c1*r1*(p - x) /* own */⏎  + c2*r2*(g - x)  # social⏎
    v = (w*v⏎ + c1*r1*(p - x)⏎ + c2*r2*(g - x)⏎)
    inertia = w*v⏎cognitive = c1*r1*(p - x)⏎social = c2*r2*(g - x)⏎v = inertia + cognitive + social
  `.map(([text]) => text),
  'v = w*v + \\\r\n c1*r1*(p - x) + c2*r2*(g - x)\r\nx = x + v\r\n',
])('reads the textbook rule in %s', (text) => {
  expect(workOut(text)).toEqual({ v: 20.5, x: undefined, step: 20.5, terms: [1, 1.5, 18] });
});

it.each(rows`
  v = r2 - r1                                  → 0.5
  v = r2                                       → 0.75
  v = rand() + 10*r2                           → 7.625
  v = r1; r1 = rand(); v += 10*r1              → 7.75
  v = randn + 10*randn()                       → 23.5
  v = normal(p, 2) + uniform(p, g)             → 6.25
  v = t/T                                      → 0.25
  v = iter/max_iter                            → 0.25
  T = 10; v = t/T                              → 0.5
  v = mean(p) - mean(x) + np.mean(v, axis=0)   → 9.5
  v = upper - lower                            → 22
  w = 0.25; v = w*v                            → 0.5
  w(t) = 1/t; v = w(t)*10                      → 2
  v = w^t*32                                   → 1
  k = 3; v = k(t) + x(k)                       → 18
  K = 2; k = 3; v = K^k                        → 8
  P = 1; v = P + p                             → 5
  chi = 3; v = χ + \chi + χv                   → 12
  w_max = 3; v = wmax + w_{max}                → 6
  sign = -1; v = sign*sign(-2)                 → 1
  v = 1E1 + 2e                                 → 15.43656365691809
  v = cos(pi) + log_2(8) + ln(e)               → 3
  v = p if t < 5 else g                        → 9
  v = t <= 5 ? p : g                           → 4
  v = t > 9 ? 1 : t > 4 ? 2 : 3                → 2
  v = 1 if t > 9 else 2 if t != 5 else 3       → 3
  v = (t == 5) + (t ≥ 6) + 4*(x<-1)            → 1
  v = 1 if t > 1 and t < 3 or x == 1 else 0    → 1
  v = t > 1 && (t < 3 || x == 2)               → 0
  v = ln(-x) if x < 0 and ln(-x) > 0 else 7    → 7
  v = 1 if sqrt(-1) > 0 else 2                 → NaN
  v = np.where(r1 < 0.5, p, g)                 → 4
  v = g - x; v = np.clip(v, -3, 3)             → 3
  v = |x - g| + max(1,5)                       → 13
  v_new = g - x; v = v + v_new                 → 10
  V = g - x; v = v + V                         → 10
  X = 3; v = X*v; x = x + v                    → 6
  pos = g; x = x + (pos - x)/2                 → 4
  x = (p + g)/2                                → 5.5
  x += v                                       → 2
  v = g; x = x + v/2                           → 4.5
  v(t+1) = g; x(t+1) = x(t) + v(t)             → 2
`)('%s steps by %s', (text, step) => {
  expect(workOut(text).step).toBe(Number(step));
});

it.each(rows`
  chi = 0.7; v = chi*(v + c1*r1*(p-x) - c2*r2*(x-g))  → χ v ; χ φ_p r_1 (p − x) ; −χ φ_g r_2 (x − g)
  v = (v + (g - x))/2                                 → (1/2) v ; (1/2) (g − x)
  v = (1 - t/T)*v + r1*(p + g - 2x)                   → (1 − t/T) v ; r_1 (p + g − 2 x)
  v = w*v + p - x                                     → ω v ; p − x
  x = (p + g)/2 + abs(p - g)*randn                    → (p + g)/2 − x ; |p − g| · randn
  x = r1*p + (1 - r1)*g + v                           → r_1 p + (1 − r_1) g − x ; v
  x = x + r1*(g - x)                                  → r_1 (g − x)
  v = v + (g - x); x = x + 0.5*v                      → 0.5 v ; 0.5 (g − x)
  v = max(-1, min(1, v + r1*(g - x)))                 → v ; r_1 (g − x) ; max(−1, min(1, v + r_1 (g − x))) − (v + r_1 (g − x))
`)('%s has the summands %s', (text, expected) => {
  const summands = parseRule(text).summands.map(({ value }) => textOf(notationOf(value)));
  expect(summands.join(' ; ')).toBe(expected);
});

it.each(rows`
  wmax = 1; alpha_0 = 2; v = wmax^alpha_0   → w_{max} = 1⏎α_0 = 2⏎v = w_{max}^{α_0}
  v = -(x - p)/2/t*v - -1                   → v = −(x − p)/2/t · v − (−1)
  v = 1/2x + 2^3^t                          → v = 1/2 · x + 2^{3^t}
  v = (t > 1 ? p : g)*2                     → v = (p if t > 1 else g) · 2
`)('shows %s back as %s', (text, expected) => {
  expect(shown(text)).toBe(expected);
});

it('finds the plain numbers, and rewrites one where it stands', () => {
  const rule = parseRule('k = −0.3 # push\nw = .5; n = 2*k\nv = w*v + n');
  expect(rule.constants.map(({ symbol, value }) => [symbol, value])).toEqual([
    ['k', -0.3],
    ['ω', 0.5],
  ]);
  expect(withConstant(rule, rule.constants[0], 1e21)).toBe(
    'k = 1e21 # push\nw = .5; n = 2*k\nv = w*v + n',
  );
});

it('notices a line that would decay in a program', () => {
  const decays = (text) => parseRule(`${text}\nv = w*v`).seemingDecays.length;
  expect(['w *= 0.99', 'w = 0.9; w = w - 0.01', 'w = w*0.99^t', 'w = 0.5'].map(decays)).toEqual([
    1, 1, 0, 0,
  ]);
});
