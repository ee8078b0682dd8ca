// The entry of the hosted site, whose views load on demand.

import '../ui/styles/index.css';
import { withExtras } from '../catalogue/extras.ts';
import { startPage } from './page.tsx';

async function ownScript(): Promise<string> {
  const response = await fetch('pso-lab.js');
  const script = await response.text();
  if (!script.startsWith('(function psoLabBundle'))
    throw new Error('pso-lab.js is missing beside this page.');
  return script;
}

// The address is read before anything is shown, so a start that fails can be made again.
Promise.resolve(withExtras(() => startPage(ownScript))).catch(({ message }: Error) => {
  document.getElementById('pso-lab')!.textContent = message;
});
