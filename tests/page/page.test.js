// Opens the page of `asterix plot` in headless Chromium, and uses it as a person would.
//
// ASTERIX names the command, CHROMIUM the browser, and SCREENSHOTS a folder for a picture of each page.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../..", import.meta.url));
const command = process.env.ASTERIX ?? join(root, "target/debug/asterix");
const sample = join(root, "asterix-cats/examples/sample.ast");
const folder = mkdtempSync(join(tmpdir(), "asterix-page-"));
const browser = await chromium.launch({
  executablePath:
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((place) => join(place, "chromium"))
      .find(existsSync),
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Plots a recording, and fails the test if its page throws or asks for anything. */
async function open(t, recording, ...flags) {
  const name = t.name.replaceAll(/\W+/g, "-");
  const url = pathToFileURL(join(folder, `${name}.html`));
  execFileSync(command, ["plot", recording, "-o", fileURLToPath(url), ...flags], { stdio: "pipe" });
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 }, offline: true });
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
  page.on("request", (request) => request.url() !== url.href && troubles.push(request.url()));
  t.after(async () => {
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
    await page.close();
    assert.deepEqual(troubles, []);
  });
  await page.goto(url.href);
  return page;
}

function encode(records) {
  const path = join(folder, "made.ast");
  execFileSync(command, ["encode", "-o", path], { input: records.map((record) => JSON.stringify(record)).join("\n") });
  return path;
}

function plot(seconds, range, azimuth, more) {
  return {
    cat: 48,
    items: { "010": { SAC: 1, SIC: 2 }, 140: seconds, "040": { RHO: range, THETA: azimuth }, ...more },
  };
}

/** The scope's pixels, once it has come to rest. */
async function picture(page) {
  await page.waitForTimeout(300);
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(drawn)));
  return page.locator("#scope").evaluate((canvas) => canvas.toDataURL());
}

async function placeAt(page, x, y) {
  await page.mouse.move(x, y);
  return page.textContent("#pointer");
}

test("the sample's flights can be found and opened", async (t) => {
  const page = await open(t, sample);
  assert.equal(await page.textContent("#summary"), "20 flights · 1,500 reports · 1 sensor");
  assert.equal(await page.isVisible("#notice"), false);
  await page.fill("#search", "test7");
  assert.deepEqual(await page.locator("#flights button span:first-child").allTextContents(), ["TEST7A"]);
  await page.press("#search", "Enter");
  assert.match(await page.textContent("#facts"), /f00008.*5671.*FL036 to FL080/);
  assert.equal(await page.isVisible("#profile"), true);
  await page.fill("#search", "");
});

test("it pans, zooms and changes colour", async (t) => {
  const page = await open(t, sample);
  const whole = await picture(page);
  const place = await placeAt(page, 700, 400);
  assert.match(place, /^50\.\d{4}°N 10\.\d{4}°E$/);
  await page.mouse.wheel(0, -400);
  assert.notEqual(await picture(page), whole);
  await page.mouse.down();
  await page.mouse.move(800, 300, { steps: 4 });
  await page.mouse.up();
  assert.equal(await placeAt(page, 800, 300), place);
  await page.click("#fit");
  assert.equal(await picture(page), whole);
  await page.selectOption("#colouring", "sensor");
  assert.equal(await page.textContent("#legend"), "0/1");
  assert.notEqual(await picture(page), whole);
});

test("time can be set and played", async (t) => {
  const page = await open(t, sample, "--date", "2026-03-01");
  assert.equal(await page.textContent("#clock"), "2026-03-01 12:04:59 UTC");
  await page.locator("#time").fill(String(Date.UTC(2026, 2, 1, 12, 2) / 1000));
  assert.equal(await page.textContent("#clock"), "2026-03-01 12:02:00 UTC");
  await page.selectOption("#pace", "300");
  await page.click("#play");
  await page.locator("#clock", { hasText: "12:04:59" }).waitFor();
  assert.equal(await page.textContent("#play"), "Play");
});

test("a radar with no site is drawn in range and azimuth, and a click opens a track", async (t) => {
  const track = { 161: { TRN: 7 } };
  const page = await open(t, encode([plot(10, 40, 90, track), plot(14, 40, 270, track)]));
  assert.match(await page.textContent("#notice"), /No site is known for 1\/2/);
  const scope = await page.locator("#scope").boundingBox();
  const [x, y] = [scope.x + scope.width * 0.71, scope.y + scope.height / 2];
  // The 80 NM of the track fill 84% of the width.
  assert.match(await placeAt(page, x, y), /^(19\.9|20\.0)\d NM at (89\.\d|90\.\d)°$/);
  await page.mouse.click(x, y);
  assert.equal(await page.textContent("#name"), "#7");
});

test("text from the data stays text", async (t) => {
  const callsign = "</SCRIPT";
  const recording = encode([
    plot(10, 40, 90, { 220: "ABCDEF", 240: callsign }),
    plot(11, 9, 9, { 220: "ABCDEE", 240: "<!--<B>" }),
  ]);
  const page = await open(t, recording);
  assert.deepEqual(await page.locator("#flights button span:first-child").allTextContents(), ["<!--<B>", callsign]);
  await page.click("#flights button:last-child");
  assert.equal(await page.textContent("#name"), callsign);
});

test("an empty recording gives an empty page", async (t) => {
  const page = await open(t, encode([]));
  assert.equal(await page.textContent("#summary"), "0 flights · 0 reports · 0 sensors");
});

test("an hour of one radar plays without drawing it all again", async (t) => {
  const records = Array.from({ length: 45000 }, (_, index) => {
    const [scan, slot] = [Math.floor(index / 50), index % 50];
    const flight = slot * 10 + Math.floor((scan + slot * 7) / 300);
    const [along, aside] = [((scan + slot * 7) % 300) * 0.5 - 75, ((flight * 37) % 140) - 70];
    const azimuth = (flight * 47 + (Math.atan2(along, aside) * 180) / Math.PI + 360) % 360;
    const more = { 161: { TRN: flight }, "090": { V: 0, G: 0, FL: 40 + ((flight * 13) % 360) } };
    return plot(36000 + scan * 4, Math.hypot(along, aside) + 7, Math.floor(azimuth * 100) / 100, more);
  });
  const sites = join(folder, "sites.csv");
  writeFileSync(sites, "sac,sic,latitude,longitude,height\n1,2,-17.5,179.9,10\n");
  const page = await open(t, encode(records), "--sites", sites);
  assert.match(await page.textContent("#summary"), /45,000 reports/);
  await picture(page);
  // A count of the work is steady on a busy machine, where a clock is not.
  const { legs, milliseconds } = await page.evaluate(async () => {
    let count = 0;
    const lineTo = Path2D.prototype.lineTo;
    Path2D.prototype.lineTo = function (x, y) {
      count++;
      lineTo.call(this, x, y);
    };
    document.getElementById("play").click();
    const start = performance.now();
    for (let frame = 0; frame < 60; frame++) await new Promise((drawn) => requestAnimationFrame(drawn));
    return { legs: count / 60, milliseconds: (performance.now() - start) / 60 };
  });
  t.diagnostic(`${Math.round(legs)} legs and ${milliseconds.toFixed(1)} ms a frame`);
  assert.ok(legs > 0 && legs < 1500, `${legs} legs a frame`);
});
