import { readFileSync } from 'node:fs';

/** The HTML blocks that follow `marker` in a page of the docs, pointed at a real copy of the lab. */
function blocksAfter(page, marker, labUrl) {
  const text = readFileSync(page, 'utf8');
  if (!text.includes(marker)) throw new Error(`${page} no longer has "${marker}".`);
  return [...text.slice(text.indexOf(marker)).matchAll(/```html\n([^]*?)```/g)].map(([, html]) =>
    html.replaceAll('https://your.site/pso-lab/', labUrl),
  );
}

/** The code that the docs tell a teacher to paste. */
export function recipes(labUrl) {
  const after = (marker) => blocksAfter('docs/embedding.md', marker, labUrl);
  return {
    readme: blocksAfter('README.md', '# PSO Lab', labUrl)[0],
    frame: after('## A frame')[0],
    element: after('## The element')[0],
    revealElement: after('**reveal.js.**')[0],
    revealFrame: after('**reveal.js.**')[1],
    mkdocsElement: after('**MkDocs.**')[0],
  };
}
