// The page's data, arranged in scenes: one for all that has a position, and one for each sensor with no known site.

import { Projection } from "./projection.js";

/**
 * @typedef {[time: number, sensor: number, onEarth: number, a: number, b: number, feet: number | null,
 *   knots: number | null]} Row On the earth, a and b are latitude and longitude; otherwise NM east and north.
 * @typedef {{name: string, site: [number, number] | null}} Sensor
 * @typedef {{name: string, callsign: string | null, icao24: string | null, squawk: string | null, reports: number,
 *   first: number, last: number, lowest: number | null, highest: number | null, sensors: string[], points: Row[]}} Flight
 * @typedef {{title: string, reports: number, unplaced: number, stride: number, dated: boolean, sensors: Sensor[],
 *   flightCount: number, flights: Flight[], plots: Row[]}} Traffic
 * @typedef {{time: number, x: number, y: number, sensor: number, feet: number | null, knots: number | null}} Point
 * @typedef {{flight: Flight, points: Point[], lines: Point[][]}} Track A line for each sensor, as their biases differ.
 * @typedef {{name: string, x: number, y: number, reach: number, own: Projection | null}} Origin
 * @typedef {{name: string, projection: Projection | null, origins: Origin[], tracks: Track[], plots: Point[],
 *   points: Point[], first: number, last: number}} Scene
 */

/** @param {Traffic} traffic @returns {Scene[]} The fullest first. */
export function scenesOf(traffic) {
  const rows = [...traffic.flights.flatMap((flight) => flight.points), ...traffic.plots];
  const placed = rows.filter((row) => row[2]).map((row) => [row[3], row[4]]);
  const local = new Set(rows.filter((row) => !row[2]).map((row) => row[1]));
  const scenes = [...local].map((sensor) => {
    const name = traffic.sensors[sensor].name;
    const scene = sceneOf(traffic, `${name}: range and azimuth`, null, (row) => !row[2] && row[1] === sensor);
    scene.origins.push({ name, x: 0, y: 0, reach: reachOf(scene.points, 0, 0), own: null });
    return scene;
  });
  if (placed.length > 0 || scenes.length === 0) {
    const projection = Projection.around(placed);
    const scene = sceneOf(traffic, "Map", projection, (row) => row[2] === 1);
    traffic.sensors.forEach(({ name, site }, sensor) => {
      if (!site) return;
      const [x, y] = projection.toMap(...site);
      const seen = scene.points.filter((point) => point.sensor === sensor);
      scene.origins.push({ name, x, y, reach: reachOf(seen, x, y), own: new Projection(...site) });
    });
    scenes.push(scene);
  }
  return scenes.toSorted((a, b) => b.points.length - a.points.length);
}

/**
 * @param {Traffic} traffic @param {string} name @param {Projection | null} projection
 * @param {(row: Row) => boolean} belongs @returns {Scene}
 */
function sceneOf(traffic, name, projection, belongs) {
  /** @type {(rows: Row[]) => Point[]} */
  const pointsOf = (rows) =>
    rows
      .filter(belongs)
      .map(([time, sensor, , a, b, feet, knots]) => {
        const [x, y] = projection ? projection.toMap(a, b) : [a, b];
        return { time, x, y, sensor, feet, knots };
      })
      .toSorted((a, b) => a.time - b.time);
  const tracks = traffic.flights.flatMap((flight) => {
    const points = pointsOf(flight.points);
    const sensors = new Set(points.map((point) => point.sensor));
    const lines = [...sensors].map((sensor) => points.filter((point) => point.sensor === sensor));
    return points.length > 0 ? [{ flight, points, lines }] : [];
  });
  const plots = pointsOf(traffic.plots);
  const points = [...tracks.flatMap((track) => track.points), ...plots];
  const [first, last] = spanOf(
    points.map((point) => point.time),
    0,
  );
  return { name, projection, origins: [], tracks, plots, points, first, last };
}

/** @param {Point[]} points @param {number} x @param {number} y @returns {number} */
function reachOf(points, x, y) {
  return spanOf(
    points.map((point) => Math.hypot(point.x - x, point.y - y)),
    0.002,
  )[1];
}

/** @param {number[]} values @param {number} strays The share to leave out at each end. @returns {[number, number]} */
export function spanOf(values, strays) {
  const sorted = Float64Array.from(values).toSorted();
  const skip = Math.floor(sorted.length * strays);
  return [sorted[skip] ?? 0, sorted[sorted.length - 1 - skip] ?? 0];
}

/** @param {Point[]} points In order of time. @param {number} time @returns {number} How many are no later. */
export function countUpTo(points, time) {
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle].time <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}
