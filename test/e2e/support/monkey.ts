import { Random, seedState } from '../../../src/core/math/random.ts';

const KEYS = [
  ' ',
  'ArrowLeft',
  'ArrowRight',
  'ArrowUp',
  'ArrowDown',
  'Escape',
  'Tab',
  'Enter',
  ...'rn[],.+-0fwd',
];
const SIZES = [
  [1366, 768],
  [360, 640],
  [800, 600],
  [1920, 1080],
  [600, 450],
];
const TEXTS = [
  '0',
  '1',
  '2',
  '3',
  '7',
  '40',
  '-1',
  '0,7',
  '1e308',
  '-1e308',
  '1e-320',
  '',
  'off',
  'abc',
  '1; 2',
  'x^2',
  'log(x)+y',
  '1/x',
  'sum(x_i^2)',
  '<b>',
];
/** Slow for a reason of their own, or they leave the page. */
const LEFT_ALONE = 'a[href], [aria-label^="Animation"], input[type=file]';

/** Runs in the page: works one control that a person could reach, chosen by the random numbers. */
function useControl([pick, value, texts, leftAlone]) {
  const scope = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document;
  const controls = [...scope.querySelectorAll('button:not(.help), select, input, textarea')].filter(
    (one) => one.checkVisibility() && !one.matches(leftAlone),
  );
  const control = controls[Math.floor(pick * controls.length)];
  if (!control) return 'nothing';
  const name = control.ariaLabel ?? control.labels?.[0]?.textContent ?? control.textContent;
  control.focus();
  if (control.matches('button, [type=checkbox], [type=radio]'))
    return control.click() ?? `click ${name}`;
  const choices = control.matches('select')
    ? [...control.options].map((option) => option.value)
    : texts;
  const text =
    control.type === 'range'
      ? Number(control.min) + value * (control.max - control.min)
      : choices[Math.floor(value * choices.length)];
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), 'value').set.call(control, text);
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  setTimeout(() => control.blur());
  return `set ${name} to ${text}`;
}

/** Runs in every page: notes any NaN that is written on a canvas. */
export function watchCanvasText() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
    if (/NaN|Infinity/.test(text)) window.badText = text;
    fillText.call(this, text, ...rest);
  };
}

async function whatIsWrong() {
  await new Promise(requestAnimationFrame);
  const lab = document.querySelector('.lab');
  return (
    window.badText ??
    (lab
      ? /.{0,80}(NaN|Infinity|could not be shown|experiment failed).{0,80}/.exec(lab.innerHTML)?.[0]
      : 'the lab is gone')
  );
}

/** Takes random actions until something is wrong. Gives that, with the last actions, or null. */
export async function monkey(page, seed, count, problems) {
  const random = new Random(seedState(seed));
  const pick = (list) => list[random.below(list.length)];
  const somewhere = () => [
    random.next() * page.viewportSize().width,
    random.next() * page.viewportSize().height,
  ];
  const actions = [
    [60, () => page.evaluate(useControl, [random.next(), random.next(), TEXTS, LEFT_ALONE])],
    [14, (key = pick(KEYS)) => page.keyboard.press(key).then(() => `press ${key}`)],
    [8, (at = somewhere()) => page.mouse.click(...at).then(() => `click at ${at}`)],
    [
      5,
      async () => {
        await page.mouse.move(...somewhere());
        await page.mouse.down();
        await page.mouse.move(...somewhere(), { steps: 2 });
        return page.mouse.up().then(() => 'drag');
      },
    ],
    [2, () => page.mouse.wheel(0, random.between(-400, 400)).then(() => 'wheel')],
    [
      6,
      (to = random.below(120)) =>
        page.evaluate((iteration) => void psoLab.seek(iteration), to).then(() => `seek ${to}`),
    ],
    [
      2,
      ([width, height] = pick(SIZES)) =>
        page.setViewportSize({ width, height }).then(() => `resize to ${width}`),
    ],
    [
      3,
      (view = pick([0, 0, 0, 1, 2, 3])) =>
        page
          .evaluate((k) => document.querySelectorAll('nav button')[k]?.click(), view)
          .then(() => `view ${view}`),
    ],
  ].flatMap(([weight, action]) => Array.from({ length: weight }, () => action));

  const log = [];
  for (let done = 0; done < count; done++) {
    log.push(await pick(actions)());
    const wrong = problems[0] ?? (await page.evaluate(whatIsWrong));
    if (wrong)
      return `After ${done + 1} actions at ${page.url().slice(0, 600)}: ${wrong}\n${log.slice(-8).join('\n')}`;
  }
  return null;
}
