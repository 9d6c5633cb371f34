// Films the stage of target/etatape.jar for the README.
// From the top of the checkout: npm --prefix src/animation run make

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import gifenc from 'gifenc';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';

const COMMAND = ['stage', 'wide', '--scenario', 'bare'];

/** Each pivot gets a frame at this share of its length. The film opens on its end, since that serves as a still. */
const FILM = {
  page: '../../target/animation.html', file: '../../docs/images/stage.gif', width: 960, height: 540,
  share: 0.15, millis: 500, finishMillis: 3000,
};

/** The palette's last entry, which stands for a pixel that has not changed. */
const UNCHANGED = 63;

/** @param {string} name */
const beside = (name) => new URL(name, import.meta.url);

/** @returns {Promise<Uint8Array[]>} each frame's pixels */
async function photograph() {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-background-networking', '--disable-component-update', '--disable-sync', '--no-first-run', '--disable-lcd-text'],
  });
  try {
    const page = await browser.newPage({ viewport: { width: FILM.width, height: FILM.height }, colorScheme: 'dark' });
    await page.goto(beside(FILM.page).href);
    const times = await page.evaluate((share) => {
      const data = JSON.parse(document.getElementById('stage').textContent);
      const [{ meetings }] = makeSchedules(data.machines.map((machine) => new Playlist(machine, data)), true);
      const pivots = meetings.slice(1, -2).map(({ time }, k) => time + share * (meetings[k + 2].time - time));
      return [...pivots, meetings.at(-1).time];
    }, FILM.share);
    const frames = [];
    for (const micros of times) {
      await page.evaluate((time) => new Promise((moved) => {
        addEventListener('hashchange', () => moved(null), { once: true });
        location.hash = `t=${time}`;
      }), micros / 1e6);
      // The finish card would hide the chart.
      if (micros === times.at(-1)) await page.keyboard.press('Escape');
      frames.push(new Uint8Array(PNG.sync.read(await page.screenshot()).data));
    }
    return [...frames.slice(-1), ...frames.slice(0, -1)];
  } finally {
    await browser.close();
  }
}

/** One palette serves every frame, and each frame holds only what has changed. @param {Uint8Array[]} frames */
function encode(frames) {
  const samples = [0, 0.5, 0.7, 1].map((share) => frames[Math.round(share * (frames.length - 1))]);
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
      delay: frame === 0 ? FILM.finishMillis : FILM.millis,
    });
    before = pixels;
  });
  gif.finish();
  return gif.bytes();
}

const jar = fileURLToPath(beside('../../target/etatape.jar'));
execFileSync('java', ['-jar', jar, ...COMMAND, '--html', fileURLToPath(beside(FILM.page))], { stdio: 'inherit' });
const film = encode(await photograph());
writeFileSync(beside(FILM.file), film);
console.log(`wrote ${fileURLToPath(beside(FILM.file))}, ${Math.round(film.length / 1000)} kB`);
