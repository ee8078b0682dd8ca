/**
 * Opens these `<section>`s in real reveal.js, at its default slide size. `query` may be `?print-pdf`,
 * `config` goes to Reveal.initialize, and the other options go to `site.visit`.
 */
export async function openDeck(site, slides, { query = '', config = {}, ...options } = {}) {
  const reveal = site.serveFolder('reveal', 'node_modules/reveal.js/dist');
  const url = site.host(`<meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${reveal}reset.css">
    <link rel="stylesheet" href="${reveal}reveal.css">
    <link rel="stylesheet" href="${reveal}theme/white.css">
    <div class="reveal"><div class="slides">${slides}</div></div>
    <script src="${reveal}reveal.js"></script>
    <script>Reveal.initialize(${JSON.stringify({ transition: 'none', ...config })})</script>`);
  const page = await site.visit(url + query, options);
  await page.waitForFunction(() => Reveal.isReady());
  return page;
}

export const deckState = (page) =>
  page.evaluate(() => ({
    slide: Reveal.getIndices().h,
    isBlack: Reveal.isPaused(),
    isOverview: Reveal.isOverview(),
  }));
