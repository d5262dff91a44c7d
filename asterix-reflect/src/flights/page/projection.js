// The azimuthal equidistant map around the traffic, in nautical miles. It has no seam at the date line or a pole.

const RADIANS = Math.PI / 180;
const EARTH_RADIUS = 3440.065;

export class Projection {
  /** @param {number} latitude @param {number} longitude */
  constructor(latitude, longitude) {
    this.longitude = longitude;
    this.sin = Math.sin(latitude * RADIANS);
    this.cos = Math.cos(latitude * RADIANS);
  }

  /** @param {number[][]} places Latitudes and longitudes. @returns {Projection} */
  static around(places) {
    let [x, y, z] = [0, 0, 0];
    for (const [latitude, longitude] of places) {
      x += Math.cos(latitude * RADIANS) * Math.cos(longitude * RADIANS);
      y += Math.cos(latitude * RADIANS) * Math.sin(longitude * RADIANS);
      z += Math.sin(latitude * RADIANS);
    }
    return new Projection(Math.atan2(z, Math.hypot(x, y)) / RADIANS, Math.atan2(y, x) / RADIANS);
  }

  /** @param {number} latitude @param {number} longitude @returns {[number, number]} */
  toMap(latitude, longitude) {
    const [sin, cos] = [Math.sin(latitude * RADIANS), Math.cos(latitude * RADIANS)];
    const turn = (longitude - this.longitude) * RADIANS;
    const [east, north] = [cos * Math.sin(turn), this.cos * sin - this.sin * cos * Math.cos(turn)];
    const level = Math.hypot(east, north) || 1e-12;
    const scale = (EARTH_RADIUS * Math.atan2(level, this.sin * sin + this.cos * cos * Math.cos(turn))) / level;
    return [east * scale, north * scale];
  }

  /** The longitude stays within 180° of the centre's. @param {number} x @param {number} y @returns {[number, number]} */
  toEarth(x, y) {
    const distance = Math.hypot(x, y) || 1e-12;
    const arc = Math.min(distance / EARTH_RADIUS, Math.PI);
    const [east, north, up] = [(x / distance) * Math.sin(arc), (y / distance) * Math.sin(arc), Math.cos(arc)];
    const outward = up * this.cos - north * this.sin;
    const latitude = Math.atan2(up * this.sin + north * this.cos, Math.hypot(east, outward));
    return [latitude / RADIANS, this.longitude + Math.atan2(east, outward) / RADIANS];
  }
}

/** @param {number} distance @param {number} azimuth @returns {[number, number]} */
export function fromPolar(distance, azimuth) {
  return [distance * Math.sin(azimuth * RADIANS), distance * Math.cos(azimuth * RADIANS)];
}

/** @param {number} x @param {number} y @returns {[number, number]} The distance and the azimuth. */
export function toPolar(x, y) {
  return [Math.hypot(x, y), (Math.atan2(x, y) / RADIANS + 360) % 360];
}
