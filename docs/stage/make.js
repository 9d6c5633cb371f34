// Remakes the two ready pages with target/etatape.jar, and films one for the README.
// From the top of the checkout: npm --prefix docs/stage run make

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import gifenc from 'gifenc';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';

const PAGES = {
  'orchard.html': 'orchard',
  'race.html': 'works --buffers 3',
};

/** The film starts at a share of the solve, so as to leave out most of the loading, and rests on the finish. */
const FILM = {
  page: 'orchard.html', file: '../images/stage.gif', width: 960, height: 540,
  from: 0.3, frames: 130, millis: 130, finishMillis: 6000,
};

/** The palette's last entry, which stands for a pixel that has not changed. */
const UNCHANGED = 63;

/** @param {string} name */
const beside = (name) => new URL(name, import.meta.url);

/** @returns {Promise<Uint8Array[]>} each frame's pixels */
async function photograph() {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-lcd-text'],
  });
  try {
    const page = await browser.newPage({ viewport: { width: FILM.width, height: FILM.height }, colorScheme: 'dark' });
    await page.goto(beside(FILM.page).href);
    const seconds = await page.evaluate(() => {
      const data = JSON.parse(document.getElementById('stage').textContent);
      return Math.max(...data.machines.map((machine) => new Playlist(machine, data).duration)) / 1e6;
    });
    const frames = [];
    for (let frame = 1; frame <= FILM.frames; frame++) {
      await page.evaluate((time) => new Promise((moved) => {
        addEventListener('hashchange', () => moved(null), { once: true });
        location.hash = `t=${time}`;
      }), seconds * (FILM.from + (1 - FILM.from) * frame / FILM.frames) + 1e-6);
      frames.push(new Uint8Array(PNG.sync.read(await page.screenshot()).data));
    }
    return frames;
  } finally {
    await browser.close();
  }
}

/** One palette serves every frame, and each frame holds only what has changed. @param {Uint8Array[]} frames */
function encode(frames) {
  const samples = [0.3, 0.5, 0.7, 1].map((share) => frames[Math.round(share * (frames.length - 1))]);
  const palette = gifenc.quantize(new Uint8Array(Buffer.concat(samples)), UNCHANGED);
  const gif = gifenc.GIFEncoder();
  /** @type {Map<number, number>} */
  const nearest = new Map();
  let before = new Uint32Array(FILM.width * FILM.height);
  frames.forEach((bytes, frame) => {
    const pixels = new Uint32Array(bytes.buffer);
    const colours = new Uint8Array(pixels.length).fill(UNCHANGED);
    for (let i = 0; i < pixels.length; i++) {
      if (pixels[i] === before[i]) continue;
      if (!nearest.has(pixels[i])) nearest.set(pixels[i], gifenc.nearestColorIndex(palette, [...bytes.subarray(4 * i, 4 * i + 3)]));
      colours[i] = nearest.get(pixels[i]) ?? 0;
    }
    gif.writeFrame(colours, FILM.width, FILM.height, {
      palette: frame === 0 ? Array.from({ length: UNCHANGED + 1 }, (_, i) => palette[i] ?? [0, 0, 0]) : undefined,
      colorDepth: 6, transparent: frame > 0, transparentIndex: UNCHANGED, dispose: 1,
      delay: frame === frames.length - 1 ? FILM.finishMillis : FILM.millis,
    });
    before = pixels;
  });
  gif.finish();
  return gif.bytes();
}

for (const [page, problem] of Object.entries(PAGES)) {
  const jar = fileURLToPath(beside('../../target/etatape.jar'));
  execFileSync('java', ['-jar', jar, 'stage', ...problem.split(' '), '--html', fileURLToPath(beside(page))], { stdio: 'inherit' });
}
const film = encode(await photograph());
writeFileSync(beside(FILM.file), film);
console.log(`wrote ${fileURLToPath(beside(FILM.file))}, ${Math.round(film.length / 1000)} kB`);
