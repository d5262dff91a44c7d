// Colours, and the way that values are written.

/** @import { Point } from "./traffic.js" */
/** @typedef {{of: (point: Point) => string, legend: [string, string][]}} Colouring */

export const FONT = '11px ui-monospace, "SF Mono", Consolas, "DejaVu Sans Mono", monospace';
export const FAINT = "#5c7d8b";
const NO_ALTITUDE = "#8ba3ad";
const CEILING = 40000;
const SHADES = Array.from({ length: 33 }, (_, step) => `hsl(${28 + step * 8} 88% ${60 + step / 1.8}%)`);

/** Low levels get more shades, as more happens there. @param {number | null} feet @returns {string} */
export function altitudeColour(feet) {
  if (feet === null) return NO_ALTITUDE;
  return SHADES[Math.round(Math.min(Math.max(feet, 0) / CEILING, 1) ** 0.75 * (SHADES.length - 1))];
}

/** @returns {Colouring} */
export function byAltitude() {
  const levels = [0, 5000, 10000, 20000, 30000, CEILING, null];
  return {
    of: (point) => altitudeColour(point.feet),
    legend: levels.map((feet) => [level(feet), altitudeColour(feet)]),
  };
}

/** @param {string[]} names @returns {Colouring} */
export function bySensor(names) {
  // The golden angle keeps any number of hues apart.
  const colours = names.map((_, sensor) => `hsl(${(165 + sensor * 137.5) % 360} 75% 64%)`);
  return {
    of: (point) => colours[point.sensor],
    legend: names.slice(0, 24).map((name, sensor) => [name, colours[sensor]]),
  };
}

/** @param {number | null} feet @returns {string} */
export function level(feet) {
  if (feet === null) return "—";
  const hundreds = Math.round(feet / 100);
  return `FL${hundreds < 0 ? hundreds : String(hundreds).padStart(3, "0")}`;
}

/** @param {number} time Seconds since a midnight. @returns {string} */
export function clock(time) {
  return new Date(time * 1000).toISOString().slice(11, 19);
}

/** @param {number} count @param {string} noun @returns {string} */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {number} degrees @param {string} sides Such as "NS". @param {number} digits @returns {string} */
export function coordinate(degrees, sides, digits) {
  const turned = degrees - 360 * Math.round(degrees / 360);
  return `${Math.abs(turned).toFixed(digits)}°${sides[turned < 0 ? 1 : 0]}`;
}

/** @param {number} least @returns {number} The next of 1, 2, 5, 10 and so on. */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** A cleared context that counts in CSS pixels. @param {HTMLCanvasElement} canvas @returns {CanvasRenderingContext2D} */
export function blank(canvas, width = canvas.clientWidth, height = canvas.clientHeight) {
  const [across, down] = [Math.round(width * devicePixelRatio) || 1, Math.round(height * devicePixelRatio) || 1];
  if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.reset();
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = FONT;
  return pen;
}
