// A host page's script. It renders a <PsoLab> in StrictMode in the place of each <pso-lab> tag.

import { PsoLab } from 'pso-lab/react';
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

for (const tag of document.querySelectorAll('pso-lab')) {
  const place = document.createElement('div');
  place.style.display = 'contents';
  tag.replaceWith(place);
  const { height, maxHeight, padding } = tag.style;
  const props = {
    ref: (handle) => void (window.lab = handle ?? window.lab),
    style: { height, maxHeight, padding },
    controls: tag.getAttribute('controls') ?? undefined,
    embed: tag.getAttribute('embed') !== 'false',
    iteration: Number(tag.getAttribute('iteration')),
  };
  const root = createRoot(place);
  root.render(createElement(StrictMode, null, createElement(PsoLab, props)));
  window.unmount = () => root.unmount();
}
