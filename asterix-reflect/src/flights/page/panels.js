// The list of flights, a flight's details, the legend and the time line. Text from the data only ever becomes text nodes.

import { FAINT, altitudeColour, blank, clock, counted, level, roundStep } from "./look.js";
import { spanOf } from "./traffic.js";

/** @import { Colouring } from "./look.js" */
/** @import { Scene, Track } from "./traffic.js" */

const MOST_LISTED = 500;

/** @template {HTMLElement} T @param {string} id @param {new () => T} kind @returns {T} */
export function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

/** @param {string} tag @param {(string | Node)[]} children @returns {HTMLElement} */
function make(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** @param {Track[]} tracks @param {Track | null} chosen @param {(track: Track) => void} choose @returns {void} */
export function listFlights(tracks, chosen, choose) {
  const rows = tracks.slice(0, MOST_LISTED).map((track) => {
    const { name, squawk, highest } = track.flight;
    const top = make("span", level(highest));
    top.style.color = altitudeColour(highest);
    const row = make("button", make("span", name), make("span", squawk ?? ""), top);
    row.ariaCurrent = String(track === chosen);
    row.addEventListener("click", () => choose(track));
    return row;
  });
  if (tracks.length === 0) rows.push(make("p", "No flights."));
  if (tracks.length > MOST_LISTED)
    rows.push(make("p", `Search for the ${counted(tracks.length - MOST_LISTED, "other")}.`));
  element("flights", HTMLElement).replaceChildren(...rows);
}

/** @param {Colouring} colouring @returns {void} */
export function showLegend(colouring) {
  const entries = colouring.legend.map(([name, colour]) => {
    const entry = make("span", name);
    entry.style.setProperty("--colour", colour);
    return entry;
  });
  element("legend", HTMLElement).replaceChildren(...entries);
}

/** @param {Track | null} track @returns {void} */
export function showDetails(track) {
  element("details", HTMLElement).hidden = !track;
  if (!track) return;
  const { flight } = track;
  const facts = Object.entries({
    Address: flight.icao24,
    Squawk: flight.squawk,
    Seen: `${clock(flight.first)} to ${clock(flight.last)}`,
    Levels: flight.highest === null ? null : `${level(flight.lowest)} to ${level(flight.highest)}`,
    Reports: flight.reports.toLocaleString("en"),
    Sensors: flight.sensors.join(", "),
  });
  element("name", HTMLElement).textContent = flight.name;
  element("facts", HTMLElement).replaceChildren(
    ...facts.flatMap(([name, value]) => (value ? [make("dt", name), make("dd", value)] : [])),
  );
}

/** @param {Track} track @param {number} now @returns {void} */
export function drawProfile(track, now) {
  const canvas = element("profile", HTMLCanvasElement);
  const samples = track.points.flatMap(({ time, feet }) => (feet === null ? [] : [{ time, feet }]));
  canvas.hidden = samples.length === 0;
  if (canvas.hidden) return;
  const pen = blank(canvas);
  const [left, right, top, bottom] = [42, canvas.clientWidth - 2, 8, canvas.clientHeight - 20];
  const [lowest, highest] = spanOf(
    samples.map((sample) => sample.feet),
    0,
  );
  const step = roundStep(Math.max(highest - lowest, 1000) / 3);
  const [floor, ceiling] = [Math.ceil(lowest / step - 1) * step, Math.floor(highest / step + 1) * step];
  const [first, last] = spanOf(
    samples.map((sample) => sample.time),
    0,
  );
  /** @type {(time: number) => number} */
  const across = (time) => left + ((time - first) / (last - first || 1)) * (right - left);
  /** @type {(feet: number) => number} */
  const down = (feet) => bottom - ((feet - floor) / (ceiling - floor)) * (bottom - top);
  for (let feet = floor; feet <= ceiling; feet += step) {
    pen.fillStyle = "#1b303c";
    pen.fillRect(left, down(feet), right - left, 1);
    pen.fillStyle = FAINT;
    pen.fillText(level(feet), 0, down(feet) + 4);
  }
  pen.fillText(clock(first), left, bottom + 17);
  pen.textAlign = "right";
  pen.fillText(clock(last), right, bottom + 17);
  if (now >= first && now <= last) pen.fillRect(across(now), top, 1, bottom - top);
  for (const { time, feet } of samples) {
    pen.fillStyle = altitudeColour(feet);
    pen.fillRect(across(time) - 1, down(feet) - 1, 2.5, 2.5);
  }
}

/** How many reports came when, behind the slider. @param {Scene} scene @returns {void} */
export function drawDensity(scene) {
  const canvas = element("density", HTMLCanvasElement);
  const pen = blank(canvas);
  const seconds = scene.last - scene.first || 1;
  // A bar spans a turn of a slow antenna at least, or the bars would show the turns.
  const bars = new Uint32Array(Math.max(Math.floor(Math.min(canvas.clientWidth / 6, seconds / 8)), 1));
  for (const { time } of scene.points)
    bars[Math.min(Math.floor(((time - scene.first) / seconds) * bars.length), bars.length - 1)]++;
  const [width, most] = [canvas.clientWidth / bars.length, Math.max(...bars, 1)];
  pen.fillStyle = "#193440";
  bars.forEach((count, bar) =>
    pen.fillRect(bar * width, canvas.clientHeight - 3, width - 1, -1 - (count / most) * (canvas.clientHeight - 10)),
  );
}
