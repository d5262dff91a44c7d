// Joins the controls to what is shown.

import { byAltitude, bySensor, clock, coordinate, counted } from "./look.js";
import { drawDensity, drawProfile, element, listFlights, showDetails, showLegend } from "./panels.js";
import { toPolar } from "./projection.js";
import { Scope } from "./scope.js";
import { scenesOf } from "./traffic.js";

/** @import { Shown } from "./scope.js" */
/** @import { Scene, Track, Traffic } from "./traffic.js" */

/** @type {Traffic} */
const traffic = JSON.parse(element("data", HTMLScriptElement).text);
const scenes = scenesOf(traffic);
/** @type {Shown} */
const shown = { scene: scenes[0], colouring: byAltitude(), time: 0, matches: [], chosen: null };
const screen = element("scope", HTMLCanvasElement);
const scope = new Scope(screen, shown, traffic.stride);
const slider = element("time", HTMLInputElement);
const search = element("search", HTMLInputElement);
let playing = 0;

/** @returns {void} */
function introduce() {
  document.title = element("title", HTMLElement).textContent = traffic.title;
  const counts = [
    counted(traffic.flightCount, "flight"),
    counted(traffic.reports, "report"),
    counted(traffic.sensors.length, "sensor"),
  ];
  element("summary", HTMLElement).textContent = counts.join(" · ");
  const unsited = scenes.filter((scene) => !scene.projection).map((scene) => scene.origins[0].name);
  const notices = [
    traffic.stride > 1 && `Thinned: one report in ${traffic.stride} is drawn.`,
    unsited.length > 0 && `No site is known for ${unsited.join(", ")}: drawn in range and azimuth.`,
    traffic.unplaced > 0 && `Not drawn: ${counted(traffic.unplaced, "report")} with no position.`,
  ].filter(Boolean);
  Object.assign(element("notice", HTMLElement), { textContent: notices.join("\n"), hidden: notices.length === 0 });
  element("scenes", HTMLElement).hidden = scenes.length < 2;
  element("scene", HTMLSelectElement).append(...scenes.map((scene) => new Option(scene.name)));
  showLegend(shown.colouring);
}

/** @param {Scene} scene @returns {void} */
function showScene(scene) {
  shown.scene = scene;
  [slider.min, slider.max] = [String(scene.first), String(scene.last)];
  choose(null);
  filter();
  seek(scene.last);
  resize();
  fit();
}

/** @returns {void} */
function resize() {
  [scope.camera.width, scope.camera.height] = [screen.clientWidth || 1, screen.clientHeight || 1];
  drawDensity(shown.scene);
  scope.repaint();
}

/** @returns {void} */
function fit() {
  scope.camera.fit(shown.scene.points, shown.scene.origins);
  scope.repaint();
}

/** @returns {void} */
function filter() {
  const wanted = search.value.trim().toLowerCase();
  shown.matches = shown.scene.tracks.filter(({ flight }) =>
    [flight.name, flight.icao24, flight.squawk].some((text) => text?.toLowerCase().includes(wanted)),
  );
  listFlights(shown.matches, shown.chosen, reveal);
  scope.repaint();
}

/** @param {Track | null} track @returns {void} */
function choose(track) {
  shown.chosen = track;
  listFlights(shown.matches, track, reveal);
  showDetails(track);
  if (track) drawProfile(track, shown.time);
  scope.refresh();
}

/** Chooses a flight, and moves to it if it is out of sight. @param {Track} track @returns {void} */
function reveal(track) {
  const { camera } = scope;
  const { x, y } = track.points[track.points.length - 1];
  if (!camera.shows(camera.across(x), camera.down(y), -40)) Object.assign(camera, { x, y });
  scope.moved();
  choose(track);
}

/** @param {number} time @returns {void} */
function seek(time) {
  // The slider rounds, and the end of the recording is drawn in its own way.
  shown.time = time > shown.scene.last - 1e-3 ? shown.scene.last : time;
  slider.value = String(shown.time);
  const date = traffic.dated ? `${new Date(shown.time * 1000).toISOString().slice(0, 10)} ` : "";
  element("clock", HTMLElement).textContent = `${date}${clock(shown.time)} UTC`;
  if (shown.chosen) drawProfile(shown.chosen, shown.time);
  scope.refresh();
}

/** @returns {void} */
function playOrPause() {
  let before = performance.now();
  /** @type {() => void} */
  const advance = () => {
    const now = performance.now();
    seek(shown.time + ((now - before) / 1000) * Number(element("pace", HTMLSelectElement).value));
    before = now;
    if (shown.time < shown.scene.last) playing = requestAnimationFrame(advance);
    else playOrPause();
  };
  cancelAnimationFrame(playing);
  playing = playing ? 0 : requestAnimationFrame(advance);
  if (playing && shown.time >= shown.scene.last) seek(shown.scene.first);
  element("play", HTMLElement).textContent = playing ? "Pause" : "Play";
}

/** @param {number} factor @param {number} [across] @param {number} [down] @returns {void} */
function zoom(factor, across, down) {
  scope.camera.zoom(factor, across, down);
  scope.moved();
}

/** @param {number} across @param {number} down @returns {string} */
function placeOf(across, down) {
  const place = scope.camera.toScene(across, down);
  const [a, b] = shown.scene.projection?.toEarth(...place) ?? toPolar(...place);
  return shown.scene.projection
    ? `${coordinate(a, "NS", 4)} ${coordinate(b, "EW", 4)}`
    : `${a.toFixed(2)} NM at ${b.toFixed(1)}°`;
}

/** @returns {void} */
function followPointer() {
  /** @type {{across: number, down: number, travel: number} | null} */
  let drag = null;
  screen.addEventListener("pointerdown", (event) => {
    screen.setPointerCapture(event.pointerId);
    drag = { across: event.offsetX, down: event.offsetY, travel: 0 };
  });
  screen.addEventListener("pointermove", ({ offsetX: across, offsetY: down }) => {
    element("pointer", HTMLElement).textContent = placeOf(across, down);
    if (!drag) return;
    scope.camera.pan(across - drag.across, down - drag.down);
    drag = { across, down, travel: drag.travel + Math.hypot(across - drag.across, down - drag.down) };
    scope.moved();
  });
  screen.addEventListener("pointerup", (event) => {
    if (drag && drag.travel < 4) choose(scope.trackAt(event.offsetX, event.offsetY));
    drag = null;
  });
  screen.addEventListener("pointercancel", () => (drag = null));
  screen.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      zoom(2 ** (-event.deltaY / (event.deltaMode ? 10 : 400)), event.offsetX, event.offsetY);
    },
    { passive: false },
  );
}

/** @returns {void} */
function followControls() {
  const clicks = {
    play: playOrPause,
    fit,
    close: () => choose(null),
    "zoom-in": () => zoom(1.6),
    "zoom-out": () => zoom(1 / 1.6),
  };
  for (const [id, action] of Object.entries(clicks)) element(id, HTMLElement).addEventListener("click", action);
  const [sceneList, colourList] = [element("scene", HTMLSelectElement), element("colouring", HTMLSelectElement)];
  sceneList.addEventListener("change", () => showScene(scenes[sceneList.selectedIndex]));
  colourList.addEventListener("change", () => {
    shown.colouring =
      colourList.value === "sensor" ? bySensor(traffic.sensors.map((sensor) => sensor.name)) : byAltitude();
    showLegend(shown.colouring);
    scope.repaint();
  });
  slider.addEventListener("input", () => seek(Number(slider.value)));
  search.addEventListener("input", filter);
  search.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && shown.matches.length > 0) reveal(shown.matches[0]);
  });
  addEventListener("resize", resize);
}

introduce();
followPointer();
followControls();
showScene(scenes[0]);
