// Draws the traffic. Whole tracks go into a picture that is only moved while the view changes, so that a frame costs
// no more than the aircraft that are in the air at one time.

import { drawBackdrop } from "./backdrop.js";
import { Camera } from "./camera.js";
import { blank, level } from "./look.js";
import { countUpTo } from "./traffic.js";

/** @import { Colouring } from "./look.js" */
/** @import { Point, Scene, Track } from "./traffic.js" */
/** @typedef {{scene: Scene, colouring: Colouring, time: number, matches: Track[], chosen: Track | null}} Shown */

/** Seconds: of the trail behind a target, of silence before it vanishes, and of a gap that a line does not bridge. */
const [TRAIL, COAST, GAP] = [90, 30, 60];
/** Milliseconds that the view must rest before the picture is drawn again. */
const REST = 120;

export class Scope {
  camera = new Camera();
  #picture = document.createElement("canvas");
  #pictured = new Camera();
  #isStale = true;
  #timer = 0;
  #frame = 0;
  #canvas;
  #shown;
  #stride;

  /** @param {HTMLCanvasElement} canvas @param {Shown} shown @param {number} stride One report in so many is kept. */
  constructor(canvas, shown, stride) {
    this.#canvas = canvas;
    this.#shown = shown;
    this.#stride = stride;
  }

  /** The tracks or their colours have changed. @returns {void} */
  repaint() {
    this.#isStale = true;
    this.refresh();
  }

  /** The camera has moved. @returns {void} */
  moved() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.repaint(), REST);
    this.refresh();
  }

  /** The time or the choice has changed. @returns {void} */
  refresh() {
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  /** @param {number} across @param {number} down @returns {Track | null} The track under a pixel. */
  trackAt(across, down) {
    const [x, y] = this.camera.toScene(across, down);
    let [nearest, found] = [12 / this.camera.scale, /** @type {Track | null} */ (null)];
    for (const track of this.#shown.matches) {
      for (const line of track.lines) {
        line.forEach((point, index) => {
          const distance = distanceToLeg(x, y, line[index - 1] ?? point, point);
          if (distance < nearest) [nearest, found] = [distance, track];
        });
      }
    }
    return found;
  }

  /** @returns {void} */
  #draw() {
    const { camera } = this;
    const { scene, time, matches, chosen } = this.#shown;
    const plots = matches.length === scene.tracks.length ? scene.plots : [];
    if (this.#isStale) {
      this.#isStale = false;
      Object.assign(this.#pictured, camera);
      this.#paint(
        blank(this.#picture, camera.width, camera.height),
        matches.flatMap((track) => track.lines),
        plots,
        1.2,
      );
    }
    const pen = blank(this.#canvas);
    drawBackdrop(pen, camera, scene);
    const [left, top] = this.#pictured.toScene(0, 0);
    const growth = camera.scale / this.#pictured.scale;
    pen.globalAlpha = time < scene.last ? 0.2 : chosen ? 0.45 : 0.8;
    pen.drawImage(
      this.#picture,
      camera.across(left),
      camera.down(top),
      this.#pictured.width * growth,
      this.#pictured.height * growth,
    );
    pen.globalAlpha = 1;

    /** @type {(points: Point[], seconds: number) => Point[]} */
    const recent = (points, seconds) => points.slice(countUpTo(points, time - seconds), countUpTo(points, time));
    const flying = matches.filter((track) => recent(track.points, COAST * this.#stride).length > 0);
    const trails = flying.flatMap((track) => track.lines.map((line) => recent(line, TRAIL * this.#stride)));
    this.#paint(pen, trails, recent(plots, COAST), 1.8);
    if (chosen) this.#paint(pen, chosen.lines, [], 3);
    const labelled = chosen ? [chosen, ...flying.filter((track) => track !== chosen)] : flying;
    /** @type {number[][]} */
    const taken = [];
    for (const track of labelled) this.#drawTarget(pen, track, taken);
  }

  /** @param {CanvasRenderingContext2D} pen @param {Point[][]} lines @param {Point[]} plots @param {number} width @returns {void} */
  #paint(pen, lines, plots, width) {
    const { camera } = this;
    /** @type {Map<string, Path2D>} */
    const paths = new Map();
    /** @type {(from: Point, to: Point) => void} */
    const leg = (from, to) => {
      const [across, down] = [camera.across(to.x), camera.down(to.y)];
      if (!camera.shows(across, down, camera.width)) return;
      const colour = this.#shown.colouring.of(to);
      const path = paths.get(colour) ?? new Path2D();
      paths.set(colour, path);
      path.moveTo(camera.across(from.x) - (from === to ? width : 0), camera.down(from.y));
      path.lineTo(across, down);
    };
    for (const line of lines) {
      let from = line[0];
      line.forEach((point, index) => {
        if (index === 0 || point.time - line[index - 1].time > GAP * this.#stride) from = point;
        else if (
          (Math.abs(point.x - from.x) + Math.abs(point.y - from.y)) * camera.scale < 3 &&
          index < line.length - 1
        )
          return;
        leg(from, point);
        from = point;
      });
    }
    for (const plot of plots) leg(plot, plot);
    pen.lineWidth = width;
    for (const [colour, path] of paths) {
      pen.strokeStyle = colour;
      pen.stroke(path);
    }
  }

  /** @param {CanvasRenderingContext2D} pen @param {Track} track @param {number[][]} taken The labels so far. @returns {void} */
  #drawTarget(pen, track, taken) {
    const point = track.points[Math.max(countUpTo(track.points, this.#shown.time) - 1, 0)];
    const [across, down] = [this.camera.across(point.x), this.camera.down(point.y)];
    if (!this.camera.shows(across, down)) return;
    const isChosen = track === this.#shown.chosen;
    const colour = this.#shown.colouring.of(point);
    pen.lineWidth = 1.3;
    pen.strokeStyle = isChosen ? "#fff" : colour;
    pen.strokeRect(across - 3, down - 3, 6, 6);
    const values = [
      point.feet === null ? "" : level(point.feet),
      point.knots === null ? "" : `${Math.round(point.knots)}kt`,
    ];
    const second = values.join(" ").trim();
    const width = Math.max(track.flight.name.length, second.length) * 6.7;
    const corners = [
      [across + 11, down - 31],
      [across + 11, down + 7],
      [across - 11 - width, down - 31],
      [across - 11 - width, down + 7],
    ];
    const free = corners.find(([x, y]) =>
      taken.every(([u, v, wide]) => x > u + wide + 4 || u > x + width + 4 || Math.abs(y - v) > 27),
    );
    if (!free) return;
    const [x, y] = free;
    taken.push([x, y, width]);
    pen.fillStyle = "#050b10a6";
    pen.fillRect(x - 2, y - 1, width + 4, second ? 26 : 14);
    pen.fillStyle = isChosen ? "#fff" : "#d9edf2";
    pen.fillText(track.flight.name, x, y + 10);
    pen.fillStyle = colour;
    pen.fillText(second, x, y + 22);
  }
}

/** @param {number} x @param {number} y @param {Point} from @param {Point} to @returns {number} */
function distanceToLeg(x, y, from, to) {
  const [east, north] = [to.x - from.x, to.y - from.y];
  const along = Math.min(
    Math.max(((x - from.x) * east + (y - from.y) * north) / (east * east + north * north || 1), 0),
    1,
  );
  return Math.hypot(from.x + along * east - x, from.y + along * north - y);
}
