// Which part of the scene is on the screen.

import { spanOf } from "./traffic.js";

/** Pixels for a nautical mile: from the whole earth to a parking stand. */
const SCALES = [0.04, 40000];

export class Camera {
  x = 0;
  y = 0;
  scale = 1;
  width = 1;
  height = 1;

  /** @param {number} x @returns {number} */
  across(x) {
    return (x - this.x) * this.scale + this.width / 2;
  }

  /** @param {number} y @returns {number} */
  down(y) {
    return (this.y - y) * this.scale + this.height / 2;
  }

  /** @param {number} across @param {number} down @returns {[number, number]} */
  toScene(across, down) {
    return [this.x + (across - this.width / 2) / this.scale, this.y - (down - this.height / 2) / this.scale];
  }

  /** @param {number} across @param {number} down @returns {boolean} */
  shows(across, down, margin = 0) {
    return across > -margin && across < this.width + margin && down > -margin && down < this.height + margin;
  }

  /** @param {number} across @param {number} down @returns {void} */
  pan(across, down) {
    this.x -= across / this.scale;
    this.y += down / this.scale;
  }

  /** Keeps one pixel in its place. @param {number} factor @returns {void} */
  zoom(factor, across = this.width / 2, down = this.height / 2) {
    const [x, y] = this.toScene(across, down);
    this.scale = Math.min(Math.max(this.scale * factor, SCALES[0]), SCALES[1]);
    this.pan(across - this.across(x), down - this.down(y));
  }

  /** Shows the places, but for a few strays, and all the anchors. @param {{x: number, y: number}[]} places @param {{x: number, y: number}[]} anchors @returns {void} */
  fit(places, anchors) {
    const [[left, right], [bottom, top]] = /** @type {const} */ (["x", "y"]).map((axis) =>
      spanOf(
        [
          ...spanOf(
            places.map((place) => place[axis]),
            0.001,
          ),
          ...anchors.map((anchor) => anchor[axis]),
        ],
        0,
      ),
    );
    [this.x, this.y] = [(left + right) / 2, (bottom + top) / 2];
    const spread = Math.max((right - left) / this.width, (top - bottom) / this.height);
    this.scale = 0.84 / Math.max(spread, 1 / this.height);
  }
}
