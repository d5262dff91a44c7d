// What lies under the traffic: the grid of latitude and longitude, and each site's range rings.

import { FAINT, coordinate, roundStep } from "./look.js";
import { fromPolar } from "./projection.js";

/** @import { Camera } from "./camera.js" */
/** @import { Projection } from "./projection.js" */
/** @import { Origin, Scene } from "./traffic.js" */

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene @returns {void} */
export function drawBackdrop(pen, camera, scene) {
  if (scene.projection) drawGrid(pen, camera, scene.projection);
  for (const origin of scene.origins) drawRings(pen, camera, scene.projection, origin);
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Projection} projection @returns {void} */
function drawGrid(pen, camera, projection) {
  const tenths = series(0, 1, 10);
  const seen = tenths.flatMap((u) =>
    tenths.map((v) => projection.toEarth(...camera.toScene(u * camera.width, v * camera.height))),
  );
  const bounds = [0, 1].map((axis) => [
    Math.min(...seen.map((at) => at[axis])),
    Math.max(...seen.map((at) => at[axis])),
  ]);
  pen.strokeStyle = "#14262f";
  pen.fillStyle = FAINT;
  bounds.forEach(([low, high], axis) => {
    const step = Math.min(roundStep((high - low) / 9), 30);
    const [from, to] = bounds[1 - axis];
    const spare = (to - from) / 10;
    const along = axis
      ? series(Math.max(from - spare, -90), Math.min(to + spare, 90), 240)
      : series(from - spare, to + spare, 240);
    for (let line = Math.ceil(low / step); line * step <= high; line++) {
      const degrees = line * step;
      const pixels = trace(
        pen,
        camera,
        along.map((other) => (axis ? projection.toMap(other, degrees) : projection.toMap(degrees, other))),
      );
      const start = pixels.find(([across, down]) => camera.shows(across, down, -8));
      const text = coordinate(degrees, axis ? "EW" : "NS", Math.max(0, -Math.floor(Math.log10(step))));
      if (start) pen.fillText(text, start[0] + (axis ? 5 : 0), start[1] - (axis ? 0 : 5));
    }
  });
}

/**
 * @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Projection | null} projection
 * @param {Origin} origin @returns {void}
 */
function drawRings(pen, camera, projection, origin) {
  /** @type {(range: number, azimuth: number) => [number, number]} */
  const at = (range, azimuth) =>
    projection && origin.own
      ? projection.toMap(...origin.own.toEarth(...fromPolar(range, azimuth)))
      : fromPolar(range, azimuth);
  /** @type {(text: string, place: [number, number], rise?: number) => void} */
  const write = (text, [x, y], rise = 0) => pen.fillText(text, camera.across(x), camera.down(y) - rise);
  const reach = Math.max(origin.reach, 0.1);
  const step = roundStep(Math.max(Math.min(60 / camera.scale, reach), reach / 60));
  const rings = Math.ceil(reach / step);
  pen.save();
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.strokeStyle = "#1b4249";
  pen.fillStyle = "#4c8c8c";
  for (let ring = 1; ring <= rings; ring++) {
    trace(
      pen,
      camera,
      series(0, 360, 180).map((azimuth) => at(ring * step, azimuth)),
    );
    if (step * camera.scale > 30) write(`${Number((ring * step).toPrecision(6))} NM`, at(ring * step, 195));
  }
  const rim = rings * step;
  for (let azimuth = 0; azimuth < 360 && rim * camera.scale > 120; azimuth += 5) {
    const isSpoke = azimuth % 30 === 0;
    pen.strokeStyle = isSpoke ? "#122c33" : "#24565c";
    trace(pen, camera, [at(isSpoke ? 0 : rim - 6 / camera.scale, azimuth), at(rim, azimuth)]);
    if (isSpoke) write(String(azimuth).padStart(3, "0"), at(rim + 15 / camera.scale, azimuth));
  }
  pen.strokeStyle = pen.fillStyle = "#52e0c4";
  trace(
    pen,
    camera,
    series(0, 360, 3).map((azimuth) => at(7 / camera.scale, azimuth)),
  );
  write(origin.name, [origin.x, origin.y], -15);
  pen.restore();
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {number[][]} places @returns {number[][]} Their pixels. */
function trace(pen, camera, places) {
  const pixels = places.map(([x, y]) => [camera.across(x), camera.down(y)]);
  pen.beginPath();
  for (const [across, down] of pixels) pen.lineTo(across, down);
  pen.stroke();
  return pixels;
}

/** @param {number} from @param {number} to @param {number} steps @returns {number[]} */
function series(from, to, steps) {
  return Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);
}
