/** The links that every browser engine must show, each with a check that runs in the page. */
export const MAIN_VIEWS = [
  [
    '',
    () =>
      psoLab.swarm.iteration > 2 &&
      document
        .querySelector('[data-layer=swarm]')
        ?.getContext('2d')
        .getImageData(0, 0, 600, 600)
        .data.includes(255),
  ],
  [
    '#formula=x^2+y^2&plot=surface',
    () => document.querySelector('math') && document.querySelector('[data-layer=surface]'),
  ],
  ['#view=compare&runs=10&autorun=true', () => document.querySelector('[aria-label=Verdicts]')],
  ['#view=tune&cells=8&tuner=lus&autorun=true', () => document.querySelector('.verdicts table')],
  ['#lesson=1', () => document.querySelector('.lesson .plot canvas')],
  ['#problem=tsp', () => document.querySelector('.plot[data-kind=tour] canvas')],
];
