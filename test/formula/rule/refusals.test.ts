import { expect, it } from 'vitest';
import { parseRule } from '../../../src/formula/rule/index.ts';
import { refusalOf, rows } from './support.ts';

// The place that must be pointed at stands between « and ».
it.each(rows`
  «# nothing»                            → rule-sets-nothing
  «k = 2»                                → rule-sets-nothing
  «w*v + g - x»                          → line-sets-nothing
  v = w*v⏎«c1*r1*(p - x)»                → line-sets-nothing
  v «=»                                  → missing-value
  v = w*v «+»⏎x = x + v                  → missing-value
  «=» v                                  → missing-name
  «2v» = g                               → not-a-name
  «r1, r2» = rand(), rand()⏎v = r1       → not-a-name
  c1 = c2 «=» 2⏎v = c1                   → second-equals-sign
  v = w*v + «k»*(g - x)                  → unknown-name
  v = «wt» + 1                           → unknown-name
  v = «wp»*(p - x)                       → unknown-name
  v = min(v, «vmax»)                     → unknown-name
  v = «c3»(p - x)                        → unknown-name
  v = x^«n»                              → unknown-name
  v = c1(«k»)                            → unknown-name
  v = t^«d»                              → unknown-name
  v = «lbest» - gbest                    → unknown-name
  d = p - x; v = d + «rand(»d)           → too-many-arguments
  v = w «x» v                            → ambiguous-cross
  v = w*v + (g - x)   «(3)»              → equation-number
  v = p«.best» - x                       → point-before-name
  v = «r»*v                              → unknown-name
  v = «constructor»                      → unknown-name
  v = «sine»(x)                          → unknown-function
  v = «f»(x)                             → unknown-function
  v = «k»*v⏎k = 2                        → used-before-defined
  k = «k» + 1⏎v = k                      → used-before-defined
  «k» += 1⏎v = k                         → used-before-defined
  v(t+1) = «v(t+1)» + 1                  → used-before-defined
  «k = 2»⏎v = w*v                        → line-without-effect
  v = w*v⏎«w = 0.5»                      → line-without-effect
  «v = g»⏎v = p                          → line-without-effect
  a = 1⏎«b = a»⏎v = p                    → line-without-effect
  «p» = x⏎v = p                          → fixed-name
  «t» = 1⏎v = t                          → fixed-name
  x = x + v⏎«v = w*v»                    → velocity-after-position
  v = «0,7»*v                            → decimal-comma
  w = «0,7»⏎v = w*v                      → decimal-comma
  v = min(v, «0,5»)                      → decimal-comma
  v = clip(v, -«0,5», 1)                 → decimal-comma
  v = «0,5» if t < 2 else 1              → decimal-comma
  v = c1*«(»p - x⏎x = x + v              → unclosed-bracket
  v = p - x«)»                           → unopened-bracket
  v = c1 «2»                             → missing-operator
  v = «x[0]»                             → other-index
  v = «x(1)»                             → other-index
  v = «x1»                               → other-index
  v[i] = «x[i+1]»                        → other-index
  v[i] = «p[j]» - x[i]                   → other-index
  v(t+1) = «v(t-1)»                      → no-history
  v = «p(t-1)»                           → no-history
  vi = c1*(«pi» - xi)                    → ambiguous-pi
  v = «sum»(x)                           → over-all-coordinates
  v = «‖»p - x‖                          → over-all-coordinates
  v = «max(v)»                           → too-few-arguments
  v = «clip(v, 1)»                       → wrong-arguments
  v = «rand(»p - x)                      → too-many-arguments
  v = «mean(g)»                          → unknown-mean
  v = «mean(p, g)»                       → unknown-mean
  v = t «%» 10                           → comment-or-operator
  v = t «//» T                           → comment-or-operator
  v = p «/*» own                         → unclosed-comment
  «if» v > 1: v = 1                      → unreadable-condition
  v = p «if» t < 2                       → unreadable-condition
  v = t < 2 «?» p                        → unreadable-condition
  v = 1 < t «<» 3                        → chained-comparison
  «for» i in range(n): v = p             → program-in-rule
  x = p «±» g                            → plus-or-minus
  v = p «@» g                            → unknown-symbol
  v = «r21»                              → too-many-draws
  v = «r99999999999999999999»            → too-many-draws
`)('refuses %s as %s', (marked, code) => {
  const { start, end, code: found } = refusalOf(marked.replace(/[«»]/g, ''));
  expect([found, start, end]).toEqual([code, marked.indexOf('«'), marked.indexOf('»') - 1]);
});

it.each(rows`
  wMax = 1; v = wmax   → Did you mean wMax?
  v = pbets - x        → Did you mean pbest?
  v = g; v = p         → a later one replaces v
  v = w*v; w = 1       → no later line uses w
`)('says of %s: %s', (text, words) => {
  expect(refusalOf(text).message).toContain(words);
});

it.each([
  ['characters', `v = x${' '.repeat(2000)}`, 'rule-too-long'],
  ['names', `v = ${'c1'.repeat(21)}`, 'name-too-long'],
  ['parts', `v = x${'+x'.repeat(400)}`, 'rule-too-long'],
  ['brackets', `v = ${'('.repeat(900)}x`, 'nested-too-deeply'],
  ['choices', `v = ${'1?1:'.repeat(400)}x`, 'nested-too-deeply'],
  ['draws', `v = x${'+randn'.repeat(21)}`, 'too-many-draws'],
  ['doubling', `v = ${'U('.repeat(19)}x${',1)'.repeat(19)}`, 'rule-too-long'],
])('bounds the %s', (_, text, code) => {
  expect(refusalOf(text).code).toBe(code);
});

it('does not double the summands with each line that doubles v', () => {
  expect(parseRule('v = v + v\n'.repeat(100)).summands).toHaveLength(101);
});
