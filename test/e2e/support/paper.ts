import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const DOTS_PER_INCH = 50;

/** The share of a PPM image's pixels that pass each test of red, green and blue. */
function sharesOf(image, tests) {
  const start = /^P6\s\d+\s\d+\s255\s/.exec(image.toString('latin1', 0, 30))[0].length;
  const pixels = (image.length - start) / 3;
  return Object.fromEntries(
    Object.entries(tests).map(([name, passes]) => {
      let count = 0;
      for (let k = start; k < image.length; k += 3)
        count += passes(image[k], image[k + 1], image[k + 2]);
      return [name, count / pixels];
    }),
  );
}

/** Prints the page, and tells what Poppler finds on each sheet. */
export async function print(page, options = { format: 'A4' }) {
  const folder = mkdtempSync(join(tmpdir(), 'pso-lab-print-'));
  const path = join(folder, 'page.pdf');
  // A lab listens for printing once React has run its effects, in a task after it first shows.
  for (const frame of page.frames()) await frame.evaluate(() => new Promise(setTimeout));
  await page.pdf({ path, ...options });
  const run = (program, ...args) => execFileSync(program, args, { maxBuffer: 1e8 });
  const texts = String(run('pdftotext', path, '-'))
    .split('\f')
    .slice(0, -1);
  const images = String(run('pdfimages', '-list', path))
    .split('\n')
    .slice(2, -1)
    .map((line) => line.trim().split(/\s+/));
  const sheets = texts.map((text, k) => ({
    text: text.replace(/\s+/g, ' '),
    dotsPerInch: images
      .filter((image) => Number(image[0]) === k + 1 && Number(image[3]) > 200)
      .map((image) => Number(image[12])),
    ...sharesOf(
      run('pdftoppm', '-r', `${DOTS_PER_INCH}`, '-f', `${k + 1}`, '-l', `${k + 1}`, path),
      {
        ground: (red, green, blue) =>
          red > 110 && green - red > 12 && blue - red > 12 && blue - green < 20,
        dark: (red, green, blue) => red + green + blue < 200,
        inertia: (red, green, blue) => blue - green > 60 && red - green > 25,
      },
    ),
  }));
  rmSync(folder, { recursive: true });
  return sheets;
}
